import type { OtherFile, StartMode, SuiteFile } from '@aftertaste/coordinator/host'
import type { FileResult } from '@aftertaste/coordinator/results'
import { Run } from '@aftertaste/coordinator/run'
import type { RunOptions } from '@aftertaste/coordinator/run-options'
import type { Settings } from '@aftertaste/coordinator/settings'
import { summarize, summaryText, writeJobSummary } from '@aftertaste/coordinator/summary'
import { keyOf } from '@aftertaste/core/model'
import type { WorkerConfig } from '@aftertaste/core/protocol'
import type { TestModule, TestSequencer, TestSpecification, Vitest } from 'vitest/node'
import { takeBail } from './bail.ts'
import { driverFor } from './driver.ts'
import { cutsProjects } from './private-api/projects.ts'
import { cancelFile, isCancelling, type Submit, type Takeover } from './private-api/runs.ts'
import { Workers } from './private-api/workers.ts'
import { resultOf, strayErrorsOf } from './results.ts'
import { hasOwn, keepSorted, sequencerOf } from './sequencer.ts'
import { isForeign, SpecFiles } from './specs.ts'
import { configureWorkers, projectsOf, reconfigureWorkers } from './worker-config.ts'

interface Parts {
  readonly run: Run
  readonly files: SpecFiles
  /** What Vitest asked for, in its order. */
  readonly asked: readonly TestSpecification[]
  readonly others: ReadonlyMap<OtherFile, TestSpecification>
  readonly sequencer: TestSequencer
  /** Whether Vitest does the sharding, so that it can itself refuse more shards than there are files. */
  readonly hostShards: boolean
}

/** One run of Vitest, with the coordinator in the place of its pool. */
export class VitestSession implements Takeover {
  readonly specs: TestSpecification[]
  private readonly vitest: Vitest
  private readonly parts: Parts
  private readonly passWithNoTests: boolean
  private hasRun = false

  private constructor(vitest: Vitest, parts: Parts) {
    this.vitest = vitest
    this.parts = parts
    this.passWithNoTests = vitest.config.passWithNoTests
    this.specs = this.specsOf(parts.run.expected)
    configureWorkers(projectsOf(vitest, parts.asked), parts.run.initialWorkerConfig)
  }

  /** Throws if the config cannot be honoured. */
  static async prepare(
    vitest: Vitest,
    settings: Settings,
    asked: readonly TestSpecification[],
    afterChange: boolean,
    refusals: readonly string[],
  ): Promise<VitestSession> {
    const { shard, passWithNoTests, watch } = vitest.config
    const files = new SpecFiles(vitest)
    const own = files.adopt(asked)
    const sequencer = sequencerOf(vitest)
    const isOverSplit = !passWithNoTests && (shard?.count ?? 0) > asked.length
    const inShard = shard && !isOverSplit ? await sequencer.shard([...asked]) : asked
    const others = new Map(inShard.filter(isForeign).map((spec) => [files.otherOf(spec), spec]))
    let hostShards = false
    const byHost = async (): Promise<SuiteFile[]> => {
      hostShards = isOverSplit
      return files.adopt(inShard)
    }
    const run = await Run.prepare({
      ...layoutOf(vitest),
      settings,
      passWithNoTests,
      files: own,
      listAll: () => files.listAll(),
      others: { asked: [...others.keys()], all: settings.rules.length > 0 ? await files.listOthers() : [] },
      keepsOrder: hasOwn(sequencer, 'sort'),
      shard: shard && { ...shard, isOwn: hasOwn(sequencer, 'shard'), byHost },
      bails: vitest.projects.some(({ config }) => config.bail),
      watch,
      afterChange,
    })
    run.refuse(refusals)
    return new VitestSession(vitest, { run, files, asked, others, sequencer, hostShards })
  }

