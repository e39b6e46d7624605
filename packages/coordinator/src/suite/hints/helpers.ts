import { remember } from '@aftertaste/core/util'
import { type Exports, exportsOf, type Module, SourceFile } from '@aftertaste/reader'
import { readText } from '../../util/disk.ts'
import type { ImportGraph } from './import-graph.ts'

/**
 * Lets the reader see into helpers, the imported modules that may call `after`, so that their dependencies are known
 * before a file is loaded. A sketch made this way is only a hint: it never decides whether a file is skipped.
 */
export class Helpers {
  private readonly graph: ImportGraph
  private readonly exports = new Map<string, Exports>()

  constructor(graph: ImportGraph) {
    this.graph = graph
  }

  moduleAt(path: string): Module {
    return {
      source: new SourceFile(path, readText(path)),
      helper: (specifier, name) => this.find(path, specifier, name),
    }
  }

  /** If the import is a barrel, the nearest helper behind it that exports `name` is assumed to be the origin. */
  private find(importer: string, specifier: string, name: string | undefined): ReturnType<Exports> {
    const paths = this.graph.helpersBehind(importer, specifier)
    for (const path of name === undefined || name === 'default' ? paths.slice(0, 1) : paths) {
      const meaning = remember(this.exports, path, () => exportsOf(this.moduleAt(path)))(name)
      if (meaning) return meaning
    }
    return undefined
  }
}
