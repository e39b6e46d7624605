import { idOf, keyOf, type Place, wholeFile } from '@aftertaste/core/model'
import type { Settlement } from '@aftertaste/core/schedule'
import type { FileResult, HostTestResult } from '../results.ts'
import type { TestFileState } from '../suite/test-file.ts'

/** Decides when the dependants of a file may learn how its tests ended. */
export type AttemptKind =
  | 'single'
  /** The host runs the file several times, so no test has ended before the last of those runs. */
  | 'repeated'
  /**
   * The file is in a cyclic job. Other files wait for its tests and it may wait for theirs, so nothing is held back.
   */
  | 'entangled'

/**
 * One attempt at running a file's tests, which records their settlements. The settlement of the last test is held back
 * until the host's result arrives, since a runner, an environment or a fixture's tear-down may still fail the file.
 */
export class FileAttempt {
  readonly kind: AttemptKind
  /** Whether another file has started on the basis of this attempt's settlements. */
  isReliedOn = false
  private readonly testFile: TestFileState
  private readonly unreported: Set<number>
  private readonly heldBack = new Map<number, Settlement>()

  constructor(testFile: TestFileState, positions: readonly number[], kind: AttemptKind) {
    this.testFile = testFile
    this.kind = kind
    this.unreported = new Set(positions)
  }

  /** Whether the file can still run again from its start, because no other file has acted on this attempt. */
  get mayRestart(): boolean {
    return this.kind === 'repeated' || (this.kind === 'single' && !this.isReliedOn)
  }

  /** Whether the worker has reported how every test ended. */
  get isComplete(): boolean {
    return this.unreported.size === 0
  }

  settle(position: number, settlement: Settlement): void {
    if (!this.testFile.settlements.has(position)) return
    const isLast = this.unreported.delete(position) ? this.isComplete : this.heldBack.has(position)
    if (this.kind === 'repeated' || (this.kind === 'single' && isLast)) this.heldBack.set(position, settlement)
    else this.testFile.settle(position, settlement)
  }

  /** Takes the host's result. Where that differs from what the worker reported, the result counts. */
  conclude(result: FileResult | undefined): void {
    const { testFile } = this
    const { settlements, file } = testFile
    for (const [position, settlement] of this.heldBack) testFile.settle(position, settlement)
    if (!result) return
    for (const test of result.tests) {
      const reported = settlements.get(test.position)
      if (reported)
        testFile.settle(test.position, { ...corrected(reported, test, result), isStarted: reported.isStarted })
    }
    if (!result.broken || !this.isComplete || [...settlements.values()].some((each) => each?.cause)) return
    const cause = wholeFile(file, 'which failed outside its tests')
    for (const [position, known] of settlements) testFile.settle(position, { ...known, cause, present: true })
  }
}

function corrected(reported: Settlement, test: HostTestResult, { broken }: FileResult): Settlement {
  const { outcome } = test
  if (outcome === 'failed') return { cause: reported.cause ?? idOf(test), present: true }
  // If a hook threw, the tests around it count as failed for their dependants, even if the host has them as passed or
  // skipped.
  if (reported.cause && (broken || !isSame(reported.cause, test))) return reported
  return { present: outcome === 'passed' }
}

function isSame(left: Place, right: Place): boolean {
  return keyOf(left) === keyOf(right) && left.position === right.position
}
