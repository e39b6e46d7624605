// The Node functions that the runtime needs, captured before any test file or setup file can mock them. Each adapter's
// worker entry must import this module.

import type { Socket } from 'node:net'
import { unmocked } from '@aftertaste/core/util'

/** Unlike an import, this does not pass through a host's module mocks. */
export const builtin: typeof process.getBuiltinModule = process.getBuiltinModule

const timers = builtin('node:timers')
export const setTimeout: (work: () => void, delay: number) => unknown = timers.setTimeout
export const clearTimeout = timers.clearTimeout as (timer: unknown) => void

const { uptime } = process
/** In milliseconds. */
export const now = (): number => uptime() * 1000

const { Socket: NodeSocket } = builtin('node:net')
const { StringDecoder } = builtin('node:string_decoder')

function UnmockedSocket(): void {}
UnmockedSocket.prototype = unmocked(NodeSocket.prototype)

/** Text is read straight from the handle, since a stream would wait for a `process.nextTick` that may be fake. */
export function openSocket(address: string, onText: (text: string) => void): Socket {
  const decoder = new StringDecoder('utf8')
  const buffer = new Uint8Array(64 * 1024)
  const callback = (size: number): void => onText(decoder.write(buffer.subarray(0, size)))
  const socket: Socket = Reflect.construct(NodeSocket, [{ onread: { buffer, callback } }], UnmockedSocket)
  return socket.connect(address)
}
