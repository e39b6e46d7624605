import { writeSync } from 'node:fs'
import { type FileName, keyOf, type Place } from '@aftertaste/core/model'
import type { WorkerConfig } from '@aftertaste/core/protocol'
import { AftertasteError, groupBy, isUserError, visible } from '@aftertaste/core/util'
import { History } from './cache/history.ts'
import { unclearedNotes } from './cache/last-failed.ts'
import { RunRecord } from './cache/run-record.ts'
import { SketchCache } from './cache/sketches.ts'
import { commandRequest, isSilenced } from './command.ts'
import { declaredIn } from './experiments/declared.ts'
import { inReplayOrder } from './experiments/replay.ts'
import { type RunAudit, serveExperiments, withWorkers } from './experiments/serve.ts'
import type { Driver, OtherFile, SuiteFile } from './host.ts'
import { inspect } from './inspection.ts'
import { hasFailure, isPartial, keyOfResult, type RunEnding, STOPPED } from './results.ts'
import { Rounds } from './rounds.ts'
import { rpcHandlers } from './rpc/handlers.ts'
import { startServices } from './rpc/services.ts'
import type { RunOptions } from './run-options.ts'
import { RunEmitter } from './scheduler/emitter.ts'
import { FileScheduler } from './scheduler/scheduler.ts'
import { strayFileWarnings } from './settings/config-file.ts'
import type { Settings } from './settings/types.ts'
import { Shared } from './shared/shared.ts'
import { Hints } from './suite/hints/hints.ts'
import { idleGlobs } from './suite/idle-globs.ts'
import { Prefilter } from './suite/prefilter.ts'
import { FileSelection } from './suite/select-files.ts'
import { shadowWarnings } from './suite/shadowed-package.ts'
import { Suite } from './suite/suite.ts'
import type { TestFileState } from './suite/test-file.ts'
import { rulesWithoutFiles, unusedRules } from './suite/unused-rules.ts'
import { checkAccounts } from './summary/accounts.ts'
import { askedOf, writtenNames } from './summary/asked.ts'
import { CleanUpAccounts } from './summary/clean-ups.ts'
import { writeJobSummary } from './summary/job-summary.ts'
import { idleRunWarnings, noMatchError } from './summary/no-match.ts'
import { summaryText } from './summary/print.ts'
import { summarize } from './summary/summary.ts'
import { readTimings, type Timings } from './timings/read.ts'
import { checkSaving, saveTimings, timingsWarnings } from './timings/save.ts'
import { attempt } from './util/disk.ts'

export interface RunConclusion {
  /** The run must fail, even if the host would pass it. */
  readonly failed: boolean
  /** For stderr, after the host's reporters. Empty if there is nothing to add. */
  readonly text: string
}

/** In milliseconds: the duration assumed for a file that has never run. It only serves to rank files. */
const USUAL_DURATION = 1000

export function workerConfigFor(root: string, { patterns, deps, rules, options, resources }: Settings): WorkerConfig {
  return { root, patterns: patterns.map(({ text }) => text), deps, rules, options, resources: Object.keys(resources) }
}

/** One run of the host, from the files that it selected to the conclusion: `prepare`, `execute`, `conclude`. */
export class Run {
  /**
   * For files that start before or after `execute`. During `execute`, the driver has a config with the socket's
   * address.
   */
  readonly initialWorkerConfig: WorkerConfig
  /** Whether the run is for a command that takes the results for itself. The host then reports nothing. */
  readonly isSilent = isSilenced()
  private readonly options: RunOptions
  private readonly request = commandRequest()
  private readonly history: History
  private readonly record: RunRecord
  private readonly suite: Suite
  private readonly emitter: RunEmitter
  private readonly scheduler: FileScheduler
  private readonly sketches: SketchCache
  private readonly selection: FileSelection
  /** Every test file. Only `rerun:` lines need the list, so it is made only after a failure. */
  private allFiles: readonly SuiteFile[] | undefined
  /**
   * The errors that keep any test from running. Only watch mode keeps them, since there a throw would end the process.
   */
  private refusals: readonly string[] = []
  private shadowWarnings: readonly string[] = []
  private timings: Timings | undefined
  private isStarted = false
  private isBailTaken: boolean | undefined
  private hasNamedCleanUps = false
  private rounds: Rounds | undefined

