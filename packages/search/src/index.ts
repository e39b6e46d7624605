// Finds the dependencies that nobody declared, by experiments. It does no I/O: a `Lab` runs the tests.
export { type Bisection, Bisector } from './bisect.ts'
export { type DetectOptions, Detector, type DetectProgress } from './detect/detector.ts'
export type { Findings, Gain, SerialSuite } from './detect/findings.ts'
export { Evidence, REPEATS } from './evidence.ts'
export { type Lab, SearchStopped } from './lab.ts'
export { TestNames } from './names.ts'
export { type FoundRule, needRules, orderRules, rulesOf } from './rules.ts'
