import { Heap, remember, toggle } from '@aftertaste/core/util'
import type { ScheduledDriver, StartMode } from '../host.ts'
import type { TestFileState } from '../suite/test-file.ts'
import { type FileLocks, ruleMarksOf, shareALock } from './file-locks.ts'
import type { Job, JobQueue } from './jobs.ts'
import type { OpenFiles } from './open-files.ts'
import { firstOf, isEarlier, isMoreUrgent, type ReadyJob, ReadyLine } from './ready-jobs.ts'
import type { FileSet } from './wait.ts'

export interface Start {
  readonly testFiles: readonly TestFileState[]
  readonly mode: StartMode
}

/** Chooses which files the host gets next. A job that has been replaced stays in its heap until it comes to the top. */
export class Dispatch {
  private readonly queue: JobQueue
  private readonly driver: ScheduledDriver
  private readonly open: OpenFiles
  private readonly locks: FileLocks
  private readonly keepsOrder: boolean
  /** For each pool, its lines by their kind. */
  private readonly pools = new Map<unknown, Map<string, ReadyLine>>()
  /** The ready jobs of several files, split by whether there are enough workers for all the job's files at once. */
  private readonly fitting = new Heap(isMoreUrgent)
  private readonly oversized = new Heap(isMoreUrgent)
  /** The files whose last job stood in no line, as it was not ready or had several files. */
  private readonly unlined = new Set<TestFileState>()

  /** With `keepsOrder`, ready files start in the host's order and not by urgency. */
  constructor(queue: JobQueue, driver: ScheduledDriver, open: OpenFiles, locks: FileLocks, keepsOrder: boolean) {
    this.queue = queue
    this.driver = driver
    this.open = open
    this.locks = locks
    this.keepsOrder = keepsOrder
  }

  /** Call with each job that the queue makes. */
  offer(job: Job): void {
    for (const each of job.testFiles) toggle(this.unlined, each, !job.isReady || job.testFiles.length > 1)
    const [testFile] = job.testFiles
    if (!testFile || !job.isReady || (job.testFiles.length === 1 && testFile.phase !== 'idle')) return
    const ready = this.readyJobOf(job, testFile)
    if (job.testFiles.length > 1) (this.fits(job, 0) ? this.fitting : this.oversized).push(ready)
    else {
      const { suite, neededTests, prerequisites, cleanUps } = this.queue
      const isFree =
        this.keepsOrder || (prerequisites.waitsOf(testFile).size === 0 && !prerequisites.isAwaited(testFile))
      const kind = { marks: ruleMarksOf(testFile, suite, neededTests), willWait: Boolean(cleanUps.blockerOf(testFile)) }
      const lines = remember(this.pools, this.poolOf(testFile), () => new Map<string, ReadyLine>())
      remember(lines, JSON.stringify(kind), () => new ReadyLine(kind))[isFree ? 'free' : 'connected'].push(ready)
    }
  }

  /**
   * The job of several files that is being opened, or is next to be. Only one such job is opened at a time, and only if
   * there are workers for all its files, so held files never wait for a worker that other held files occupy.
   */
  opening(requested: FileSet): Job | undefined {
    if (!this.fitting.first && !this.oversized.first) return undefined
    const { busy } = this.open
    const waiting = this.open.waiting(this.queue)
    const stage = this.currentStage(waiting)
    const probes = (): FileSet[] => [...this.queue.probeSets(), requested]
    const canOpen = ({ job }: ReadyJob): boolean =>
      !job.testFiles.some((testFile) => testFile.phase === 'idle' && probes().some((files) => files.has(testFile))) &&
      (this.fits(job, waiting.size) ||
        busy.size === waiting.size ||
        job.testFiles.every(({ phase }) => phase === 'loading' || phase === 'held'))
    const begun = [...new Set(Array.from(busy.keys(), (testFile) => this.queue.jobOf(testFile)))]
      .flatMap((job) =>
        job?.isReady && job.testFiles.length > 1 ? this.readyJobOf(job, job.testFiles[0] as TestFileState) : [],
      )
      .filter((ready) => ready.stage === stage && canOpen(ready))
    const heaps = busy.size === waiting.size ? [this.fitting, this.oversized] : [this.fitting]
    const candidates = begun.length > 0 ? begun : heaps.map((heap) => this.first(heap, stage, canOpen))
    return firstOf(candidates, isMoreUrgent)?.job
  }

