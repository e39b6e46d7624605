import type { Test } from '@aftertaste/core/model'
import { crossesFiles, type Dependency, targetsOf } from '@aftertaste/core/plan'
import { addAll, SetMap, toggle } from '@aftertaste/core/util'
import type { NeededTests } from '../../suite/needed-tests.ts'
import type { SelectedTests } from '../../suite/selected-tests.ts'
import type { Suite } from '../../suite/suite.ts'
import { SuiteGraph } from '../../suite/suite-graph.ts'
import type { TestFileState } from '../../suite/test-file.ts'
import type { FileSet } from '../wait.ts'
import { AwaitedTests } from './awaited-tests.ts'

/** A needed file with a selected clean-up. */
interface Cleaner {
  readonly selected: SelectedTests
  /** Absent if no other file has a say in when the clean-ups run. */
  readonly awaited: AwaitedTests | undefined
  /** Whether the file runs a set-up that others need, and so has to start before what its clean-ups wait for. */
  readonly startsFirst: boolean
  blocker: TestFileState | undefined
}

/**
 * Follows what the clean-ups of the needed files wait for in other files: the tests that depend on their set-ups.
 *
 * These waits are no edges between files, as a file with a set-up and its clean-up would then be in a cycle with each of
 * its dependants. A file is parked until they are over. If it `startsFirst`, it waits for them while it is open instead.
 */
export class CleanUpWaits {
  readonly parked = new Set<TestFileState>()
  private readonly suite: Suite
  private readonly needed: NeededTests
  private readonly cleaners = new Map<TestFileState, Cleaner>()
  /** For each file, the parked files that it is the blocker of. */
  private readonly watchers = new SetMap<TestFileState, TestFileState>()
  /** The files that are `isUnclear`, apart from `unchecked` ones. None is checked until there is a clean-up. */
  private readonly unclear = new Set<TestFileState>()
  private readonly unchecked: Set<TestFileState>
  private isInDoubt = false
  private suiteGraph: SuiteGraph | undefined

  constructor(suite: Suite, needed: NeededTests) {
    this.suite = suite
    this.needed = needed
    this.unchecked = new Set(suite.cleanUps.testFiles)
  }

  /** Made on first use, since most runs have no clean-up. */
  get graph(): SuiteGraph {
    const { suite, needed } = this
    this.suiteGraph ??= new SuiteGraph(
      suite,
      suite.testFiles.filter((each) => needed.files.has(each) || each.hasReported),
    )
    return this.suiteGraph
  }

  /** Whether the run has had a clean-up so far. */
  get isInUse(): boolean {
    return this.suiteGraph !== undefined
  }

  /** The files to load before any file with a clean-up starts. */
  get probes(): FileSet {
    return this.cleaners.size > 0 ? this.unclear : NO_FILES
  }

  /**
   * Takes the files that have changed, the tests that have settled, and whether a load may yet pull in more tests.
   * Returns the files for which an answer below may have changed.
   */
  update(changed: ReadonlySet<TestFileState>, settled: readonly Test[], isUndecided: boolean): Set<TestFileState> {
    const { needed } = this
    const affected = new Set<TestFileState>()
    for (const testFile of changed)
      if (needed.files.has(testFile) || testFile.hasReported) this.suiteGraph?.add(testFile)
    for (const testFile of changed) this.enrol(testFile)
    addAll(this.unchecked, changed)
    if (this.cleaners.size > 0) {
      for (const testFile of this.unchecked) toggle(this.unclear, testFile, this.isUnclear(testFile))
      this.unchecked.clear()
    }
    const touched = this.parked.size > 0 ? [...changed, ...settled.map((test) => this.graph.homeOf(test))] : []
    for (const blocker of touched) addAll(affected, this.watchers.get(blocker))
    for (const testFile of affected) if (!this.follow(testFile)) affected.delete(testFile)

    const wasInDoubt = this.isInDoubt
    this.isInDoubt = isUndecided || this.unclear.size > 0
    if (wasInDoubt !== this.isInDoubt) addAll(affected, this.cleaners.keys())
    return affected
  }

  /** Whether the file has a clean-up, and more dependants of its set-up may turn up. */
  isUnsure(testFile: TestFileState): boolean {
    return this.isInDoubt && this.cleaners.has(testFile)
  }

