import { AFTER_TYPES, type AfterType, isAfterType, type Selector } from '@aftertaste/core/model'
import { checkSynchronous, readTarget, readType, takeBody, wrongOrder } from './arguments.ts'
import { Call } from './call.ts'
import type { Handle } from './groups.ts'

const USAGE = '[type,] target, body'

/**
 * The tests declared in `body` wait for every test that `target` matches. Under `AllSucceed`, the default, they are
 * blocked unless all those prerequisites pass, and selecting one of them pulls the prerequisites in. The block adds no
 * name to a test's path.
 *
 * Under `CleanUp`, they run if any target started, once all that depends on the targets has ended. Selecting a target
 * pulls them in.
 */
export function after(target: string | Selector | Handle, body: () => void): void
export function after(type: AfterType, target: string | Selector | Handle, body: () => void): void
export function after(...args: unknown[]): void {
  const call = new Call('after', after)
  const body = takeBody(call, args, USAGE, 1, 2)
  if (isAfterType(args[1]) && !isAfterType(args[0])) throw wrongOrder(call, USAGE)
  if (args.length === 1 && isAfterType(args[0])) {
    throw call.error(`got a type but no target. Write after('${args[0]}', target, body).`)
  }
  const type = readType(call, AFTER_TYPES, args.length === 2 ? args[0] : undefined)
  const target = readTarget(call, args.at(-1))
  checkSynchronous(call, call.bridge.block({ after: { type, target }, trace: call.trace }, body))
}
