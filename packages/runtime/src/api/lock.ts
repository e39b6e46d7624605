import { checkSynchronous, takeBody } from './arguments.ts'
import { Call } from './call.ts'

/** The tests declared in `body`, with their hooks, never overlap others that hold one of these locks, in any file. */
export function withLock(names: string | readonly string[], body: () => void): void
export function withLock(...args: unknown[]): void {
  const call = new Call('withLock', withLock)
  const body = takeBody(call, args, 'name, body', 1)
  const locks = call.argument(args[0]).names('a name or a list of names')
  checkSynchronous(call, call.bridge.block({ locks, trace: call.trace }, body))
}
