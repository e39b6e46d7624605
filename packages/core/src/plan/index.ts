// Builds the dependency graph, selects and orders tests, and reports cycles and targets that match nothing.
export {
  BEFORE_CLEAN_UPS,
  type CleanUpGraph,
  CleanUpOrder,
  cleanUpsByTest,
  orderCleanUps,
  targetsOf,
} from './clean-ups.ts'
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
export { editorFilter, matchesEditorName } from './editor-names.ts'
export { FileIndex } from './file-index.ts'
export {
  type CrossFileDependency,
  crossesFiles,
  type Dependency,
  type Edge,
  Graph,
  isCleanUp,
  type Reason,
  type RuleSubjects,
  type Vertex,
} from './graph.ts'
export { lockMarksOf, lockRulesOf } from './marks.ts'
export { arrange, isTouched } from './order.ts'
export { graphProblems, mayMissFiles, unmatchedProblem } from './problems/check.ts'
export { cycleProblem } from './problems/cycles.ts'
export type { Problem } from './problems/problem.ts'
export {
  baseOf,
  idleGlobWarnings,
  noFileOnDiskError,
  noTargetFileError,
  unknownNameError,
  unknownNameProblem,
  unusedRuleError,
} from './problems/unmatched.ts'
export { matchTests, pullsIn, type Selection, select } from './select.ts'
export { type FileMatcher, fileMatcherOf, globFor, picksTests, selectorOf, underFolder } from './selector.ts'
export { stepsMatching } from './step-selector.ts'
export { planSuite, type SuitePlan } from './suite-plan.ts'