  private constructor(options: RunOptions) {
    const { host, root, settings, listAll, isNarrowed, keepsOrder } = options
    const { replay } = this.request
    this.options = options
    this.initialWorkerConfig = {
      ...workerConfigFor(root, settings),
      savesTimings: settings.saveTimings !== undefined,
      experiment: replay ? { chosen: {}, meets: false, replay: replay.text } : options.experiment?.config,
    }
    this.history = new History(root, host)
    this.record = new RunRecord(this.history, options)
    this.sketches = new SketchCache(root, host)
    this.suite = new Suite(settings, new Hints(this.sketches), listAll, isNarrowed)
    const durationOf = ({ file }: TestFileState): number =>
      this.history.durationOf(file) ?? this.timings?.(file) ?? USUAL_DURATION
    this.emitter = new RunEmitter(settings.onStatus)
    this.scheduler = new FileScheduler(this.suite, this.emitter, keepsOrder || replay ? undefined : durationOf)
    this.selection = new FileSelection(
      this.suite,
      new Prefilter(this.suite.patterns, settings.loadAll ? undefined : this.sketches),
      this.history,
      options,
    )
  }

  /** Reads the files' source, and loads no file. Throws if the config cannot be honoured. */
  static async prepare(options: RunOptions): Promise<Run> {
    await checkCommandLine(options)
    const run = new Run(options)
    const { history, selection, suite, isSilent } = run
    if (!isSilent && history.gone.length > 0)
      history.replaceGone([...(await options.listAll()), ...options.others.asked])
    run.readTimings()
    await selection.prepare(run.timings)
    run.sketches.save()
    if (run.request.inspect) return run
    if (!options.watch) run.record.failOnExitCode()
    run.refuse(rulesWithoutFiles(suite, options))
    return run
  }

  private static async experiment(options: RunOptions, driver: Driver): Promise<RunAudit> {
    const run = await Run.prepare({ ...options, others: { ...options.others, asked: [] } })
    await run.execute(driver, run.expected)
    const files = run.suite.testFiles.flatMap(({ file: { file, project }, phase, result }) =>
      phase === 'done' ? (result ?? { file, project, broken: true, errors: [STOPPED], tests: [] }) : [],
    )
    const ending = { results: files, isInterrupted: false }
    const errors = options.experiment?.config ? run.scheduler.problems : run.errors(ending, [])
    return { files, errors, unusedRules: unusedRules(run.suite, run.options, files), ...declaredIn(run.suite) }
  }

  /** Stops the run before any test, if there are `errors`. */
  refuse(errors: readonly string[]): void {
    if (errors.length === 0) return
    this.record.fail()
    if (!this.options.watch) throw new AftertasteError(errors.join('\n\n'))
    this.refusals = [...this.refusals, ...errors]
  }

  /** Whether the adapter must call `bail` in place of the host's own way to stop, which would skip the clean-ups. */
  get takesBail(): boolean {
    const { options, selection, suite } = this
    this.isBailTaken ??=
      options.bails && !this.isSilent && selection.expected.some((each) => suite.involvesCleanUp(each))
    return this.isBailTaken
  }

  get isBailed(): boolean {
    return this.scheduler.bailedFiles !== undefined
  }

  /** Whether `longestFirst` changes the order: the host has no durations yet, and the config has `timings`. */
  get ordersByTimings(): boolean {
    return this.timings !== undefined && !this.options.keepsOrder && this.history.isEmpty
  }

  /** Sorts the files of each project by their timings, if `ordersByTimings`. */
  longestFirst<Item>(items: readonly Item[], nameOf: (item: Item) => FileName): Item[] {
    const { timings } = this
    if (!timings || !this.ordersByTimings) return [...items]
    return [...groupBy(items, (item) => nameOf(item).project).values()].flatMap((own) =>
      own.sort((left, right) => timings(nameOf(right)) - timings(nameOf(left))),
    )
  }

  /** The files that the host is to run by itself. */
  get others(): readonly OtherFile[] {
    return this.isSilent || this.refusals.length > 0 ? [] : this.selection.others
  }

  /** Whether the source of a file shows a test. */
  declaresTests({ path }: OtherFile): boolean {
    return writtenNames(this.sketches.read(path).children).length > 0
  }

  /** The files that the run is expected to report. Loading can add files, and remove some. */
  get expected(): SuiteFile[] {
    return (this.refusals.length > 0 ? [] : this.selection.expected).map(({ file }) => file)
  }

  /** Whether the order of the files is up to the coordinator. */
  get hasDependencies(): boolean {
    return (
      this.selection.hasDependencies ||
      this.selection.toLoadFirst().length > 0 ||
      this.options.afterChange ||
      (this.request.experimenter ?? this.request.replay) !== undefined ||
      this.takesBail ||
      this.emitter.isWatched
    )
  }

