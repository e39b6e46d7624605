import { AFTER_TYPES, type AfterType, type GroupOrder, type Lock, ORDERS, type Selector } from '@aftertaste/core/model'
import { readLocks, type Validator } from '@aftertaste/core/validate'
import type { GroupDeclaration } from '../collect/bridge.ts'
import { readRetry, readTarget, readType } from './arguments.ts'
import { Call, suggest } from './call.ts'
import type { Handle } from './groups.ts'

export interface GroupConfig {
  /** Orders the direct children: `true` is `AllSucceed`, as in `sequentialGroup`, and `InOrder` is as in `inOrderGroup`. */
  sequential?: boolean | GroupOrder | undefined
  /** How many more times to run the whole group, with its hooks, until every test of it passes in one go. */
  retry?: number | undefined
  /** What every test of the group waits for, as in `after`. */
  after?: string | Selector | Handle
  /** How they wait for `after`. Default: `AllSucceed`. */
  type?: AfterType | undefined
  /** The locks that the group's tests and hooks hold, as in `withLock`. */
  lock?: string | Lock | readonly (string | Lock)[] | undefined
  /** Whether nothing else runs while the group's tests and hooks do, as in `runAlone`. */
  alone?: boolean | undefined
}

const KEYS = ['sequential', 'retry', 'after', 'type', 'lock', 'alone']

/**
 * Orders the enclosing `describe`, or at the top of a file the whole file, wherever in the body it stands. Further calls
 * add targets and locks.
 */
export function configureGroup(config: GroupConfig): void
export function configureGroup(...args: unknown[]): void {
  const call = new Call('configureGroup', configureGroup)
  if (args.length > 1) {
    throw call.error('takes one object, and no name or body. Call it inside the describe() that it is for.')
  }
  if (call.bridge.isInBlock) {
    throw call.error(
      'cannot stand directly in the body of after(), runAlone() or a with…() block, as it would also apply to the tests ' +
        'around that. Move it out of the block, or wrap the tests in a describe() and call it there.',
    )
  }
  const input = call.argument(args[0])
  input.keys('an object such as { sequential: true }')
  if (input.at('timeout').given) throw call.error('takes no timeout. Give that to withOptions() or sequentialGroup().')
  if (input.at('mode').given)
    throw call.error("takes no mode. For Playwright's serial mode, write { sequential: true }.")
  input.record(KEYS)
  const lock = input.at('lock').given
  const declaration: GroupDeclaration = {
    order: readOrder(input.at('sequential')),
    retry: readRetry(input.at('retry')),
    after: readAfter(call, input),
    locks: lock && readLocks(lock),
    alone: input.at('alone').given?.boolean(),
    trace: call.trace,
  }
  for (const earlier of call.bridge.configure(declaration)) {
    for (const [key, name] of [['order', 'sequential'] as const, ['retry', 'retry'] as const]) {
      if (!earlier[key] || !declaration[key] || earlier[key] === declaration[key]) continue
      const [old, given] = [earlier, declaration].map((each) => JSON.stringify(each[key]))
      throw call.error(`got ${given} as ${name}, but the group already has ${old}. Keep one of the two.`)
    }
  }
}

function readOrder(input: Validator): GroupOrder | undefined {
  const { value = false } = input
  if (typeof value === 'boolean') return value ? 'AllSucceed' : undefined
  const order = ORDERS.find((each) => each === value)
  if (order) return order
  const fix = value === 'CleanUp' ? " For a clean-up, give `after` and type: 'CleanUp'." : suggest(value, ORDERS)
  throw input.unexpected("true, 'AllSucceed', 'AllFinish' or 'InOrder'", fix)
}

function readAfter(call: Call, input: Validator): GroupDeclaration['after'] {
  const [target, type] = [input.at('after'), input.at('type')]
  if (Array.isArray(target.value)) throw target.unexpected('one target', ' Call configureGroup() once for each.')
  // A handle that is not there yet is undefined, and must not pass for no target.
  if ('after' in Object(input.value)) {
    return { type: readType(call, AFTER_TYPES, type.value), target: readTarget(call, target.value) }
  }
  if (!type.given) return undefined
  throw call.error('got a `type` but no `after`. Add the tests to wait for, or give the type as `sequential`.')
}
