import { remember } from '@aftertaste/core/util'
import { type Exports, exportsOf, type Module, SourceFile } from '@aftertaste/reader'
import { readText } from '../../util/disk.ts'
import type { ImportGraph } from './import-graph.ts'

/**
 * Lets the reader see into the modules that may call `after`, so that their dependencies are known before a file is
 * loaded. A sketch made this way is only a hint: it never decides whether a file is skipped.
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

  /** Past a barrel, the nearest helper that has the name is taken to be the one. */
  private find(importer: string, specifier: string, name: string | undefined): ReturnType<Exports> {
    const paths = this.graph.helpersBehind(importer, specifier)
    for (const path of name === undefined || name === 'default' ? paths.slice(0, 1) : paths) {
      const meaning = remember(this.exports, path, () => exportsOf(this.moduleAt(path)))(name)
      if (meaning) return meaning
    }
    return undefined
  }
}
