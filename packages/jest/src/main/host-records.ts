// Corrects Jest's own records of what failed, for `--onlyFailures` and the `f` key. Left alone, they count a file as
// passed when its tests were blocked, or left out by a pattern.

import { hasBlocked, hasFailure, isPartial, isUnpassed } from '@aftertaste/coordinator/results'
import type { AggregatedResult, JestTest } from '../host-types.ts'
import { resultOf } from './results.ts'

/** The paths of the files that have not fully passed since they last failed or were blocked. Watch mode needs them. */
let unpassed = new Set<string>()

/** The results to store in Jest's cache. A partial run is marked as skipped, so that the cache keeps its old record. */
export function forHostCache(results: AggregatedResult): AggregatedResult {
  const before = unpassed
  unpassed = new Set()
  const testResults = results.testResults.map((given) => {
    const result = resultOf({ file: given.testFilePath, project: '' }, given)
    if (isUnpassed(result, before.has(result.file))) unpassed.add(result.file)
    if (hasBlocked(result)) return { ...given, skipped: false, numFailingTests: given.numFailingTests || 1 }
    return isPartial(result) && !hasFailure(result) ? { ...given, skipped: true } : given
  })
  return { ...results, testResults }
}

/**
 * Makes the `f` key keep the unpassed files too. For that key Jest does not ask the sequencer which files failed, but
 * calls `filter` on the sorted files with its own record.
 */
export function keepingUnpassed(tests: JestTest[]): JestTest[] {
  const filter = (hasFailed: (test: JestTest) => unknown): JestTest[] =>
    [...tests].filter((test) => hasFailed(test) || unpassed.has(test.path))
  return Object.assign([...tests], { filter })
}
