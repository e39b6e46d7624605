import type { FileName, Test } from '../../model/index.ts'
import type { DependencyGraph } from '../dependencies.ts'
import { type CrossFileDependency, crossesFiles, type Dependency } from '../graph.ts'
import { pullsIn } from '../select.ts'
import { cycleProblem } from './cycles.ts'
import type { Problem } from './problem.ts'
import { noFileProblem, noMatchProblem } from './unmatched.ts'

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
 * is called for each cross-file dependency with no match in the graph, and returns its problem, if there is one.
 */
export function graphProblems(
  { graph, problems }: DependencyGraph,
  explain: (dependency: CrossFileDependency) => Problem | undefined,
): Problem[] {
  const unmatched = graph.vertices
    .filter(({ dependency, needs }) => dependency && needs.length === 0)
    .map(({ dependency }) => dependency as Dependency)
    .map((dependency) =>
      crossesFiles(dependency) ? explain(dependency) : noMatchProblem(dependency, dependency.indexedFile.tests),
    )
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
