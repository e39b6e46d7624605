import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { onExit } from 'signal-exit'
import { killTree } from './kill-tree.ts'

/** Under a key of ours, as a user's set-up may send messages of its own. */
interface FromHost<Event> {
  readonly aftertaste?: Event
}

const MAX_OUTPUT = 200_000
/** How long a dead host's pipes are still read, in milliseconds. A daemon that it started may hold them open. */
const LAST_WORDS = 500

/** The host, in a process group of its own and with no terminal. It is this same command, run again with `args`. */
export class HostProcess<Event, Order extends object> {
  /** Resolves with how it ended, as in "exited with code 1", once nothing of it is left. */
  readonly ended: Promise<string>
  /** The end of what it has printed. */
  output = ''
  private readonly child: ChildProcess

  constructor(
    { args, env }: { args: readonly string[]; env?: object },
    listener: { event(event: Event): void; output?(): void },
  ) {
    this.child = spawn(process.execPath, [...process.execArgv, join(import.meta.dirname, 'cli.js'), ...args], {
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
      detached: process.platform !== 'win32',
      windowsHide: true,
    })
    this.child.on(
      'message',
      (message: FromHost<Event> | null) => message?.aftertaste && listener.event(message.aftertaste),
    )
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.setEncoding('utf8').on('data', (text: string) => {
        this.output = (this.output + text).slice(-MAX_OUTPUT)
        listener.output?.()
      })
    }
    this.ended = this.awaitEnd()
  }

  send(order: Order): void {
    if (this.child.connected) this.child.send(order, () => {})
  }

  /** Lets it tear down, for `grace` milliseconds. */
  async stop(grace: number): Promise<void> {
    if (this.child.connected) this.child.disconnect()
    const timer = setTimeout(() => this.kill(), grace)
    await this.ended
    clearTimeout(timer)
  }

  private kill(): void {
    if (this.child.pid !== undefined) killTree(this.child.pid)
  }

  private async awaitEnd(): Promise<string> {
    const { child } = this
    const release = onExit(() => this.kill())
    const pipes = [child.stdout, child.stderr].filter((stream) => stream !== null)
    const drained = Promise.allSettled(pipes.map((stream) => once(stream, 'close')))
    const how = await once(child, 'exit').then(
      ([code, signal]) => (signal ? `was killed by ${signal}` : `exited with code ${code}`),
      (error: Error) => `could not be started: ${error.message}`,
    )
    // Windows has no group that outlives its leader, and may have given the number to another process.
    if (process.platform !== 'win32') this.kill()
    release()
    await Promise.race([drained, sleep(LAST_WORDS, undefined, { ref: false })])
    for (const stream of pipes) stream.destroy()
    return how
  }
}

/** In the host's process: sends an event to the command that started it. */
export function tellCommand<Event>(event: Event): void {
  // With a callback, a channel that has just closed is not an uncaught error.
  if (process.connected) process.send?.({ aftertaste: event } satisfies FromHost<Event>, () => {})
}

/**
 * In the host's process: calls `quit` when the command has closed or died, and exits within `grace`. In the second case nobody
 * else is left to end the workers, or to read the output.
 */
export function endWithCommand(grace: number, quit: () => unknown): void {
  process.once('disconnect', () => {
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})
    onExit(() => killTree(process.pid), { alwaysLast: true })
    setTimeout(() => process.exit(), grace).unref()
    quit()
  })
}
