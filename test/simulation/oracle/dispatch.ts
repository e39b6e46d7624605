import type { Driver, StartMode } from '@aftertaste/coordinator/host'
import type { TestFileState } from '@aftertaste/coordinator/suite/test-file'
import type { Job, RecomputedJobs } from './jobs.ts'

export interface Start {
  readonly testFiles: readonly TestFileState[]
  readonly mode: StartMode
}

/** Chooses which files the host gets next. `busy` are those that it has. */
export class RecomputedDispatch {
  /**
   * The files that need each other and are being opened now. There is one such job at a time, and it is started only
   * if the workers can hold it, so files that are held never wait for a worker that other held files keep.
   */
  readonly opening: Job | undefined
  private readonly queue: RecomputedJobs
  private readonly driver: Driver
  private readonly busy: ReadonlySet<TestFileState>
  private readonly ready: readonly Job[]

  constructor(queue: RecomputedJobs, driver: Driver, busy: ReadonlySet<TestFileState>, mayHold: boolean) {
    this.queue = queue
    this.driver = driver
    this.busy = busy
    const jobs = [...new Set([...queue.neededTests.needed].map((testFile) => queue.jobs.get(testFile) as Job))]
    const running = [...busy].filter((testFile) => testFile.phase === 'running').map(({ file }) => file.stage ?? 0)
    const stage = [...jobs.map((job) => job.stage), ...running].reduce((low, each) => Math.min(low, each), Infinity)
    this.ready = jobs.filter((job) => job.isReady && job.stage === stage)
    const cycles = mayHold ? byUrgency(this.ready.filter((job) => job.testFiles.length > 1 && this.canOpen(job))) : []
    this.opening = cycles.find((job) => job.testFiles.some((testFile) => busy.has(testFile))) ?? cycles[0]
  }

  starts(): Start[] {
    const { opening, busy, driver } = this
    if (opening && !this.fits(opening))
      return busy.size === 0 ? [{ testFiles: opening.testFiles, mode: 'together' }] : []
    const starts: Start[] = []
    const pools = new Set([...busy].map(({ file }) => driver.poolOf?.(file)))
    for (const testFile of new Set([...(opening?.testFiles ?? []), ...this.queue.probes, ...this.singles()])) {
      if (testFile.phase !== 'idle') continue
      const pool = driver.poolOf?.(testFile.file)
      if (pools.size > 0 && !pools.has(pool) && !opening?.testFiles.includes(testFile)) continue
      if (busy.size + starts.length >= driver.workers(testFile.file)) break
      pools.add(pool)
      starts.push({ testFiles: [testFile], mode: 'single' })
    }
    return starts
  }

  private fits({ testFiles }: Job): boolean {
    return testFiles.every((testFile) => testFiles.length <= this.driver.workers(testFile.file))
  }

  private canOpen(job: Job): boolean {
    if (job.testFiles.some((testFile) => this.queue.probes.has(testFile) && testFile.phase === 'idle')) return false
    const isOpen = (testFile: TestFileState): boolean => testFile.phase === 'loading' || testFile.phase === 'held'
    return this.fits(job) || this.busy.size === 0 || job.testFiles.every(isOpen)
  }

  /** Files with no dependencies keep the host's order, and give way to a connected one that more time hangs on. */
  private singles(): TestFileState[] {
    const jobs = this.ready.filter(({ testFiles }) => testFiles.length === 1 && testFiles[0]?.phase === 'idle')
    const { fixedOrder } = this.queue
    if (fixedOrder) {
      const ready = new Set(jobs.flatMap((job) => job.testFiles))
      return fixedOrder.filter((testFile) => ready.has(testFile))
    }
    const connected = byUrgency(jobs.filter((job) => job.isConnected))
    const merged: Job[] = []
    let at = 0
    for (const free of jobs.filter((job) => !job.isConnected)) {
      while ((connected[at]?.urgency ?? -1) > free.urgency) merged.push(connected[at++] as Job)
      merged.push(free)
    }
    return [...merged, ...connected.slice(at)].flatMap((job) => job.testFiles)
  }
}

function byUrgency(jobs: readonly Job[]): Job[] {
  return jobs.toSorted((a, b) => b.urgency - a.urgency)
}
