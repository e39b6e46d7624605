import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer, Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { nextTick } from 'node:process'
import { Decoder, encode, type Message, type WorkerCalls } from '@aftertaste/core/protocol'
import { unmocked } from '@aftertaste/core/util'
import type { Peer } from '../scheduler/peer.ts'

export interface Handler {
  readonly calls: WorkerCalls
  /** The connection has ended, in whatever way. */
  ended(): void
}

export interface Server {
  readonly address: string
  /** Synchronous, so that it can be called as the process exits. */
  close(): void
}

/** The shortest limit among the supported systems, which is that of macOS. */
const MAX_SOCKET_PATH = 103

/** With Jest in band, tests run in this process, and may spy on sockets. */
const SOCKET = unmocked(Socket.prototype)

/** Listens in a folder that only this user can enter, or on a named pipe. `undefined` if the system refuses. */
export async function listen(accept: (peer: Peer) => Handler): Promise<Server | undefined> {
  const sockets = new Set<Socket>()
  const server = createServer((socket) => {
    sockets.add(Object.setPrototypeOf(socket, SOCKET))
    socket.on('close', () => sockets.delete(socket))
    serve(socket, accept)
  })
  let folder: string | undefined
  const close = (): void => {
    server.close()
    for (const socket of sockets) socket.destroy()
    if (folder) rmSync(folder, { recursive: true, force: true })
  }
  try {
    folder = process.platform === 'win32' ? undefined : privateFolder()
    const address = folder ? join(folder, 's') : `\\\\.\\pipe\\aftertaste-${randomBytes(16).toString('hex')}`
    await new Promise<void>((resolve, reject) => server.on('error', reject).listen(address, resolve))
    return { address, close }
  } catch {
    close()
    return undefined
  }
}

function privateFolder(): string {
  const fits = Buffer.byteLength(join(tmpdir(), 'aftertaste-XXXXXX', 's')) <= MAX_SOCKET_PATH
  return mkdtempSync(join(fits ? tmpdir() : '/tmp', 'aftertaste-'))
}

function serve(socket: Socket, accept: (peer: Peer) => Handler): void {
  let unsent = ''
  let isPaused = false
  const flush = (): void => {
    if (isPaused || !unsent) return
    if (socket.writable) socket.write(unsent)
    unsent = ''
  }
  // Each write wakes the worker, so the messages that one event causes go together.
  const send = (message: Message): void => {
    const text = encode(message)
    peer.sent++
    if (!unsent) nextTick(flush)
    unsent += text
  }
  const peer: Peer & { sent: number } = {
    sent: 0,
    get isGone() {
      return socket.destroyed
    },
    hangUp: () => socket.destroy(),
    pause() {
      isPaused = true
    },
    resume() {
      isPaused = false
      flush()
    },
    tell: (method, ...args) => send({ method, args }),
  }
  const handler = accept(peer)
  const decoder = new Decoder()

  const receive = async ({ id, method = '', args = [] }: Message): Promise<void> => {
    try {
      if (!Object.hasOwn(handler.calls, method)) throw new Error(`aftertaste has no call named ${method}.`)
      const result: unknown = await Reflect.apply(handler.calls[method as keyof WorkerCalls], handler.calls, args)
      if (id !== undefined) send({ id, result })
    } catch (error) {
      if (id === undefined) socket.destroy()
      else send({ id, error: error instanceof Error ? error.message : String(error) })
    }
  }

  socket.setEncoding('utf8')
  socket.on('data', (chunk: string) => {
    try {
      for (const message of decoder.push(chunk)) void receive(message)
    } catch {
      socket.destroy()
    }
  })
  // A worker that dies resets its connection. The error is ignored, since `close` follows and ends the handler.
  socket.on('error', () => {})
  socket.on('close', () => handler.ended())
}
