// The data that every package shares: the declared tree of tests, identities, statuses, rules, options and sketches.
export { type Installation, isMissingPart, MISSING_PART, Support } from './host.ts'
export {
  compareFiles,
  type FileName,
  idOf,
  keyOf,
  nameOfFile,
  nameOfTest,
  type Place,
  relativeName,
  type TestId,
  wholeFile,
} from './ids.ts'
export {
  type IndexedFile,
  indexFile,
  isBareBlock,
  isInside,
  isTest,
  type Member,
  positionsOf,
  type Scope,
  scopeAround,
  scopesAround,
  stepsOf,
  type Test,
  testAt,
  testsOf,
} from './indexed-file.ts'
export { describeMarks, type Lock, type Marks, mergeLocks, nameOfLock } from './marks.ts'
export {
  EXPECTED,
  type OptionType,
  type OptionValue,
  type ProjectOption,
  parseDuration,
  RESOURCE_TIMEOUT,
  readOptionValue,
} from './options.ts'
export { type CheckedRule, nameOfRule, nameOfRuleKey, type Owner } from './rule.ts'
export { HOLE, not, type Sketch, type SketchedPath, type SketchedTest, sketchedTests, type Truth } from './sketch.ts'
export { boundedFraction, type Status, type StatusEvent } from './status.ts'
export {
  AFTER_TYPES,
  type AfterType,
  DEPENDENCY_TYPES,
  type DeclaredBlock,
  type DeclaredContainer,
  type DeclaredFile,
  type DeclaredGroup,
  type DeclaredNode,
  type DeclaredTest,
  type DependencyType,
  type GroupOrder,
  isAfterType,
  ORDERS,
  SELECTOR_KEYS,
  type Selector,
  type Target,
} from './tree.ts'
