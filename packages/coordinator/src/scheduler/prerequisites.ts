import { keyOf, type Test } from '@aftertaste/core/model'
import {
  type CrossFileDependency,
  mayMissFiles,
  type Problem,
  unknownNameProblem,
  unmatchedProblem,
} from '@aftertaste/core/plan'
import { addAll, remember, SetMap, toggle } from '@aftertaste/core/util'
import { waitKeyOf } from '../suite/known-tests.ts'
import type { NeededTests } from '../suite/needed-tests.ts'
import type { Suite } from '../suite/suite.ts'
import type { TestFileState } from '../suite/test-file.ts'
import { targetsIn } from './targets.ts'
import { type FileSet, Wait } from './wait.ts'

/** What an update has changed in the graph of files and waits. */
export class GraphChanges {
  /** The files that have gained or lost an edge: to a wait of theirs, or from a wait that is pending on them. */
  readonly rewired = new Set<TestFileState>()
  /** The files whose role in some wait has changed in another way. */
  readonly files = new Set<TestFileState>()
  /** The waits that have gained or lost a dependant. */
  readonly reweighed = new Set<Wait>()
  /** The waits whose targets have changed, each with its `summary` from before. */
  readonly waits = new Map<Wait, number>()
}

/** A wait and one of the files that it covers: the unit that is recomputed after a change. */
interface Slot {
  readonly wait: Wait
  readonly testFile: TestFileState
}

/**
 * The graph of files and waits. Each needed file leads to its waits, and each wait to the files that it is pending on.
 */
export class FilePrerequisites {
  private readonly suite: Suite
  private readonly needed: NeededTests
  private readonly byKey = new Map<string, Wait>()
  private readonly waits = new Map<TestFileState, { holding: ReadonlySet<Wait>; observed: ReadonlySet<Wait> }>()
  private readonly pendingOn = new SetMap<TestFileState, Wait>()
  private readonly unseenBy = new SetMap<TestFileState, Wait>()
  /** The slots to recompute when a file changes. */
  private readonly readers = new SetMap<TestFileState, Slot>()
  /** The slots to recompute when a test settles. */
  private readonly watchers = new SetMap<Test, Slot>()
  private changes = new GraphChanges()

  constructor(suite: Suite, needed: NeededTests) {
    this.suite = suite
    this.needed = needed
  }

  /** Call once the needed tests are up to date. `settled` holds the tests that have just settled for the first time. */
  update(changed: ReadonlySet<TestFileState>, settled: readonly Test[]): GraphChanges {
    const slots = new Set<Slot>()
    for (const testFile of changed) addAll(slots, this.readers.get(testFile))
    for (const test of settled) addAll(slots, this.watchers.take(test))
    for (const slot of slots) this.measure(slot)
    for (const testFile of changed) this.enrol(testFile)
    const { changes } = this
    this.changes = new GraphChanges()
    return changes
  }

  /**
   * The wait for one of the file's dependencies. It is shared with other files, unless this file holds a target itself.
   */
  of(testFile: TestFileState, dependency: CrossFileDependency): Wait {
    const key = waitKeyOf(dependency)
    const wait = remember(this.byKey, key, () => this.create(dependency, undefined))
    if (!wait.filesThatAre('prerequisite').has(testFile)) return wait
    return remember(this.byKey, key + keyOf(testFile.file), () => this.create(dependency, testFile))
  }

  /** The waits that hold back a needed file. */
  waitsOf(testFile: TestFileState): ReadonlySet<Wait> {
    return this.waits.get(testFile)?.holding ?? NO_WAITS
  }

  /** The waits that are pending on a file. Some may have no dependant left. */
  waitsOn(testFile: TestFileState): ReadonlySet<Wait> {
    return this.pendingOn.get(testFile)
  }

  /** The waits in which the file is `unseen`. */
  waitsBlindTo(testFile: TestFileState): ReadonlySet<Wait> {
    return this.unseenBy.get(testFile)
  }

  /** Whether a needed file waits for this one. */
  isAwaited(testFile: TestFileState): boolean {
    return [...this.waitsOn(testFile)].some(({ dependants }) => dependants.size > 0)
  }

