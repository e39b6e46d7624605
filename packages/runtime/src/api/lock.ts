import { show } from '@aftertaste/core/util'
import { checkSynchronous, takeBody } from './arguments.ts'
import { Call } from './call.ts'

/** The tests declared in `body`, with their hooks, never overlap others that hold one of these locks, in any file. */
export function withLock(names: string | readonly string[], body: () => void): void
export function withLock(...args: unknown[]): void {
  const call = new Call('withLock', withLock)
  const [body, names] = takeBody(call, args, 'name, body', [1, 1])
  const locks: unknown[] = [names].flat()
  if (locks.length === 0 || !locks.every((name) => typeof name === 'string' && name !== '')) {
    throw call.error(`needs a name or a list of names, but got ${show(names)}.`)
  }
  checkSynchronous(call, call.bridge.block({ locks: locks as string[], trace: call.trace }, body))
}
