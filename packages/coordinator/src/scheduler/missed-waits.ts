import { keyOf, nameOfFile, type Test } from '@aftertaste/core/model'
import type { CrossFileDependency } from '@aftertaste/core/plan'
import { append } from '@aftertaste/core/util'
import { waitKeyOf } from '../suite/known-tests.ts'
import type { Suite } from '../suite/suite.ts'
import type { TestFileState } from '../suite/test-file.ts'

/**
 * Detects a file that started too early. It remembers the dependencies of the committed files, since a file that is
 * loaded later may turn out to hold a target of one.
 */
export class MissedWaits {
  private readonly suite: Suite
  /** The dependencies of the committed files, by type and target key. Of equal ones, the latest is kept. */
  private readonly started = new Map<string, CrossFileDependency>()
  /** For each file, the keys of `started` that cover it. */
  private readonly covering = new Map<TestFileState, string[]>()

  constructor(suite: Suite) {
    this.suite = suite
  }

  add(dependencies: Iterable<CrossFileDependency>): void {
    for (const dependency of dependencies) {
      const key = waitKeyOf(dependency)
      const covered = this.started.has(key) ? [] : this.suite.coveredBy(dependency.fileMatcher)
      for (const testFile of covered) append(this.covering, testFile, key)
      this.started.set(key, dependency)
    }
  }

  /** Call before `testFile.hold`. Returns a function to call after it, which gives an error for each missed wait. */
  audit(testFile: TestFileState): () => string[] {
    const wasSkipped = testFile.interest === 'skipped' && !testFile.isLoaded
    const isByPattern = (dependency: CrossFileDependency): boolean => wasSkipped && !this.suite.pulls(dependency)
    const targetsOf = (dependency: CrossFileDependency): readonly Test[] =>
      testFile.knownTests.matchesOf(dependency).tests
    const unseen = (this.covering.get(testFile) ?? [])
      .flatMap((key) => this.started.get(key) ?? [])
      .filter((dependency) => keyOf(dependency.indexedFile) !== keyOf(testFile.file))
      .filter((dependency) => isByPattern(dependency) || targetsOf(dependency).length === 0)
    const shouldHaveWaited = (dependency: CrossFileDependency): boolean =>
      targetsOf(dependency).some((test) => this.suite.pulls(dependency) || testFile.wantedTests.tests.includes(test))
    return () =>
      unseen.filter(shouldHaveWaited).map((dependency) => missedError(testFile, dependency, isByPattern(dependency)))
  }
}

function missedError({ file }: TestFileState, dependency: CrossFileDependency, isByPattern: boolean): string {
  const [sought, fix] = isByPattern
    ? ['the pattern', 'use --load-all']
    : [dependency.label, "narrow the target's `files`"]
  return (
    `${nameOfFile(dependency.indexedFile)} did not wait for ${nameOfFile(file)}, whose source shows no match for ` +
    `${sought} although it declares one. Write that test's name in the file, or ${fix}.`
  )
}
