import type { FileName, Test } from '../../model/index.ts'
import type { DependencyGraph } from '../dependencies.ts'
import { type CrossFileDependency, crossesFiles, type Dependency } from '../graph.ts'
import { pullsIn } from '../select.ts'
import { cycleProblem } from './cycles.ts'
import type { Problem } from './problem.ts'
import { noFileProblem, noMatchProblem, unknownNameProblem } from './unmatched.ts'

/** The suite in which a target was looked for. */
export interface SearchedSuite {
  /** Every test file. */
  readonly files: readonly FileName[]
  /** Whether a flag hides part of the suite even from `files`. */
  readonly isNarrowed: boolean
  readonly deps: boolean
  /** The known tests of the files that the dependency covers. */
  testsFor(dependency: CrossFileDependency): readonly Test[]
}

/**
 * Everything that keeps a graph from being planned: targets that do not parse or match nothing, and cycles. `explain`
 * is called for each cross-file dependency, with whether it has no match in the graph, and returns its problem, if any.
 */
export function graphProblems(
  { graph, problems }: DependencyGraph,
  explain: (dependency: CrossFileDependency, isUnmatched: boolean) => Problem | undefined,
): Problem[] {
  const unmatched = graph.vertices.map(({ dependency, needs }) => {
    if (!dependency) return undefined
    if (crossesFiles(dependency)) return explain(dependency, needs.length === 0)
    const { tests } = dependency.indexedFile
    return needs.length === 0 ? noMatchProblem(dependency, tests) : unknownNameProblem(dependency, () => tests)
  })
  return [...problems, ...unmatched, cycleProblem(graph)].filter((problem) => problem !== undefined)
}

/** The problem, if any, of a cross-file dependency that is known to match no test. */
export function unmatchedProblem(dependency: CrossFileDependency, suite: SearchedSuite): Problem | undefined {
  if (suite.files.some(dependency.fileMatcher.covers)) return noMatchProblem(dependency, suite.testsFor(dependency))
  return mayMissFiles(dependency, suite) ? undefined : noFileProblem(dependency, suite.files, suite.isNarrowed)
}

/**
 * Whether the dependency is allowed to cover no file. It is if a flag may be hiding its targets and it would not pull
 * them in anyway.
 */
export function mayMissFiles(
  dependency: Dependency,
  { isNarrowed, deps }: Pick<SearchedSuite, 'isNarrowed' | 'deps'>,
): boolean {
  return isNarrowed && !pullsIn(dependency, deps)
}
