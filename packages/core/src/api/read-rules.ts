import { parsePattern } from '../pattern/index.ts'
import type { Rule } from '../rule.ts'
import type { Selector } from '../tree.ts'
import { DEPENDENCY_TYPES, readSelector } from './read-selector.ts'
import type { Spot } from './spot.ts'

export function readRules(spot: Spot): Rule[] {
  return spot.items().map(readRule)
}

function readRule(spot: Spot): Rule {
  spot.record(['tests', 'after', 'type', 'sequential'])
  const tests = selectorAt(spot.at('tests'))
  const after = spot.at('after').given && selectorAt(spot.at('after'))
  const type = spot.at('type').given?.oneOf(DEPENDENCY_TYPES)
  const sequential = spot.at('sequential').given?.oneOf(DEPENDENCY_TYPES)
  if (type && !after) throw spot.error('`type` needs `after`. Add the tests to wait for.')
  if (!after && !sequential) throw spot.error('it orders nothing. Add `after` or `sequential`.')
  return { tests, after, type, sequential }
}

function selectorAt(spot: Spot): Selector {
  const given = readSelector(spot)
  const selector = typeof given === 'string' ? { pattern: given } : given
  parsePattern(selector.pattern ?? '', { origin: spot.place })
  return selector
}
