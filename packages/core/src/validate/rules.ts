import {
  type CheckedRule,
  DEPENDENCY_TYPES,
  type DependencyType,
  isDependencyType,
  SELECTOR_KEYS,
  type Selector,
} from '../model/index.ts'
import { parsePattern } from '../pattern/index.ts'
import { Validator } from './validator.ts'
import { configWording, didYouMean } from './wording.ts'

const ORDER_KEYS = ['tests', 'after', 'type', 'sequential']
const EXAMPLE = '{ "tests": { "files": "api/**" }, "after": { "files": "db/**" } }'
const SELECTOR = 'a pattern or { pattern, files, project }'
const GLOB = 'a glob such as "db/**"'

/** Checks the key `rules` of a config, and copies it as plain data. `place` names the config in errors. */
export function readConfigRules(rules: unknown, place: string): CheckedRule[] {
  return readRules(new Validator(rules, 'rules', configWording(place)), [...ORDER_KEYS, 'lock'])
}

/** Checks a list of rules. The default `keys` are those that the public `plan()` accepts, which has no locks. */
export function readRules(input: Validator, keys: readonly string[] = ORDER_KEYS): CheckedRule[] {
  if (!Array.isArray(input.value)) throw input.unexpected('an array of rules', ` Write [${EXAMPLE}].`)
  return input.items().map((item) => readRule(item.record(keys, `a rule such as ${EXAMPLE}`)))
}

function readRule(input: Validator): CheckedRule {
  const [tests, after, type, sequential, lock] = [...ORDER_KEYS, 'lock'].map((key) => input.at(key).given)
  if (!tests) throw input.error('it has no `tests`. Say which tests it orders, as in "tests": { "files": "api/**" }.')
  if (type && !after) {
    throw input.error('`type` needs `after`. Add the tests to wait for, or give the type as the value of `sequential`.')
  }
  if (!after && !sequential && !lock) {
    throw input.error('it orders nothing. Add `after` with the tests to wait for, or "sequential": "AllSucceed".')
  }
  const rule: CheckedRule = { tests: readSelector(tests, readPattern) }
  if (after) rule.after = readSelector(after, readPattern)
  if (type) rule.type = readType(type)
  if (sequential) rule.sequential = readType(sequential)
  if (lock) rule.lock = lock.names('the name of a lock, or an array of names')
  return rule
}

function readPattern({ value, origin }: Validator): string {
  // The cast is safe: `parsePattern` refuses any other type, and suggests a pattern when given a regular expression.
  return parsePattern(value as string, { origin }).text
}

/** Checks a selector, and copies it as plain data. `readPattern` checks the pattern, and may put off parsing it. */
export function readSelector(input: Validator, readPattern: (input: Validator) => string): Selector {
  const { value } = input
  if (typeof value === 'string' || value instanceof RegExp) return { pattern: readPattern(input) }
  if (Array.isArray(value)) throw input.unexpected(SELECTOR, ' For several globs, write { "files": [ … ] }.')
  input.record(SELECTOR_KEYS, SELECTOR)
  const [pattern, files, project] = ['pattern', 'files', 'project'].map((key) => input.at(key).given)
  const selector: Selector = {}
  if (pattern) selector.pattern = readPattern(pattern)
  if (files) selector.files = readGlobs(files)
  if (project) selector.project = project.string("one project's name, as a string")
  if (Object.keys(selector).length > 0) return selector
  throw input.error('it has no `pattern`, `files` or `project`. For the whole suite, write { "files": "**" }.')
}

function readGlobs(input: Validator): string | string[] {
  if (!Array.isArray(input.value)) return input.name(`${GLOB}, or an array of globs`)
  if (input.value.length === 0) throw input.error(`an empty array matches no file. Add ${GLOB}.`)
  return input.items().map((item) => item.name(GLOB))
}

export function readType(input: Validator): DependencyType {
  const { value } = input
  if (isDependencyType(value)) return value
  const fix = typeof value === 'string' ? ` ${didYouMean(value, DEPENDENCY_TYPES)}` : ''
  throw input.unexpected('"AllSucceed" or "AllFinish"', fix)
}
