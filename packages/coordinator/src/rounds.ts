import type { WorkerConfig } from '@aftertaste/core/protocol'
import type { History } from './cache/history.ts'
import type { SketchCache } from './cache/sketches.ts'
import type { Driver, ScheduledDriver } from './host.ts'
import type { RunOptions } from './run-options.ts'
import type { FileScheduler } from './scheduler/scheduler.ts'
import { blameNewHomes } from './suite/moved-tests.ts'
import type { Prospect } from './suite/prefilter.ts'
import type { ProbeRequest } from './suite/probe-request.ts'
import type { FileSelection } from './suite/select-files.ts'
import type { Suite } from './suite/suite.ts'
import { probesForRules } from './suite/unused-rules.ts'

export interface RunParts {
  readonly options: RunOptions
  readonly suite: Suite
  readonly selection: FileSelection
  readonly scheduler: FileScheduler
  readonly history: History
  readonly sketches: SketchCache
}

/**
 * The rounds in which a run gives files to the host. Most runs have one, but its results can make another necessary.
 */
export class Rounds {
  /** Whether a pattern that matches nothing in this shard has a match in another. */
  isMatchedElsewhere = false
  /** Whether each file must ask the coordinator before it runs. Once true, this stays true. */
  isCoordinated = false
  private readonly parts: RunParts
  private readonly driver: Driver
  private readonly workerConfig: WorkerConfig
  private readonly scheduled: ScheduledDriver

  constructor(parts: RunParts, driver: Driver, workerConfig: WorkerConfig) {
    this.parts = parts
    this.driver = driver
    this.workerConfig = workerConfig
    this.scheduled = {
      workers: (file) => driver.workers(file),
      poolOf: (file) => driver.poolOf?.(file),
      repeats: (file) => driver.repeats?.(file) ?? false,
      committed: (file) => driver.committed?.(file),
      start: (files, mode) => {
        if (mode !== 'batch') this.coordinate()
        return driver.start(files, mode)
      },
    }
    driver.configure(workerConfig)
  }

  /** Loads the files that `probes` lists. Of those, only the wanted ones run. */
  load(probes: ProbeRequest): Promise<void> {
    return this.parts.scheduler.run(this.scheduled, { probes })
  }

  /**
   * Runs the wanted files, and then any that the results show to be needed. `isSteered` is whether every file must
   * ask for its orders, as when a reporter or `onStatus` follows each test.
   */
  async runAll(isSteered: boolean): Promise<void> {
    const { suite, scheduler, options } = this.parts
    if (isSteered || this.workerConfig.takesBail) this.coordinate()
    await this.runWanted()
    await this.followMoved()
    await this.searchForMatch()
    if (options.experiment?.config) return
    const forRules = probesForRules(suite, options)
    if (!scheduler.isStopped && forRules.list().length > 0) await this.load(forRules)
  }

  private coordinate(): void {
    if (this.isCoordinated) return
    this.isCoordinated = true
    this.driver.configure({ ...this.workerConfig, coordinated: true })
  }

  private async runWanted(): Promise<void> {
    const { suite, selection, scheduler } = this.parts
    const wanted = suite.testFiles.filter(({ wanted, phase }) => wanted && phase === 'idle')
    if (!this.isCoordinated && wanted.some((testFile) => selection.needsOrders(testFile))) this.coordinate()
    await scheduler.run(this.scheduled, { batch: this.isCoordinated ? [] : wanted })
  }

  /** For `--last-failed`: runs the files that a failed test may have moved to. */
  private async followMoved(): Promise<void> {
    const { suite, selection, scheduler, history, sketches } = this.parts
    const homes = await blameNewHomes(suite, history, sketches)
    if (scheduler.isStopped || !selection.recall(homes)) return
    await suite.scan(homes, false)
    await this.runWanted()
  }

  /**
   * A sketch can miss a test. So if the patterns have matched nothing, this tries the files that the prefilter skipped,
   * and the files of other shards.
   */
  private async searchForMatch(): Promise<void> {
    const { suite, selection, scheduler } = this.parts
    const isOver = (): boolean =>
      scheduler.isStopped || this.isMatchedElsewhere || suite.testFiles.some(({ result }) => result?.note?.chosen)
    if (suite.patterns.length === 0 || isOver()) return
    await this.searchOtherShards('kept')
    if (isOver()) return
    await selection.wantSkipped()
    await this.runWanted()
    if (!isOver()) await this.searchOtherShards('skipped')
  }

  /** A pattern that matches nothing in this shard is no error if it matches in another. */
  private async searchOtherShards(prospect: Prospect['is']): Promise<void> {
    const { selection, options } = this.parts
    if (!options.shard || selection.mayBeEmpty) return
    const { asked } = selection
    const isFound = (): boolean => asked.some((testFile) => testFile.holdsMatch)
    // Files whose source shows a match come first, so one load is usually enough.
    const candidates = asked
      .filter((testFile) => selection.prospectOf(testFile) === prospect)
      .sort((left, right) => right.matchedTests.sure.length - left.matchedTests.sure.length)
    await this.load({
      list: () => (isFound() ? [] : candidates.filter((testFile) => !testFile.isLoaded && !testFile.failure)),
      isEndedBy: (testFile) => testFile.holdsMatch,
    })
    this.isMatchedElsewhere = isFound()
  }
}
