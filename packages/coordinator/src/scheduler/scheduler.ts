import { nameOfFile } from '@aftertaste/core/model'
import type { Problem } from '@aftertaste/core/plan'
import type { LoadDecision, LoadReport } from '@aftertaste/core/protocol'
import { type LockRequest, type LockSlots, type Release, type Settlement, stallReport } from '@aftertaste/core/schedule'
import type { ScheduledDriver } from '../host.ts'
import { type FileResult, WORKER_STOPPED, whyNoTests } from '../results.ts'
import type { ProbeRequest } from '../suite/probe-request.ts'
import type { Suite } from '../suite/suite.ts'
import type { TestFileState } from '../suite/test-file.ts'
import { planCleanUps } from './clean-ups/job-plan.ts'
import { Dispatch, type Start } from './dispatch.ts'
import type { RunEmitter } from './emitter.ts'
import { FileLocks, ruleMarksOf } from './file-locks.ts'
import { orderJob } from './job-order.ts'
import { type Job, JobQueue } from './jobs.ts'
import { MissedWaits } from './missed-waits.ts'
import { OpenFiles } from './open-files.ts'
import type { Peer } from './peer.ts'
import type { DurationOf } from './priorities.ts'
import { RequestedProbes } from './probes.ts'
import { RunningFiles } from './running-files.ts'
import type { WaitReport } from './stalls.ts'

/**
 * Enough for a file that is probed, found to need another file, and then has more tests pulled in. A file that takes
 * more loads is refused as unstable.
 */
const MAX_LOADS = 8
const REFUSED = 'which failed before its tests ran'
const STARTED_AGAIN =
  'The host started this file again, as it does when a worker exits. Other files have gone on since, so it is not run.'
const UNSTABLE = 'This file declares other dependencies each time it is loaded. Make them the same every time.'

/** One call of `run`. */
interface Round {
  readonly driver: ScheduledDriver
  readonly requested: RequestedProbes
  /** Made at the first step that needs it, and again if the suite has grown. */
  plan?: RoundPlan
  resolve(): void
  reject(error: unknown): void
}

interface RoundPlan {
  readonly queue: JobQueue
  readonly dispatch: Dispatch
  readonly suiteSize: number
}

/**
 * Runs the files of a suite in dependency order. An event only updates its file's state, and every decision is then
 * made in `step`, synchronously. A file is told what to run only once it is loaded, so a wrong sketch can cost an extra
 * load, but cannot break the order.
 */
export class FileScheduler {
  /** Errors of the run for which no file was failed. */
  readonly problems: string[] = []
  /** The wanted files that had yet to run when `--bail` stopped the run. `undefined` unless it has. */
  bailedFiles: readonly TestFileState[] | undefined
  isCancelled = false
  private readonly suite: Suite
  private readonly emitter: RunEmitter
  private readonly durationOf: DurationOf | undefined
  private readonly open: OpenFiles
  private readonly held = new Map<TestFileState, { peer: Peer; answer(decision: LoadDecision): void }>()
  private readonly running = new RunningFiles()
  private readonly missedWaits: MissedWaits
  private readonly locks: FileLocks
  private round: Round | undefined
  private isStepDue = false

  /** With no `durationOf`, files start in the host's order as far as their dependencies allow. */
  constructor(suite: Suite, emitter: RunEmitter, durationOf: DurationOf | undefined) {
    this.suite = suite
    this.emitter = emitter
    this.durationOf = durationOf
    this.missedWaits = new MissedWaits(suite)
    this.locks = new FileLocks(suite.settings.locks)
    this.open = new OpenFiles(this.locks, (waits) => this.endStall(waits))
  }

  /** Whether no more files are to run for their own sake. */
  get isStopped(): boolean {
    return this.isCancelled || this.bailedFiles !== undefined
  }

