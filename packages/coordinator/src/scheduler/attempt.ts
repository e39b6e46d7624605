import { idOf, keyOf, type Place, wholeFile } from '@aftertaste/core/model'
import type { Settlement } from '@aftertaste/core/schedule'
import type { FileResult, HostTestResult } from '../results.ts'
import type { TestFileState } from '../suite/test-file.ts'

export type AttemptKind =
  | 'single'
  /** The host runs the file several times, so no test is over before the last of them. */
  | 'repeated'
  /** It runs beside files that wait for its tests, and that its own end may wait for. */
  | 'entangled'

/**
 * One go at running a file's tests, which settles them. The worker's word on the last test is kept
 * back until the host has had its own, since a runner, an environment or a fixture's tear-down may still fail the file.
 */
export class FileAttempt {
  readonly kind: AttemptKind
  /** Whether another file has started on the word of this one. */
  isReliedOn = false
  private readonly testFile: TestFileState
  private readonly untold: Set<number>
  private readonly keptBack = new Map<number, Settlement>()

  constructor(testFile: TestFileState, positions: readonly number[], kind: AttemptKind) {
    this.testFile = testFile
    this.kind = kind
    this.untold = new Set(positions)
  }

  /** Whether the file can still be run again from its start, with no other file the wiser. */
  get mayRestart(): boolean {
    return this.kind === 'repeated' || (this.kind === 'single' && !this.isReliedOn)
  }

  /** Whether the worker has told how every test ended. */
  get isComplete(): boolean {
    return this.untold.size === 0
  }

  settle(position: number, settlement: Settlement): void {
    if (!this.testFile.settlements.has(position)) return
    const isLast = this.untold.delete(position) ? this.isComplete : this.keptBack.has(position)
    if (this.kind === 'repeated' || (this.kind === 'single' && isLast)) this.keptBack.set(position, settlement)
    else this.testFile.settle(position, settlement)
  }

  /** Where the host's result differs from what the worker told, the result counts. */
  conclude(result: FileResult | undefined): void {
    const { testFile } = this
    const { settlements, file } = testFile
    for (const [position, settlement] of this.keptBack) testFile.settle(position, settlement)
    if (!result) return
    for (const test of result.tests) {
      const told = settlements.get(test.position)
      if (told) testFile.settle(test.position, corrected(told, test, result))
    }
    if (!result.broken || !this.isComplete || [...settlements.values()].some((each) => each?.cause)) return
    const cause = wholeFile(file, 'which failed outside its tests')
    for (const position of settlements.keys()) testFile.settle(position, { cause, present: true })
  }
}

function corrected(told: Settlement, test: HostTestResult, { broken }: FileResult): Settlement {
  const { outcome } = test
  if (outcome === 'failed') return { cause: told.cause ?? idOf(test), present: true }
  // A hook that threw fails the tests around it for their dependants, though the host has them as passed or skipped.
  if (told.cause && (broken || !isSame(told.cause, test))) return told
  return { present: outcome === 'passed' }
}

function isSame(left: Place, right: Place): boolean {
  return keyOf(left) === keyOf(right) && left.position === right.position
}
