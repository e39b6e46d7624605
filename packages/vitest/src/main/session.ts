import type { SuiteFile } from '@aftertaste/coordinator/host'
import { summaryText } from '@aftertaste/coordinator/report/print'
import { summarize } from '@aftertaste/coordinator/report/summary'
import { Run } from '@aftertaste/coordinator/run'
import type { RunOptions } from '@aftertaste/coordinator/run/options'
import type { Settings } from '@aftertaste/coordinator/settings/index'
import type { Briefing } from '@aftertaste/core/briefing'
import type { TestModule, TestSequencer, TestSpecification, Vitest } from 'vitest/node'
import { browserFilesOf, isInBrowser } from '../browser/projects.ts'
import { driverFor } from './driver.ts'
import { cancelFile, isCancelling, type Submit, type Takeover } from './private-api/runs.ts'
import { resultOf } from './results.ts'
import { isForeign, Specs } from './specs.ts'

interface Parts {
  readonly run: Run
  readonly files: Specs
  readonly foreign: TestSpecification[]
  /** Vitest is left to refuse a split into more shards than there are files. */
  readonly hostShards: boolean
}

/** One run of Vitest, with the coordinator in the place of its pool. */
export class Session implements Takeover {
  readonly specs: TestSpecification[]
  private readonly vitest: Vitest
  private readonly parts: Parts
  private readonly begin: (session: Session) => void
  private readonly passWithNoTests: boolean

  private constructor(vitest: Vitest, parts: Parts, begin: (session: Session) => void) {
    this.vitest = vitest
    this.parts = parts
    this.begin = begin
    this.passWithNoTests = vitest.config.passWithNoTests
    this.specs = this.specsOf(parts.run.expected)
  }

  /** `begin` is called when the run starts, which in watch mode is once the last one has ended. */
  static async prepare(
    vitest: Vitest,
    settings: Settings,
    specs: readonly TestSpecification[],
    afterChange: boolean,
    begin: (session: Session) => void,
  ): Promise<Session> {
    const { shard, passWithNoTests, watch } = vitest.config
    const files = new Specs(vitest)
    const share = async (): Promise<TestSpecification[]> => (shard ? sequencerOf(vitest).shard([...specs]) : [...specs])
    let hostShards = false
    const byHost = async (all: readonly SuiteFile[]): Promise<readonly SuiteFile[]> => {
      hostShards = !passWithNoTests && (shard?.count ?? 0) > specs.length
      return hostShards ? all : (await share()).filter((spec) => !isForeign(spec)).map((spec) => files.fileOf(spec))
    }
    const run = await Run.prepare({
      ...layoutOf(vitest),
      settings,
      passWithNoTests,
      files: specs.filter((spec) => !isForeign(spec)).map((spec) => files.fileOf(spec)),
      listAll: () => files.listAll(),
      browser: {
        isAsked: specs.some(({ project }) => isInBrowser(project)),
        all: settings.rules.length > 0 ? await browserFilesOf(vitest) : [],
      },
      shard: shard && { ...shard, byHost },
      watch,
      afterChange,
    })
    const foreign = specs.some(isForeign) ? (await share()).filter(isForeign) : []
    return new Session(vitest, { run, files, foreign, hostShards }, begin)
  }

  get briefing(): Briefing {
    return this.parts.run.briefing
  }

  async run(submit: Submit, sortedByHost: TestSpecification[] | undefined): Promise<void> {
    const { vitest } = this
    const { run, files, hostShards } = this.parts
    const errors: unknown[] = []
    const foreign = [...this.parts.foreign]
    const send = (specs: TestSpecification[], isBatch: boolean): Promise<void> =>
      submit(isBatch ? [...specs, ...foreign.splice(0)] : specs, { isBatch, shard: isBatch && hostShards }).catch(
        (error) => {
          errors.push(...(error instanceof AggregateError ? error.errors : [error]))
        },
      )

    this.begin(this)
    vitest.onCancel(() => run.cancel())
    const own = (sortedByHost ?? this.specs).filter((spec) => !isForeign(spec))
    const sorted = run.hasTies && !sortedByHost ? await sequencerOf(vitest).sort(own) : own
    if (isCancelling(vitest)) run.cancel()
    await run.execute(
      driverFor(vitest, files, send),
      sorted.map((spec) => files.fileOf(spec)),
    )
    if (foreign.length > 0) await send([], true)

    for (const file of run.abandoned) cancelFile(files.specOf(file))
    this.specs.splice(0, this.specs.length, ...this.specsOf([...run.reported, ...run.abandoned]))
    // A shard that the split leaves empty has not failed, nor has `--last-failed` when nothing failed.
    if (this.specs.length === 0 && run.mayBeEmpty) vitest.config.passWithNoTests = true
    if (errors.length > 0) throw new AggregateError(errors, 'Errors occurred while running tests.')
  }

  /** Returns the summary. */
  conclude(modules: readonly TestModule[], interrupted: boolean): string {
    const { config } = this.vitest
    config.passWithNoTests = this.passWithNoTests
    const results = modules.map((module) => resultOf(config.root, module))
    const { failed, text } = this.parts.run.conclude(results, interrupted)
    if (failed) process.exitCode = 1
    return text
  }

  private specsOf(files: readonly SuiteFile[]): TestSpecification[] {
    return [...files.map((file) => this.parts.files.specOf(file)), ...this.parts.foreign]
  }
}

/** The summary for `--merge-reports`, where nothing has run. */
export async function mergedSummary(
  vitest: Vitest,
  settings: Settings,
  modules: readonly TestModule[],
): Promise<string> {
  const results = modules.map((module) => resultOf(vitest.config.root, module))
  const suite = modules.every((module) => module.ok()) ? undefined : await new Specs(vitest).listAll()
  return summaryText(summarize(results, { ...layoutOf(vitest), settings, suite }))
}

function layoutOf({ config, projects }: Vitest): Pick<RunOptions, 'host' | 'root' | 'isNarrowed' | 'searched'> {
  return {
    host: 'vitest',
    root: config.root,
    isNarrowed: config.project.length > 0 || process.argv.some((arg) => /^--(?:exclude|dir)(?:=|$)/.test(arg)),
    searched: projects.map((project) => project.config.dir || project.config.root),
  }
}

function sequencerOf(vitest: Vitest): TestSequencer {
  return new vitest.config.sequence.sequencer(vitest)
}
