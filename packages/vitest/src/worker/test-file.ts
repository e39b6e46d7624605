import { type FileName, relativeName } from '@aftertaste/core/model'
import type { FileNote, WorkerConfig } from '@aftertaste/core/protocol'
import { BRIDGE } from '@aftertaste/runtime/collect/bridge'
import { involvesEveryFile } from '@aftertaste/runtime/collect/needs-plan'
import { Recorder } from '@aftertaste/runtime/collect/recorder'
import type { FileSession } from '@aftertaste/runtime/plan/file-session'
import type { RunnerTask, RunnerTestFile, RunnerTestSuite, TestRunner } from 'vitest'
import { VITEST } from '../versions.ts'
import { type BlockHooks, collectorFor } from './collector.ts'
import type { VitestExecution } from './execution.ts'
import { shapeFor, skippedAmong } from './host-tree.ts'
import { dropOwnFrames } from './own-frames.ts'
import { type FileHandler, nameFilterOf, poolId, type Update, type Work } from './private-api.ts'
import { reportable } from './reportable.ts'

let engine: Promise<typeof import('./engine.ts')> | undefined

export function loadEngine(): Promise<typeof import('./engine.ts')> {
  engine ??= import('./engine.ts')
  return engine
}

/** One file in a worker. The engine is loaded only if the file or the run uses a feature of aftertaste. */
export class VitestTestFile implements FileHandler {
  private readonly file: RunnerTestFile
  private readonly name: FileName
  private readonly runner: TestRunner
  private readonly workerConfig: WorkerConfig
  private readonly recorder: Recorder<unknown, BlockHooks>
  private skipped: ReadonlySet<RunnerTask> | undefined
  private restoreFilter: (() => void) | undefined
  private session: FileSession | undefined
  private prepare: (() => VitestExecution) | undefined
  private execution: VitestExecution | undefined

  constructor(file: RunnerTestFile, runner: TestRunner, workerConfig: WorkerConfig) {
    this.file = file
    this.name = { file: relativeName(workerConfig.root, file.filepath), project: file.projectName ?? '' }
    this.runner = runner
    this.workerConfig = workerConfig
    this.recorder = new Recorder(collectorFor(file, runner), workerConfig)
    Object.defineProperty(globalThis, BRIDGE, { value: this.recorder, configurable: true })
  }

  /**
   * Gets a unique `VITEST_POOL_ID` from the coordinator. The main process cannot number the workers of a custom pool,
   * nor those that Vitest 3.2 starts beyond its limit.
   */
  async opening(): Promise<void> {
    if (!this.workerConfig.coordinated) return
    this.session = await this.newSession()
    // A failure to connect is ignored here. It recurs when the file asks what to run, and then fails the file.
    poolId.set(await this.session.open(poolId.get()).catch(poolId.get))
  }

  async declared(tasks: RunnerTask[]): Promise<void> {
    if (!this.isNeeded) return
    this.skipped = skippedAmong(tasks)
    const filter = this.recorder.groups.size > 0 && nameFilterOf(this.file, this.runner)
    if (filter) this.restoreFilter = (await loadEngine()).retryFilter(filter, tasks, this.recorder)
  }

  async collected(): Promise<boolean> {
    const { file, workerConfig, recorder, skipped } = this
    recorder.open = false
    this.restoreFilter?.()
    if (!skipped || file.result?.state === 'fail') return true
    const { applySelection, VitestExecution, HostTree } = await loadEngine()
    const hostTree = new HostTree(file, this.name, shapeFor(skipped, this.runner.config.sequence.seed), recorder)
    this.session ??= await this.newSession()
    const decision = await this.session.decide(hostTree)
    if (decision.type === 'withdraw') await this.session.close()
    if (decision.type === 'refuse') file.result = { state: 'fail', errors: decision.errors.map(reportable) }
    if (decision.type !== 'run') return decision.type === 'refuse'

    const { plan } = decision
    Object.assign(file.meta, { aftertaste: plan.note })
    applySelection(hostTree, plan, workerConfig.patterns.length > 0)
    if (!plan.isPlain) this.prepare = () => new VitestExecution(hostTree, plan, this.runner)
    return true
  }

  async aroundFile(run: Work): Promise<void> {
    if (this.workerConfig.isListing) throw VITEST.lacks('it ran a file without passing it through the coordinator')
    try {
      this.execution = this.prepare?.()
      this.recorder.running = this.execution?.file
      await (this.execution?.aroundFile(this.file.id, run) ?? run())
    } finally {
      await this.session?.close()
    }
  }

  aroundTask(id: string, run: Work): Promise<void> {
    return this.execution ? this.execution.aroundTask(id, run) : run()
  }

  isPlanned(): boolean {
    return this.execution !== undefined
  }

  edit(update: Update): Update {
    const edited = this.execution?.updates.edit(update) ?? update
    if (!this.recorder.isEmpty) dropOwnFrames(edited)
    return edited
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
    return !this.recorder.isEmpty || involvesEveryFile(this.workerConfig)
  }

  private async newSession(): Promise<FileSession> {
    const { endWhenOrphaned, FileSession } = await loadEngine()
    endWhenOrphaned()
    return new FileSession(this.name, this.workerConfig)
  }
}
