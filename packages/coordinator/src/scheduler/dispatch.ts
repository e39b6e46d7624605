import { Heap, remember } from '@aftertaste/core/util'
import type { ScheduledDriver, StartMode } from '../host.ts'
import type { TestFileState } from '../suite/test-file.ts'
import type { Job, JobQueue } from './jobs.ts'
import type { Priority } from './priorities.ts'
import type { FileSet } from './wait.ts'

export interface Start {
  readonly testFiles: readonly TestFileState[]
  readonly mode: StartMode
}

interface ReadyJob extends Priority {
  readonly job: Job
  /** The job's first file. */
  readonly testFile: TestFileState
  /** The file's place in the host's order. A file that is only pulled in comes after those that the host asked for. */
  readonly rank: number
}

/** The ready one-file jobs of one pool. */
interface PoolQueue {
  /** The files that wait for another file, or are waited for, by urgency. */
  readonly connected: Heap<ReadyJob>
  /** The others, in the host's order. */
  readonly free: Heap<ReadyJob>
}

/** Chooses which files the host gets next. A job that has been replaced stays in its heap until it comes to the top. */
export class Dispatch {
  private readonly queue: JobQueue
  private readonly driver: ScheduledDriver
  private readonly busy: ReadonlyMap<TestFileState, StartMode>
  private readonly keepsOrder: boolean
  private readonly pools = new Map<unknown, PoolQueue>()
  /** The ready jobs of several files, split by whether there are enough workers for all the job's files at once. */
  private readonly fitting = new Heap(isMoreUrgent)
  private readonly oversized = new Heap(isMoreUrgent)

  /**
   * `busy` holds the files that the host has. With `keepsOrder`, ready files start in the host's order and not by
   * urgency.
   */
  constructor(
    queue: JobQueue,
    driver: ScheduledDriver,
    busy: ReadonlyMap<TestFileState, StartMode>,
    keepsOrder: boolean,
  ) {
    this.queue = queue
    this.driver = driver
    this.busy = busy
    this.keepsOrder = keepsOrder
  }

  /** Call with each job that the queue makes. */
  offer(job: Job): void {
    const [testFile] = job.testFiles
    if (!testFile || !job.isReady || (job.testFiles.length === 1 && testFile.phase !== 'idle')) return
    const ready = this.readyJobOf(job, testFile)
    if (job.testFiles.length > 1) (this.fits(job) ? this.fitting : this.oversized).push(ready)
    else {
      const { prerequisites } = this.queue
      const isFree =
        this.keepsOrder || (prerequisites.waitsOf(testFile).size === 0 && !prerequisites.isAwaited(testFile))
      const make = (): PoolQueue => ({ connected: new Heap(isMoreUrgent), free: new Heap(isEarlier) })
      remember(this.pools, this.poolOf(testFile), make)[isFree ? 'free' : 'connected'].push(ready)
    }
  }

  /**
   * The job of several files that is being opened, or is next to be. Only one such job is opened at a time, and only if
   * there are workers for all its files, so held files never wait for a worker that other held files occupy.
   */
  opening(requested: FileSet): Job | undefined {
    if (!this.fitting.first && !this.oversized.first) return undefined
    const stage = this.currentStage()
    const probes = (): FileSet[] => [...this.queue.probeSets(), requested]
    const canOpen = ({ job }: ReadyJob): boolean =>
      !job.testFiles.some((testFile) => testFile.phase === 'idle' && probes().some((files) => files.has(testFile))) &&
      (this.fits(job) ||
        this.busy.size === 0 ||
        job.testFiles.every(({ phase }) => phase === 'loading' || phase === 'held'))
    const begun = [...new Set(Array.from(this.busy.keys(), (testFile) => this.queue.jobOf(testFile)))]
      .flatMap((job) =>
        job?.isReady && job.testFiles.length > 1 ? this.readyJobOf(job, job.testFiles[0] as TestFileState) : [],
      )
      .filter((ready) => ready.stage === stage && canOpen(ready))
    const heaps = this.busy.size === 0 ? [this.fitting, this.oversized] : [this.fitting]
    const candidates = begun.length > 0 ? begun : heaps.map((heap) => this.first(heap, stage, canOpen))
    return firstOf(candidates, isMoreUrgent)?.job
  }

  /** The files to start now. The caller must start each before it takes the next. */
  *starts(requested: FileSet): Iterable<Start> {
    const { busy, driver } = this
    const opening = this.opening(requested)
    if (opening && !this.fits(opening)) {
      if (busy.size === 0) yield { testFiles: opening.testFiles, mode: 'together' }
      return
    }
    const pools = new Set(Array.from(busy.keys(), (testFile) => this.poolOf(testFile)))
    for (const testFile of this.candidates(opening, requested, pools)) {
      if (busy.size >= driver.workers(testFile.file)) return
      pools.add(this.poolOf(testFile))
      yield { testFiles: [testFile], mode: 'single' }
    }
  }

