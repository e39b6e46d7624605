import { setImmediate as nextTurn } from 'node:timers/promises'
import { processWide } from '@aftertaste/coordinator/util'
import { withDeadline } from '@aftertaste/core/util'
import type { TestProject, TestSpecification } from 'vitest/node'
import { workersOf } from './projects.ts'

interface PoolMessage {
  readonly type?: string
  poolId?: number
  workerId?: number
  readonly context?: { config?: { root: string; name?: string }; files?: { filepath: string }[]; workerId?: number }
}

type PoolListener = (message: PoolMessage) => void

interface PoolWorker {
  send(message: PoolMessage): void
  on(event: string, listener: PoolListener): void
  off(event: string, listener: PoolListener): void
  deserialize(message: PoolMessage): PoolMessage
  [PATCHED]?: true
}

/** A file that has been given to the pool, and has not ended. */
interface PoolTask {
  readonly spec: TestSpecification
  /** Whether it has reached the pool's queue. */
  isQueued: boolean
  /** Set once its worker is told to stop. Only then are its environment and the worker's fixtures torn down. */
  tornDown?: Promise<void>
  end(): void
}

const PATCHED = Symbol.for('aftertaste.vitest.workers')

/** The `Workers` of every run that is starting files one by one. */
function active(): Set<Workers> {
  return processWide('vitest.workers', () => new Set())
}

/**
 * Gives files that are submitted one by one the worker numbers and the reuse of workers that a single call of Vitest's
 * pool would. Left alone, each call numbers its workers from the start, and a worker without isolation is kept only if
 * the next file is queued already.
 */
export class Workers {
  private readonly tasks = new Set<PoolTask>()
  private readonly live = new Map<
    PoolWorker,
    { poolId: number; workerId: number | undefined; project: string; task?: PoolTask | undefined }
  >()
  /** Workers whose "file finished" message is being kept from the pool, so that they live on. `resume` delivers it. */
  private readonly parked = new Map<PoolWorker, { project: TestProject; resume(): void }>()
  private readonly submitted: Promise<void>[] = []
  private readonly followed = new Set<TestProject>()
  /** The project of the file that was queued last. The pool's current size is that project's. */
  private latest: TestProject | undefined
  private started = 0
  private isClosing = false

  /** Resolves when the file has ended, which may be before `submit` does. */
  async run(spec: TestSpecification, submit: () => Promise<void>): Promise<void> {
    if (!active().has(this)) await patchWorkers()
    active().add(this)
    const ended = await new Promise<PoolTask>((resolve) => {
      const task: PoolTask = { spec, isQueued: false, end: () => this.tasks.delete(task) && resolve(task) }
      this.tasks.add(task)
      this.followQueue(spec.project)
      this.submitted.push(submit().finally(task.end))
    })
    if (!spec.project.config.isolate) return
    // The pool stops a worker in the tick in which it learns that the file has ended, and does not wait for the stop.
    await nextTurn()
    await ended.tornDown
  }

  /** Returns every parked worker to the pool, and parks no more. */
  release(): void {
    this.isClosing = true
    for (const worker of [...this.parked.keys()]) this.resume(worker)
  }

  /** Call when no file is running. */
  async close(): Promise<void> {
    this.release()
    await Promise.all(this.submitted.splice(0))
    this.isClosing = false
    for (const project of this.followed) Reflect.deleteProperty(project, 'getProvidedContext')
    this.followed.clear()
    active().delete(this)
  }

  /** Called before the pool sends `message` to `worker`. Rewrites the worker numbers in the message. */
  sending(worker: PoolWorker, message: PoolMessage): void {
    const { type, context } = message
    const root = context?.config?.root
    if (type === 'start' && [...this.tasks].some(({ spec }) => spec.project.config.root === root)) {
      const taken = new Set([...this.live.values()].map(({ poolId }) => poolId))
      for (message.poolId = 1; taken.has(message.poolId); ) message.poolId++
      message.workerId = (message.workerId ?? 0) + this.started++
      this.live.set(worker, {
        poolId: message.poolId,
        workerId: message.workerId,
        project: context?.config?.name ?? '',
      })
      worker.on('exit', () => this.forget(worker))
    }
    const known = this.live.get(worker)
    if (type === 'stop' && known?.task?.spec.project.config.isolate)
      known.task.tornDown = stopOf(worker, known.task.spec)
    if (type === 'stop') this.forget(worker)
    if (type !== 'run' || !known || !context) return
    context.workerId = known.workerId ?? (context.workerId ?? 0) + this.started++
    known.workerId = undefined
    const isItsFile = ({ spec }: PoolTask): boolean =>
      spec.moduleId === context.files?.[0]?.filepath && spec.project.name === known.project
    known.task = [...this.tasks].find(isItsFile)
  }

