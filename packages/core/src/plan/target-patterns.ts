import type { IndexedFile, Selector, Target, Test } from '../model/index.ts'
import type { Pattern } from '../pattern/index.ts'
import { isUserError, remember } from '../util/index.ts'
import type { Dependency } from './graph.ts'
import type { Problem } from './problems/problem.ts'
import { patternOf, selectorOf } from './selector.ts'
import { TargetIndex } from './target-index.ts'

/** If a file has fewer distinct target patterns, trying each on every test costs less than a `TargetIndex`. */
const MIN_INDEXED = 8

/** For each file, the patterns of its targets, by their text. */
const patterns = new WeakMap<IndexedFile, Map<string, Pattern>>()
const indexes = new WeakMap<IndexedFile, TargetIndex>()

/** Parses the patterns of one file's targets, each text once. */
export class TargetPatterns {
  readonly indexedFile: IndexedFile
  private readonly problems: Problem[]
  private readonly known: Map<string, Pattern>

  constructor(indexedFile: IndexedFile, problems: Problem[]) {
    this.indexedFile = indexedFile
    this.problems = problems
    this.known = remember(patterns, indexedFile, () => new Map())
  }

  /**
   * Adds a problem and returns `undefined` if the pattern does not parse. The declaration's site is costly to look up,
   * so it is read only then.
   */
  read(target: Target, declaration: { readonly site?: string | undefined }): Pattern | undefined {
    const selector = selectorOf(target) ?? {}
    const { pattern = '', name } = selector
    try {
      return remember(this.known, name === undefined ? pattern : `\0${JSON.stringify([pattern, name])}`, () =>
        patternOf(selector),
      )
    } catch {
      return this.readAt(selector, declaration.site)
    }
  }

  private readAt(selector: Selector, site: string | undefined): Pattern | undefined {
    try {
      return patternOf(selector, `the target of after()${site ? ` at ${site}` : ''}`)
    } catch (error) {
      if (!isUserError(error)) throw error
      this.problems.push({ message: error.message, site, files: [this.indexedFile] })
      return undefined
    }
  }
}

/** The tests of `indexedFile` that the dependency's pattern might match. */
export function candidatesOf(dependency: Dependency, indexedFile: IndexedFile): readonly Test[] {
  const siblings = patterns.get(dependency.indexedFile)
  if (!siblings || siblings.size < MIN_INDEXED) return indexedFile.tests
  return remember(indexes, indexedFile, indexOf).candidates(dependency.pattern, siblings.values()) ?? indexedFile.tests
}

function indexOf({ tests }: IndexedFile): TargetIndex {
  return new TargetIndex(tests)
}
