import type { Suite } from '@aftertaste/coordinator/suite/suite'
import type { TestFileState } from '@aftertaste/coordinator/suite/test-file'
import type { Test } from '@aftertaste/core/model/indexed-file'
import { behindGaps } from '@aftertaste/core/plan/closure'
import type { FileMatcher } from '@aftertaste/core/plan/selector'
import type { RecomputedTests } from './needed-tests.ts'

/** What a wait comes to through the targets that do not run, since order holds across those. */
export interface Gaps {
  /** The files with a test on the way that does not run. */
  readonly through: ReadonlySet<TestFileState>
  /** The files with a test at the end of the way that has yet to settle. */
  readonly pending: ReadonlySet<TestFileState>
}

/** `targets` are tests that do not run, by file. */
export function followGaps(
  suite: Suite,
  neededTests: RecomputedTests,
  targets: readonly (readonly [TestFileState, readonly Test[]])[],
): Gaps {
  const found = { through: new Set<TestFileState>(), pending: new Set<TestFileState>() }
  const seen = new Set<Test>()
  const fileMatcher = (testFile: TestFileState, test: Test): void => {
    const hasSettled = !neededTests.needed.has(testFile) && testFile.settlements.get(test.position)
    if (!hasSettled && !testFile.failure) found.pending.add(testFile)
  }
  const queue = [...targets]
  for (const [testFile, tests] of queue) {
    const fresh = tests.filter((test) => !seen.has(test))
    const mayLeadOn = suite.mayWait(testFile) || neededTests.needed.has(testFile) || testFile.phase === 'running'
    if (fresh.length === 0 || !mayLeadOn || testFile.failure) continue
    for (const test of fresh) seen.add(test)
    found.through.add(testFile)
    const behind = behindGaps(testFile.knownTests.graph, fresh, (test) => neededTests.runs(testFile, test))
    for (const test of behind.tests) fileMatcher(testFile, test)
    for (const dependency of behind.dependencies) {
      for (const other of suite.coveredBy(dependency.fileMatcher as FileMatcher).filter((each) => each !== testFile)) {
        const matches = other.knownTests.matchesOf(dependency).tests
        for (const test of matches) if (neededTests.runs(other, test)) fileMatcher(other, test)
        queue.push([other, matches.filter((test) => !neededTests.runs(other, test))])
      }
    }
  }
  return found
}
