import { type FileName, keyOf, type TestId } from '@aftertaste/core/model'
import type { FileNote, TestNote } from '@aftertaste/core/protocol'
import type { Outcome } from '@aftertaste/core/schedule'

export interface HostTestResult extends TestId {
  readonly outcome: Outcome
  /** The host has no last word on it. Its outcome is then `skipped`. */
  readonly isUnfinished?: boolean
  /** In milliseconds. */
  readonly duration?: number | undefined
  /** Each as text for a person, with its stack. */
  readonly errors?: readonly string[]
  readonly note?: TestNote | undefined
}

/** What the host reported of one file, in our terms. */
export interface FileResult {
  readonly file: string
  readonly project: string
  /** It is a check of the file's types. The same file may also have run. */
  readonly isTypeCheck?: boolean
  /** It failed apart from its tests: it did not load, or a hook threw. */
  readonly broken: boolean
  /** In milliseconds, loading included. */
  readonly duration?: number | undefined
  /** What broke it, as text for a person. */
  readonly errors?: readonly string[]
  readonly note?: FileNote | undefined
  /** In the order of declaration. */
  readonly tests: readonly HostTestResult[]
}

/** How the host ended a run. */
export interface RunEnding {
  readonly results: readonly FileResult[]
  /** By a key, by `--bail`, or by an error of the host's own. */
  readonly isInterrupted: boolean
  /** The errors that failed the run outside any result, each with the file that was running, if the host knows it. */
  readonly strayErrors?: readonly { readonly file: string | undefined }[]
}

/** Tells a file's run from the check of its types. */
export function keyOfResult(name: FileName & Pick<FileResult, 'isTypeCheck'>): string {
  return name.isTypeCheck ? `${keyOf(name)}\0types` : keyOf(name)
}

export function hasFailure({ broken, tests }: FileResult): boolean {
  return broken || tests.some(({ outcome }) => outcome === 'failed')
}

/** A host runs a file more than once for a runner that makes copies of it, or for several filters. */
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

/** Whether a pattern, or being only pulled in, kept the file from running all that the host would have run. */
export function isPartial({ note }: FileResult): boolean {
  return note?.leftOut !== undefined
}

/** Whether a host's own record of failures should still have the file. `wasUnpassed` says whether it had it before. */
export function isUnpassed(result: FileResult, wasUnpassed: boolean): boolean {
  return hasFailure(result) || hasBlocked(result) || (wasUnpassed && isPartial(result))
}

/** The error of a file that has no result: its worker died, or the run was cancelled. */
export const STOPPED = 'Its worker stopped before it ended.'
