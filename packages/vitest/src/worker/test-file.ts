import type { Briefing, FileNote } from '@aftertaste/core/briefing'
import { relativeName } from '@aftertaste/core/relative'
import { BRIDGE } from '@aftertaste/runtime/bridge'
import { Recorder } from '@aftertaste/runtime/recorder'
import type { RunnerTask, RunnerTestFile, TestRunner } from 'vitest'
import { type BlockHooks, collectorFor } from './collector.ts'
import type { Execution } from './execution.ts'
import type { FileHandler } from './private-api.ts'
import { shapeFor, skippedAmong } from './survey.ts'

type Run = () => Promise<void>

/** One file in a worker. If it declares nothing and nothing is selected, the engine is never loaded. */
export class TestFile implements FileHandler {
  private readonly file: RunnerTestFile
  private readonly config: TestRunner['config']
  private readonly briefing: Briefing
  private readonly recorder: Recorder<unknown, BlockHooks>
  private skipped: ReadonlySet<RunnerTask> | undefined
  private prepare: (() => Execution) | undefined
  private execution: Execution | undefined

  constructor(file: RunnerTestFile, config: TestRunner['config'], briefing: Briefing) {
    this.file = file
    this.config = config
    this.briefing = briefing
    this.recorder = new Recorder(collectorFor(file))
    Object.defineProperty(globalThis, BRIDGE, { value: this.recorder, configurable: true })
  }

  declared(tasks: RunnerTask[]): void {
    if (!this.recorder.isEmpty || this.briefing.patterns.length > 0) this.skipped = new Set(skippedAmong(tasks))
  }

  async collected(): Promise<void> {
    const { file, briefing, recorder, skipped } = this
    recorder.open = false
    if (!skipped || file.result?.state === 'fail') return
    const { applySelection, Execution, planFile, Survey } = await import('./engine.ts')
    const name = { file: relativeName(briefing.root, file.filepath), project: file.projectName ?? '' }
    const survey = new Survey(file, name, shapeFor(skipped, this.config.sequence.seed), recorder)
    const plan = planFile(survey, briefing)
    if (Array.isArray(plan)) {
      file.result = { state: 'fail', errors: plan.map(({ name, message, stack }) => ({ name, message, stack })) }
      return
    }
    Object.assign(file.meta, { aftertaste: { chosen: plan.chosen.size } satisfies FileNote })
    applySelection(survey, plan, briefing.patterns.length > 0)
    if (!recorder.isEmpty) this.prepare = () => new Execution(survey, plan)
  }

  async aroundFile(run: Run): Promise<void> {
    this.execution = this.prepare?.()
    if (!this.execution) return run()
    // This lifts only the limit on the children of one suite, which waiting ones would fill. Running tests have their own.
    const { maxConcurrency } = this.config
    this.config.maxConcurrency = Number.POSITIVE_INFINITY
    try {
      await this.execution.aroundTask(this.file.id, run)
    } finally {
      this.config.maxConcurrency = maxConcurrency
    }
  }

  aroundTask(id: string, run: Run): Promise<void> {
    return this.execution ? this.execution.aroundTask(id, run) : run()
  }

  isHidden(id: string): boolean {
    return this.execution?.isHidden(id) ?? false
  }
}