  /** A file that a clean-up of this one waits for, or did when this one last changed. */
  blockerOf(testFile: TestFileState): TestFileState | undefined {
    return this.cleaners.get(testFile)?.blocker
  }

  /** The clean-ups of a needed or running file that have yet to settle. */
  pendingIn(testFile: TestFileState): Dependency[] {
    const cleanUps = this.suite.mayCleanUp(testFile) ? testFile.knownTests.cleanUps : []
    return cleanUps.filter(({ dependants }) => dependants.some((test) => this.needed.isPending(testFile, test)))
  }

  /** Whether other files may have a say in when the clean-ups of this one run. */
  isShared(testFile: TestFileState): boolean {
    return testFile.knownTests.cleanUps.some(crossesFiles) || this.graph.dependenciesOn(testFile).length > 0
  }

  awaitedBy(testFile: TestFileState, cleanUps: readonly Dependency[]): AwaitedTests {
    return new AwaitedTests(testFile, cleanUps, this.graph, this.needed)
  }

  /** Works out anew what each parked file waits for. Returns those that are free now. */
  recheck(): TestFileState[] {
    return [...this.parked].filter((testFile) => {
      this.cleaners.get(testFile)?.awaited?.forget()
      this.follow(testFile)
      return !this.parked.has(testFile)
    })
  }

  /**
   * For a file that is needed or looked in: whether only loading shows if it depends on a set-up, or partly known names
   * leave open which of its tests come before a clean-up, and which after it.
   */
  private isUnclear(testFile: TestFileState): boolean {
    const { suite } = this
    const incoming = this.graph.dependenciesOn(testFile)
    if (testFile.isLoaded || testFile.failure || !(this.needed.files.has(testFile) || incoming.length > 0)) return false
    if (suite.isIncomplete(testFile)) return true
    const { length } = suite.dependenciesOf(testFile)
    const mayStraddle = suite.mayCleanUp(testFile) ? length + incoming.length > 0 : length > 1
    return mayStraddle && testFile.knownTests.hasDoubtfulMatch(incoming)
  }

  private enrol(testFile: TestFileState): void {
    const known = this.cleaners.get(testFile)
    const cleanUps = this.needed.files.has(testFile) ? this.pendingIn(testFile) : []
    const selected = cleanUps.length > 0 ? this.needed.selectedIn(testFile) : undefined
    if (selected === known?.selected) return
    if (known?.blocker) this.watchers.delete(known.blocker, testFile)
    this.parked.delete(testFile)
    this.cleaners.delete(testFile)
    if (!selected) return
    const awaited = this.isShared(testFile) ? this.awaitedBy(testFile, cleanUps) : undefined
    const startsFirst = this.startsFirst(testFile, cleanUps, selected)
    this.cleaners.set(testFile, { selected, awaited, startsFirst, blocker: undefined })
    this.follow(testFile)
  }

  /** Brings the file's blocker up to date. Returns whether it has changed. */
  private follow(testFile: TestFileState): boolean {
    const cleaner = this.cleaners.get(testFile) as Cleaner
    const before = cleaner.blocker
    if (before) this.watchers.delete(before, testFile)
    cleaner.blocker = cleaner.awaited?.blocker
    const blocker = cleaner.startsFirst ? undefined : cleaner.blocker
    toggle(this.parked, testFile, blocker !== undefined)
    if (blocker) this.watchers.add(blocker, testFile)
    return cleaner.blocker !== before
  }

  private startsFirst(testFile: TestFileState, cleanUps: readonly Dependency[], { tests }: SelectedTests): boolean {
    const { knownTests } = testFile
    const targets = [
      ...cleanUps.flatMap((cleanUp) => targetsOf(knownTests.graph, cleanUp)),
      ...this.graph
        .dependenciesOn(testFile)
        .filter(({ type }) => type !== 'AllFinish')
        .flatMap((dependency) => knownTests.matchesOf(dependency).sure),
    ]
    return targets.some((test) => tests.has(test) && knownTests.cleanUpsWith(test).length === 0)
  }
}

const NO_FILES: FileSet = new Set()