  async run(submit: Submit, sortedByHost: TestSpecification[] | undefined): Promise<void> {
    const { vitest } = this
    const { run, files, others, sequencer, hostShards } = this.parts
    const errors: unknown[] = []
    const workers = new Workers()
    this.hasRun = true
    vitest.onCancel(() => {
      workers.release()
      run.cancel()
    })

    // A project's own sequencer may also drop files, repeat them or add some.
    const hasOwnOrder = hasOwn(sequencer, 'sort') || run.ordersByTimings
    const sortsNow = !sortedByHost && (run.hasDependencies || hasOwnOrder)
    const byHost = sortedByHost ?? (sortsNow ? await sequencer.sort([...this.specs]) : this.specs)
    const sorted = run.longestFirst(byHost, (spec) => files.nameOf(spec))
    const expected = new Set(run.expected.map(keyOf))
    const isExpected = (spec: TestSpecification): boolean => !isForeign(spec) && expected.has(keyOf(files.nameOf(spec)))
    const present = new Set(sorted)
    const added = sorted.filter((spec) => !isForeign(spec) && !isExpected(spec))
    let isRestSent = false
    const rest = (): TestSpecification[] => (isRestSent ? [] : [...added, ...this.otherSpecs()])
    const send = (specs: TestSpecification[], mode: StartMode): Promise<void> => {
      const all = mode === 'batch' ? inOrderOf(sorted, [...specs, ...rest()]) : specs
      isRestSent ||= mode === 'batch'
      const unmark = sortsNow && hasOwnOrder ? keepSorted(vitest, all) : undefined
      return submit(all, { mode, shard: mode === 'batch' && hostShards })
        .catch((error) => void errors.push(...(error instanceof AggregateError ? error.errors : [error])))
        .finally(unmark)
    }

    const configure = (config: WorkerConfig): void => reconfigureWorkers(projectsOf(vitest, this.parts.asked), config)

    if (isCancelling(vitest)) run.cancel()
    const keptOthers = run.others.filter((other) => present.has(others.get(other) as TestSpecification))
    const returnBail = run.takesBail ? takeBail(vitest, run) : undefined
    await run
      .execute(
        driverFor(vitest, files, workers, send, errors, configure),
        files.adopt(sorted.filter(isExpected)),
        keptOthers,
      )
      .finally(() => workers.close())
      .finally(returnBail)
    if (rest().length > 0 && !run.isBailed) await send([], 'batch')

    for (const file of run.abandoned) cancelFile(files.specOf(file))
    this.specs.splice(0, this.specs.length, ...this.specsOf([...run.reported, ...run.abandoned]))
    // A shard that the split leaves empty has not failed, nor has `--last-failed` when nothing failed.
    if (this.specs.length === 0 && run.mayBeEmpty) vitest.config.passWithNoTests = true
    if (errors.length > 0) throw new AggregateError(errors, 'Errors occurred while running tests.')
  }

  /** Ends the run, sets the exit code if it failed, and returns the text of the summary. */
  conclude(results: readonly FileResult[], errors: readonly unknown[], isInterrupted: boolean): string {
    this.vitest.config.passWithNoTests = this.passWithNoTests
    const { failed, text } = this.parts.run.conclude({
      results,
      isInterrupted: isInterrupted || !this.hasRun,
      strayErrors: strayErrorsOf(this.vitest, errors),
    })
    if (failed) process.exitCode = 1
    return text
  }

  private otherSpecs(): TestSpecification[] {
    return this.parts.run.others.flatMap((other) => this.parts.others.get(other) ?? [])
  }

  private specsOf(files: readonly SuiteFile[]): TestSpecification[] {
    return inOrderOf(this.parts.asked, [...files.flatMap((file) => this.parts.files.allOf(file)), ...this.otherSpecs()])
  }
}

/** `specs` in the order of `list`, repeated as often as they are in `list`, and then those that `list` lacks. */
function inOrderOf(list: readonly TestSpecification[], specs: readonly TestSpecification[]): TestSpecification[] {
  const [listed, wanted] = [new Set(list), new Set(specs)]
  return [...list.filter((spec) => wanted.has(spec)), ...[...wanted].filter((spec) => !listed.has(spec))]
}

/** The summary for `--merge-reports`, where nothing has run. */
export async function mergedSummary(
  vitest: Vitest,
  settings: Settings,
  modules: readonly TestModule[],
): Promise<string> {
  const results = modules.map((module) => resultOf(vitest.config.root, module))
  const suite = modules.every((module) => module.ok()) ? undefined : await new SpecFiles(vitest).listAll()
  const context = { ...layoutOf(vitest), settings, suite }
  return summaryText(summarize(results, { ...context, warnings: writeJobSummary(results, context, []) }))
}

function layoutOf(vitest: Vitest): Pick<RunOptions, 'host' | 'root' | 'isNarrowed' | 'cutsProjects' | 'searched'> {
  return {
    host: 'vitest',
    root: vitest.config.root,
    isNarrowed: cutsProjects(vitest) || vitest.config.project.length > 0,
    cutsProjects: cutsProjects(vitest),
    searched: vitest.projects.map((project) => project.config.dir || project.config.root),
  }
}
