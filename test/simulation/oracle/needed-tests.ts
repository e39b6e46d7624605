import { isVague, type KnownTests, orderOnly, targetKeyOf } from '@aftertaste/coordinator/suite/known-tests'
import { isUnfiltered } from '@aftertaste/coordinator/suite/matched-tests'
import type { Suite } from '@aftertaste/coordinator/suite/suite'
import type { TestFileState } from '@aftertaste/coordinator/suite/test-file'
import type { Test } from '@aftertaste/core/model/indexed-file'
import { behindGaps } from '@aftertaste/core/plan/closure'
import type { Dependency } from '@aftertaste/core/plan/graph'
import { select } from '@aftertaste/core/plan/select'
import type { FileMatcher } from '@aftertaste/core/plan/selector'

/** What a file would run, given what is asked of it. Until it is loaded, that may be too much. */
export interface SelectedTests {
  /** The tests that other files pull in. */
  readonly pulledIn: readonly Test[]
  readonly tests: ReadonlySet<Test>
  /** The dependencies that hold back any of `tests`, also across tests that do not run, and whether that is sure. */
  readonly dependencies: ReadonlyMap<Dependency, boolean>
}

const selections = new WeakMap<KnownTests, { signature: string; selected: SelectedTests }>()

/** Which files the run needs as things stand, and which tests of them. It is made anew when anything is learnt. */
export class RecomputedTests {
  /** The files that have yet to be told what to run. */
  readonly needed = new Set<TestFileState>()
  private readonly suite: Suite
  /** For each file, the dependencies that pull tests from it, by key. */
  private readonly pulls = new Map<TestFileState, Map<string, Dependency>>()

  constructor(suite: Suite) {
    this.suite = suite
    const firstPuller = new Map<string, TestFileState | 'several'>()
    const queue = new Set(suite.testFiles.filter((testFile) => testFile.wanted && !testFile.isCommitted))
    for (const testFile of queue) {
      queue.delete(testFile)
      if (!testFile.wanted && this.selectedIn(testFile).tests.size === 0) continue
      this.needed.add(testFile)
      for (const dependency of this.dependenciesOf(testFile).keys()) {
        // No file pulls from itself, so it takes two files with equal dependencies to pull from every file that those cover.
        const first = firstPuller.get(targetKeyOf(dependency))
        if (!this.suite.pulls(dependency) || first === testFile || first === 'several') continue
        firstPuller.set(targetKeyOf(dependency), first ? 'several' : testFile)
        for (const other of this.pull(dependency, testFile)) if (!other.isCommitted) queue.add(other)
      }
    }
  }

  dependenciesOf(testFile: TestFileState): SelectedTests['dependencies'] {
    return this.suite.dependenciesOf(testFile).length > 0 ? this.selectedIn(testFile).dependencies : new Map()
  }

  selectedIn(testFile: TestFileState): SelectedTests {
    const { knownTests } = testFile
    const pulls = this.pulls.get(testFile) ?? new Map<string, Dependency>()
    const signature = `${testFile.wanted} ${testFile.settlements.size} ${[...pulls.keys()].sort()}`
    const known = selections.get(knownTests)
    if (known?.signature === signature) return known.selected

    const matches = [...pulls.values()].map((dependency) => knownTests.matchesOf(dependency))
    // A file that runs again repeats its earlier tests, since the host keeps only its last report of a file.
    const earlier = knownTests.indexedFile.tests.filter((test) => testFile.settlements.has(test.position))
    const pulledIn = [...new Set([...earlier, ...matches.flatMap(({ tests }) => tests)])]
    const { deps } = this.suite.settings
    const { tests } = select(knownTests.graph, testFile.wantedTests.tests, deps, pulledIn)
    const surelyPulledIn = matches.flatMap(({ sure }) => sure)
    const sure = knownTests.isExact
      ? tests
      : select(knownTests.graph, testFile.wantedTests.sure, deps, surelyPulledIn).tests
    // A name with a hole may match a target in its own file, and so be pulled in by mistake.
    const asked = new Set([...testFile.wantedTests.sure, ...surelyPulledIn])
    const isSure = (dependency: Dependency, test: Test): boolean =>
      sure.has(test) &&
      (knownTests.isExact || (knownTests.surelyHolds(dependency, test) && (asked.has(test) || !isVague(test))))
    const dependencies = knownTests.dependencies
      .filter(({ dependants }) => dependants.some((test) => tests.has(test)))
      .map((dependency) => [dependency, dependency.dependants.some((test) => isSure(dependency, test))] as const)
    const selected = { pulledIn, tests, dependencies: new Map(dependencies) }
    const further =
      dependencies.length < knownTests.dependencies.length
        ? behindGaps(knownTests.graph, tests, (test) => tests.has(test))
        : undefined
    for (const dependency of further?.dependencies ?? [])
      if (!selected.dependencies.has(dependency)) selected.dependencies.set(orderOnly(dependency), knownTests.isExact)
    selections.set(knownTests, { signature, selected })
    return selected
  }

  /** Whether the test has run, or is going to. */
  runs(testFile: TestFileState, test: Test): boolean {
    return this.needed.has(testFile)
      ? this.selectedIn(testFile).tests.has(test)
      : testFile.settlements.has(test.position)
  }

  /** Whether the file runs all its tests anyway, so that nothing more can be asked of it. */
  isWhole(testFile: TestFileState): boolean {
    if (!testFile.wanted) return false
    if (!testFile.isLoaded) return isUnfiltered(testFile.criteria)
    const matched = new Set(testFile.matchedTests.tests)
    return testFile.knownTests.indexedFile.tests.every((test) => test.node.skip || matched.has(test))
  }

  /** Files that ran before it was known that more of their tests are needed. */
  shortfalls(): TestFileState[] {
    return [...this.pulls.keys()].filter(
      (testFile) =>
        testFile.phase === 'done' &&
        !testFile.failure &&
        this.selectedIn(testFile).pulledIn.some((test) => !test.node.skip && !testFile.settlements.has(test.position)),
    )
  }

  private pull(dependency: Dependency, dependant: TestFileState): TestFileState[] {
    return this.suite.coveredBy(dependency.fileMatcher as FileMatcher).filter((testFile) => {
      const pulls = this.pulls.get(testFile) ?? new Map<string, Dependency>()
      if (testFile === dependant || pulls.has(targetKeyOf(dependency))) return false
      if (testFile.knownTests.matchesOf(dependency).tests.length === 0) return false
      this.pulls.set(testFile, pulls.set(targetKeyOf(dependency), dependency))
      return true
    })
  }
}
