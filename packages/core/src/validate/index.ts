// Checks the values that users give, such as configs, rules and selectors, and words the errors.
export { readLocks } from './locks.ts'
export { readConfigRules, readRules } from './rules.ts'
export { readNames, readSelector, readType } from './selector.ts'
export { Validator } from './validator.ts'
export { type ConfigPlace, configWording, didYouMean, nameOfPlace, type Wording } from './wording.ts'
