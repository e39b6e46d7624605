import type { Test } from '@aftertaste/core/model'
import { behindGaps, type CrossFileDependency, select } from '@aftertaste/core/plan'
import { isVague, type Matches, orderOnly } from './known-tests.ts'
import type { TestFileState } from './test-file.ts'

/** The tests that a file would run: those matched or pulled in. Until the file is loaded, there may be too many. */
export interface SelectedTests {
  /** The tests that other files pull in. */
  readonly pulledIn: readonly Test[]
  readonly tests: ReadonlySet<Test>
  /**
   * The dependencies that hold back any of `tests`, directly or through tests that do not run. The value is true if the
   * dependency surely does, and false if only loading can tell.
   */
  readonly dependencies: ReadonlyMap<CrossFileDependency, boolean>
}

/** What a dependency pulls from the file. Without `deps`, that can only be a clean-up that `--bail` has interrupted. */
export function pulledFrom(testFile: TestFileState, dependency: CrossFileDependency, deps: boolean): Matches {
  const { tests, sure } = testFile.knownTests.matchesOf(dependency)
  if (deps) return { tests, sure }
  const asked = new Set(testFile.interest === 'stopped' ? testFile.matchedTests.tests : [])
  return { tests: tests.filter((test) => asked.has(test)), sure: sure.filter((test) => asked.has(test)) }
}

/** `pulls` are the dependencies of other files that pull tests from this one. */
export function selectTests(
  testFile: TestFileState,
  pulls: readonly CrossFileDependency[],
  deps: boolean,
): SelectedTests {
  const { knownTests, wantedTests, settlements } = testFile
  const { graph, isExact } = knownTests
  const matches = pulls.map((dependency) => pulledFrom(testFile, dependency, deps))
  // A file that runs again repeats its earlier tests, since the host keeps only its last report of a file.
  const earlier = knownTests.indexedFile.tests.filter((test) => settlements.has(test.position))
  const pulledIn = [...new Set([...earlier, ...matches.flatMap(({ tests }) => tests)])]
  const { tests } = select(graph, wantedTests.tests, deps, pulledIn)

  const surelyPulledIn = matches.flatMap(({ sure }) => sure)
  const sure = isExact ? tests : select(graph, wantedTests.sure, deps, surelyPulledIn).tests
  // A partly known name may seem to match a target in its own file, and so its test may be pulled in by mistake.
  const asked = new Set([...wantedTests.sure, ...surelyPulledIn])
  const isSure = (dependency: CrossFileDependency, test: Test): boolean =>
    sure.has(test) && (isExact || (knownTests.surelyHolds(dependency, test) && (asked.has(test) || !isVague(test))))
  const isInevitable = (dependency: CrossFileDependency): boolean =>
    Boolean(testFile.wanted && testFile.file.filter.keepsSome) && knownTests.holdsEveryTest(dependency)

  const dependencies = new Map(
    knownTests.dependencies
      .filter(({ dependants }) => dependants.some((test) => tests.has(test)))
      .map((dependency) => [
        dependency,
        isInevitable(dependency) || dependency.dependants.some((test) => isSure(dependency, test)),
      ]),
  )
  if (dependencies.size < knownTests.dependencies.length) {
    for (const dependency of behindGaps(graph, tests, (test) => tests.has(test)).dependencies) {
      if (!dependencies.has(dependency)) dependencies.set(orderOnly(dependency), isExact)
    }
  }
  return { pulledIn, tests, dependencies }
}
