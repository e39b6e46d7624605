import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { onExit } from 'signal-exit'
import { killTree } from './kill-tree.ts'
import { type FromHost, GRACE, type HostEvent, MARKER, type ToHost } from './protocol.ts'

const MAX_OUTPUT = 200_000
/** How long a dead host's pipes are still read, in milliseconds. A daemon that it started may hold them open. */
const LAST_WORDS = 500

/** The host, in a process group of its own and with no terminal. It is this same command, run again with the marker. */
export class HostProcess {
  /** Resolves with how it ended, as in "exited with code 1", once nothing of it is left. */
  readonly ended: Promise<string>
  /** The end of what it has printed. */
  output = ''
  private readonly child: ChildProcess

  constructor(listener: { event(event: HostEvent): void; output(): void }) {
    this.child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
      env: { ...process.env, [MARKER]: '1' },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
      detached: process.platform !== 'win32',
      windowsHide: true,
    })
    this.child.on('message', (message: FromHost | null) => message?.aftertaste && listener.event(message.aftertaste))
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.setEncoding('utf8').on('data', (text: string) => {
        this.output = (this.output + text).slice(-MAX_OUTPUT)
        listener.output()
      })
    }
    this.ended = this.awaitEnd()
  }

  send(rerun: ToHost): void {
    if (this.child.connected) this.child.send(rerun, () => {})
  }

  /** Lets it tear down, for a while. */
  async stop(): Promise<void> {
    if (this.child.connected) this.child.disconnect()
    const timer = setTimeout(() => this.kill(), GRACE)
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