  /**
   * Idle files, in the order in which to start them. `pools` holds the pools in use, and may grow between two yields.
   */
  private *candidates(
    opening: Job | undefined,
    requested: FileSet,
    pools: ReadonlySet<unknown>,
  ): Iterable<TestFileState> {
    for (const testFile of opening?.testFiles ?? []) if (testFile.phase === 'idle') yield testFile
    for (const probes of [this.queue.probeSets(), [requested]]) {
      for (const files of probes) {
        for (const testFile of files) {
          if (testFile.phase === 'idle' && (pools.size === 0 || pools.has(this.poolOf(testFile)))) yield testFile
        }
      }
    }
    const stage = this.currentStage()
    this.followPools(stage)
    for (let next = this.nextSingle(stage, pools); next; next = this.nextSingle(stage, pools)) yield next.testFile
  }

  /** Free files keep the host's order. The next one gives way to a connected file that is more urgent. */
  private nextSingle(stage: number, pools: ReadonlySet<unknown>): ReadyJob | undefined {
    const queues = [...this.pools].filter(([pool]) => pools.size === 0 || pools.has(pool)).map(([, queue]) => queue)
    const connected = firstOf(
      queues.map((queue) => this.first(queue.connected, stage)),
      isMoreUrgent,
    )
    const free = firstOf(
      queues.map((queue) => this.first(queue.free, stage)),
      isEarlier,
    )
    return connected && (!free || connected.urgency > free.urgency) ? connected : free
  }

  /** Queues ready files again if their pool has changed, as that of a Jest project does when its runner is made. */
  private followPools(stage: number): void {
    for (const [pool, { connected, free }] of [...this.pools]) {
      const firsts = [connected, free].flatMap((heap) => this.first(heap, stage) ?? [])
      if (firsts.every(({ testFile }) => this.poolOf(testFile) === pool)) continue
      this.pools.delete(pool)
      for (const heap of [connected, free]) {
        for (let ready = heap.pop(); ready; ready = heap.pop()) if (this.isCurrent(ready)) this.offer(ready.job)
      }
    }
  }

  /** The first job in the heap that is of `stage` and passes `test`. The job stays in the heap. */
  private first(
    heap: Heap<ReadyJob>,
    stage: number,
    test: (ready: ReadyJob) => boolean = () => true,
  ): ReadyJob | undefined {
    const passedOver: ReadyJob[] = []
    let found: ReadyJob | undefined
    for (let ready = heap.first; ready && !found; ready = heap.first) {
      if (!this.isCurrent(ready)) heap.pop()
      else if (ready.stage !== stage) break
      else if (test(ready)) found = ready
      else passedOver.push(heap.pop() as ReadyJob)
    }
    for (const ready of passedOver) heap.push(ready)
    return found
  }

  private isCurrent({ job, testFile }: ReadyJob): boolean {
    return this.queue.jobOf(testFile) === job && (job.testFiles.length > 1 || testFile.phase === 'idle')
  }

  private currentStage(): number {
    const running = [...this.busy.keys()].filter(({ phase }) => phase === 'running')
    return Math.min(...this.queue.stages, ...running.map(({ stage }) => stage))
  }

  private readyJobOf(job: Job, testFile: TestFileState): ReadyJob {
    const { queue } = this
    const rank = queue.rankOf(testFile) + (this.keepsOrder || testFile.wanted ? 0 : queue.suite.size)
    return { job, testFile, rank, ...queue.priorities.of(testFile) }
  }

  private fits({ testFiles }: Job): boolean {
    return testFiles.every(({ file }) => testFiles.length <= this.driver.workers(file))
  }

  private poolOf({ file }: TestFileState): unknown {
    return this.driver.poolOf?.(file)
  }
}

function isEarlier(left: ReadyJob, right: ReadyJob): boolean {
  return (left.stage - right.stage || left.rank - right.rank) < 0
}

function isMoreUrgent(left: ReadyJob, right: ReadyJob): boolean {
  return (left.stage - right.stage || right.urgency - left.urgency || left.rank - right.rank) < 0
}

function firstOf(jobs: readonly (ReadyJob | undefined)[], isBefore: typeof isEarlier): ReadyJob | undefined {
  return jobs.reduce((best, each) => (each && (!best || isBefore(each, best)) ? each : best), undefined)
}
