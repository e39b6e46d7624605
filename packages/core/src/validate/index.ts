// Checks the values that users give, such as configs, rules and selectors, and words the errors.
export { readConfigRules, readRules, readSelector, readType } from './rules.ts'
export { Validator } from './validator.ts'
export { configWording, didYouMean, type Wording } from './wording.ts'
