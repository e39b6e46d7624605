import type { Driver, SuiteFile } from '@aftertaste/coordinator/host'
import type { FileResult } from '@aftertaste/coordinator/results'
import type { JestFileResult, JestTest } from '../host-types.ts'
import type { Files } from './files.ts'
import type { RunnerHandle, WorkerPool } from './private-api/runner.ts'
import { resultOf } from './results.ts'

/** Runs files on jest-runner, and keeps from the reporters the loads that came to nothing. */
export class JestDriver implements Driver {
  /** How many results the reporters have been given. */
  reported = 0
  private readonly runner: RunnerHandle
  private readonly files: Files
  private readonly pending = new Map<JestTest, (result: FileResult | undefined) => void>()
  private readonly announced = new Set<JestTest>()
  private pool: WorkerPool | undefined
  private isBatch = false

  constructor(runner: RunnerHandle, files: Files) {
    this.runner = runner
    this.files = files
    runner.intercept({
      start: (test) => (this.isBatch ? this.announce(test) : undefined),
      success: (test, result) => this.succeed(test, result),
      failure: (test, error) => this.fail(test, error),
    })
  }

  workers(): number {
    return this.runner.workers
  }

  start: Driver['start'] = (files, manner) => {
    const { runner } = this
    const tests = files.map((file) => this.files.testOf(file))
    const results = tests.map(
      (test) => new Promise<FileResult | undefined>((resolve) => this.pending.set(test, resolve)),
    )
    this.isBatch = manner === 'batch'
    let ended: Promise<void>
    if (manner === 'single' && !runner.isInBand) {
      this.pool ??= runner.openPool()
      ended = this.pool.run(tests[0] as JestTest)
    } else ended = manner === 'together' ? runner.runAtOnce(tests) : runner.run(tests)
    // An interrupted run gives no result.
    return results.map((result) => Promise.race([result, ended.then(() => undefined)]))
  }

  committed(file: SuiteFile): void {
    void this.announce(this.files.testOf(file))
  }

  async close(): Promise<void> {
    await this.pool?.close()
  }

  private async announce(test: JestTest): Promise<void> {
    if (this.announced.has(test)) return
    this.announced.add(test)
    await this.runner.reporters.start(test)
  }

  private async succeed(test: JestTest, result: JestFileResult): Promise<void> {
    if (!result.aftertasteWithdrawn) await this.report(test, () => this.runner.reporters.success(test, result))
    this.pending.get(test)?.(resultOf(this.files.fileOf(test), result))
  }

  private async fail(test: JestTest, error: unknown): Promise<void> {
    await this.report(test, () => this.runner.reporters.failure(test, error))
    const { file, project } = this.files.fileOf(test)
    const { message, stack } = (error ?? {}) as Partial<Error>
    this.pending.get(test)?.({ file, project, broken: true, errors: [stack || message || String(error)], tests: [] })
  }

  private async report(test: JestTest, tell: () => unknown): Promise<void> {
    await this.announce(test)
    this.announced.delete(test)
    this.reported++
    await tell()
  }
}
