// Builds the dependency graph, selects and orders tests, and reports cycles and targets that match nothing.
export { behindGaps, prerequisitesOf, withDependantsOf } from './closure.ts'
export {
  type DependencyGraph,
  dependencyGraph,
  EXACTLY,
  holdsSubject,
  matchesOf,
  subjectsOf,
  type TestMatcher,
} from './dependencies.ts'
export { FileIndex } from './file-index.ts'
export {
  type CrossFileDependency,
  crossesFiles,
  type Dependency,
  type Edge,
  Graph,
  type RuleSubjects,
  type Vertex,
} from './graph.ts'
export { arrange, isTouched } from './order.ts'
export { graphProblems, mayMissFiles, unmatchedProblem } from './problems/check.ts'
export { cycleProblem } from './problems/cycles.ts'
export type { Problem } from './problems/problem.ts'
export {
  baseOf,
  idleGlobWarnings,
  noFileOnDiskError,
  noTargetFileError,
  unusedRuleError,
} from './problems/unmatched.ts'
export { matchTests, pullsIn, type Selection, select } from './select.ts'
export { type FileMatcher, fileMatcherOf, selectorOf, underFolder } from './selector.ts'
export { stepsMatching } from './step-selector.ts'
export { planSuite, type SuitePlan } from './suite-plan.ts'
