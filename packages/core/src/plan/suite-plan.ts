import type { CheckedRule, FileName, IndexedFile, Test } from '../model/index.ts'
import { dependencyGraph } from './dependencies.ts'
import type { Dependency, Graph } from './graph.ts'
import { arrange } from './order.ts'
import { cycleProblem } from './problems/cycles.ts'
import type { Problem } from './problems/problem.ts'
import { noFileProblem, noMatchProblem } from './problems/unmatched.ts'
import { pullsIn, type Selection, select } from './select.ts'

export interface SuiteInput {
  readonly indexedFiles: readonly IndexedFile[]
  readonly matched: readonly Test[]
  readonly deps: boolean
  readonly rules: readonly CheckedRule[]
  /** Every test file, where `listings` are only those that matter. */
  readonly suite?: readonly FileName[]
  /** Files whose tests are unknown. A target that looks in one may have its match there. */
  readonly broken?: readonly FileName[]
  /** Whether a flag hides part of the suite even from `suite`. */
  readonly isNarrowed?: boolean
}

export interface SuitePlan {
  readonly indexedFiles: readonly IndexedFile[]
  readonly graph: Graph
  readonly dependencies: readonly Dependency[]
  readonly selection: Selection
  /** The selected tests, each after its prerequisites, and otherwise in the order of `listings`. */
  readonly order: readonly Test[]
}

/** One plan for files whose tests are all known, or why there is none. */
export function planSuite(input: SuiteInput): SuitePlan | { readonly problems: readonly Problem[] } {
  const { indexedFiles, matched, deps, rules } = input
  const { graph, dependencies, problems: unreadable } = dependencyGraph(indexedFiles, rules)
  const unmatched = dependencies.filter((dependency) => graph.joinOf(dependency).needs.length === 0)
  const problems = [
    ...unreadable,
    ...unmatched.map((dependency) => unmatchedProblem(dependency, input)),
    cycleProblem(graph),
  ]
  if (problems.some(Boolean)) return { problems: problems.filter((problem) => problem !== undefined) }

  const selection = select(graph, matched, deps)
  const selected = indexedFiles.flatMap(({ tests }) => tests.filter((test) => selection.tests.has(test)))
  return { indexedFiles, graph, dependencies, selection, order: arrange(graph, selected) }
}

function unmatchedProblem(dependency: Dependency, input: SuiteInput): Problem | undefined {
  const { indexedFiles, suite = indexedFiles, broken = [], isNarrowed, deps } = input
  const { fileMatcher } = dependency
  if (!fileMatcher) return noMatchProblem(dependency, dependency.indexedFile.tests)
  if (broken.some(fileMatcher.covers)) return undefined
  if (!suite.some(fileMatcher.covers))
    return isNarrowed && !pullsIn(dependency, deps) ? undefined : noFileProblem(dependency, suite, isNarrowed)
  return noMatchProblem(
    dependency,
    indexedFiles.filter(fileMatcher.covers).flatMap(({ tests }) => tests),
  )
}
