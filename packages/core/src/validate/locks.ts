import type { Lock } from '../model/index.ts'
import type { Validator } from './validator.ts'

const LOCK = 'the name of a lock, or { name, shared }'

/** Checks what `withLock` or a rule's `lock` is given: one lock or a list. */
export function readLocks(input: Validator): Lock[] {
  const items = input.oneOrMore()
  if (items.length === 0) throw input.unexpected(LOCK, ' An empty list locks nothing.')
  const names = new Set<string>()
  return items.map((item) => {
    const lock = readLock(item)
    if (names.has(lock.name)) {
      throw input
        .with(lock.name)
        .unexpected('each lock once', ' It is named twice. Remove one: a holder takes one slot.')
    }
    names.add(lock.name)
    return lock
  })
}

function readLock(input: Validator): Lock {
  if (!input.isRecord) return { name: input.name(LOCK) }
  const name = input.record(['name', 'shared']).at('name').name('the name of a lock')
  return input.at('shared').given?.boolean() ? { name, shared: true } : { name }
}
