import { createHash } from 'node:crypto'
import type { FileResult, HostTestResult } from '../results.ts'

/** What became of one test. The duration is in whole milliseconds. */
export type LastResult =
  | { readonly outcome: 'passed' | 'failed'; readonly duration: number }
  | { readonly outcome: 'blocked'; readonly duration?: undefined }

/**
 * A file's results in the last run. Every run writes this, so it is kept small: no names, and about two bytes a test.
 */
export interface LastRun {
  /** A digest of the tests' paths. The marks mean nothing for a file whose tests have changed. */
  tests: string
  /**
   * One mark for each position, joined by commas: `12` passed in 12 ms, `f12` failed, `b` was blocked, and an empty
   * mark did not run.
   */
  marks: string
  /** The file failed outside its tests. */
  broken?: true | undefined
}

type Named = Pick<HostTestResult, 'path'>

export function packRun({ tests, broken }: FileResult): LastRun {
  return { tests: digest(tests), marks: tests.map(markOf).join(), broken: broken || undefined }
}

/** One result for each of `tests`, which must be all the tests that the file currently declares. */
export function unpackRun(run: LastRun, tests: readonly Named[]): (LastResult | undefined)[] {
  const marks = run.tests === digest(tests) ? run.marks.split(',') : []
  return tests.map((_, index) => resultOf(marks[index] ?? ''))
}

function markOf({ outcome, duration = 0, note }: HostTestResult): string {
  if (outcome === 'skipped') return note?.blockedBy ? 'b' : ''
  return `${outcome === 'failed' ? 'f' : ''}${duration > 0 ? Math.round(duration) : 0}`
}

function resultOf(mark: string): LastResult | undefined {
  if (mark === 'b') return { outcome: 'blocked' }
  const [, failed, duration] = /^(f?)(\d+)$/.exec(mark) ?? []
  return duration ? { outcome: failed ? 'failed' : 'passed', duration: Number(duration) } : undefined
}

function digest(tests: readonly Named[]): string {
  const paths = JSON.stringify(tests.map(({ path }) => path))
  return createHash('sha256').update(paths).digest('base64url').slice(0, 8)
}
