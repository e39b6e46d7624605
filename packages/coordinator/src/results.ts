import { type FileName, keyOf, type TestId } from '@aftertaste/core/model'
import type { FileNote, TestNote } from '@aftertaste/core/protocol'
import type { Outcome } from '@aftertaste/core/schedule'

export interface HostTestResult extends TestId {
  readonly outcome: Outcome
  /** The host reported no final result for the test. `outcome` is then `skipped`. */
  readonly isUnfinished?: boolean | undefined
  /** In milliseconds. */
  readonly duration?: number | undefined
  /** Each error as readable text, with its stack. */
  readonly errors?: readonly string[]
  readonly note?: TestNote | undefined
}

/** What the host reported of one file, in our terms. */
export interface FileResult {
  readonly file: string
  readonly project: string
  /** The result is that of a type check. The same file may also have a result from running. */
  readonly isTypeCheck?: boolean
  /** The file failed outside its tests: it did not load, or a hook threw. */
  readonly broken: boolean
  /** The file is `broken` because its worker died. Only Jest gives such a file a result. */
  readonly lostWorker?: boolean
  /** In milliseconds, loading included. */
  readonly duration?: number | undefined
  /** The errors that made the file `broken`, as readable text. */
  readonly errors?: readonly string[]
  readonly note?: FileNote | undefined
  /** In the order of declaration. */
  readonly tests: readonly HostTestResult[]
}

/** An error that failed the run outside any result. */
export interface StrayError {
  /** The file that was running, if the host knows it. */
  readonly file: string | undefined
  readonly text: string
}

/** How the host ended a run. */
export interface RunEnding {
  readonly results: readonly FileResult[]
  /** Whether the run was stopped by a key press, by `--bail`, or by an error in the host. */
  readonly isInterrupted: boolean
  readonly strayErrors?: readonly StrayError[]
}

/** Like `keyOf`, but a file's run and its type check get different keys. */
export function keyOfResult(name: FileName & Pick<FileResult, 'isTypeCheck'>): string {
  return name.isTypeCheck ? `${keyOf(name)}\0types` : keyOf(name)
}

export function testsWhere(
  files: readonly FileResult[],
  isWanted: (test: HostTestResult) => unknown,
): HostTestResult[] {
  return files.flatMap(({ tests }) => tests.filter(isWanted))
}

/** In milliseconds: the file's duration, less the time that it only waited for other files. */
export function workOf({ duration, note }: FileResult): number | undefined {
  if (duration === undefined || !Number.isFinite(duration) || duration < 0) return undefined
  return Math.max(duration - (note?.waited ?? 0), 0)
}

export function hasFailure({ broken, tests }: FileResult): boolean {
  return broken || tests.some(({ outcome }) => outcome === 'failed')
}

/**
 * Merges two results of one file, keeping the worse outcome of each test. A host runs a file more than once for a
 * runner that makes copies of it, or for several filters.
 */
export function worstOfBoth(left: FileResult, right: FileResult): FileResult {
  const rankOf = (test: HostTestResult | undefined): number =>
    test?.outcome === 'failed' ? 3 : test?.note?.blockedBy ? 2 : Number(test?.outcome === 'passed')
  const isAlike = left.tests.length === right.tests.length
  const hasFailed = [...left.tests, ...right.tests].some((test) => rankOf(test) > 1)
  return {
    ...left,
    errors: [...(left.errors ?? []), ...(right.errors ?? [])],
    broken: left.broken || right.broken || (!isAlike && hasFailed),
    tests: left.tests.map((test, at) =>
      isAlike && rankOf(right.tests[at]) > rankOf(test) ? (right.tests[at] as HostTestResult) : test,
    ),
  }
}

export function hasBlocked({ tests }: FileResult): boolean {
  return tests.some(({ note }) => note?.blockedBy)
}

/**
 * Whether aftertaste left out tests that the host would have run, due to a pattern or as the file was only pulled in.
 */
export function isPartial({ note }: FileResult): boolean {
  return note?.leftOut !== undefined
}

/** Whether the file belongs in the host's own record of failures. `wasUnpassed` is whether it was there before. */
export function isUnpassed(result: FileResult, wasUnpassed: boolean): boolean {
  return hasFailure(result) || hasBlocked(result) || (wasUnpassed && isPartial(result))
}

/** The end of a sentence that names the file. */
export const WORKER_STOPPED = 'whose worker stopped before its tests ended'

/** The end of a sentence that names a file whose tests the host never reported. */
export function whyNoTests(result: FileResult | undefined): string {
  return result && !result.lostWorker ? 'which did not load' : WORKER_STOPPED
}

/** The error of a file that has no result: its worker died, or the run was cancelled. */
export const STOPPED = 'Its worker stopped before it ended.'