  /** The files to start now. The caller must start each before it takes the next. */
  *starts(requested: FileSet): Iterable<Start> {
    const { driver, open, locks } = this
    const { busy } = open
    const waiting = open.waiting(this.queue)
    if (open.isOverLimit(waiting) || locks.expectsAlone(waiting)) return
    const opening = this.opening(requested)
    if (opening && !this.fits(opening, waiting.size)) {
      if (busy.size === waiting.size) yield { testFiles: opening.testFiles, mode: 'together' }
      return
    }
    const pools = new Set([...busy.keys()].filter((each) => !waiting.has(each)).map((each) => this.poolOf(each)))
    for (const testFile of this.candidates(opening, requested, pools, waiting)) {
      if (busy.size >= driver.workers(testFile.file)) {
        if (busy.size === waiting.size) yield { testFiles: [testFile], mode: 'extra' }
        return
      }
      pools.add(this.poolOf(testFile))
      yield { testFiles: [testFile], mode: 'single' }
      if (locks.expectsAlone(waiting)) return
    }
  }

  /**
   * Idle files, in the order in which to start them. `pools` holds the pools in use, and may grow between two yields.
   */
  private *candidates(
    opening: Job | undefined,
    requested: FileSet,
    pools: ReadonlySet<unknown>,
    waiting: FileSet,
  ): Iterable<TestFileState> {
    for (const testFile of opening?.testFiles ?? []) if (testFile.phase === 'idle') yield testFile
    for (const probes of [this.queue.probeSets(), [requested]]) {
      for (const files of probes) {
        for (const testFile of files) {
          if (testFile.phase === 'idle' && (pools.size === 0 || pools.has(this.poolOf(testFile)))) yield testFile
        }
      }
    }
    const stage = this.currentStage(waiting)
    this.followPools(stage)
    const next = (): ReadyJob | undefined => {
      const lines = [...this.pools].flatMap(([pool, own]) =>
        pools.size === 0 || pools.has(pool) ? [...own.values()] : [],
      )
      return this.nextSingle(lines, stage, waiting) ?? (this.mayLoadAhead() ? this.firstAmong(lines, stage) : undefined)
    }
    for (let ready = next(); ready; ready = next()) yield ready.testFile
  }

  /**
   * The next file whose locks are free. Unless the order is to be kept, two kinds of file go first. One that runs alone
   * does if nothing is running, since the workers would later have to be emptied for it. One that excludes others from a
   * lock always does, since such files can only run one after another.
   */
  private nextSingle(all: readonly ReadyLine[], stage: number, waiting: FileSet): ReadyJob | undefined {
    const lines = this.startable(all, stage, waiting)
    const usual = this.firstAmong(lines, stage)
    const among = (isWanted: (marks: NonNullable<ReadyLine['kind']['marks']>) => unknown): ReadyJob | undefined =>
      this.firstAmong(
        lines.filter(({ kind: { marks } }) => marks && isWanted(marks)),
        stage,
      )
    const alone = among((marks) => marks.alone)
    if (alone && this.open.busy.size === waiting.size) return this.keepsOrder ? usual : alone
    if (alone === usual) return undefined
    return (!this.keepsOrder && among((marks) => !marks.alone && marks.locks?.some(({ shared }) => !shared))) || usual
  }

  /**
   * Whether every file that is left wants the same lock. Those that load while it is held then keep no file from a
   * worker, and the time of loading does not add to that of the holders.
   */
  private mayLoadAhead(): boolean {
    if (this.open.hasCleanUpWaits(this.queue)) return false
    for (const testFile of this.unlined) {
      if (this.queue.jobOf(testFile)) return false
      this.unlined.delete(testFile)
    }
    const lines = [...this.pools.values()].flatMap((own) => [...own.values()])
    const left = lines.filter(({ connected, free }) => this.first(connected, undefined) ?? this.first(free, undefined))
    return shareALock(left.map(({ kind: { marks } }) => (marks?.alone ? [] : (marks?.locks ?? []))))
  }

