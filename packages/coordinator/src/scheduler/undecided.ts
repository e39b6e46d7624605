import type { CrossFileDependency } from '@aftertaste/core/plan'
import { addAll, toggle } from '@aftertaste/core/util'
import type { NeededTests } from '../suite/needed-tests.ts'
import { Pulls } from '../suite/pulls.ts'
import type { Suite } from '../suite/suite.ts'
import type { TestFileState } from '../suite/test-file.ts'
import type { FilePrerequisites } from './prerequisites.ts'

/**
 * A needed file is undecided if only loading it can tell whether it pulls in more tests of other files. It is loaded
 * early, and until then the files that it might pull from do not start, since they could have to run again.
 */
export class UndecidedFiles {
  readonly files = new Set<TestFileState>()
  private readonly suite: Suite
  private readonly needed: NeededTests
  private readonly prerequisites: FilePrerequisites
  /** What the undecided files could pull from, transitively, whichever tests the covered files turn out to hold. */
  private readonly pulls: Pulls
  /**
   * The undecided files, and files that `pulls` reaches, whose unknown dependencies could pull from any file at all.
   */
  private readonly unbounded = new Set<TestFileState>()
  /** The files that may run only some of their tests. Computed on first use, since most runs never need it. */
  private partial: Set<TestFileState> | undefined

  constructor(suite: Suite, needed: NeededTests, prerequisites: FilePrerequisites) {
    this.suite = suite
    this.needed = needed
    this.prerequisites = prerequisites
    this.pulls = new Pulls(suite, {
      keyOf: ({ fileMatcher }) => fileMatcher.key,
      pullsFrom: () => true,
      outgoing: (testFile, incoming) =>
        this.isReached(testFile, incoming)
          ? [...this.pullingIn(testFile), ...suite.cleanUps.pullsOf(testFile, () => true)]
          : [],
      isRoot: (testFile) => this.files.has(testFile),
      isReflexive: true,
    })
  }

  /** Takes the files whose state or waits have changed. Returns the files for which `holds` may have changed. */
  update(changed: ReadonlySet<TestFileState>): Set<TestFileState> {
    const { partial, unbounded } = this
    const [wasPartial, wasUnbounded, wasAny] = [Boolean(partial?.size), unbounded.size > 0, this.files.size > 0]
    if (partial) for (const testFile of changed) toggle(partial, testFile, !testFile.isWhole)
    const doubted = wasPartial === Boolean(partial?.size) ? changed : new Set([...changed, ...this.needed.files])
    for (const testFile of doubted) toggle(this.files, testFile, this.isUndecided(testFile))

    const affected = this.pulls.update(doubted)
    for (const testFile of affected) {
      const isReached = this.isReached(testFile, this.pulls.incoming(testFile))
      toggle(unbounded, testFile, isReached && this.suite.isIncomplete(testFile))
    }
    if (wasUnbounded !== unbounded.size > 0 || wasAny !== this.files.size > 0) addAll(affected, this.needed.files)
    return affected
  }

  /** Whether an undecided file may yet pull in more tests of this one, or a target that this one does not pull in. */
  holds(testFile: TestFileState): boolean {
    if (this.files.size === 0) return false
    if ((this.unbounded.size > 0 || this.pulls.incoming(testFile).length > 0) && !testFile.isWhole) return true
    return [...this.prerequisites.waitsOf(testFile)].some(
      (wait) => wait.dependency.type === 'AllFinish' && wait.has('partial'),
    )
  }

  private isReached(testFile: TestFileState, incoming: readonly CrossFileDependency[]): boolean {
    return this.files.has(testFile) || incoming.length > 0
  }

  private pullingIn(testFile: TestFileState): CrossFileDependency[] {
    return this.suite.dependenciesOf(testFile).filter((each) => this.suite.pulls(each))
  }

  /** Whether the file's set-up may not run, and its clean-up has prerequisites that would then run for nothing. */
  private mayPullThroughCleanUp(testFile: TestFileState): boolean {
    const hasNeeds = (cleaner: TestFileState): boolean => !cleaner.isWhole && this.pullingIn(cleaner).length > 0
    return this.suite.cleanUps.cleanersOf(testFile).some(hasNeeds) && !testFile.knownTests.isExact
  }

  private isUndecided(testFile: TestFileState): boolean {
    if (!this.needed.files.has(testFile)) return false
    if (this.suite.isIncomplete(testFile)) {
      this.partial ??= new Set(this.suite.testFiles.filter(({ isWhole }) => !isWhole))
      if (this.partial.size > 0) return true
    }
    if (this.mayPullThroughCleanUp(testFile)) return true
    const mayPullMore = (dependency: CrossFileDependency): boolean =>
      this.suite.pulls(dependency) && this.prerequisites.of(testFile, dependency).has('partial')
    return [...this.needed.dependenciesOf(testFile)].some(([dependency, isSure]) => !isSure && mayPullMore(dependency))
  }
}