  /** The files that the host has a result for. */
  get reported(): SuiteFile[] {
    return this.suite.testFiles.filter(({ phase }) => phase === 'done').map(({ file }) => file)
  }

  /** Whether we have left out tests that were loaded, so that no hook has closed what their loading opened. */
  get hasIdleLoads(): boolean {
    return this.suite.testFiles.some(
      ({ loads, phase, result }) => loads > Number(phase === 'done') || (result && isPartial(result)),
    )
  }

  /** Whether the run may pass with no file reported, as an empty shard may. A pattern that matches nothing may not. */
  get mayBeEmpty(): boolean {
    if (this.isSilent) return true
    return this.suite.patterns.length === 0 || this.selection.mayBeEmpty || Boolean(this.rounds?.isMatchedElsewhere)
  }

  /** The files that were never started, because the run was cancelled or has bailed. */
  get abandoned(): SuiteFile[] {
    const { bailedFiles, isCancelled } = this.scheduler
    const due = bailedFiles ?? this.suite.testFiles.filter(({ wanted }) => isCancelled && wanted)
    return due.filter(({ phase }) => phase !== 'done').map(({ file }) => file)
  }

  /**
   * Runs the files. `present` is the part of `this.expected` that the host still wants, in the host's order. `others`
   * is the part of `this.others` that it still wants.
   */
  async execute(driver: Driver, present: readonly SuiteFile[], others = this.others): Promise<void> {
    const {
      options,
      request: { experimenter, replay },
    } = this
    if (experimenter && !options.experiment)
      return serveExperiments(experimenter, { options, driver, files: present }, Run.experiment)
    if (!replay) return this.runFiles(driver, present, others)
    if (present.some((file) => driver.workers(file) > 1)) await driver.renew(1)
    return this.runFiles(withWorkers(driver, 1), inReplayOrder(present, replay, this.sketches), others)
  }

  private async runFiles(driver: Driver, present: readonly SuiteFile[], others: readonly OtherFile[]): Promise<void> {
    const { host, root, settings, experiment } = this.options
    if (!this.isStarted) this.emitter.emit({ type: 'start', host, root, hideSuccesses: settings.hideSuccesses })
    this.isStarted = true
    if (this.refusals.length > 0) return
    const shared = new Shared(root, settings)
    const accept = rpcHandlers(this.suite, this.scheduler, this.emitter, shared, experiment)
    const { stop, ...channel } = await startServices(shared, accept, (code) => this.endEarly(code))
    const { options, suite, selection, scheduler, history, sketches } = this
    const rounds = new Rounds({ options, suite, selection, scheduler, history, sketches }, driver, {
      ...this.initialWorkerConfig,
      ...channel,
      takesBail: this.takesBail,
    })
    this.rounds = rounds
    try {
      if (selection.toLoadFirst().length > 0) await rounds.load({ list: () => selection.toLoadFirst() })
      if (this.request.inspect)
        return this.request.inspect(await inspect(suite, selection, options, (probes) => rounds.load(probes)))
      await selection.confine(present, others)
      this.record.open([...selection.due.map(({ file }) => file), ...this.others])
      await rounds.runAll(this.emitter.isWatched || this.request.replay !== undefined)
      const failed = suite.testFiles.filter(hasFailed).map(({ file }) => file)
      if (failed.length > 0) this.allFiles = await options.listAll()
      this.shadowWarnings = await shadowWarnings(host, failed)
    } finally {
      scheduler.problems.push(...(await stop()))
      // The host may yet run files that a sequencer has added.
      driver.configure(this.initialWorkerConfig)
      sketches.save()
    }
  }

  cancel(): void {
    this.scheduler.cancel()
  }

  /** The host has counted as many failures as it allows. */
  bail(): void {
    this.scheduler.bail()
  }

