import { targetKeyOf } from '@aftertaste/coordinator/suite/known-tests'
import type { Suite } from '@aftertaste/coordinator/suite/suite'
import type { TestFileState } from '@aftertaste/coordinator/suite/test-file'
import { keyOf, type Place } from '@aftertaste/core/model/ids'
import type { Test } from '@aftertaste/core/model/indexed-file'
import type { Dependency } from '@aftertaste/core/plan/graph'
import type { Problem } from '@aftertaste/core/plan/problems/problem'
import { noFileProblem, noMatchProblem } from '@aftertaste/core/plan/problems/unmatched'
import type { FileMatcher } from '@aftertaste/core/plan/selector'
import type { Settlement } from '@aftertaste/core/schedule/tracker'
import { remember } from '@aftertaste/core/util/collections'
import { followGaps } from './gaps.ts'
import type { RecomputedTests } from './needed-tests.ts'

/** How far the targets of a dependency in other files have come. Equal dependencies selected one. */
export interface Wait {
  /** The files that hold a match, or may. */
  readonly prerequisites: ReadonlySet<TestFileState>
  /** Those whose matches have yet to settle. */
  readonly direct: readonly TestFileState[]
  /** `direct`, and the files that are still waited for across matches that do not run. */
  readonly pending: readonly TestFileState[]
  /** The files whose tests that do not run may pass order on. */
  readonly gaps: ReadonlySet<TestFileState>
  /** Those of `direct` that may turn out to hold no match. */
  readonly doubtful: readonly TestFileState[]
  /** The other files that must be loaded before they are left out, since their source could hide a match. */
  readonly unseen: readonly TestFileState[]
  /** Whether a match is sure to exist, or a file that might have held one has failed. */
  readonly found: boolean
  /** Final once nothing is pending. */
  readonly settlement: Settlement
}

export class RecomputedWaits {
  /** The files that any wait which has been looked at is pending on. */
  readonly awaited = new Set<TestFileState>()
  private readonly suite: Suite
  private readonly neededTests: RecomputedTests
  private readonly shared = new Map<string, Wait>()

  constructor(suite: Suite, neededTests: RecomputedTests) {
    this.suite = suite
    this.neededTests = neededTests
  }

  of(testFile: TestFileState, dependency: Dependency): Wait {
    const key = dependency.type + targetKeyOf(dependency)
    const wait = remember(this.shared, key, () => this.measure(dependency, undefined))
    if (!wait.prerequisites.has(testFile)) return wait
    return remember(this.shared, `${key}${keyOf(testFile.file)}`, () => this.measure(dependency, testFile))
  }

  /** The files to load before it can be said whether the dependency of a loaded file matches anything at all. */
  unsearched(testFile: TestFileState, dependency: Dependency): TestFileState[] {
    const wait = this.of(testFile, dependency)
    if (this.isFound(testFile, dependency) || wait.direct.length > 0) return []
    // Reading is not trusted so far as to fail a file on its word.
    const candidates = [[...wait.prerequisites], this.suite.coveredBy(dependency.fileMatcher as FileMatcher)]
    const unloaded = candidates.map((list) => list.filter((other) => !other.isLoaded && !other.failure))
    return unloaded.find((list) => list.length > 0) ?? []
  }

  /** The error for a dependency of a loaded file that is now known to match nothing. */
  problem(testFile: TestFileState, dependency: Dependency): Problem | undefined {
    if (this.isFound(testFile, dependency) || this.of(testFile, dependency).direct.length > 0) return undefined
    if (this.unsearched(testFile, dependency).length > 0) return undefined
    const searched = this.suite.coveredBy(dependency.fileMatcher as FileMatcher)
    const suite = this.suite.testFiles.map(({ file }) => file)
    if (searched.length === 0) return noFileProblem(dependency, suite, this.suite.isNarrowed)
    return noMatchProblem(
      dependency,
      searched.flatMap((other) => (other.isLoaded ? other.knownTests.indexedFile.tests : [])),
    )
  }

  isFound(testFile: TestFileState, dependency: Dependency): boolean {
    return this.of(testFile, dependency).found || testFile.knownTests.graph.joinOf(dependency).needs.length > 0
  }

  private measure(dependency: Dependency, own: TestFileState | undefined): Wait {
    const prerequisites = new Set<TestFileState>()
    const direct: TestFileState[] = []
    const idle: [TestFileState, Test[]][] = []
    const doubtful: TestFileState[] = []
    const unseen: TestFileState[] = []
    let unloadable: Place | undefined
    const covered = this.suite.coveredBy(dependency.fileMatcher as FileMatcher)
    // Targets in files that a flag leaves out are like any others that are not selected.
    let found = covered.length === 0 && this.suite.isNarrowed && !this.suite.pulls(dependency)
    let present = found
    let cause: Place | undefined

    for (const testFile of covered) {
      // The tests of a rule are never its targets.
      if (
        testFile === own ||
        (dependency.except?.pattern.text === '' && dependency.except.fileMatcher.covers(testFile.file))
      )
        continue
      const { tests, sure } = testFile.knownTests.matchesOf(dependency)
      if (tests.length > 0) prerequisites.add(testFile)
      found ||= sure.length > 0 || (tests.length > 0 && testFile.failure !== undefined)
      if (!testFile.isLoaded) unloadable ??= testFile.failure
      const selected =
        tests.length > 0 && this.neededTests.needed.has(testFile) ? this.neededTests.selectedIn(testFile) : undefined
      let isPending = false
      const passedOver: Test[] = []
      for (const test of tests) {
        if (test.node.skip) {
          passedOver.push(test)
          continue
        }
        const settlement = selected ? undefined : testFile.settlements.get(test.position)
        if (settlement || testFile.failure) {
          cause ??= settlement ? settlement.cause : testFile.failure
          present ||= settlement?.present ?? true
        } else if (
          selected ? selected.tests.has(test) : testFile.settlements.has(test.position) || this.suite.pulls(dependency)
        ) {
          isPending = true
        } else {
          present = true
          passedOver.push(test)
        }
      }
      if (passedOver.length > 0) idle.push([testFile, passedOver])
      if (!isPending) {
        const mayRun = this.suite.pulls(dependency) || this.neededTests.needed.has(testFile)
        if (mayRun && !testFile.isLoaded && !testFile.failure) unseen.push(testFile)
        continue
      }
      direct.push(testFile)
      if (sure.length === 0) doubtful.push(testFile)
    }
    const { through: gaps, pending: behind } = followGaps(this.suite, this.neededTests, idle)
    const pending = behind.size > 0 ? [...new Set([...direct, ...behind])] : direct
    for (const testFile of pending) this.awaited.add(testFile)
    const wait = { prerequisites, direct, pending, gaps, doubtful, unseen, found, settlement: { cause, present } }
    // With no match anywhere else, a file that did not load is taken to have held it.
    const isLost = unloadable && !own && prerequisites.size + unseen.length === 0
    return isLost ? { ...wait, found: true, settlement: { cause: unloadable, present: true } } : wait
  }
}
