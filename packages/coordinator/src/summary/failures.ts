import { compareFiles, keyOf, type Place, wholeFile } from '@aftertaste/core/model'
import { isStop } from '@aftertaste/core/protocol'
import { type FileResult, type HostTestResult, testsWhere, whyNoTests } from '../results.ts'

export interface Failure {
  /** A test, or a whole file. */
  readonly place: Place
  readonly blocked: HostTestResult[]
}

/**
 * Each failure once, in the order of files and tests. `lost` holds the files whose worker stopped, which a host may not
 * report. A test whose hook threw counts if it blocked another, even where the host has it as passed or skipped.
 */
export function failuresIn(files: readonly FileResult[], lost: readonly Place[]): Failure[] {
  const failures = new Map<string, Failure>()
  const failureAt = (place: Place): Failure => {
    const key = `${keyOf(place)}\0${place.position ?? ''}`
    const failure = failures.get(key) ?? { place, blocked: [] }
    failures.set(key, failure)
    return failure
  }
  for (const test of testsWhere(files, ({ outcome }) => outcome === 'failed')) failureAt(test)
  const failedTests = failures.size
  for (const test of testsWhere(files, ({ note }) => note)) {
    const cause = test.note?.blockedBy
    if (cause && !isStop(cause)) failureAt(cause).blocked.push(test)
  }

  const explained = new Set([...failures.values()].slice(failedTests).map(({ place }) => keyOf(place)))
  for (const place of [...files.filter(({ broken }) => broken).map(placeOf), ...lost]) {
    if (!explained.has(keyOf(place))) failureAt(place)
  }
  return [...failures.values()].sort((left, right) => comparePlaces(left.place, right.place))
}

function placeOf(result: FileResult): Place {
  return wholeFile(result, result.lostWorker || result.tests.length === 0 ? whyNoTests(result) : 'outside its tests')
}

export function comparePlaces(left: Place, right: Place): number {
  return compareFiles(left, right) || (left.position ?? 0) - (right.position ?? 0)
}
