import type { Test } from '@aftertaste/core/model'
import type { CrossFileDependency } from '@aftertaste/core/plan'
import { remember, toggle } from '@aftertaste/core/util'
import { type KnownTests, type Matches, targetKeyOf } from './known-tests.ts'
import { Pulls } from './pulls.ts'
import { pulledFrom, type SelectedTests, selectTests } from './selected-tests.ts'
import type { Suite } from './suite.ts'
import type { TestFileState } from './test-file.ts'

const NO_DEPENDENCIES: SelectedTests['dependencies'] = new Map()

/** Caches the last selection in each file, with a key made of the inputs that it was computed from. */
const latest = new WeakMap<KnownTests, { inputs: string; selected: SelectedTests }>()

/** The files that the run currently needs, and the tests selected in each. Empty until the first `update`. */
export class NeededTests {
  /** The files that are wanted or pulled in, and are not yet committed. */
  readonly files = new Set<TestFileState>()
  /** The files that have ended, and must run again because more of their tests have been pulled in since. */
  readonly shortfalls = new Set<TestFileState>()
  private readonly suite: Suite
  private readonly pulls: Pulls
  /** Saves making the key of `latest`, which takes long for a file that many dependencies pull from. */
  private readonly selected = new Map<TestFileState, SelectedTests>()

  constructor(suite: Suite) {
    this.suite = suite
    this.pulls = new Pulls(suite, {
      keyOf: targetKeyOf,
      pullsFrom: (dependency, testFile) => hasTestsToRun(pulledFrom(testFile, dependency, suite.deps), testFile),
      outgoing: (testFile, incoming) => this.pullingDependencies(testFile, incoming),
      isRoot: (testFile) => testFile.isWhole,
      isReflexive: false,
    })
  }

  /** Returns the `changed` files, and the other files whose selection may have changed as a result. */
  update(changed: ReadonlySet<TestFileState>): Set<TestFileState> {
    const affected = this.pulls.update(changed)
    for (const testFile of affected) {
      const { wanted, isCommitted, phase, failure } = testFile
      const isPulled = this.pulls.incoming(testFile).length > 0
      this.selected.delete(testFile)
      toggle(this.files, testFile, !isCommitted && (wanted || (isPulled && this.selectedIn(testFile).tests.size > 0)))
      toggle(this.shortfalls, testFile, isPulled && phase === 'done' && !failure)
    }
    return affected
  }

  /** `testFile` must be among `files`. */
  selectedIn(testFile: TestFileState): SelectedTests {
    return remember(this.selected, testFile, () => this.select(testFile, this.pulls.incoming(testFile)))
  }

  /**
   * The dependencies that hold a needed file back, each with whether that is sure. A file that cannot have any is not
   * parsed.
   */
  dependenciesOf(testFile: TestFileState): SelectedTests['dependencies'] {
    return this.suite.dependenciesOf(testFile).length > 0 ? this.selectedIn(testFile).dependencies : NO_DEPENDENCIES
  }

  /** Whether the test has run, or is going to. */
  runs(testFile: TestFileState, test: Test): boolean {
    return this.files.has(testFile)
      ? this.selectedIn(testFile).tests.has(test)
      : testFile.settlements.has(test.position)
  }

  /** Whether the test is going to run, or is running. */
  isPending(testFile: TestFileState, test: Test): boolean {
    if (this.files.has(testFile)) return this.selectedIn(testFile).tests.has(test)
    const { settlements, failure } = testFile
    return !failure && settlements.has(test.position) && !settlements.get(test.position)
  }

  private pullingDependencies(
    testFile: TestFileState,
    incoming: readonly CrossFileDependency[],
  ): CrossFileDependency[] {
    const mayRun = !testFile.isCommitted && (testFile.wanted || incoming.length > 0)
    const { suite } = this
    let selected: SelectedTests | undefined
    const select = (): SelectedTests => (selected ??= this.select(testFile, incoming))
    const cleanUps =
      mayRun || testFile.isCommitted ? suite.cleanUps.pullsOf(testFile, (test) => select().tests.has(test)) : []
    if (testFile.phase === 'running') return [...testFile.outstanding.filter((each) => suite.pulls(each)), ...cleanUps]
    if (!mayRun || suite.dependenciesOf(testFile).length === 0) return cleanUps
    return [...[...select().dependencies.keys()].filter((each) => suite.pulls(each)), ...cleanUps]
  }

  private select(testFile: TestFileState, incoming: readonly CrossFileDependency[]): SelectedTests {
    const { knownTests, wanted, settlements } = testFile
    const inputs = `${wanted} ${settlements.size} ${incoming.map(targetKeyOf)}`
    const known = latest.get(knownTests)
    if (known?.inputs === inputs) return known.selected
    const selected = selectTests(testFile, incoming, this.suite.deps)
    latest.set(knownTests, { inputs, selected })
    return selected
  }
}

/** Whether the file holds a target. In a committed file, only a target that the file was not told to run counts. */
function hasTestsToRun({ tests }: Matches, testFile: TestFileState): boolean {
  if (!testFile.isCommitted) return tests.length > 0
  return tests.some(({ node, position }) => !node.skip && !testFile.settlements.has(position))
}
