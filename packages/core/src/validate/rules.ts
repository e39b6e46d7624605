import { AFTER_TYPES, type CheckedRule, ORDERS } from '../model/index.ts'
import { readLocks } from './locks.ts'
import { readSelector, readType } from './selector.ts'
import { readSequence } from './sequence.ts'
import { Validator } from './validator.ts'
import { type ConfigPlace, configWording } from './wording.ts'

const ORDER_KEYS = ['tests', 'after', 'type', 'sequential', 'sequence']
const EXAMPLE = '{ "tests": { "files": "api/**" }, "after": { "files": "db/**" } }'

/** Checks the key `rules` of a config, and copies it as plain data. `place` names the config in errors. */
export function readConfigRules(rules: unknown, place: ConfigPlace): CheckedRule[] {
  return readRules(new Validator(rules, 'rules', configWording(place)), [...ORDER_KEYS, 'lock', 'alone'])
}

/** Checks a list of rules. The default `keys` are those that the public `plan()` accepts, which has no locks. */
export function readRules(input: Validator, keys: readonly string[] = ORDER_KEYS): CheckedRule[] {
  if (!Array.isArray(input.value)) throw input.unexpected('an array of rules', ` Write [${EXAMPLE}].`)
  return input.items().flatMap((item, index) => {
    item.record(keys, `a rule such as ${EXAMPLE}`)
    return item.at('sequence').given ? readSequence(item, index) : readRule(item, index)
  })
}

function readRule(input: Validator, index: number): CheckedRule {
  const keys = ['tests', 'after', 'type', 'sequential', 'lock']
  const [tests, after, type, sequential, lock] = keys.map((key) => input.at(key).given)
  const alone = input.at('alone').given?.boolean()
  if (!tests) throw input.error('it has no `tests`. Say which tests it orders, as in "tests": { "files": "api/**" }.')
  if (type && !after) {
    throw input.error(
      type.value === 'CleanUp'
        ? '`type` needs `after`. Add the set-up that these tests clean up after.'
        : '`type` needs `after`. Add the tests to wait for, or give the type as the value of `sequential`.',
    )
  }
  if (!after && !sequential && !lock && alone === undefined) {
    throw input.error('it orders nothing. Add `after` with the tests to wait for, or "sequential": "AllSucceed".')
  }
  const rule: CheckedRule = { tests: readSelector(tests), index }
  if (after) rule.after = readSelector(after)
  if (type) rule.type = readType(type, AFTER_TYPES)
  if (sequential) rule.sequential = readType(sequential, ORDERS)
  if (lock) rule.lock = readLocks(lock)
  if (alone) rule.alone = true
  return rule
}
