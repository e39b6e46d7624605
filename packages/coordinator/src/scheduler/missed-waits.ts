import { keyOf, nameOfFile } from '@aftertaste/core/model'
import type { Dependency } from '@aftertaste/core/plan'
import { targetKeyOf } from '../suite/known-tests.ts'
import type { TestFileState } from '../suite/test-file.ts'

/** The links that files have started on. A file that is loaded later may turn out to hold a target of one. */
export class MissedWaits {
  private readonly dependencies = new Map<string, Dependency>()

  add(dependencies: Iterable<Dependency>): void {
    for (const dependency of dependencies) this.dependencies.set(dependency.type + targetKeyOf(dependency), dependency)
  }

  /** Call before `entry` takes in what loading showed. The result, called after, gives an error for each missed wait. */
  audit(testFile: TestFileState, isPulling: (dependency: Dependency) => boolean): () => string[] {
    const wasSkipped = testFile.isSkipped && !testFile.isLoaded
    const isDoubted = (dependency: Dependency): boolean => wasSkipped && !isPulling(dependency)
    const unseen = [...this.dependencies.values()].filter(
      (dependency) =>
        looksIn(testFile, dependency) &&
        (isDoubted(dependency) || testFile.knownTests.matchesOf(dependency).tests.length === 0),
    )
    const shouldHaveWaited = (dependency: Dependency): boolean =>
      testFile.knownTests
        .matchesOf(dependency)
        .tests.some((test) => isPulling(dependency) || testFile.wantedTests.tests.includes(test))
    return () =>
      unseen.filter(shouldHaveWaited).map((dependency) => missedError(testFile, dependency, isDoubted(dependency)))
  }
}

function looksIn({ file }: TestFileState, dependency: Dependency): boolean {
  return keyOf(dependency.indexedFile) !== keyOf(file) && Boolean(dependency.fileMatcher?.covers(file))
}

function missedError({ file }: TestFileState, dependency: Dependency, isByPattern: boolean): string {
  const [sought, fix] = isByPattern
    ? ['the pattern', 'use --load-all']
    : [dependency.label, "narrow the target's `files`"]
  return (
    `${nameOfFile(dependency.indexedFile)} did not wait for ${nameOfFile(file)}, whose source shows no match for ` +
    `${sought} although it declares one. Write that test's name in the file, or ${fix}.`
  )
}
