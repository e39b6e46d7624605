import { nameOfFile, positionsOf } from '@aftertaste/core/model'
import type { Problem } from '@aftertaste/core/plan'
import type { LoadDecision, LoadReport } from '@aftertaste/core/protocol'
import { type Settlement, stallReport } from '@aftertaste/core/schedule'
import type { Driver } from '../host.ts'
import type { FileResult } from '../results.ts'
import { orderOnly } from '../suite/known-tests.ts'
import type { Suite } from '../suite/suite.ts'
import type { TestFileState } from '../suite/test-file.ts'
import { FileAttempt } from './attempt.ts'
import { Dispatch, type Start } from './dispatch.ts'
import type { RunEmitter } from './emitter.ts'
import { type JobPart, orderJob } from './job-order.ts'
import { type DurationOf, JobQueue } from './jobs.ts'
import { MissedWaits } from './missed-waits.ts'
import type { Peer } from './peer.ts'
import { type OpenDependency, RunningFiles } from './running-files.ts'
import { Stalls, type WaitReport } from './stalls.ts'

/** Enough for a file that is probed, found to need another, and then asked for more; so past it, something is wrong. */
const MAX_LOADS = 8
const REFUSED = 'which failed before its tests ran'
const WORKER_STOPPED = 'whose worker stopped before its tests ended'

const WITHDRAW: LoadDecision = { type: 'withdraw' }

/**
 * Runs the files of a suite in order. Events only change entries; every decision is then made in `step`, synchronously.
 * A file is told what to run only once it is loaded, so a wrong reading of the source can cost a load, but not the order.
 */
export class FileScheduler {
  /** What went wrong with the run that no file was failed for. */
  readonly problems: string[] = []
  private readonly suite: Suite
  private readonly emitter: RunEmitter
  private readonly durationOf: DurationOf | undefined
  private readonly busy = new Map<TestFileState, Start['mode']>()
  private readonly held = new Map<TestFileState, { peer: Peer; answer(decision: LoadDecision): void }>()
  private readonly attempts = new Map<TestFileState, FileAttempt>()
  private readonly stalls = new Stalls(
    () => [...this.busy.keys()],
    (waits) => this.endStall(waits),
  )
  private readonly listeners = new RunningFiles()
  private readonly missedWaits = new MissedWaits()
  /** The files that something waited for at the last step. */
  private awaited: ReadonlySet<TestFileState> = new Set()
  private extraProbes: () => readonly TestFileState[] = () => []
  private current: { driver: Driver; resolve(): void; reject(error: unknown): void } | undefined
  private isCancelled = false
  private isDue = false

  /** With no `durationOf`, files start in the host's order as far as their dependencies allow. */
  constructor(suite: Suite, emitter: RunEmitter, durationOf: DurationOf | undefined) {
    this.suite = suite
    this.emitter = emitter
    this.durationOf = durationOf
  }

  /** Resolves when the wanted files have run. `batch` goes to the host at once; `probes` names files to load only. */
  run(
    driver: Driver,
    options: { batch?: readonly TestFileState[]; probes?: () => readonly TestFileState[] },
  ): Promise<void> {
    return new Promise((resolve, reject) => {
      this.current = { driver, resolve, reject }
      this.extraProbes = options.probes ?? (() => [])
      if (options.batch?.length) this.start({ testFiles: options.batch, mode: 'batch' }, driver)
      this.wake()
    })
  }

  cancel(): void {
    this.isCancelled = true
    this.wake()
  }

  async loaded(testFile: TestFileState, file: LoadReport, peer: Peer): Promise<LoadDecision> {
    if (testFile.isCommitted && !this.restart(testFile)) {
      return refusal(
        'The host started this file again, as it does when a worker exits. Other files have gone on since, so it is not run.',
      )
    }
    await this.suite.complete()
    const expected = this.suite.dependenciesOf(testFile).length
    const missed = this.missedWaits.audit(testFile, (dependency) => this.suite.pulls(dependency))
    testFile.load(file)
    this.suite.noteLoaded(testFile, expected)
    this.problems.push(...missed())
    testFile.phase = 'held'
    this.wake()
    return new Promise((answer) => this.held.set(testFile, { peer, answer }))
  }

  refused(testFile: TestFileState, peer: Peer): void {
    if (!this.listeners.has(testFile, peer)) return
    testFile.fail(REFUSED)
    this.wake()
  }

