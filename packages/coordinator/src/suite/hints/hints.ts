import type { DeclaredNode, Sketch, SketchedTest } from '@aftertaste/core/model'
import { groupBy, remember } from '@aftertaste/core/util'
import { sketchOf } from '@aftertaste/reader'
import type { SketchCache } from '../../cache/sketches.ts'
import type { Resolve, SuiteFile } from '../../host.ts'
import { readText } from '../../util/disk.ts'
import { Helpers } from './helpers.ts'
import { CLEAN_UP, type Feature, ImportGraph } from './import-graph.ts'

/** Finds signs of a target in other files: a `files` or `project` key, or a variable as a target or a group's config. */
const SIGN_OF_FILES =
  /\b(?:files|project)\b|\b(?:after\s*[(:]|configureGroup\s*\()\s*(?:['"`](?:All\w+|CleanUp)['"`]\s*,\s*)?[\w$]/

/**
 * Predicts dependencies across files from the source of the test files and their helpers, before any file is loaded.
 */
export class Hints {
  private readonly sketches: SketchCache
  /** Projects may resolve one import differently. */
  private readonly projects = new Map<Resolve, { graph: ImportGraph; helpers: Helpers }>()

  constructor(sketches: SketchCache) {
    this.sketches = sketches
  }

  /** Looks for the helpers of `files`. If `isThorough`, it follows every import, those of setup files included. */
  async scan(files: readonly SuiteFile[], isThorough: boolean): Promise<void> {
    for (const [resolve, own] of groupBy(files, (file) => file.resolve)) {
      const paths = own.flatMap(({ path, setUp = [] }) => {
        if (isThorough) return [path, ...setUp]
        return this.sketches.peek(path)?.children.every(isPlain) ? [] : [path]
      })
      await this.projectOf(resolve).graph.scan(paths, isThorough)
    }
  }

  /** Whether the file is worth parsing for its dependencies. */
  mayDepend({ path, resolve }: SuiteFile): boolean {
    const { graph } = this.projectOf(resolve)
    return graph.hasHelper(path) || (graph.mayDeclare(path) && SIGN_OF_FILES.test(readText(path) ?? ''))
  }

  mayUse({ path, resolve }: SuiteFile, feature: Feature): boolean {
    return this.projectOf(resolve).graph.mayUse(path, feature)
  }

  /** Whether the file's own text may hold a clean-up with a target in other files. Every run asks this of every file. */
  mayCleanUpOthers({ path }: SuiteFile): boolean {
    const text = readText(path) ?? ''
    return CLEAN_UP.test(text) && /\b(?:files|project)\b/.test(text)
  }

  /** After a thorough scan: whether only loading the file can show all its dependencies. */
  mayHideDependencies({ path, resolve, setUp = [] }: SuiteFile): boolean {
    const { graph } = this.projectOf(resolve)
    if ([path, ...setUp].some((each) => graph.hasHelper(each)) || setUp.some((each) => graph.mayDeclare(each)))
      return true
    return graph.mayDeclare(path) && Boolean(this.sketches.read(path).incomplete)
  }

  sketch({ path, resolve, file, project }: SuiteFile): Sketch {
    const { graph, helpers } = this.projectOf(resolve)
    const reading = graph.hasHelper(path) ? sketchOf(helpers.moduleAt(path)) : this.sketches.read(path)
    const incomplete = reading.incomplete && (graph.hasHelper(path) || graph.mayDeclare(path))
    return { tree: { kind: 'file', file, project, children: reading.children, order: reading.order }, incomplete }
  }

  private projectOf(resolve: Resolve): { graph: ImportGraph; helpers: Helpers } {
    return remember(this.projects, resolve, () => {
      const graph = new ImportGraph(resolve)
      return { graph, helpers: new Helpers(graph) }
    })
  }
}

/** Whether the node's source calls nothing that could be, or lead to, `after`. */
function isPlain(node: DeclaredNode): boolean {
  return node.kind === 'test' ? !(node as SketchedTest).open : node.kind === 'group' && node.children.every(isPlain)
}
