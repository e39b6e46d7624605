// The public `aftertaste/core`: plans and runs a tree of tests given as data, with no host.
export type { AfterType, DependencyType, Selector, Status, StatusEvent, TestId } from '../model/index.ts'
export { type Hint, type Pattern, PatternError, parsePattern, printPattern, type Subject } from '../pattern/index.ts'
export { type Fold, foldTree } from './fold.ts'
export { type LaunchOptions, launch, type RunTest, type TestResult } from './launch.ts'
export {
  type Plan,
  type PlanError,
  type PlannedTest,
  type PlanOptions,
  plan,
  type Rule,
  type SequenceRule,
} from './plan.ts'
export type { BlockNode, FileNode, GroupNode, TestNode, Tree, TreeNode } from './tree.ts'
