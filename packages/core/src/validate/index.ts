export { readConfigRules, readRules, readSelector, readType } from './rules.ts'
export { checkKeys, didYouMean, Validator, wrongValue } from './validator.ts'
