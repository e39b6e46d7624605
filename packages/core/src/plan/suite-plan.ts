import type { CheckedRule, FileName, IndexedFile, Test } from '../model/index.ts'
import { orderCleanUps } from './clean-ups.ts'
import { dependencyGraph } from './dependencies.ts'
import type { Dependency, Graph } from './graph.ts'
import { arrange } from './order.ts'
import { graphProblems, type SearchedSuite, unmatchedProblem } from './problems/check.ts'
import type { Problem } from './problems/problem.ts'
import { unknownNameProblem } from './problems/unmatched.ts'
import { type Selection, select } from './select.ts'

export interface SuiteInput {
  readonly indexedFiles: readonly IndexedFile[]
  readonly matched: readonly Test[]
  readonly deps: boolean
  readonly rules: readonly CheckedRule[]
  /** Every test file. Give it if `indexedFiles` holds only the files that matter to the run. */
  readonly suite?: readonly FileName[]
  /** Files whose tests are unknown. A target that looks in such a file is not reported as matching nothing. */
  readonly broken?: readonly FileName[]
  /** Whether a flag hides part of the suite even from `suite`. */
  readonly isNarrowed?: boolean
}

export interface SuitePlan {
  readonly indexedFiles: readonly IndexedFile[]
  readonly graph: Graph
  readonly dependencies: readonly Dependency[]
  readonly selection: Selection
  /** The selected tests, each after its prerequisites, and otherwise in the order of `indexedFiles`. */
  readonly order: readonly Test[]
}

/** Plans files whose tests are all known, or returns the problems that prevent a plan. */
export function planSuite(input: SuiteInput): SuitePlan | { readonly problems: readonly Problem[] } {
  const { indexedFiles, matched, deps, rules, suite: files = indexedFiles, broken = [], isNarrowed = false } = input
  const built = dependencyGraph(indexedFiles, rules)
  const { graph, dependencies } = built
  const testsFor: SearchedSuite['testsFor'] = ({ fileMatcher }) =>
    indexedFiles.filter(fileMatcher.covers).flatMap(({ tests }) => tests)
  const problems = graphProblems(built, (dependency, isUnmatched) => {
    if (broken.some(dependency.fileMatcher.covers)) return undefined
    return isUnmatched
      ? unmatchedProblem(dependency, { files, isNarrowed, deps, testsFor })
      : unknownNameProblem(dependency, () => (isNarrowed ? undefined : testsFor(dependency)))
  })
  if (problems.length > 0) return { problems }

  const selection = select(graph, matched, deps)
  orderCleanUps(graph, selection.tests)
  const selected = indexedFiles.flatMap(({ tests }) => tests.filter((test) => selection.tests.has(test)))
  return { indexedFiles, graph, dependencies, selection, order: arrange(graph, selected) }
}
