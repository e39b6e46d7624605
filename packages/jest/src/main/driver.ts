import type { Driver, Manner, SuiteFile } from '@aftertaste/coordinator/host'
import type { FileResult } from '@aftertaste/coordinator/results'
import { groupBy } from '@aftertaste/core/multimap'
import type { JestTest } from '../host-types.ts'
import type { Files } from './files.ts'
import type { Reporting } from './reporting.ts'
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
  private readonly listed: Set<JestTest>

  /** `started` is Jest's list of the run's files, which it reads again for the global tear-downs and its cache. */
  constructor(runners: Runners, files: Files, reporting: Reporting, started: JestTest[]) {
    this.runners = runners
    this.files = files
    this.reporting = reporting
    this.started = started
    this.listed = new Set(started)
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

  start(files: readonly SuiteFile[], manner: Manner): Promise<FileResult | undefined>[] {
    this.reporting.isEager = manner === 'batch'
    for (const test of files.map((file) => this.files.testOf(file))) {
      if (!this.listed.has(test)) this.started.push(test)
      this.listed.add(test)
    }
    const batch = manner === 'batch' ? this.guard(this.runBatch(files)) : undefined
    return files.map(async (file) => {
      await (batch ?? this.guard(this.runAlone(file, manner)))
      return this.reporting.take(file) ?? (batch && this.droppedResult(file))
    })
  }

  committed(file: SuiteFile): void {
    this.reporting.committed(file)
  }

  async close(): Promise<void> {
    this.reporting.isEager = true
    for (const runner of this.runners.all) await this.guard(runner.runAdded().finally(() => runner.close()))
  }

  private async runBatch(files: readonly SuiteFile[]): Promise<void> {
    const tests = files.map((file) => this.files.testOf(file))
    for (const test of tests) if (!this.runners.find(test)) await this.runners.prepare(test)
    const shares = groupBy(tests, (test) => this.runners.find(test))
    for (const runner of this.runners.all) {
      const share = shares.get(runner)
      if (share) await runner.runBatch(share)
    }
  }

  private async runAlone(file: SuiteFile, manner: Manner): Promise<void> {
    const test = this.files.testOf(file)
    const runner = await this.runners.prepare(test).catch(async (error) => {
      await this.reporting.fail((this.runners.all[0] as SteeredRunner).turn, test, error)
    })
    if (!runner) return
    await runner.hold()
    for (const copy of runner.copiesOf(test)) {
      await (manner === 'together' ? runner.runAtOnce(copy) : runner.runOne(copy))
      if (this.reporting.isWithdrawn(file)) return
    }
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
