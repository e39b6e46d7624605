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
  /** A folder that the resource process removes once it has released everything. */
  readonly marker: string
  readonly exited: Promise<string>
}

/**
 * In milliseconds: how long past its own deadlines the resource process may take before it counts as stuck in a loop.
 */
const SLACK = 2000
const EXIT_POLL = 20

/** The config's `resources`: each is acquired when it is first asked for, in a process that is started only then. */
export class SharedResources {
  private readonly root: string
  private readonly modules: Readonly<Record<string, string>>
  private readonly values = new Map<string, Promise<string>>()
  private resourceProcess: ResourceProcess | undefined

  constructor(root: string, modules: Readonly<Record<string, string>>) {
    this.root = root
    this.modules = modules
  }

  /** The value, as a structured clone in base64. A failure is cached too, so a resource is tried once in a run. */
  acquire(name: string): Promise<string> {
    const value = this.values.get(name) ?? this.fetch(name)
    this.values.set(name, value)
    return value
  }

  /** Releases the resources in the reverse order of acquiring. Resolves with any errors. */
  async releaseAll(): Promise<readonly string[]> {
    const { resourceProcess } = this
    if (!resourceProcess) return []
    const reply = await ask(
      resourceProcess,
      { type: 'release' },
      this.values.size + 2,
      ({ type }) => type === 'released',
    )
    if (resourceProcess.child.connected) resourceProcess.child.disconnect()
    await resourceProcess.exited
    this.resourceProcess = undefined
    this.values.clear()
    return typeof reply === 'string'
      ? [`${reply} They were not released.`]
      : reply.type === 'released'
        ? reply.errors
        : []
  }

  /**
   * Signals the resource process and blocks until it has released everything, for a host that is exiting and cannot
   * await. Windows has no such signals, so there this returns at once.
   */
  releaseAllNow(pace: 'hurried' | 'patient'): void {
    const { resourceProcess } = this
    if (
      !resourceProcess ||
      process.platform === 'win32' ||
      !resourceProcess.child.kill(pace === 'hurried' ? 'SIGINT' : 'SIGTERM')
    )
      return
    const limit = ACQUIRE_GRACE + this.values.size * (pace === 'hurried' ? HURRIED_RELEASE : RESOURCE_TIMEOUT) + SLACK
    const pause = new Int32Array(new SharedArrayBuffer(4))
    for (let waited = 0; waited < limit && existsSync(resourceProcess.marker); waited += EXIT_POLL)
      Atomics.wait(pause, 0, 0, EXIT_POLL)
    if (existsSync(resourceProcess.marker)) kill(resourceProcess)
  }

  private async fetch(name: string): Promise<string> {
    const path = resolve(this.root, this.modules[name] ?? '')
    this.resourceProcess ??= startResourceProcess()
    const reply = await ask(
      this.resourceProcess,
      { type: 'acquire', name, path },
      2,
      (each) => 'name' in each && each.name === name,
    )
    if (typeof reply === 'string') throw new Error(`Cannot acquire the resource "${name}". ${reply}`)
    if (reply.type === 'acquired') return reply.data
    throw new Error('error' in reply ? reply.error : undefined)
  }
}

/**
 * The process is detached, so that Ctrl-C reaches neither it nor its children. Its stdout goes to stderr, since it
 * would corrupt a JSON report.
 */
function startResourceProcess(): ResourceProcess {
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
      // If the marker is left, the process died or user code ended it, so nothing else will end its children.
      if (existsSync(marker)) kill({ child, marker })
      settle(signal ?? `code ${code}`)
    })
  })
  return { child, marker, exited: exited.finally(() => rmSync(marker, { recursive: true, force: true })) }
}

/**
 * Sends `order`, and resolves with the reply, or with an error message if the process ends first. `steps` is how many
 * resource timeouts the order may take.
 */
function ask(
  resourceProcess: ResourceProcess,
  order: Order,
  steps: number,
  isReply: (reply: Reply) => boolean,
): Promise<Reply | string> {
  const { child, exited } = resourceProcess
  const replied = new Promise<Reply>((settle) => child.on('message', (reply: Reply) => isReply(reply) && settle(reply)))
  if (child.connected) child.send(order, () => {})
  const ended = exited.then((how) => `The process that holds shared resources ended (${how}).`)
  const answer = Promise.race([replied, ended])
  return withDeadline(answer, steps * RESOURCE_TIMEOUT + SLACK, () => {
    kill(resourceProcess)
    return answer
  })
}

/** Kills the resource process and the processes that it has started. */
function kill({ child, marker }: Pick<ResourceProcess, 'child' | 'marker'>): void {
  if (!attempt(() => process.kill(-(child.pid as number), 'SIGKILL'))) child.kill('SIGKILL')
  rmSync(marker, { recursive: true, force: true })
}
