import { targetKeyOf } from '@aftertaste/coordinator/suite/known-tests'
import type { Suite } from '@aftertaste/coordinator/suite/suite'
import type { TestFileState } from '@aftertaste/coordinator/suite/test-file'
import type { Dependency } from '@aftertaste/core/plan/graph'
import { remember } from '@aftertaste/core/util/collections'
import { stronglyConnected } from '@aftertaste/core/util/strongly-connected'
import { RecomputedTests } from './needed-tests.ts'
import { RecomputedWaits, type Wait } from './prerequisites.ts'
import { holdsForUnseen } from './unseen-targets.ts'

/** A file, or files that need each other's tests and so must be open together. */
export interface Job {
  readonly testFiles: readonly TestFileState[]
  /** It waits for nothing but itself, and nothing more can be asked of it. */
  isReady: boolean
  /** Whether its files wait for each other, or its one file for itself, across a test that does not run. */
  readonly isCyclic: boolean
  /** Whether any file waits for it, or it for any. */
  readonly isConnected: boolean
  /** The time from its start to the end of the last file that waits for it, as far as can be guessed. */
  readonly urgency: number
  readonly stage: number
}

/** A guess at how long a file takes. */
export type DurationOf = (testFile: TestFileState) => number

type Node = TestFileState | Wait

/** What can be done next. It is worked out from the files alone, so it cannot fall out of step with them. */
export class RecomputedJobs {
  readonly neededTests: RecomputedTests
  readonly waits: RecomputedWaits
  readonly jobs = new Map<TestFileState, Job>()
  /** Files to load soon, to settle what reading could not. */
  readonly probes = new Set<TestFileState>()
  /** Every file in the host's order, if ready files are to start in that order and not by urgency. */
  readonly fixedOrder: readonly TestFileState[] | undefined
  private readonly suite: Suite
  private readonly waitsOf = new Map<TestFileState, Wait[]>()
  /** Files that wait for a probe. */
  private readonly searching = new Set<TestFileState>()
  /** The waits whose unseen files are among the probes already, and whether they have any such. */
  private readonly probed = new Map<Wait, boolean>()
  /** The files that have not been loaded, and may yet ask for more tests of others. */
  private readonly asking = new Set<TestFileState>()

  constructor(suite: Suite, durationOf: DurationOf | undefined) {
    this.fixedOrder = durationOf ? undefined : suite.testFiles
    this.suite = suite
    this.neededTests = new RecomputedTests(suite)
    this.waits = new RecomputedWaits(suite, this.neededTests)
    let isPartial: boolean | undefined
    for (const testFile of this.neededTests.needed) {
      const dependencies = this.neededTests.dependenciesOf(testFile)
      this.waitsOf.set(
        testFile,
        [...dependencies.keys()].map((dependency) => this.waits.of(testFile, dependency)),
      )
      if (testFile.isLoaded) this.search(testFile, dependencies)
      else if (suite.isIncomplete(testFile)) {
        isPartial ??= suite.testFiles.some((other) => !this.neededTests.isWhole(other))
        if (isPartial) this.asking.add(testFile)
      }
      for (const [dependency, sure] of dependencies) {
        this.probeGaps(testFile, this.waits.of(testFile, dependency), (gap) => suite.isIncomplete(gap))
        if (sure) this.probeUnseen(testFile, this.waits.of(testFile, dependency))
        else if (this.mayPullMore(testFile, dependency)) this.asking.add(testFile)
      }
    }
    for (const testFile of this.asking) this.probes.add(testFile)
    this.makeJobs(durationOf ?? (() => 0))
  }

  private mayPullMore(testFile: TestFileState, dependency: Dependency): boolean {
    return this.suite.pulls(dependency) && this.looksInPartialFile(testFile, dependency)
  }

  private mayGainTargets(testFile: TestFileState): boolean {
    return [...this.neededTests.dependenciesOf(testFile).keys()].some(
      (dependency) => dependency.type === 'AllFinish' && this.looksInPartialFile(testFile, dependency),
    )
  }

  private looksInPartialFile(testFile: TestFileState, dependency: Dependency): boolean {
    const { prerequisites, unseen } = this.waits.of(testFile, dependency)
    return [...prerequisites, ...unseen].some((other) => !this.neededTests.isWhole(other))
  }

  /** An unseen file that would not be loaded otherwise is loaded now, and runs only if it turns out to hold a match. */
  private probeUnseen(testFile: TestFileState, wait: Wait): void {
    const hasProbes = remember(this.probed, wait, () => {
      const unneeded = wait.unseen.filter((other) => !this.neededTests.needed.has(other))
      for (const other of unneeded) this.probes.add(other)
      return unneeded.length > 0
    })
    if (hasProbes) this.searching.add(testFile)
  }

  /** A file that passes order on is loaded first, where its source is not enough to go by. */
  private probeGaps(testFile: TestFileState, { gaps }: Wait, isInDoubt: (gap: TestFileState) => boolean): void {
    for (const gap of gaps) {
      if (gap === testFile || gap.isLoaded || !isInDoubt(gap)) continue
      this.probes.add(gap)
      this.searching.add(testFile)
    }
  }