  settled(testFile: TestFileState, position: number, settlement: Settlement): void {
    this.attempts.get(testFile)?.settle(position, settlement)
    if (this.awaited.has(testFile)) this.wake()
  }

  waiting(testFile: TestFileState, report: WaitReport): void {
    this.stalls.note(testFile, report)
    this.stalls.check()
  }

  /** The file's worker has hung up. */
  ended(testFile: TestFileState, peer: Peer): void {
    if (this.held.get(testFile)?.peer === peer) {
      this.held.delete(testFile)
      testFile.phase = 'loading'
    }
    this.stalls.forget(testFile)
    const attempt = this.listeners.has(testFile, peer) ? this.attempts.get(testFile) : undefined
    if (attempt) this.listeners.delete(testFile)
    if (attempt?.kind === 'entangled' && !attempt.isComplete) testFile.fail(WORKER_STOPPED)
    this.wake()
  }

  /** Jest gives a file whose worker exited to another worker, also when it has stopped that worker itself. */
  private restart(testFile: TestFileState): boolean {
    if (!this.attempts.get(testFile)?.mayRestart || testFile.failure) return false
    this.attempts.delete(testFile)
    this.listeners.delete(testFile)
    testFile.settlements.clear()
    testFile.phase = 'loading'
    return true
  }

  private endStall(waits: readonly string[]): void {
    const message = stallReport(waits)
    this.problems.push(message)
    this.refuse([...this.held.keys()], [{ message, files: [] }])
  }

  private start({ testFiles, mode }: Start, driver: Driver): void {
    for (const testFile of testFiles) {
      testFile.phase = 'loading'
      testFile.loads++
      this.busy.set(testFile, mode)
    }
    const results = driver.start(
      testFiles.map(({ file }) => file),
      mode,
    )
    for (const [index, testFile] of testFiles.entries()) {
      void results[index]?.then(async (result) => {
        if (result) await this.listeners.drained(testFile)
        this.finish(testFile, result)
      })
    }
  }

  private finish(testFile: TestFileState, result: FileResult | undefined): void {
    const { phase } = testFile
    this.busy.delete(testFile)
    this.held.delete(testFile)
    testFile.phase = phase === 'withdrawn' ? 'idle' : 'done'
    if (phase !== 'withdrawn') this.emitter.finish(testFile, result)
    testFile.result = result
    if (phase === 'running') this.conclude(testFile, result)
    else if (phase === 'loading' || phase === 'held') {
      if (result && (result.tests.length > 0 || !result.broken) && !testFile.isLoaded) testFile.adopt(result)
      else testFile.fail(result ? 'which did not load' : WORKER_STOPPED)
    }
    this.wake()
  }

  private conclude(testFile: TestFileState, result: FileResult | undefined): void {
    const attempt = this.attempts.get(testFile)
    this.attempts.delete(testFile)
    this.listeners.delete(testFile)
    attempt?.conclude(result)
    if (!result || (attempt && !attempt.isComplete)) testFile.fail(WORKER_STOPPED)
  }

  private wake(): void {
    if (this.isDue) return
    this.isDue = true
    queueMicrotask(() => {
      this.isDue = false
      try {
        if (this.isCancelled) this.windDown()
        else if (this.current) this.step(this.current.driver)
      } catch (error) {
        this.current?.reject(error)
      }
    })
  }

  private step(driver: Driver): void {
    const manners = new Set(this.busy.values())
    // In a batch the host holds the queue, and what reading found is of no use until a file speaks up.
    if (manners.has('batch') && this.held.size === 0) return
    const queue = new JobQueue(this.suite, this.durationOf)
    for (const testFile of this.extraProbes()) queue.probes.add(testFile)
    const dispatch = new Dispatch(queue, driver, new Set(this.busy.keys()), !manners.has('batch'))
    this.awaited = queue.waits.awaited

    if (this.reopen(queue) || this.decide(queue, dispatch, driver)) {
      this.wake()
      return
    }
    this.listeners.inform(queue.waits)
    for (const start of manners.has('batch') || manners.has('together') ? [] : dispatch.starts()) {
      for (const testFile of start.testFiles) testFile.cleared = queue.clearedDependenciesOf(testFile)
      this.start(start, driver)
    }
    this.emitter.survey(this.suite.testFiles, queue)
    this.stalls.check()
    if (this.busy.size > 0) return
    for (const { file } of queue.neededTests.needed)
      this.problems.push(`aftertaste found no way to run ${nameOfFile(file)}.`)
    this.current?.resolve()
  }

