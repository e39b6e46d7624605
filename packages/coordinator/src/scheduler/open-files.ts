import { Multiset } from '@aftertaste/core/util'
import type { StartMode } from '../host.ts'
import type { TestFileState } from '../suite/test-file.ts'
import { AloneTurns } from './alone.ts'
import { DeferredCleanUps } from './clean-ups/deferred.ts'
import { jobToStartEarly } from './clean-ups/job-plan.ts'
import type { FileLocks } from './file-locks.ts'
import type { JobQueue } from './jobs.ts'
import type { Peer } from './peer.ts'
import { Stalls } from './stalls.ts'

const NO_FILES: ReadonlySet<TestFileState> = new Set()

/** The files that the host has, and which of them only wait. */
export class OpenFiles {
  /** Each with the mode in which it was started. */
  readonly busy = new Map<TestFileState, StartMode>()
  readonly stalls: Stalls
  readonly deferred = new DeferredCleanUps()
  readonly alone = new AloneTurns()
  private readonly modes = new Multiset<StartMode>()
  private readonly locks: FileLocks

  constructor(locks: FileLocks, onStall: (waits: string[]) => void) {
    this.locks = locks
    this.stalls = new Stalls(this.busy, onStall)
  }

  get isBatch(): boolean {
    return this.modes.has('batch')
  }

  add(testFile: TestFileState, mode: StartMode): void {
    this.busy.set(testFile, mode)
    this.modes.add(mode)
  }

  delete(testFile: TestFileState): void {
    this.modes.delete(this.busy.get(testFile) as StartMode)
    this.busy.delete(testFile)
  }

  /** The file's worker has disconnected. */
  disconnect(testFile: TestFileState, peer: Peer): void {
    this.stalls.forget(testFile)
    this.deferred.release(testFile)
    this.alone.disconnect(peer)
  }

  /** Whether some clean-up waits for files that may have yet to start, or a file was started early for one. */
  hasCleanUpWaits(queue: JobQueue): boolean {
    return this.deferred.files.length > 0 || queue.cleanUps.parked.size > 0 || queue.hasEarlyJobs
  }

  /** The running files that keep their workers while they wait. Only clean-ups make other files start meanwhile. */
  waiting(queue: JobQueue): ReadonlySet<TestFileState> {
    if (!this.hasCleanUpWaits(queue)) return NO_FILES
    return new Set([...this.busy.keys()].filter((testFile) => testFile.phase === 'running' && this.isIdle(testFile)))
  }

  /** Whether a file that was started beyond the worker limit is running. No other may start meanwhile. */
  isOverLimit(waiting: ReadonlySet<TestFileState>): boolean {
    if (!this.modes.has('together') && !this.modes.has('extra')) return false
    return [...this.busy].some(([testFile, mode]) => mode !== 'single' && !waiting.has(testFile))
  }

  serveAlone(): void {
    const granted = this.alone.serve(() => [...this.busy.keys()].filter((testFile) => !this.isIdle(testFile)))
    if (granted) this.stalls.forget(granted)
  }

  /**
   * Lets the deferred clean-ups go that wait for nothing more. Returns whether there were any. An extra worker may have
   * the number of another, so those two never run at once.
   */
  releaseCleanUps(queue: JobQueue, isFresh = false): boolean {
    let isAnyReleased = false
    for (const testFile of this.deferred.files) {
      const active = [...this.busy.keys()].filter((other) => !this.isIdle(other))
      const isCrowded = active.length > 0 && [testFile, ...active].some((each) => this.busy.get(each) === 'extra')
      if (isCrowded || !this.deferred.isDue(testFile, queue.cleanUps, isFresh)) continue
      this.release(testFile)
      isAnyReleased = true
    }
    return isAnyReleased
  }

  /**
   * Call when no file could be started. If clean-ups wait and nothing runs, this gets one file going, and returns true.
   * The last resort is to let a clean-up go too early, which the run's accounts then report.
   */
  breakDeadlock(queue: JobQueue): boolean {
    if (!this.hasCleanUpWaits(queue) || this.waiting(queue).size < this.busy.size) return false
    if (this.releaseCleanUps(queue, true) || queue.recheckParked()) return true
    const [deferred] = this.deferred.files
    const parked = Array.from(queue.cleanUps.parked, (testFile) => queue.jobOf(testFile)).find((job) => !job?.isEarly)
    const job = jobToStartEarly(queue) ?? (deferred ? undefined : parked)
    if (job) queue.startEarly(job)
    else if (deferred) this.release(deferred)
    return Boolean(job ?? deferred)
  }

  private release(testFile: TestFileState): void {
    this.deferred.release(testFile)
    this.stalls.forget(testFile)
  }

  /** A file may ask for its clean-up before it gives up its locks. Until it has, others can seem stuck that are not. */
  private isIdle(testFile: TestFileState): boolean {
    return (this.deferred.has(testFile) && !this.locks.hasClaim(testFile)) || this.stalls.isWaiting(testFile)
  }
}