  /** Resolves when the wanted files have run. `batch` goes to the host at once. `probes` names files to load only. */
  run(
    driver: ScheduledDriver,
    { batch = [], probes }: { batch?: readonly TestFileState[]; probes?: ProbeRequest },
  ): Promise<void> {
    return new Promise((resolve, reject) => {
      this.round = { driver, requested: new RequestedProbes(probes ?? { list: () => [] }), resolve, reject }
      if (batch.length > 0) this.start({ testFiles: batch, mode: 'batch' }, this.round)
      this.wake()
    })
  }

  cancel(): void {
    this.isCancelled = true
    this.wake()
  }

  /** From here on, only the clean-ups of the set-ups that have started run. */
  bail(): void {
    if (this.isStopped) return
    const { testFiles, cleanUps } = this.suite
    this.bailedFiles = testFiles.filter(({ wanted, isCommitted }) => wanted && !isCommitted)
    cleanUps.bail()
    for (const testFile of testFiles) testFile.setInterest(testFile.wanted ? 'stopped' : 'unwanted')
    this.running.bail()
    this.wake()
  }

  /** A worker has connected for a file. */
  opened(peer: Peer): void {
    this.open.alone.connect(peer)
  }

  /** A worker has loaded the file. Resolves with the decision to run, refuse or withdraw it. */
  async loaded(testFile: TestFileState, report: LoadReport, peer: Peer): Promise<LoadDecision> {
    if (testFile.isCommitted && !this.running.restart(testFile))
      return { type: 'refuse', errors: [{ message: STARTED_AGAIN }] }
    await this.suite.complete()
    if (peer.isGone) return { type: 'withdraw' }
    const expected = this.suite.dependenciesOf(testFile).length
    const missed = this.missedWaits.audit(testFile)
    testFile.hold(report)
    this.locks.expect(testFile, undefined)
    this.suite.noteLoaded(testFile, expected)
    this.problems.push(...missed())
    this.round?.requested.learnt(testFile)
    this.wake()
    return new Promise((answer) => this.held.set(testFile, { peer, answer }))
  }

  /** The file was told to run, and its worker has failed it instead. */
  refused(testFile: TestFileState, peer: Peer): void {
    if (!this.running.isRunBy(testFile, peer)) return
    testFile.fail(REFUSED)
    this.wake()
  }

  settled(testFile: TestFileState, position: number, settlement: Settlement, peer: Peer): void {
    if (!this.running.isRunBy(testFile, peer)) return
    this.running.settle(testFile, position, settlement)
    const queue = this.round?.plan?.queue
    if (queue && (queue.prerequisites.waitsOn(testFile).size > 0 || this.open.hasCleanUpWaits(queue))) this.wake()
  }

  waiting(testFile: TestFileState, report: WaitReport): void {
    this.open.stalls.note(testFile, report)
    this.open.stalls.check()
    this.wake()
  }

  /** As `LockTable.claim`. */
  lock(testFile: TestFileState, requests: readonly LockRequest[], grant: (slots: LockSlots) => void): Release {
    const release = this.locks.claim(testFile, requests, (slots) => {
      // The answer is sent after the next step, which must not take the file for one that still waits.
      this.open.stalls.forget(testFile)
      grant(slots)
    })
    return (willReturn) => {
      release(willReturn)
      this.wake()
    }
  }

  /** Resolves when the file's deferred clean-up at `position` may start. */
  mayCleanUp(testFile: TestFileState, position: number): Promise<null> {
    this.wake()
    return this.open.deferred.ask(testFile, position)
  }

  /** Resolves once nothing runs in any other file. */
  runAlone(testFile: TestFileState, peer: Peer): Promise<null> {
    this.locks.expect(testFile, undefined)
    this.wake()
    return this.open.alone.ask(testFile, peer)
  }

  endAlone(peer: Peer): void {
    this.open.alone.end(peer)
    this.wake()
  }

  /** The file's worker has disconnected. */
  ended(testFile: TestFileState, peer: Peer): void {
    if (this.held.get(testFile)?.peer === peer) {
      this.held.delete(testFile)
      testFile.loseWorker()
    }
    this.open.disconnect(testFile, peer)
    if (this.running.isRunBy(testFile, peer) && !this.running.disconnect(testFile)) testFile.fail(WORKER_STOPPED)
    this.wake()
  }