  private windDown(): void {
    for (const testFile of this.held.keys()) this.answer(testFile, WITHDRAW)
    this.listeners.stop()
    if (this.busy.size === 0) this.current?.resolve()
  }

  private reopen(queue: JobQueue): boolean {
    const testFiles = queue.neededTests.shortfalls()
    for (const testFile of testFiles) testFile.phase = 'idle'
    return testFiles.length > 0
  }

  /** Answers files that are held. True if it did, since that outdates the agenda. */
  private decide(queue: JobQueue, dispatch: Dispatch, driver: Driver): boolean {
    for (const testFile of this.held.keys()) {
      const job = queue.jobs.get(testFile)
      const problems = job
        ? testFile.knownTests.dependencies.flatMap((dependency) => queue.waits.problem(testFile, dependency) ?? [])
        : []
      if (problems.length > 0) this.refuse([testFile], problems)
      else if (job?.isReady && !job.isCyclic) this.commit(testFile, queue, driver, undefined)
      else if (job?.isReady && (job.testFiles.length === 1 || job === dispatch.opening)) {
        if (!job.testFiles.every((each) => this.held.has(each))) continue
        this.commitKnot(job.testFiles, queue, driver)
      } else if (testFile.loads < MAX_LOADS) this.answer(testFile, WITHDRAW)
      else {
        const message = 'This file declares other dependencies each time it is loaded. Make them the same every time.'
        this.refuse([testFile], [{ message, files: [testFile.file] }])
      }
      return true
    }
    return false
  }

  private commitKnot(testFiles: readonly TestFileState[], queue: JobQueue, driver: Driver): void {
    const parts = orderJob(testFiles, queue, this.suite.settings.rules)
    if (parts instanceof Map) {
      for (const [testFile, part] of parts) this.commit(testFile, queue, driver, part)
      return
    }
    const named = testFiles.filter((testFile) => parts.files.some((name) => this.suite.find(name) === testFile))
    this.refuse(named.length > 0 ? named : testFiles, [parts])
  }

  private commit(
    testFile: TestFileState,
    { neededTests, waits }: JobQueue,
    driver: Driver,
    knot: JobPart | undefined,
  ): void {
    const { tests, pulledIn, dependencies } = neededTests.selectedIn(testFile)
    const open: OpenDependency[] = []
    const settled: [number, Settlement][] = []
    for (const [index, declared] of testFile.knownTests.dependencies.entries()) {
      const dependency = dependencies.has(orderOnly(declared)) ? orderOnly(declared) : declared
      const { pending, prerequisites, settlement } = waits.of(testFile, dependency)
      if (dependencies.has(dependency) && pending.length > 0)
        open.push({ dependency, index, behind: knot?.behind(dependency) ?? [] })
      else settled.push([index, settlement])
      for (const [other, attempt] of this.attempts)
        attempt.isReliedOn ||= dependencies.has(dependency) && prerequisites.has(other)
    }
    this.missedWaits.add(dependencies.keys())
    const kind = knot ? 'entangled' : driver.repeats?.(testFile.file) ? 'repeated' : 'single'
    this.attempts.set(testFile, new FileAttempt(testFile, positionsOf(tests), kind))
    this.listeners.add(testFile, this.held.get(testFile)?.peer as Peer, open)
    driver.committed?.(testFile.file)
    const orders = {
      matched: positionsOf(testFile.wantedTests.tests),
      pulledIn: positionsOf(pulledIn),
      order: knot && positionsOf(knot.order),
      unordered: knot && positionsOf(knot.unordered),
      awaited: knot !== undefined || waits.awaited.has(testFile),
      settled,
      live: this.emitter.isWatched,
    }
    this.answer(testFile, { type: 'run', orders })
  }

  private refuse(testFiles: readonly TestFileState[], problems: readonly Problem[]): void {
    for (const testFile of testFiles) {
      testFile.settlements.clear()
      testFile.fail(REFUSED)
      this.answer(testFile, { type: 'refuse', errors: problems.map(({ message, site }) => ({ message, site })) })
    }
  }

  private answer(testFile: TestFileState, decision: LoadDecision): void {
    testFile.phase = decision.type === 'withdraw' ? 'withdrawn' : 'running'
    this.held.get(testFile)?.answer(decision)
    this.held.delete(testFile)
  }
}

function refusal(message: string): LoadDecision {
  return { type: 'refuse', errors: [{ message }] }
}
