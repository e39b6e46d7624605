import type { Test } from '@aftertaste/core/model'
import { addAll, Multiset, SetMap } from '@aftertaste/core/util'
import { targetKeyOf } from '../suite/known-tests.ts'
import { NeededTests } from '../suite/needed-tests.ts'
import type { Suite } from '../suite/suite.ts'
import type { TestFileState } from '../suite/test-file.ts'
import { CleanUpWaits } from './clean-ups/waits.ts'
import { FilePrerequisites, type GraphChanges } from './prerequisites.ts'
import { type DurationOf, Priorities } from './priorities.ts'
import { doubtsOfCycle, probesFor } from './probes.ts'
import { UndecidedFiles } from './undecided.ts'
import { UnseenTargets } from './unseen-targets.ts'
import type { FileSet, Wait } from './wait.ts'
import { WaitCycles } from './wait-cycles.ts'

/**
 * A file, or files that need each other's tests and so must be open together. A job is immutable: when anything in it
 * changes, a new job replaces it.
 */
export interface Job {
  /** In the host's order. */
  readonly testFiles: readonly TestFileState[]
  /** Whether the job waits for no file outside itself, and no more of its tests can be pulled in. */
  readonly isReady: boolean
  /**
   * Whether the job's files wait for each other, or its only file waits for itself through a test that does not run.
   */
  readonly isCyclic: boolean
  /** Whether the job starts before all its waits are over, for a clean-up's sake. It counts as ready and as cyclic. */
  readonly isEarly: boolean
  /** The files to load early, to resolve what is still uncertain about this job. */
  readonly probes: readonly FileSet[]
}

export interface QueueChanges {
  /** The jobs that take the place of earlier ones. */
  readonly jobs: readonly Job[]
  /** The files of those jobs, and the files that have stopped being needed. */
  readonly files: ReadonlySet<TestFileState>
  /** The waits whose targets have changed. */
  readonly waits: Iterable<Wait>
}

/**
 * The jobs of the needed files. The queue observes the files, and `update` recomputes only what their changes can
 * affect. It is synchronous, does no I/O and changes no file. test/simulation checks it against a full recomputation.
 */
export class JobQueue {
  readonly suite: Suite
  readonly neededTests: NeededTests
  readonly prerequisites: FilePrerequisites
  readonly priorities: Priorities
  readonly cleanUps: CleanUpWaits
  /** The stage of each needed file. */
  readonly stages = new Multiset<number>()
  private readonly cycles = new WaitCycles()
  private readonly unseen: UnseenTargets
  private readonly undecided: UndecidedFiles
  private readonly jobs = new Map<TestFileState, Job>()
  private readonly early = new Set<TestFileState>()
  private readonly probes = new Multiset<FileSet>()
  /** For each wait, the jobs to replace on any change to the wait, and not only when its `summary` changes. */
  private readonly closeFollowers = new SetMap<Wait, Job>()
  private readonly ranks: ReadonlyMap<TestFileState, number>
  private changed: Set<TestFileState>
  private settled: Test[] = []

  /** No file may be added to the suite while the queue is in use. */
  constructor(suite: Suite, durationOf: DurationOf) {
    this.suite = suite
    this.neededTests = new NeededTests(suite)
    this.prerequisites = new FilePrerequisites(suite, this.neededTests)
    this.priorities = new Priorities(this.prerequisites, durationOf)
    this.unseen = new UnseenTargets(this.neededTests, this.prerequisites, this.priorities)
    this.undecided = new UndecidedFiles(suite, this.neededTests, this.prerequisites)
    this.cleanUps = new CleanUpWaits(suite, this.neededTests)
    this.ranks = new Map(suite.testFiles.map((testFile, at) => [testFile, at]))
    this.changed = new Set(
      suite.testFiles.filter((each) => (each.isCommitted ? suite.cleanUps.covers(each) : each.wanted)),
    )
    suite.observe({ changed: (testFile) => this.changed.add(testFile), settled: (test) => this.settled.push(test) })
  }

  /** Applies all changes to the files since the last call. */
  update(): QueueChanges {
    const files = this.neededTests.update(this.changed)
    const { settled } = this
    const changes = this.prerequisites.update(files, settled)
    this.changed = new Set()
    this.settled = []
    this.followGraph(changes, files)
    addAll(files, this.undecided.update(files))
    addAll(files, this.cleanUps.update(files, settled, this.undecided.files.size > 0))
    addAll(files, this.unseen.update(files))
    return { jobs: this.replaceJobs(files), files, waits: changes.waits.keys() }
  }

  /** `undefined` unless the file is needed. */
  jobOf(testFile: TestFileState): Job | undefined {
    return this.jobs.get(testFile)
  }

  /** The file's place in the host's order. */
  rankOf(testFile: TestFileState): number {
    return this.ranks.get(testFile) ?? 0
  }

  /** Sets of files to load early. A file may be in several, and may be loading already. */
  *probeSets(): Iterable<FileSet> {
    yield* this.probes
    yield this.undecided.files
    yield this.cleanUps.probes
  }

  get hasEarlyJobs(): boolean {
    return this.early.size > 0
  }

