import type { Driver, StartMode, SuiteFile } from '@aftertaste/coordinator/host'
import type { FileResult, StrayError } from '@aftertaste/coordinator/results'
import type { WorkerConfig } from '@aftertaste/core/protocol'
import { append, groupBy } from '@aftertaste/core/util'
import type { JestTest, WorkerConfigSlot } from '../host-types.ts'
import type { Files } from './files.ts'
import type { Reporting } from './reporting.ts'
import { errorText } from './results.ts'
import type { Runners } from './runners.ts'
import type { SteeredRunner } from './steered-runner.ts'

/** Runs files on their projects' runners. As in Jest, one runner works at a time. */
export class JestDriver implements Driver {
  /** What the runners threw. Jest fails the whole run for it. */
  readonly errors: unknown[] = []
  /** An empty result for each file that a runner's subclass chose not to run. */
  readonly dropped: FileResult[] = []
  private readonly runners: Runners
  private readonly files: Files
  private readonly reporting: Reporting
  private readonly started: JestTest[]
  private readonly forWorkers: WorkerConfigSlot
  private readonly listed: Set<string>

  /** `started` is Jest's list of the run's files, which it reads again for the global tear-downs and its cache. */
  constructor(runners: Runners, files: Files, reporting: Reporting, started: JestTest[], forWorkers: WorkerConfigSlot) {
    this.forWorkers = forWorkers
    this.runners = runners
    this.files = files
    this.reporting = reporting
    this.started = started
    this.listed = new Set(started.map(files.keyOf))
  }

  configure(workerConfig: WorkerConfig): void {
    this.forWorkers.current = workerConfig
  }

  workers(file: SuiteFile): number {
    const test = this.files.testOf(file)
    const runner = this.runners.find(test)
    return !runner || runner.isSerial(test) ? 1 : runner.turn.runner._globalConfig.maxWorkers
  }

  poolOf(file: SuiteFile): unknown {
    const test = this.files.testOf(file)
    const runner = this.runners.find(test)
    return runner?.isSerial(test) ? runner.turn : (runner ?? test.context)
  }

  repeats(file: SuiteFile): boolean {
    const test = this.files.testOf(file)
    return (this.runners.find(test)?.copiesOf(test).length ?? 0) > 1
  }

  start(files: readonly SuiteFile[], mode: StartMode): Promise<FileResult | undefined>[] {
    this.reporting.isEager = mode === 'batch'
    for (const test of files.map((file) => this.files.testOf(file))) {
      if (!this.listed.has(this.files.keyOf(test))) this.started.push(test)
      this.listed.add(this.files.keyOf(test))
    }
    const ended = this.guard(mode === 'batch' ? this.runBatch(files) : this.runEach(files, mode))
    const waits = mode === 'together' ? this.eachAsItEnds(files, ended) : []
    return files.map(async (file, at) => {
      await (waits[at] ?? ended)
      return this.reporting.take(file) ?? (mode === 'batch' ? this.droppedResult(file) : undefined)
    })
  }

  committed(file: SuiteFile): void {
    this.reporting.committed(file)
  }

  get hasGlobalSetUp(): boolean {
    return this.runners.hasGlobalSetUp
  }

  async renew(workers: number): Promise<void> {
    for (const runner of this.runners.all) await runner.renew(workers)
  }

  takeStrayErrors(): StrayError[] {
    return this.errors.splice(0).map((error) => ({ file: undefined, text: errorText(error) }))
  }

  async close(): Promise<void> {
    this.reporting.isEager = true
    for (const runner of this.runners.all) await this.guard(runner.runAdded().finally(() => runner.close()))
  }

  /**
   * Files that run together may be waiting to hear that one failed to load, so each result is passed on at once. Only
   * the last waits for their workers to exit: the next file may run in band and block Jest, which would report a leak.
   */
  private eachAsItEnds(files: readonly SuiteFile[], ended: Promise<void>): Promise<void>[] {
    let left = files.length
    return files.map(async (file) => {
      await Promise.race([ended, this.reporting.next(file)])
      // A file that repeats has copies that may still be waiting.
      if (--left === 0 && !files.some((each) => this.repeats(each))) await ended
    })
  }

  private async runBatch(files: readonly SuiteFile[]): Promise<void> {
    const tests = files.map((file) => this.files.testOf(file))
    for (const test of tests) if (!this.runners.find(test)) await this.runners.prepare(test)
    const byRunner = groupBy(tests, (test) => this.runners.find(test))
    for (const runner of this.runners.all) await runner.runBatch(byRunner.get(runner) ?? [])
  }

  private async runEach(files: readonly SuiteFile[], mode: StartMode): Promise<void> {
    const byRunner = new Map<SteeredRunner, JestTest[][]>()
    for (const test of files.map((file) => this.files.testOf(file))) {
      const fail = (error: unknown): Promise<void> =>
        this.reporting.fail((this.runners.all[0] as SteeredRunner).turn, test, error)
      const runner = await this.runners.prepare(test).catch(fail)
      if (!runner) continue
      await runner.hold()
      append(byRunner, runner, runner.copiesOf(test))
    }
    const runOn = async ([runner, copies]: [SteeredRunner, JestTest[][]]): Promise<void> => {
      if (mode === 'together') return runner.runAtOnce(copies.flat())
      for (const copy of copies.flat())
        if (!this.reporting.isWithdrawn(this.files.nameOf(copy)))
          await (mode === 'extra' ? runner.runExtra(copy) : runner.runOne(copy))
    }
    await Promise.all([...byRunner].map(runOn))
  }

  private droppedResult(file: SuiteFile): FileResult | undefined {
    const test = this.files.testOf(file)
    if (this.errors.length > 0 || this.runners.find(test)?.hasPassedOn(test)) return undefined
    const result = { ...this.files.nameOf(test), broken: false, tests: [] }
    this.dropped.push(result)
    return result
  }

  private guard(work: Promise<void>): Promise<void> {
    return work.catch((error) => void this.errors.push(error))
  }
}
