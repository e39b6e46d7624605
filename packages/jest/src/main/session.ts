import { Run } from '@aftertaste/coordinator/run'
import type { Settings } from '@aftertaste/coordinator/settings'
import { coloured } from '@aftertaste/coordinator/summary'
import { type FileName, keyOf } from '@aftertaste/core/model'
import type { AggregatedResult, JestFileResult, JestTest, SequencerOptions, WorkerConfigSlot } from '../host-types.ts'
import { JestDriver } from './driver.ts'
import { Files, separateProjects } from './files.ts'
import { junitReasons } from './junit.ts'
import { exitIfKeptOpen } from './private-api/exit.ts'
import { canIntercept, type JestWatcher } from './private-api/runner.ts'
import type { RunnerFiles, SchedulerHooks } from './private-api/scheduler.ts'
import { gatherTurns, limitTurn, type Turn } from './private-api/turns.ts'
import { Reporting } from './reporting.ts'
import { resultOf } from './results.ts'
import { Runners } from './runners.ts'
import { SteeredRunner } from './steered-runner.ts'
import { unsteerableErrors } from './unsteerable.ts'
import type { UserSequencer } from './user-sequencer.ts'

const PROJECT_FLAG = /^--(?:select-?|ignore-?)?projects\b/i
const KEPT_OPEN =
  'aftertaste ends Jest, which something keeps open. The tests that were loaded and left out ran no afterAll to close it.'
const FILE_FLAG = /^--(?:roots|test-?(?:path-?ignore-?patterns|match|regex))\b/i

/** One run of Jest, with the coordinator in charge of it. */
export class JestSession implements SchedulerHooks {
  readonly forWorkers: WorkerConfigSlot
  readonly isSilent: boolean
  readonly takesBail: boolean
  private readonly options: SequencerOptions
  private readonly files: Files
  private readonly run: Run
  private readonly addReasons: Awaited<ReturnType<typeof junitReasons>>
  private readonly names = new WeakMap<JestFileResult, FileName>()
  private planned: ReadonlySet<string> = new Set()
  private driver: JestDriver | undefined

  private constructor(options: SequencerOptions, files: Files, run: Run, addReasons: JestSession['addReasons']) {
    this.options = options
    this.files = files
    this.run = run
    this.addReasons = addReasons
    this.forWorkers = { current: run.initialWorkerConfig }
    this.isSilent = run.isSilent
    this.takesBail = run.takesBail
  }

  /** Plans the run of `tests`, which are all that Jest has found. Throws if the run cannot do what is asked of it. */
  static async prepare(
    options: SequencerOptions,
    settings: Settings,
    user: UserSequencer,
    tests: JestTest[],
    refusals: readonly string[],
  ): Promise<JestSession> {
    const { rootDir: root, passWithNoTests, shard, watch, watchAll, onlyChanged, projects = [] } = options.globalConfig
    separateProjects(options, tests)
    const files = new Files(options)
    const { own } = await files.sort(tests)
    const asked = own.map((test) => files.fileOf(test))
    const inShard = await files.sort(shard ? await user.shard(tests, shard) : tests)
    const listAll = async (which: 'own' | 'others') => (await files.listAll(which)).map((test) => files.fileOf(test))
    const hasFlag = (flag: RegExp): boolean => process.argv.some((arg) => flag.test(arg))
    const cutsProjects = hasFlag(FILE_FLAG)
    const run = await Run.prepare({
      host: 'jest',
      root,
      settings,
      passWithNoTests,
      files: asked,
      listAll: () => listAll('own'),
      others: {
        asked: inShard.others.map((test) => files.otherOf(test)),
        all: settings.rules.length > 0 ? await listAll('others') : [],
      },
      isNarrowed: cutsProjects || projects.length > options.contexts.length || hasFlag(PROJECT_FLAG),
      cutsProjects,
      keepsOrder: user.hasOwn('sort'),
      shard: shard && {
        index: shard.shardIndex,
        count: shard.shardCount,
        isOwn: user.hasOwn('shard'),
        byHost: async () => inShard.own.map((test) => files.fileOf(test)),
      },
      bails: options.globalConfig.bail > 0,
      watch: watch || watchAll,
      afterChange: watch && onlyChanged && own.length > 0,
    })
    run.refuse([...refusals, ...(await unsteerableErrors(run, files, settings))])
    return new JestSession(options, files, run, await junitReasons(options.globalConfig))
  }