  /** From the next `update` on, the job is ready whatever it waits for. */
  startEarly({ testFiles }: Job): void {
    addAll(this.early, testFiles)
    addAll(this.changed, testFiles)
  }

  /** Works out anew what the parked files wait for. Returns whether the next `update` frees any. */
  recheckParked(): boolean {
    const freed = this.cleanUps.recheck()
    addAll(this.changed, freed)
    return freed.length > 0
  }

  /** For a file that is starting: the target keys of the dependencies that have nothing left to wait for. */
  clearedFor(testFile: TestFileState): Set<string> {
    const dependencies = this.jobOf(testFile)?.isReady ? this.neededTests.dependenciesOf(testFile).keys() : []
    return new Set(Array.from(dependencies, targetKeyOf))
  }

  /** Adds to `files` each file whose cycle, priority or waits may be affected by `changes`. */
  private followGraph(changes: GraphChanges, files: Set<TestFileState>): void {
    const { prerequisites } = this
    for (const testFile of changes.rewired) {
      const outgoing = [...prerequisites.waitsOf(testFile)]
      this.cycles.set(testFile, outgoing.length > 0 ? [...prerequisites.waitsOn(testFile)] : [], outgoing)
    }
    for (const wait of this.cycles.update()) addAll(files, wait.dependants)
    addAll(files, changes.rewired)
    addAll(files, changes.files)
    addAll(files, this.priorities.forget([...changes.rewired, ...changes.reweighed]))
    for (const [wait, summary] of changes.waits) {
      if (wait.summary !== summary) addAll(files, wait.observers)
      for (const job of this.closeFollowers.take(wait)) addAll(files, job.testFiles)
    }
  }

  /** Makes new jobs for `files`, and returns them. Adds to `files` the other members of their old and new jobs. */
  private replaceJobs(files: Set<TestFileState>): Job[] {
    const made = new Set<Job | undefined>()
    const dropped = new Set<Job>()
    const drop = (testFile: TestFileState): void => {
      const job = this.jobs.get(testFile)
      if (!job) return
      this.jobs.delete(testFile)
      this.stages.delete(testFile.stage)
      if (dropped.has(job)) return
      dropped.add(job)
      this.probes.replace(job.probes, [])
      addAll(files, job.testFiles)
    }
    const jobs: Job[] = []
    for (const testFile of files) {
      if (made.has(this.jobs.get(testFile))) continue
      drop(testFile)
      if (!this.neededTests.files.has(testFile)) continue
      const job = this.makeJob(testFile)
      made.add(job)
      jobs.push(job)
      this.probes.replace([], job.probes)
      for (const member of job.testFiles) {
        drop(member)
        files.add(member)
        this.jobs.set(member, job)
        this.stages.add(member.stage)
      }
    }
    return jobs
  }

  private makeJob(testFile: TestFileState): Job {
    const cycle = this.cycles.cycleOf(testFile)
    const around = new Set(cycle ? cycle.flatMap(({ pending }) => [...pending]) : [testFile])
    const members = cycle ? new Set([...around].filter((each) => this.cycles.cycleOf(each) === cycle)) : around
    const testFiles = [...members].sort((left, right) => this.rankOf(left) - this.rankOf(right))
    const waits = new Set(testFiles.flatMap((member) => [...this.prerequisites.waitsOf(member)]))
    const doubts = cycle && doubtsOfCycle(members, [...waits], this.neededTests)
    const awaitedProbes = [
      ...testFiles.flatMap((member) => probesFor(member, this)),
      ...(doubts?.gaps.size ? [doubts.gaps] : []),
    ]
    const { cleanUps } = this
    const isParked = testFiles.every((member) => cleanUps.parked.has(member))
    // The files that a parked one waits for may be held until it is loaded, since its source could hide their target.
    const hidden = isParked ? testFiles.filter((member) => this.prerequisites.waitsBlindTo(member).size > 0) : []
    if (hidden.length > 0) awaitedProbes.push(new Set(hidden))
    const isEarly = testFiles.some((member) => this.early.has(member))
    const isFree = (): boolean =>
      !isParked &&
      [...waits].every(
        ({ pending }) => pending.size <= members.size && [...pending].every((other) => members.has(other)),
      ) &&
      !testFiles.some((member) => this.undecided.holds(member) || this.isHeldForUnseen(member))
    const isReady =
      awaitedProbes.length === 0 && !testFiles.some((member) => cleanUps.isUnsure(member)) && (isEarly || isFree())
    const probes = doubts?.members.size ? [...awaitedProbes, doubts.members] : awaitedProbes
    const job = { testFiles, isReady, isCyclic: cycle !== undefined || isEarly, isEarly, probes }
    for (const wait of waits) if (cycle || wait.incompleteGaps.has(testFile)) this.closeFollowers.add(wait, job)
    return job
  }

  /**
   * Whether the file must wait for an `unseen` file to be loaded. A dependency that was cleared when the file started
   * is ignored, since the cycle that let the file start may be gone by the time it is loaded.
   */
  private isHeldForUnseen(testFile: TestFileState): boolean {
    return [...this.prerequisites.waitsOf(testFile)].some(
      (wait) => this.unseen.holds(testFile, wait) && !testFile.cleared?.has(targetKeyOf(wait.dependency)),
    )
  }
}