  /**
   * Parks a worker without isolation that has finished its file. True if `message` is kept from the pool until
   * `resume`.
   */
  intercepts(worker: PoolWorker, message: PoolMessage, resume: () => void): boolean {
    const task = this.live.get(worker)?.task
    if (!task || task.spec.project.config.isolate || this.isClosing) return false
    if (worker.deserialize(message)?.type !== 'testfileFinished') return false
    const { project } = task.spec
    this.parked.set(worker, { project, resume })
    task.end()
    this.makeRoom()
    return true
  }

  /** Detects when a file is queued: the pool calls the project's `getProvidedContext` in that same tick. */
  private followQueue(project: TestProject): void {
    if (this.followed.has(project)) return
    this.followed.add(project)
    const { getProvidedContext } = project
    project.getProvidedContext = () => {
      const task = [...this.tasks].find(({ spec, isQueued }) => spec.project === project && !isQueued)
      if (task) {
        task.isQueued = true
        this.latest = project
        setImmediate(() => this.makeRoom())
      }
      return getProvidedContext.call(project)
    }
  }

  /**
   * Resumes enough parked workers for the queued files, since the pool counts a parked worker as busy. The pool gives a
   * resumed worker a queued file if it can.
   */
  private makeRoom(): void {
    const { latest, parked } = this
    if (!latest || parked.size === 0) return
    const excess = [...this.tasks].filter(({ isQueued }) => isQueued).length + parked.size - workersOf(latest)
    const workers = [...parked].sort(
      ([, left], [, right]) => Number(right.project === latest) - Number(left.project === latest),
    )
    for (const [worker] of workers.slice(0, Math.max(excess, 0))) this.resume(worker)
  }

  private resume(worker: PoolWorker): void {
    const parked = this.parked.get(worker)
    this.parked.delete(worker)
    parked?.resume()
  }

  private forget(worker: PoolWorker): void {
    this.live.delete(worker)
    this.parked.delete(worker)
  }
}

/** Resolves when a worker that is told to stop has done so, or is past the time that Vitest allows for it. */
function stopOf(worker: PoolWorker, { project }: TestSpecification): Promise<void> {
  const stopped = new Promise<void>((resolve) => {
    worker.on('exit', () => resolve())
    worker.on('message', (message) => worker.deserialize(message)?.type === 'stopped' && resolve())
  })
  return withDeadline(stopped, project.vitest.config.teardownTimeout, () => {})
}

/**
 * Routes the messages of Vitest's pool workers through `Workers`. Vitest 3.2 has no such worker classes, and a custom
 * pool that does not extend them is left as it is.
 */
async function patchWorkers(): Promise<void> {
  const { ForksPoolWorker, ThreadsPoolWorker } = await import('vitest/node')
  for (const Class of [ForksPoolWorker, ThreadsPoolWorker]) {
    const prototype = Class?.prototype as unknown as PoolWorker | undefined
    if (!prototype || prototype[PATCHED]) continue
    prototype[PATCHED] = true
    const { send, on, off } = prototype
    const wrappers = new WeakMap<PoolListener, PoolListener>()
    prototype.send = function (message) {
      for (const workers of active()) workers.sending(this, message)
      send.call(this, message)
    }
    prototype.on = function (event, listener) {
      if (event === 'message' && active().size > 0) {
        wrappers.set(listener, (message) => {
          const resume = (): void => listener(message)
          if (![...active()].some((workers) => workers.intercepts(this, message, resume))) resume()
        })
      }
      on.call(this, event, wrappers.get(listener) ?? listener)
    }
    prototype.off = function (event, listener) {
      off.call(this, event, wrappers.get(listener) ?? listener)
    }
  }
}