  /** The files to load before it is known whether a loaded file's dependency matches any test at all. */
  unsearched(testFile: TestFileState, dependency: CrossFileDependency): FileSet | undefined {
    if (this.mayBeFound(testFile, dependency)) return undefined
    // A sketch can miss a test, so no file is failed on the evidence of sketches alone.
    const wait = this.of(testFile, dependency)
    return [wait.filesThatAre('unloadedPrerequisite'), wait.filesThatAre('unloaded')].find(({ size }) => size > 0)
  }

  /** The error for a loaded file's dependency, if it or one of its names is known to match nothing. */
  problem(testFile: TestFileState, dependency: CrossFileDependency): Problem | undefined {
    const { suite } = this
    const testsFor = ({ fileMatcher }: CrossFileDependency): Test[] =>
      suite.coveredBy(fileMatcher).flatMap((other) => (other.isLoaded ? other.knownTests.indexedFile.tests : []))
    if (this.mayBeFound(testFile, dependency)) {
      const isAllKnown = (): boolean =>
        !suite.isNarrowed && suite.coveredBy(dependency.fileMatcher).every(({ isLoaded }) => isLoaded)
      return unknownNameProblem(dependency, () => (isAllKnown() ? testsFor(dependency) : undefined))
    }
    if (this.unsearched(testFile, dependency)) return undefined
    return unmatchedProblem(dependency, {
      files: suite.files,
      isNarrowed: suite.isNarrowed,
      deps: suite.deps,
      testsFor,
    })
  }

  private mayBeFound(testFile: TestFileState, dependency: CrossFileDependency): boolean {
    const wait = this.of(testFile, dependency)
    return wait.isFound || wait.has('direct') || testFile.knownTests.graph.joinOf(dependency).needs.length > 0
  }

  /** `own` is the dependant, if it must be left out of the targets. */
  private create(dependency: CrossFileDependency, own: TestFileState | undefined): Wait {
    const covered = this.suite.coveredBy(dependency.fileMatcher)
    const isHidden = covered.length === 0 && mayMissFiles(dependency, this.suite)
    const wait = new Wait(dependency, { isShared: !own, isHidden })
    for (const testFile of covered) if (testFile !== own) this.measure({ wait, testFile })
    return wait
  }

  /** Recomputes the targets in one slot, and records which later changes can affect them. */
  private measure(slot: Slot): void {
    const { wait, testFile } = slot
    const { changes } = this
    const before = wait.targetsIn(testFile)
    const targets = targetsIn(testFile, wait.dependency, this.suite, this.needed)
    if (!changes.waits.has(wait)) changes.waits.set(wait, wait.summary)
    wait.set(testFile, targets)

    for (const other of [testFile, ...targets.consulted]) this.readers.add(other, slot)
    for (const [other, tests] of targets.pending) {
      // The file stays pending at least until this test settles. Watching the middle test halves the rest each time.
      if (other.isCommitted) this.watchers.add(tests[tests.length >> 1] as Test, slot)
    }
    for (const other of [...before.pending.keys(), ...targets.pending.keys()]) {
      if (this.pendingOn.toggle(other, wait, wait.pending.has(other))) changes.rewired.add(other)
    }
    if (this.unseenBy.toggle(testFile, wait, targets.roles.includes('unseen'))) changes.files.add(testFile)
    addAll(changes.files, targets.incompleteGaps)
  }

  /** Registers the file as a dependant or observer of its current waits, and removes it from all others. */
  private enrol(testFile: TestFileState): void {
    const isNeeded = this.needed.files.has(testFile)
    const waitOf = (dependency: CrossFileDependency): Wait => this.of(testFile, dependency)
    const holding = new Set(isNeeded ? Array.from(this.needed.dependenciesOf(testFile).keys(), waitOf) : [])
    const declared = isNeeded && testFile.isLoaded ? this.suite.dependenciesOf(testFile) : []
    const observed = new Set([...holding, ...declared.map(waitOf)])

    for (const wait of new Set([...(this.waits.get(testFile)?.observed ?? []), ...observed])) {
      toggle(wait.observers, testFile, observed.has(wait))
      if (wait.dependants.has(testFile) === holding.has(wait)) continue
      toggle(wait.dependants, testFile, holding.has(wait))
      this.changes.reweighed.add(wait)
      this.changes.rewired.add(testFile)
    }
    if (observed.size > 0) this.waits.set(testFile, { holding, observed })
    else this.waits.delete(testFile)
  }
}

const NO_WAITS: ReadonlySet<Wait> = new Set()