  private endStall(waits: readonly string[]): void {
    const message = stallReport(waits)
    this.problems.push(message)
    this.refuse([...this.held.keys()], [{ message, files: [] }])
  }

  private start({ testFiles, mode }: Start, { driver, plan }: Round): void {
    for (const testFile of testFiles) {
      testFile.start(plan?.queue.clearedFor(testFile))
      this.open.add(testFile, mode)
      if (plan) this.expectLocks(testFile, plan.queue)
    }
    const results = driver.start(
      testFiles.map(({ file }) => file),
      mode,
    )
    for (const [index, testFile] of testFiles.entries()) {
      void results[index]?.then(async (result) => {
        if (result) await this.running.drained(testFile)
        this.finish(testFile, result)
      })
    }
  }

  private finish(testFile: TestFileState, result: FileResult | undefined): void {
    const { phase } = testFile
    this.open.delete(testFile)
    this.locks.expect(testFile, undefined)
    this.held.delete(testFile)
    testFile.finish(result)
    if (phase !== 'withdrawn') this.emitter.finish(testFile, result)
    if (phase === 'running' && !this.running.conclude(testFile, result)) testFile.fail(WORKER_STOPPED)
    if (phase === 'loading' || phase === 'held') {
      if (result && (result.tests.length > 0 || !result.broken) && !testFile.isLoaded) testFile.adopt(result)
      else testFile.fail(whyNoTests(result))
      this.round?.requested.learnt(testFile)
    }
    this.wake()
  }

  /** Schedules one `step` for all the events so far. */
  private wake(): void {
    if (this.isStepDue) return
    this.isStepDue = true
    queueMicrotask(() => {
      this.isStepDue = false
      try {
        if (this.isCancelled) this.windDown()
        else if (this.round) this.step(this.round)
        this.open.serveAlone()
      } catch (error) {
        this.round?.reject(error)
      }
    })
  }

  private step(round: Round): void {
    const { open } = this
    // In a batch the host does the queueing, so there is nothing to decide until a loaded file asks for its orders.
    if (open.isBatch && this.held.size === 0) return
    let plan = this.update(round)
    while (this.reopen(plan.queue) || this.decide(round, plan)) plan = this.update(round)
    this.running.inform()
    open.releaseCleanUps(plan.queue)
    const mayStart = !open.isBatch && !open.alone.isDue
    for (const start of mayStart ? plan.dispatch.starts(round.requested.files) : []) this.start(start, round)
    const { queue } = this.update(round)
    if (mayStart && open.breakDeadlock(queue)) {
      this.wake()
      return
    }
    this.emitter.tellFileStates(queue)
    open.stalls.check()
    if (open.busy.size > 0) return
    for (const { file } of queue.neededTests.files)
      this.problems.push(`aftertaste found no way to run ${nameOfFile(file)}.`)
    this.round = undefined
    round.resolve()
  }

  /** The files of a cyclic job start together, whatever their locks, and a probe is only loaded. */
  private expectLocks(testFile: TestFileState, queue: JobQueue): void {
    const job = queue.jobOf(testFile)
    const isSingle = job?.isReady && job.testFiles.length === 1
    this.locks.expect(testFile, isSingle ? ruleMarksOf(testFile, this.suite, queue.neededTests) : undefined)
  }

  /** Brings the round's plan up to date with the files. */
  private update(round: Round): RoundPlan {
    const { suite, durationOf } = this
    if (round.plan?.suiteSize !== suite.size) {
      const queue = new JobQueue(suite, durationOf ?? (() => 0))
      const dispatch = new Dispatch(queue, round.driver, this.open, this.locks, !durationOf)
      round.plan = { queue, dispatch, suiteSize: suite.size }
      this.emitter.noteChanges({ files: suite.testFiles, waits: [] })
    }
    const changes = round.plan.queue.update()
    for (const job of changes.jobs) round.plan.dispatch.offer(job)
    this.emitter.noteChanges(changes)
    return round.plan
  }

