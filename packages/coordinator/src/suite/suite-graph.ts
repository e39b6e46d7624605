import type { Test } from '@aftertaste/core/model'
import {
  type CleanUpGraph,
  type CrossFileDependency,
  crossesFiles,
  type Dependency,
  targetsOf,
  withDependantsOf,
} from '@aftertaste/core/plan'
import { append, groupBy, SetMap } from '@aftertaste/core/util'
import { targetKeyOf } from './known-tests.ts'
import type { Suite } from './suite.ts'
import type { TestFileState } from './test-file.ts'

/** Follows dependencies backwards, from tests to their dependants in any file, as far as those are known. */
export class SuiteGraph implements CleanUpGraph {
  private readonly suite: Suite
  /** The dependencies that each file had when it was last added. */
  private readonly added = new Map<TestFileState, readonly CrossFileDependency[]>()
  /** For each file, the dependencies that look in it, one for each target key. */
  private readonly covering = new Map<TestFileState, CrossFileDependency[]>()
  /** By target key, the files that have such a dependency, or had one before they were loaded. */
  private readonly declarers = new SetMap<string, TestFileState>()

  constructor(suite: Suite, testFiles: Iterable<TestFileState>) {
    this.suite = suite
    for (const testFile of testFiles) this.add(testFile)
  }

  /** Takes in the dependencies of a file, and of the files that those look in. Call it again once the file is loaded. */
  add(first: TestFileState): void {
    const queue = [first]
    for (const testFile of queue) {
      const dependencies = this.suite.dependenciesOf(testFile)
      if (dependencies.length === 0 || this.added.get(testFile) === dependencies) continue
      this.added.set(testFile, dependencies)
      for (const dependency of dependencies) {
        const key = targetKeyOf(dependency)
        for (const other of this.declarers.get(key).size > 0 ? [] : this.suite.coveredBy(dependency.fileMatcher)) {
          append(this.covering, other, dependency)
          queue.push(other)
        }
        this.declarers.add(key, testFile)
      }
    }
  }

  /** The dependencies that look in the file. */
  dependenciesOn(testFile: TestFileState): readonly CrossFileDependency[] {
    return this.covering.get(testFile) ?? []
  }

  homeOf(test: Test): TestFileState {
    return this.suite.find(test) as TestFileState
  }

  setUpOf(cleanUp: Dependency): Test[] {
    const home = this.suite.find(cleanUp.indexedFile) as TestFileState
    const own = targetsOf(home.knownTests.graph, cleanUp)
    if (!crossesFiles(cleanUp)) return own
    const others = this.suite.coveredBy(cleanUp.fileMatcher).filter((other) => other !== home)
    return [...own, ...others.flatMap(({ knownTests }) => knownTests.matchesOf(cleanUp).tests)]
  }

  cleanUpsWith(test: Test): readonly Dependency[] {
    return this.homeOf(test).knownTests.cleanUpsWith(test)
  }

  withDependants(tests: readonly Test[]): Set<Test> {
    const found = new Set<Test>()
    const followed = new Set<string>()
    const queue: [TestFileState, readonly Test[]][] = [...groupBy(tests, (test) => this.homeOf(test))]
    for (const [testFile, starts] of queue) {
      const { knownTests } = testFile
      const fresh = starts.filter((test) => !found.has(test))
      if (fresh.length === 0) continue
      for (const test of withDependantsOf(knownTests.graph, fresh)) found.add(test)
      for (const dependency of this.dependenciesOn(testFile)) {
        const key = targetKeyOf(dependency)
        if (followed.has(key) || !knownTests.matchesOf(dependency).tests.some((test) => found.has(test))) continue
        followed.add(key)
        for (const other of this.declarers.get(key)) {
          const equal = this.suite.dependenciesOf(other).filter((each) => targetKeyOf(each) === key)
          queue.push([other, equal.flatMap(({ dependants }) => dependants)])
        }
      }
    }
    return found
  }
}