  /** The lines whose first file could start now. Files that will wait give way if half the workers wait already. */
  private startable(all: readonly ReadyLine[], stage: number, waiting: FileSet): ReadyLine[] {
    const heads = all
      .flatMap((line) => {
        const head = this.firstAmong([line], stage)
        return head ? { line, head } : []
      })
      .sort((left, right) => left.head.rank - right.head.rank)
    const isCrowded = (line: ReadyLine, { testFile }: ReadyJob): boolean =>
      line.kind.willWait && 2 * waiting.size >= this.driver.workers(testFile.file)
    const roomy = heads.filter(({ line, head }) => !isCrowded(line, head))
    const lines = (roomy.length > 0 ? roomy : heads).map(({ line }) => line)
    return this.locks.admit(lines, ({ kind }) => kind.marks?.locks ?? [], waiting)
  }

  /** Free files keep the host's order. The next one gives way to a connected file that is more urgent. */
  private firstAmong(lines: readonly ReadyLine[], stage: number): ReadyJob | undefined {
    const connected = firstOf(
      lines.map((line) => this.first(line.connected, stage)),
      isMoreUrgent,
    )
    const free = firstOf(
      lines.map((line) => this.first(line.free, stage)),
      isEarlier,
    )
    return connected && (!free || connected.urgency > free.urgency) ? connected : free
  }

  /** Queues ready files again if their pool has changed, as that of a Jest project does when its runner is made. */
  private followPools(stage: number): void {
    for (const [pool, lines] of [...this.pools]) {
      const heaps = heapsOf(lines)
      const firsts = heaps.flatMap((heap) => this.first(heap, stage) ?? [])
      if (firsts.every(({ testFile }) => this.poolOf(testFile) === pool)) continue
      this.pools.delete(pool)
      for (const heap of heaps) {
        for (let ready = heap.pop(); ready; ready = heap.pop()) if (this.isCurrent(ready)) this.offer(ready.job)
      }
    }
  }

  /** The first job in the heap that is of `stage` and passes `test`. The job stays in the heap. */
  private first(
    heap: Heap<ReadyJob>,
    stage: number | undefined,
    test: (ready: ReadyJob) => boolean = () => true,
  ): ReadyJob | undefined {
    const passedOver: ReadyJob[] = []
    let found: ReadyJob | undefined
    for (let ready = heap.first; ready && !found; ready = heap.first) {
      if (!this.isCurrent(ready)) heap.pop()
      else if (stage !== undefined && ready.stage !== stage) break
      else if (test(ready)) found = ready
      else passedOver.push(heap.pop() as ReadyJob)
    }
    for (const ready of passedOver) heap.push(ready)
    return found
  }

  private isCurrent({ job, testFile }: ReadyJob): boolean {
    return this.queue.jobOf(testFile) === job && (job.testFiles.length > 1 || testFile.phase === 'idle')
  }

  /** A clean-up may wait for files of a later stage, so while one waits, only the files that can go on count. */
  private currentStage(waiting: FileSet): number {
    const { queue, open } = this
    const active = [...open.busy.keys()].filter((testFile) => !waiting.has(testFile))
    const running = active.filter(({ phase }) => phase === 'running').map(({ stage }) => stage)
    if (!open.hasCleanUpWaits(queue)) return Math.min(...queue.stages, ...running)
    const heaps = [this.fitting, this.oversized, ...[...this.pools.values()].flatMap(heapsOf)]
    const ready = heaps.flatMap((heap) => this.first(heap, undefined)?.stage ?? [])
    const loading = active.filter((testFile) => queue.jobOf(testFile)?.isReady)
    return Math.min(...ready, ...running, ...loading.map((testFile) => queue.priorities.of(testFile).stage))
  }

  private readyJobOf(job: Job, testFile: TestFileState): ReadyJob {
    const { queue } = this
    const rank = queue.rankOf(testFile) + (this.keepsOrder || testFile.wanted ? 0 : queue.suite.size)
    return { job, testFile, rank, ...queue.priorities.of(testFile) }
  }

  /** Whether there are workers for all the job's files, besides `taken`. */
  private fits({ testFiles }: Job, taken: number): boolean {
    return testFiles.every(({ file }) => testFiles.length + taken <= this.driver.workers(file))
  }

  private poolOf({ file }: TestFileState): unknown {
    return this.driver.poolOf?.(file)
  }
}

function heapsOf(lines: ReadonlyMap<string, ReadyLine>): Heap<ReadyJob>[] {
  return [...lines.values()].flatMap(({ connected, free }) => [connected, free])
}