  private windDown(): void {
    for (const testFile of this.held.keys()) this.withdraw(testFile)
    this.running.stop()
    for (const testFile of this.open.deferred.files) this.open.deferred.release(testFile)
    if (this.open.busy.size === 0) this.round?.resolve()
  }

  /**
   * Queues again the files that must run more tests. Returns true if there are any, since the plan is then out of date.
   */
  private reopen({ neededTests: { shortfalls } }: JobQueue): boolean {
    for (const testFile of shortfalls) testFile.reopen()
    return shortfalls.size > 0
  }

  /**
   * Answers the first held file that can be answered. Returns true if there is one, since the plan is then out of date.
   */
  private decide({ driver, requested }: Round, { queue, dispatch }: RoundPlan): boolean {
    const isOpening = (job: Job): boolean => !this.open.isBatch && job === dispatch.opening(requested.files)
    for (const testFile of this.held.keys()) {
      const job = queue.jobOf(testFile)
      const problems = [
        ...this.suite.cleanUps.problemsOf(testFile),
        ...(job ? testFile.knownTests.dependencies : []).flatMap(
          (each) => queue.prerequisites.problem(testFile, each) ?? [],
        ),
      ]
      const isDue = job?.isReady && (job.testFiles.length === 1 || isOpening(job))
      if (problems.length > 0) this.refuse([testFile], problems)
      else if (isDue && !job.testFiles.every((each) => this.held.has(each))) continue
      else if (isDue && this.commit(job, queue, driver)) return true
      else if (testFile.loads < MAX_LOADS) this.withdraw(testFile)
      else this.refuse([testFile], [{ message: UNSTABLE, files: [testFile.file] }])
      return true
    }
    return false
  }

  /** Answers the files of a job, which are all held. Returns false if the job must wait for the end of a batch. */
  private commit(job: Job, queue: JobQueue, driver: ScheduledDriver): boolean {
    const { testFiles, isCyclic } = job
    const cleanUps = planCleanUps(job, queue)
    // While the host has a batch, the coordinator can neither start a file nor keep one from starting.
    if (this.open.isBatch && (cleanUps || testFiles.some(({ knownTests }) => knownTests.runsAlone))) return false
    const parts = isCyclic || cleanUps ? orderJob(testFiles, queue, this.suite.settings.rules, cleanUps) : undefined
    if (parts && !(parts instanceof Map)) {
      const named = testFiles.filter((testFile) => parts.files.some((name) => this.suite.find(name) === testFile))
      this.refuse(named.length > 0 ? named : testFiles, [parts])
      return true
    }
    for (const testFile of testFiles) {
      const kind = isCyclic ? 'entangled' : driver.repeats?.(testFile.file) ? 'repeated' : 'single'
      this.missedWaits.add(queue.neededTests.dependenciesOf(testFile).keys())
      this.expectLocks(testFile, queue)
      const orders = this.running.commit(
        testFile,
        this.held.get(testFile)?.peer as Peer,
        queue,
        kind,
        parts?.get(testFile),
      )
      driver.committed?.(testFile.file)
      this.answer(testFile, { type: 'run', orders: { ...orders, live: this.emitter.isWatched } })
    }
    return true
  }

  private refuse(testFiles: readonly TestFileState[], problems: readonly Problem[]): void {
    for (const testFile of testFiles) {
      testFile.commit([])
      testFile.fail(REFUSED)
      this.answer(testFile, { type: 'refuse', errors: problems.map(({ message, site }) => ({ message, site })) })
    }
  }

  private withdraw(testFile: TestFileState): void {
    testFile.withdraw()
    this.answer(testFile, { type: 'withdraw' })
  }

  private answer(testFile: TestFileState, decision: LoadDecision): void {
    this.held.get(testFile)?.answer(decision)
    this.held.delete(testFile)
  }
}
