import type { Marks } from '@aftertaste/core/model'
import { Heap } from '@aftertaste/core/util'
import type { TestFileState } from '../suite/test-file.ts'
import type { Job } from './jobs.ts'
import type { Priority } from './priorities.ts'

export interface ReadyJob extends Priority {
  readonly job: Job
  /** The job's first file. */
  readonly testFile: TestFileState
  /** The file's place in the host's order. A file that is only pulled in comes after those that the host asked for. */
  readonly rank: number
}

/** What ready files must have in common to stand in one line: the conditions on which they can start. */
export interface LineKind {
  /** What the rules make the files hold. */
  readonly marks: Marks | undefined
  /** Whether the files will keep their workers while they wait to clean up. */
  readonly willWait: boolean
}

/** The ready one-file jobs of one kind, in one pool. */
export class ReadyLine {
  readonly kind: LineKind
  /** The files that wait for another file, or are waited for, by urgency. */
  readonly connected = new Heap(isMoreUrgent)
  /** The others, in the host's order. */
  readonly free = new Heap(isEarlier)

  constructor(kind: LineKind) {
    this.kind = kind
  }
}

export function isEarlier(left: ReadyJob, right: ReadyJob): boolean {
  return (left.stage - right.stage || left.rank - right.rank) < 0
}

export function isMoreUrgent(left: ReadyJob, right: ReadyJob): boolean {
  return (left.stage - right.stage || right.urgency - left.urgency || left.rank - right.rank) < 0
}

export function firstOf(jobs: readonly (ReadyJob | undefined)[], isBefore: typeof isEarlier): ReadyJob | undefined {
  return jobs.reduce((best, each) => (each && (!best || isBefore(each, best)) ? each : best), undefined)
}