  /** A dependency that holds back no selected test is not worth a load, unless it seems to match nothing. */
  private search(testFile: TestFileState, active: ReadonlyMap<Dependency, boolean>): void {
    for (const dependency of this.suite.dependenciesOf(testFile)) {
      if (!active.has(dependency) && this.waits.of(testFile, dependency).prerequisites.size > 0) continue
      for (const other of this.waits.unsearched(testFile, dependency)) {
        this.probes.add(other)
        this.searching.add(testFile)
      }
    }
  }

  private makeJobs(durationOf: DurationOf): void {
    const { needed } = this.neededTests
    const next = (node: Node): readonly Node[] =>
      'pending' in node ? node.pending.filter((testFile) => needed.has(testFile)) : (this.waitsOf.get(node) ?? [])
    const inherited = new Map<Node, { urgency: number; stage: number }>()
    const askable = mayBePulledBy(this.suite, this.asking)

    for (const nodes of stronglyConnected<Node>(needed, next).reverse()) {
      const testFiles = nodes.filter((node): node is TestFileState => !('pending' in node))
      const above = nodes.flatMap((node) => inherited.get(node) ?? [])
      const urgency = greatest(above.map((each) => each.urgency)) + greatest(testFiles.map(durationOf))
      const stages = [...above.map((each) => each.stage), ...testFiles.map(({ file }) => file.stage ?? 0)]
      const stage = stages.reduce((low, each) => Math.min(low, each))
      const below = nodes.flatMap(next)
      for (const node of below) {
        const known = inherited.get(node) ?? { urgency, stage }
        inherited.set(node, { urgency: Math.max(known.urgency, urgency), stage: Math.min(known.stage, stage) })
      }
      if (testFiles.length === 0) continue
      const isCyclic = nodes.length > 1
      if (isCyclic) this.doubtCycle(testFiles)
      const isReady = this.isReady(testFiles, askable)
      const job = { testFiles, urgency, stage, isCyclic, isConnected: above.length + below.length > 0, isReady }
      for (const testFile of testFiles) this.jobs.set(testFile, job)
    }
    const jobOf = (testFile: TestFileState): Job => this.jobs.get(testFile) as Job
    const holds = holdsForUnseen(this.waitsOf, (testFile) => jobOf(testFile).stage)
    for (const testFile of needed) {
      // A cycle that let a file start may be gone by the time it is loaded.
      const dependencies = [...this.neededTests.dependenciesOf(testFile).keys()].filter(
        (dependency) => !testFile.cleared?.has(targetKeyOf(dependency)),
      )
      if (dependencies.some((dependency) => holds(testFile, this.waits.of(testFile, dependency))))
        jobOf(testFile).isReady = false
    }
  }

  private isReady(testFiles: readonly TestFileState[], askable: ReadonlySet<TestFileState>): boolean {
    const own = new Set(testFiles)
    return testFiles.every(
      (testFile) =>
        !this.searching.has(testFile) &&
        (!askable.has(testFile) || this.neededTests.isWhole(testFile)) &&
        !(this.asking.size > 0 && this.mayGainTargets(testFile)) &&
        this.waitsOf.get(testFile)?.every(({ pending }) => pending.every((other) => own.has(other))),
    )
  }

  /** Files are not opened together on a guess: a glob over the whole suite could open all of it. */
  private doubtCycle(testFiles: readonly TestFileState[]): void {
    const own = new Set(testFiles)
    for (const testFile of testFiles)
      if ([...this.neededTests.dependenciesOf(testFile).values()].includes(false)) this.probes.add(testFile)
    for (const testFile of testFiles) {
      for (const wait of this.waitsOf.get(testFile) ?? []) this.probeGaps(testFile, wait, (gap) => !own.has(gap))
    }
    for (const wait of new Set(testFiles.flatMap((testFile) => this.waitsOf.get(testFile) ?? []))) {
      for (const other of wait.doubtful) if (own.has(other)) this.probes.add(other)
    }
  }
}

function greatest(values: readonly number[]): number {
  return values.reduce((high, each) => Math.max(high, each), 0)
}

/** The files that `testFiles` could pull tests from, however indirectly, whatever loading shows of those tests. */
function mayBePulledBy(suite: Suite, testFiles: Iterable<TestFileState>): Set<TestFileState> {
  const dependants = new Set(testFiles)
  const pulled = new Set<TestFileState>()
  for (const dependant of dependants) {
    if (suite.isIncomplete(dependant)) return new Set(suite.testFiles)
    for (const dependency of suite.dependenciesOf(dependant).filter((each) => suite.pulls(each))) {
      for (const testFile of suite.coveredBy(dependency.fileMatcher)) {
        pulled.add(testFile)
        dependants.add(testFile)
      }
    }
  }
  return pulled
}
