import { parsePattern } from '../pattern/index.ts'
import type { Rule } from '../rule.ts'
import { readSelector, readType } from './read-selector.ts'
import { Spot } from './spot.ts'

const ORDER_KEYS = ['tests', 'after', 'type', 'sequential']
const EXAMPLE = '{ "tests": { "files": "api/**" }, "after": { "files": "db/**" } }'

/** Checks the value of the key `rules`, and copies it as plain data. `place` names the config in errors. */
export function readConfigRules(rules: unknown, place: string): Rule[] {
  return readRules(new Spot(rules, 'rules', place), [...ORDER_KEYS, 'lock'])
}

/** The default keys are those of `plan`, which holds no locks. */
export function readRules(spot: Spot, keys: readonly string[] = ORDER_KEYS): Rule[] {
  if (!Array.isArray(spot.value)) throw spot.unexpected('an array of rules', ` Write [${EXAMPLE}].`)
  return spot.items().map((item) => readRule(item.record(keys, `a rule such as ${EXAMPLE}`)))
}

function readRule(spot: Spot): Rule {
  const [tests, after, type, sequential, lock] = [...ORDER_KEYS, 'lock'].map((key) => spot.at(key).given)
  if (!tests) throw spot.error('it has no `tests`. Say which tests it orders, as in "tests": { "files": "api/**" }.')
  if (type && !after) {
    throw spot.error('`type` needs `after`. Add the tests to wait for, or give the type as the value of `sequential`.')
  }
  if (!after && !sequential && !lock) {
    throw spot.error('it orders nothing. Add `after` with the tests to wait for, or "sequential": "AllSucceed".')
  }
  const rule: Rule = { tests: readSelector(tests, readPattern) }
  if (after) rule.after = readSelector(after, readPattern)
  if (type) rule.type = readType(type)
  if (sequential) rule.sequential = readType(sequential)
  if (lock) rule.lock = readLock(lock)
  return rule
}

function readLock(spot: Spot): string[] {
  const names: unknown[] = [spot.value].flat()
  if (names.length > 0 && names.every((name) => typeof name === 'string' && name !== '')) return names as string[]
  throw spot.unexpected('the name of a lock, or an array of names')
}

function readPattern({ value, origin }: Spot): string {
  // The parser refuses what is not a string, and offers the pattern that a regular expression stands for.
  return parsePattern(value as string, { origin }).text
}
