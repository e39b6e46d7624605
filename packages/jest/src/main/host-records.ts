// Jest's own records of what failed, for `--onlyFailures` and the `f` key. Left alone, they take a file whose tests were
// blocked, or left out by a pattern, for one that passed.

import { hasBlocked, hasFailure, isPartial, isUnpassed } from '@aftertaste/coordinator/results'
import type { AggregatedResult, JestTest } from '../host-types.ts'
import { resultOf } from './results.ts'

/** By path: the files that have not passed whole since they last failed or were blocked. Watch mode needs them. */
let unpassed = new Set<string>()

/** The results as Jest's cache should have them. It keeps what it knew of a file that is marked as skipped. */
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

/** Under the `f` key Jest asks no sequencer, and calls `filter` on the sorted files with its own record. */
export function keepingUnpassed(tests: JestTest[]): JestTest[] {
  const filter = (hasFailed: (test: JestTest) => unknown): JestTest[] =>
    [...tests].filter((test) => hasFailed(test) || unpassed.has(test.path))
  return Object.assign([...tests], { filter })
}
