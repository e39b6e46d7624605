import { nameOfFile } from '@aftertaste/core/model'
import type { TestFileState } from '../suite/test-file.ts'
import type { Peer } from './peer.ts'

/** A worker's report that its file can do nothing but wait. It is valid until the worker is sent another message. */
export interface WaitReport {
  readonly peer: Peer
  readonly received: number
  readonly waits: readonly string[]
}

/** In milliseconds: time for an answer that is already decided to be sent. */
const GRACE = 100

/** Detects a deadlock, in which every file that the host has is waiting for another. */
export class Stalls {
  private readonly reports = new Map<TestFileState, WaitReport>()
  private readonly busy: ReadonlyMap<TestFileState, unknown>
  private readonly onStall: (waits: string[]) => void
  private timer: NodeJS.Timeout | undefined

  /**
   * The keys of `busy` are the files that the host has. After `onStall`, the waiting workers are disconnected, which
   * ends their waits.
   */
  constructor(busy: ReadonlyMap<TestFileState, unknown>, onStall: (waits: string[]) => void) {
    this.busy = busy
    this.onStall = onStall
  }

  note(testFile: TestFileState, report: WaitReport): void {
    this.reports.set(testFile, report)
  }

  forget(testFile: TestFileState): void {
    this.reports.delete(testFile)
  }

  /** Call whenever a file may have started to wait. */
  check(): void {
    if (this.timer || !this.isStalled()) return
    this.timer = setTimeout(() => {
      this.timer = undefined
      if (!this.isStalled()) return
      const busy = [...this.busy.keys()]
      const held = ({ file }: TestFileState): string =>
        `${nameOfFile(file)} waits for the files that it must run beside.`
      this.onStall(busy.flatMap((testFile) => this.reports.get(testFile)?.waits ?? held(testFile)))
      for (const { peer } of this.reports.values()) peer.hangUp()
      this.reports.clear()
    }, GRACE)
  }

  /** Whether the file can do nothing until it is sent a message. */
  isWaiting(testFile: TestFileState): boolean {
    const report = this.reports.get(testFile)
    return testFile.phase === 'held' || (report !== undefined && report.received === report.peer.sent)
  }

  private isStalled(): boolean {
    for (const testFile of this.busy.keys()) if (!this.isWaiting(testFile)) return false
    return this.busy.size > 0
  }
}
