import { idOf, type Selector, type Test } from '@aftertaste/core/model'
import { crossesFiles, prerequisitesOf, stepsMatching } from '@aftertaste/core/plan'
import type { StepValue } from '@aftertaste/core/protocol'
import type { Suite } from '../suite/suite.ts'
import type { TestFileState } from '../suite/test-file.ts'

/** The steps that `selector` matches among all that a running test depends on, in any file. */
export function stepValues(suite: Suite, reader: TestFileState, position: number, selector: Selector): StepValue[] {
  const found = new Map<Test, TestFileState>()
  const queue: [TestFileState, readonly Test[]][] = [
    [reader, reader.knownTests.indexedFile.tests.slice(position - 1, position)],
  ]
  for (const [testFile, tests] of queue) {
    const behind = prerequisitesOf(testFile.knownTests.graph, tests)
    for (const test of behind.tests) found.set(test, testFile)
    for (const dependency of [...behind.dependencies].filter(crossesFiles)) {
      for (const other of suite.coveredBy(dependency.fileMatcher)) {
        const matches =
          other === testFile ? [] : other.knownTests.matchesOf(dependency).tests.filter((test) => !found.has(test))
        for (const test of matches) found.set(test, other)
        if (matches.length > 0) queue.push([other, matches])
      }
    }
  }
  return stepsMatching(found.keys(), selector, reader.file).map((step) => {
    const testFile = found.get(step) as TestFileState
    const hasPassed = testFile.settlements.get(step.position)?.cause === undefined
    return { step: idOf(step), clone: hasPassed ? testFile.valueAt(step.position) : undefined }
  })
}
