import { AftertasteError, show } from '@aftertaste/core/util'
import { type Cell, type Resource, siteOf } from '../collect/bridge.ts'
import { checkName, checkSynchronous, takeBody } from './arguments.ts'
import { Call } from './call.ts'
import { rehome } from './rehome.ts'

/** The values of the config's `resources`, by name. Add to it with `declare module 'aftertaste'` to have them typed. */
// biome-ignore lint/suspicious/noEmptyInterface: users add to it
export interface Resources {}

/**
 * The tests declared in `body` share a resource. It is acquired before the first of them that runs, and released after
 * the last, whatever failed. With a name, it is one of the config's `resources`, which all files share.
 */
export function withResource<Acquired>(
  acquire: () => Acquired,
  release: (value: Awaited<Acquired>) => unknown,
  body: (resource: () => Awaited<Acquired>) => void,
): void
export function withResource<Name extends keyof Resources>(
  name: Name,
  body: (resource: () => Resources[Name]) => void,
): void
export function withResource<Value = unknown>(name: string, body: (resource: () => Value) => void): void
export function withResource(...args: unknown[]): void {
  const call = new Call('withResource', withResource)
  const isShared = typeof args[0] === 'string'
  const body = isShared ? takeBody(call, args, 'name, body', 1) : takeBody(call, args, 'acquire, release, body', 2)
  const [first, release] = args
  const cell: Cell = {}
  const resource = isShared ? shared(call, first as string, cell) : own(call, first, release, cell)
  let rehomed: Cell['content']

  const read = (): unknown => {
    const { content } = cell
    if (!content) {
      const message =
        'A resource was read while it was not held. Read it inside a test or hook of its withResource block.'
      throw new AftertasteError(message, siteOf(new Call('withResource', read).trace))
    }
    if (isShared && rehomed !== content) rehome(content.value)
    rehomed = content
    return content.value
  }
  checkSynchronous(
    call,
    call.bridge.block({ extras: { resource }, trace: call.trace }, () => body(read)),
  )
}

function shared(call: Call, name: string, cell: Cell): Resource {
  checkName(call, name, call.bridge.workerConfig.resources, 'resources')
  return { name, cell }
}

function own(call: Call, acquire: unknown, release: unknown, cell: Cell): Resource {
  if (typeof acquire === 'function' && typeof release === 'function') {
    return { acquire: () => acquire(), release: (value) => release(value), cell }
  }
  throw call.error(`needs functions to acquire and to release, but got ${show(acquire)} and ${show(release)}.`)
}