  /** The files for which Jest should expect a result. */
  expected(tests: readonly JestTest[]): JestTest[] {
    const wanted = new Set([...this.run.expected, ...this.run.others].map((name) => this.files.testOf(name)))
    const expected = [...new Set([...tests.filter((test) => wanted.has(test)), ...wanted])]
    // Jest fails a run with no files, but an empty shard has not failed. This file will not be run.
    const given = expected.length > 0 || this.options.globalConfig.listTests ? expected : tests.slice(0, 1)
    this.planned = new Set(given.map(this.files.keyOf))
    return given
  }

  /** Puts the order of the run's timings, if it has any use for them, in place of the sequencer's. */
  ordered(tests: readonly JestTest[]): JestTest[] {
    return this.run.longestFirst(tests, (test) => this.files.nameOf(test))
  }

  runners(
    runnerFiles: readonly RunnerFiles[],
    watcher: JestWatcher,
    tests: JestTest[],
    totals: AggregatedResult,
  ): void {
    if (this.options.globalConfig.collectTests) return
    const steered = runnerFiles.filter(({ runner }) => canIntercept(runner))
    let execution: Promise<void> | undefined
    const execute = (turns: readonly Turn[]): Promise<void> => {
      execution ??= this.execute(turns, watcher, tests, totals)
      return execution
    }
    gatherTurns(steered, execute)
    const wanted = new Set(this.run.others.map(keyOf))
    const isWanted = (test: JestTest): boolean =>
      !this.run.isBailed && (wanted.has(this.files.keyOf(test)) || !this.planned.has(this.files.keyOf(test)))
    for (const { runner } of runnerFiles.filter((each) => !steered.includes(each))) {
      limitTurn(runner, async (given) => {
        if (steered.length === 0) await execute([])
        const kept = given.filter(isWanted)
        totals.numTotalTestSuites -= given.length - kept.length
        return kept
      })
    }
  }

  result(test: JestTest, result: JestFileResult, { numFailedTests }: AggregatedResult): void {
    this.names.set(result, this.files.nameOf(test))
    if (this.takesBail && numFailedTests >= this.options.globalConfig.bail) this.run.bail()
  }

  complete({ testResults, wasInterrupted, runExecError, numFailedTests }: AggregatedResult): boolean {
    const { bail, collectTests } = this.options.globalConfig
    if (!this.isSilent) this.addReasons(testResults)
    const results = testResults.flatMap((result) => {
      const name = this.names.get(result)
      return name ? resultOf(name, result) : []
    })
    if (collectTests) return true
    const { failed, text } = this.run.conclude({
      results: [...results, ...(this.driver?.dropped ?? [])],
      isInterrupted: wasInterrupted || Boolean(runExecError) || (bail > 0 && numFailedTests >= bail),
    })
    if (text) process.stderr.write(coloured(text))
    if (this.run.hasIdleLoads) exitIfKeptOpen(KEPT_OPEN)
    return !failed
  }

  failed(): void {
    this.run.failLate()
  }

  private async execute(
    turns: readonly Turn[],
    watcher: JestWatcher,
    tests: JestTest[],
    totals: AggregatedResult,
  ): Promise<void> {
    const { run, files, options } = this
    const reporting = new Reporting(files)
    const runners = new Runners(turns, tests, options, (turn) => {
      reporting.follow(turn)
      return new SteeredRunner(turn, watcher, options.contexts, files.keyOf)
    })
    const given = tests.filter((test) => runners.find(test))
    for (const test of given)
      if (!this.planned.has(files.keyOf(test))) runners.find(test)?.unplanned.add(files.keyOf(test))
    const driver = new JestDriver(runners, files, reporting, tests, this.forWorkers)
    this.driver = driver
    watcher.on('change', () => watcher.isInterrupted() && run.cancel())
    let present = given
    try {
      if (run.hasDependencies) {
        for (const runner of runners.all) await runner.hold()
        present = given.filter((test) => runners.find(test)?.hasPassedOn(test))
      }
      await run.execute(
        driver,
        present.map((test) => files.fileOf(test)),
      )
    } finally {
      await driver.close()
    }
    // Corrects Jest's total, which counts the files that it was told to expect. Files that a runner drops stay counted.
    const counted = new Set([
      ...reporting.reported,
      ...driver.dropped.map(keyOf),
      ...(watcher.isInterrupted() || run.isBailed ? present.map(files.keyOf) : []),
    ])
    totals.numTotalTestSuites += counted.size - new Set(present.map(files.keyOf)).size
    if (driver.errors.length > 0) throw driver.errors[0]
  }
}
