import { type ChildProcess, fork } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { RESOURCE_TIMEOUT } from '@aftertaste/core/model'
import { withDeadline } from '@aftertaste/core/util'
import { attempt } from '../util/disk.ts'
import { ACQUIRE_GRACE, HURRIED_RELEASE, type Order, type Reply } from './resource-messages.ts'

interface ResourceProcess {
  readonly child: ChildProcess
  /** A folder that the keeper removes once it has released everything. */
  readonly marker: string
  readonly exited: Promise<string>
}

/** In milliseconds: how long past its own deadlines a keeper may take, before it is taken to be stuck in a loop. */
const SLACK = 2000
const EXIT_POLL = 20

/** The config's `resources`: each is acquired when it is first asked for, in a process that is started only then. */
export class SharedResources {
  private readonly root: string
  private readonly modules: Readonly<Record<string, string>>
  private readonly values = new Map<string, Promise<string>>()
  private keeper: ResourceProcess | undefined

  constructor(root: string, modules: Readonly<Record<string, string>>) {
    this.root = root
    this.modules = modules
  }

  /** The value, as a structured clone in base64. A failure is kept too, so a resource is tried once in a run. */
  acquire(name: string): Promise<string> {
    const value = this.values.get(name) ?? this.fetch(name)
    this.values.set(name, value)
    return value
  }

  /** In the reverse order of acquiring. Resolves with what went wrong. */
  async releaseAll(): Promise<readonly string[]> {
    const { keeper } = this
    if (!keeper) return []
    const reply = await ask(keeper, { type: 'release' }, this.values.size + 2, ({ type }) => type === 'released')
    if (keeper.child.connected) keeper.child.disconnect()
    await keeper.exited
    this.keeper = undefined
    this.values.clear()
    return typeof reply === 'string'
      ? [`${reply} They were not released.`]
      : reply.type === 'released'
        ? reply.errors
        : []
  }

  /** For a process that is exiting, and can await nothing. Windows has no such signal, so there it does not wait. */
  releaseAllNow(pace: 'hurried' | 'patient'): void {
    const { keeper } = this
    if (!keeper || process.platform === 'win32' || !keeper.child.kill(pace === 'hurried' ? 'SIGINT' : 'SIGTERM')) return
    const limit = ACQUIRE_GRACE + this.values.size * (pace === 'hurried' ? HURRIED_RELEASE : RESOURCE_TIMEOUT) + SLACK
    const pause = new Int32Array(new SharedArrayBuffer(4))
    for (let waited = 0; waited < limit && existsSync(keeper.marker); waited += EXIT_POLL)
      Atomics.wait(pause, 0, 0, EXIT_POLL)
    if (existsSync(keeper.marker)) kill(keeper)
  }

  private async fetch(name: string): Promise<string> {
    const path = resolve(this.root, this.modules[name] ?? '')
    this.keeper ??= startKeeper()
    const reply = await ask(
      this.keeper,
      { type: 'acquire', name, path },
      2,
      (each) => 'name' in each && each.name === name,
    )
    if (typeof reply === 'string') throw new Error(`Cannot acquire the resource "${name}". ${reply}`)
    if (reply.type === 'acquired') return reply.data
    throw new Error('error' in reply ? reply.error : undefined)
  }
}

/** It is detached so that Ctrl-C reaches neither it nor what it starts. Its stdout would corrupt a JSON report. */
function startKeeper(): ResourceProcess {
  const marker = mkdtempSync(join(tmpdir(), 'aftertaste-'))
  const child = fork(join(import.meta.dirname, 'resource-keeper.js'), [marker, String(RESOURCE_TIMEOUT)], {
    detached: true,
    execArgv: [],
    stdio: ['ignore', 2, 2, 'ipc'],
    ...{ windowsHide: true },
  })
  child.setMaxListeners(0)
  const exited = new Promise<string>((settle) => {
    child.on('error', (error) => settle(error.message))
    child.on('exit', (code, signal) => {
      // It has died or was ended from within, so nothing else will end the processes that it started.
      if (existsSync(marker)) kill({ child, marker })
      settle(signal ?? `code ${code}`)
    })
  })
  return { child, marker, exited: exited.finally(() => rmSync(marker, { recursive: true, force: true })) }
}

/** Resolves with the reply, or with a sentence if the keeper ends first. `steps` is how many deadlines it may use up. */
function ask(
  keeper: ResourceProcess,
  order: Order,
  steps: number,
  isReply: (reply: Reply) => boolean,
): Promise<Reply | string> {
  const { child, exited } = keeper
  const replied = new Promise<Reply>((settle) => child.on('message', (reply: Reply) => isReply(reply) && settle(reply)))
  if (child.connected) child.send(order, () => {})
  const ended = exited.then((how) => `The process that holds shared resources ended (${how}).`)
  const answer = Promise.race([replied, ended])
  return withDeadline(answer, steps * RESOURCE_TIMEOUT + SLACK, () => {
    kill(keeper)
    return answer
  })
}

/** With the processes that it has started. */
function kill({ child, marker }: Pick<ResourceProcess, 'child' | 'marker'>): void {
  if (!attempt(() => process.kill(-(child.pid as number), 'SIGKILL'))) child.kill('SIGKILL')
  rmSync(marker, { recursive: true, force: true })
}