  /** Call once, with what the host reported. */
  conclude(ending: RunEnding): RunConclusion {
    if (this.isSilent) return { failed: false, text: '' }
    const { results } = ending
    const isInterrupted = ending.isInterrupted || this.isBailed
    const lost = isInterrupted
      ? []
      : this.suite.testFiles.filter(({ isLost }) => isLost).map(({ failure }) => failure as Place)
    const isRefused = this.refusals.length > 0
    const cleanUps = new CleanUpAccounts(this.suite, results, isInterrupted)
    const missed = this.missedCleanUps(cleanUps)
    const errors = [
      ...(isRefused || isInterrupted ? this.refusals : [...this.errors(ending, lost), ...cleanUps.tooEarly()]),
      ...missed.errors,
      ...(isRefused ? [] : saveTimings(this.options, results)),
    ]
    this.record.close({ ...ending, isInterrupted }, lost, this.selection.isFull)
    if (errors.length > 0) this.record.fail()
    const warnings = [
      ...strayFileWarnings(this.options.root),
      ...this.shadowWarnings,
      ...idleGlobs(this.suite, this.options),
      ...(this.suite.isNarrowed ? [] : this.suite.cleanUps.warnings),
      ...timingsWarnings(this.options),
      ...(errors.length > 0 || isInterrupted || this.options.shard
        ? []
        : idleRunWarnings(this.options.settings, this.reported, results)),
    ]
    const context = { ...this.options, suite: this.allFiles, lost }
    if (!this.options.watch) warnings.push(...writeJobSummary(results, context, errors))
    const mayBisect = !this.selection.isFull && !this.request.replay && this.options.settings.deps
    const passedInFull = mayBisect ? results.flatMap((result) => this.history.passedInFull(result)) : []
    const summary = summarize(results, { ...context, warnings, passedInFull })
    const uncleared = this.selection.isLastFailed && !isInterrupted ? unclearedNotes(this.history, results) : []
    const conclusion = {
      failed: errors.length + lost.length > 0 || this.isBailed,
      text: summaryText([...this.selection.notes, ...uncleared, ...summary, ...missed.notes, ...errors]),
    }
    this.emitter.emit({ type: 'end', ...conclusion })
    return conclusion
  }

  /** The host has failed the run after `conclude`. */
  failLate(): void {
    if (!this.isSilent) this.record.fail()
  }

  private errors({ results, strayErrors = [] }: RunEnding, lost: readonly Place[]): string[] {
    const errors = [
      ...this.scheduler.problems,
      ...this.selection.problems,
      ...this.emitter.problems,
      ...unusedRules(this.suite, this.options, results),
      ...(this.mayBeEmpty ? [] : noMatchError(this.options.settings, results, this.selection.excluded)),
    ]
    const lostKeys = new Set(lost.map(keyOf))
    const whole = results.filter((result) => !lostKeys.has(keyOfResult(result)))
    const hasOtherFailure = errors.length + strayErrors.length + lost.length > 0
    return [
      ...errors,
      ...checkAccounts({ ...askedOf(this.suite, this.selection, this.sketches), results: whole, hasOtherFailure }),
    ]
  }

  private readTimings(): void {
    try {
      this.timings = readTimings(this.options)
      if (!this.isSilent) checkSaving(this.options)
    } catch (error) {
      if (!isUserError(error) || this.isSilent) throw error
      this.refuse([error.message])
    }
  }

  /** A host may go on to report after a signal, and the clean-ups are named only once. */
  private missedCleanUps(accounts: CleanUpAccounts): ReturnType<CleanUpAccounts['missed']> {
    if (this.hasNamedCleanUps) return { notes: [], errors: [] }
    this.hasNamedCleanUps = true
    return accounts.missed({ ...this.options, suite: this.allFiles ?? this.suite.files })
  }

  /** The process is ending while files run. `code` is its exit code, unless a signal is the cause. */
  private endEarly(code: number | undefined): void {
    if (code === 0) this.failEarlyExit()
    const results = this.suite.testFiles.flatMap(({ result }) => result ?? [])
    const { notes } = this.missedCleanUps(new CleanUpAccounts(this.suite, results, true))
    // The reporters may buffer the stream, and nothing asynchronous runs any more.
    if (notes.length > 0) attempt(() => writeSync(2, summaryText(notes)))
  }

  /** With Jest in band, a test's `process.exit(0)` ends the whole run, and would pass it. */
  private failEarlyExit(): void {
    const { patterns, rules } = this.options.settings
    if (this.options.watch || !(this.rounds?.isCoordinated || patterns.length + rules.length > 0)) return
    const open = this.suite.testFiles.filter(({ phase }) => phase === 'loading' || phase === 'running')
    const during = open.length > 0 ? ` while ${open.map(({ file }) => file.file).join(', ')} ran` : ''
    process.stderr.write(summaryText([`The process exited${visible(during)}, before the suite had ended.`]))
    process.exitCode = 1
  }
}

async function checkCommandLine({ files, others, listAll, passWithNoTests }: RunOptions): Promise<void> {
  const { checkFiles } = commandRequest()
  if (!checkFiles || passWithNoTests) return
  const paths = [...others.asked, ...(await listAll())].map(({ path }) => path)
  checkFiles(paths, files.length + others.asked.length)
}

function hasFailed({ failure, result }: TestFileState): boolean {
  return Boolean(failure || (result && hasFailure(result)))
}
