import type { Lock } from '@aftertaste/core/model'
import { show } from '@aftertaste/core/util'
import { readLocks } from '@aftertaste/core/validate'
import { checkSynchronous, takeBody } from './arguments.ts'
import { Call, suggest } from './call.ts'

/**
 * The tests declared in `body`, with their hooks, never overlap others that hold one of these locks, in any file. Holders
 * of `{ name, shared: true }` do overlap each other.
 */
export function withLock(locks: string | Lock | readonly (string | Lock)[], body: () => void): void
export function withLock(...args: unknown[]): void {
  const call = new Call('withLock', withLock)
  const body = takeBody(call, args, 'name, body', 1)
  const locks = readLocks(call.argument(args[0], 'lock'))
  checkSynchronous(call, call.bridge.block({ locks, trace: call.trace }, body))
}

/** While a test declared in `body` or one of its hooks runs, nothing else does, in any worker. */
export function runAlone(body: () => void): void
export function runAlone(...args: unknown[]): void {
  const call = new Call('runAlone', runAlone)
  const body = takeBody(call, args, 'body', 0)
  checkSynchronous(call, call.bridge.block({ alone: true, trace: call.trace }, body))
}

/** In a test or hook that holds the lock: its place among the lock's holders, from 0. No other holder has the same. */
export function lockSlot(name: string): number {
  const call = new Call('lockSlot', lockSlot)
  call.argument(name).name('the name of a lock')
  const { open, running } = call.adapter
  if (open) throw call.error('was called while tests were being declared. Call it inside a test or a hook.')
  const slots = running?.lockSlots() ?? new Map<string, null>()
  const slot = slots.get(name)
  if (slot === null) {
    throw call.error(
      `was asked for ${show(name)}, which is held as shared. Only a holder that is not shared has a slot.`,
    )
  }
  if (slot !== undefined) return slot
  throw call.error(
    `was called from a test or hook that does not hold the lock ${show(name)}.${suggest(name, [...slots.keys()])} ` +
      'Put it inside withLock(), or give its file the lock by a rule.',
  )
}
