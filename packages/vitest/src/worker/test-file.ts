import type { Briefing, FileNote } from '@aftertaste/core/briefing'
import type { FileName } from '@aftertaste/core/names'
import { relativeName } from '@aftertaste/core/relative'
import { BRIDGE } from '@aftertaste/runtime/bridge'
import { involvesEveryFile } from '@aftertaste/runtime/engagement'
import { Recorder } from '@aftertaste/runtime/recorder'
import type { Visit } from '@aftertaste/runtime/visit'
import type { RunnerTask, RunnerTestFile, RunnerTestSuite, TestRunner } from 'vitest'
import { VITEST } from '../versions.ts'
import { type BlockHooks, collectorFor } from './collector.ts'
import type { Execution } from './execution.ts'
import { type FileHandler, poolId, type Update } from './private-api.ts'
import { reportable } from './reportable.ts'
import { shapeFor, skippedAmong } from './survey.ts'

type Run = () => Promise<void>

let engine: Promise<typeof import('./engine.ts')> | undefined

export function loadEngine(): Promise<typeof import('./engine.ts')> {
  engine ??= import('./engine.ts')
  return engine
}

/** One file in a worker. If it declares nothing and nothing is selected, the engine is never loaded. */
export class TestFile implements FileHandler {
  private readonly file: RunnerTestFile
  private readonly name: FileName
  private readonly runner: TestRunner
  private readonly briefing: Briefing
  private readonly recorder: Recorder<unknown, BlockHooks>
  private skipped: ReadonlySet<RunnerTask> | undefined
  private visit: Visit | undefined
  private prepare: (() => Execution) | undefined
  private execution: Execution | undefined

  constructor(file: RunnerTestFile, runner: TestRunner, briefing: Briefing) {
    this.file = file
    this.name = { file: relativeName(briefing.root, file.filepath), project: file.projectName ?? '' }
    this.runner = runner
    this.briefing = briefing
    this.recorder = new Recorder(collectorFor(file), briefing)
    Object.defineProperty(globalThis, BRIDGE, { value: this.recorder, configurable: true })
  }

  /** The main process cannot number the workers of a custom pool, nor those that Vitest 3.2 starts beyond its limit. */
  async opening(): Promise<void> {
    if (!this.briefing.coordinated) return
    this.visit = await this.newVisit()
    // The error comes again when the file asks what to run, and is then reported as the file's.
    poolId.set(await this.visit.open(poolId.get()).catch(poolId.get))
  }

  declared(tasks: RunnerTask[]): void {
    if (this.isNeeded) this.skipped = new Set(skippedAmong(tasks))
  }

  async collected(): Promise<boolean> {
    const { file, briefing, recorder, skipped } = this
    recorder.open = false
    if (!skipped || file.result?.state === 'fail') return true
    const { applySelection, Execution, Survey } = await loadEngine()
    const survey = new Survey(file, this.name, shapeFor(skipped, this.runner.config.sequence.seed), recorder)
    this.visit ??= await this.newVisit()
    const decision = await this.visit.decide(survey)
    if (decision.type === 'withdraw') await this.visit.close()
    if (decision.type === 'refuse') file.result = { state: 'fail', errors: decision.errors.map(reportable) }
    if (decision.type !== 'run') return decision.type === 'refuse'

    const { plan } = decision
    Object.assign(file.meta, { aftertaste: plan.note })
    applySelection(survey, plan, briefing.patterns.length > 0)
    if (!plan.isPlain) this.prepare = () => new Execution(survey, plan, this.runner)
    return true
  }

  async aroundFile(run: Run): Promise<void> {
    if (this.briefing.listing) throw VITEST.lacks('it ran a file without passing it through the coordinator')
    try {
      this.execution = this.prepare?.()
      this.recorder.running = this.execution?.file
      await (this.execution?.aroundFile(this.file.id, run) ?? run())
    } finally {
      await this.visit?.close()
    }
  }

  aroundTask(id: string, run: Run): Promise<void> {
    return this.execution ? this.execution.aroundTask(id, run) : run()
  }

  isPlanned(): boolean {
    return this.execution !== undefined
  }

  edit(update: Update): Update {
    return this.execution?.updates.edit(update) ?? update
  }

  suiteEnded(suite: RunnerTestSuite): void {
    this.execution?.updates.withheld.settle(suite)
  }

  lacks(error: Error): void {
    if (this.isNeeded) throw error
    const warnings = [`${error.message} The run goes on without it.`]
    Object.assign(this.file.meta, { aftertaste: { chosen: Number.MAX_SAFE_INTEGER, warnings } satisfies FileNote })
  }

  private get isNeeded(): boolean {
    return !this.recorder.isEmpty || involvesEveryFile(this.briefing)
  }

  private async newVisit(): Promise<Visit> {
    const { endWhenOrphaned, Visit } = await loadEngine()
    endWhenOrphaned()
    return new Visit(this.name, this.briefing)
  }
}
