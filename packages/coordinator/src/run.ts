import type { Briefing } from '@aftertaste/core/briefing'
import { AftertasteError } from '@aftertaste/core/errors'
import { keyOf, type Place } from '@aftertaste/core/names'
import { visible } from '@aftertaste/core/pattern/display'
import { SketchCache } from './cache/sketches.ts'
import { Hints } from './hints/index.ts'
import { History } from './history.ts'
import type { Driver, OtherFile, SuiteFile } from './host.ts'
import { observers } from './observers.ts'
import { noMatchError } from './report/no-match.ts'
import { summaryText } from './report/print.ts'
import { summarize } from './report/summary.ts'
import { type Ending, hasFailure, keyOfResult } from './results.ts'
import { askedOf, writtenNames } from './run/accounts.ts'
import { inspect } from './run/inspection.ts'
import { unclearedNotes } from './run/last-failed.ts'
import { blameNewHomes } from './run/moved.ts'
import type { RunOptions } from './run/options.ts'
import { RunRecord } from './run/record.ts'
import { Scope } from './run/scope.ts'
import { startServices } from './run/services.ts'
import type { Settings } from './settings/index.ts'
import { Shared } from './shared.ts'
import { Conductor } from './suite/conductor.ts'
import type { Entry } from './suite/entry.ts'
import { Feed } from './suite/feed.ts'
import { idleGlobs } from './suite/idle-globs.ts'
import { Prefilter, type Prospect } from './suite/prefilter.ts'
import { Suite } from './suite/suite.ts'
import { switchboard } from './suite/switchboard.ts'
import { rulesWithoutFiles, unsearchedForRules, unusedRules } from './suite/unused-rules.ts'
import { checkAccounts } from './summary/accounts.ts'

export interface Verdict {
  /** The run must fail, whatever the host makes of it. */
  readonly failed: boolean
  /** For stderr, after the host's reporters. Empty if there is nothing to add. */
  readonly text: string
}

/** In milliseconds, for a file that has never run. Only its size beside other guesses matters. */
const USUAL_DURATION = 1000

export function briefingFor(root: string, { patterns, deps, rules, options, resources }: Settings): Briefing {
  return { root, patterns: patterns.map(({ text }) => text), deps, rules, options, resources: Object.keys(resources) }
}

/** One run of the host, from the files that it selected to the verdict. */
export class Run {
  /** Changes as the run goes on. Workers must be given this very object. */
  readonly briefing: Briefing
  private readonly options: RunOptions
  private readonly history: History
  private readonly record: RunRecord
  private readonly suite: Suite
  private readonly feed: Feed
  private readonly conductor: Conductor
  private readonly sketches: SketchCache
  private readonly scope: Scope
  /** Every test file. Only `rerun:` lines need it, so it is listed once something has failed. */
  private allFiles: readonly SuiteFile[] | undefined
  /** Why no test may run, in watch mode, where throwing would end the process. */
  private refusals: readonly string[] = []
  private isStarted = false
  private isCancelled = false
  private isMatchedElsewhere = false

  private constructor(options: RunOptions) {
    const { host, root, settings, listAll, isNarrowed, keepsOrder } = options
    this.options = options
    this.briefing = briefingFor(root, settings)
    this.history = new History(root, host)
    this.record = new RunRecord(this.history, options)
    this.sketches = new SketchCache(root, host)
    this.suite = new Suite(settings, new Hints(this.sketches), listAll, isNarrowed)
    const durationOf = ({ file }: Entry): number => this.history.durationOf(file) ?? USUAL_DURATION
    this.feed = new Feed(settings.onStatus)
    this.conductor = new Conductor(this.suite, this.feed, keepsOrder ? undefined : durationOf)
    this.scope = new Scope(
      this.suite,
      new Prefilter(this.suite.patterns, settings.loadAll ? undefined : this.sketches),
      this.history,
      options,
    )
  }

  /** Reads the files, and loads none. Throws if the config cannot be honoured. */
  static async prepare(options: RunOptions): Promise<Run> {
    const run = new Run(options)
    const { history, scope, suite } = run
    const isInspection = observers().inspect !== undefined
    if (!isInspection && history.gone.length > 0)
      history.replaceGone([...(await options.listAll()), ...options.others.asked])
    await scope.prepare()
    run.sketches.save()
    if (isInspection) return run
    if (!options.watch) run.record.failOnExitCode()
    run.refuse(rulesWithoutFiles(suite, options))
    return run
  }

  /** Stops the run before any test, if there are `errors`. */
  refuse(errors: readonly string[]): void {
    if (errors.length === 0) return
    this.record.fail()
    if (!this.options.watch) throw new AftertasteError(errors.join('\n\n'))
    this.refusals = [...this.refusals, ...errors]
  }

  /** The files that the host is to run by itself. */
  get others(): readonly OtherFile[] {
    return observers().inspect || this.refusals.length > 0 ? [] : this.scope.others
  }

  /** Whether the source of a file shows a test. */
  declaresTests({ path }: OtherFile): boolean {
    return writtenNames(this.sketches.read(path).children).length > 0
  }

  /** The files that the run is expected to report. Loading can add to them, and take away. */
  get expected(): SuiteFile[] {
    return (this.refusals.length > 0 ? [] : this.scope.expected).map(({ file }) => file)
  }

  /** Whether the order of the files is up to the coordinator. */
  get hasTies(): boolean {
    return this.scope.hasTies || this.scope.toSurvey().length > 0 || this.options.afterChange || this.feed.isWatched
  }

  /** The files that the host has a result for. */
  get reported(): SuiteFile[] {
    return this.suite.entries.filter(({ phase }) => phase === 'done').map(({ file }) => file)
  }

  /** Whether the run may pass though no file is reported: in an empty shard, say, but not for want of a match. */
  get mayBeEmpty(): boolean {
    if (observers().inspect) return true
    return this.suite.patterns.length === 0 || this.scope.mayBeEmpty || this.isMatchedElsewhere
  }

  /** The files that were never started, because the run was cancelled. */
  get abandoned(): SuiteFile[] {
    return this.suite.entries
      .filter(({ phase, wanted }) => this.isCancelled && wanted && phase !== 'done')
      .map(({ file }) => file)
  }

  /** Runs the files. `present` are those of `expected` that the host still wants, in its order, and `others` those of `others`. */
  async execute(driver: Driver, present: readonly SuiteFile[], others = this.others): Promise<void> {
    const { host, root, settings } = this.options
    if (!this.isStarted) this.feed.emit({ type: 'start', host, root, hideSuccesses: settings.hideSuccesses })
    this.isStarted = true
    if (this.refusals.length > 0) return
    const shared = new Shared(root, settings)
    const accept = switchboard(this.suite, this.conductor, this.feed, shared)
    const stop = await startServices(this.briefing, shared, accept, (code) => code === 0 && this.failEarlyExit())
    try {
      const load = (probes: () => readonly Entry[]): Promise<void> => this.load(driver, probes)
      if (this.scope.toSurvey().length > 0) await load(() => this.scope.toSurvey())
      const observer = observers().inspect
      if (observer) return observer(await inspect(this.suite, this.scope, this.options, load))
      await this.scope.confine(present, others)
      this.record.open([...this.scope.due.map(({ file }) => file), ...this.others])
      await this.runWanted(driver)
      await this.followMoved(driver)
      await this.searchForMatch(driver)
      const unsearched = (): Entry[] => unsearchedForRules(this.suite, this.options)
      if (unsearched().length > 0) await load(unsearched)
      if (this.suite.entries.some(hasFailed)) this.allFiles = await this.options.listAll()
    } finally {
      this.conductor.problems.push(...(await stop()))
      this.briefing.coordinated = false
      this.sketches.save()
    }
  }

  cancel(): void {
    this.isCancelled = true
    this.conductor.cancel()
  }

  /** Call once, with what the host reported. */
  conclude(ending: Ending): Verdict {
    if (observers().inspect) return { failed: false, text: '' }
    const { results, isInterrupted } = ending
    const lost = isInterrupted
      ? []
      : this.suite.entries.filter(({ isLost }) => isLost).map(({ failure }) => failure as Place)
    const errors = this.refusals.length > 0 || isInterrupted ? this.refusals : this.errors(ending, lost)
    this.record.close(ending, lost)
    if (errors.length > 0) this.record.fail()
    const warnings = idleGlobs(this.suite, this.options)
    const summary = summarize(results, { ...this.options, suite: this.allFiles, lost, warnings })
    const uncleared = this.scope.isLastFailed && !isInterrupted ? unclearedNotes(this.history, results) : []
    const verdict = {
      failed: errors.length + lost.length > 0,
      text: summaryText([...this.scope.notes, ...uncleared, ...summary, ...errors]),
    }
    this.feed.emit({ type: 'end', ...verdict })
    return verdict
  }

  /** The host has failed the run after `conclude`. */
  failLate(): void {
    if (!observers().inspect) this.record.fail()
  }

  private errors({ results, strayErrors = [] }: Ending, lost: readonly Place[]): string[] {
    const errors = [
      ...this.conductor.problems,
      ...this.scope.problems,
      ...this.feed.problems,
      ...unusedRules(this.suite, this.options, results),
      ...(this.mayBeEmpty ? [] : noMatchError(this.options.settings, results, this.scope.excluded)),
    ]
    const lostKeys = new Set(lost.map(keyOf))
    const whole = results.filter((result) => !lostKeys.has(keyOfResult(result)))
    const hasOtherFailure = errors.length + strayErrors.length + lost.length > 0
    return [
      ...errors,
      ...checkAccounts({ ...askedOf(this.suite, this.scope, this.sketches), results: whole, hasOtherFailure }),
    ]
  }

  private async runWanted(driver: Driver): Promise<void> {
    const wanted = this.suite.entries.filter((entry) => entry.wanted && entry.phase === 'idle')
    this.briefing.coordinated ||= this.feed.isWatched || wanted.some((entry) => this.scope.needsOrders(entry))
    const batch = this.briefing.coordinated ? [] : wanted
    await this.conductor.run(this.coordinating(driver), { batch })
  }

  private async followMoved(driver: Driver): Promise<void> {
    const homes = await blameNewHomes(this.suite, this.history, this.sketches)
    if (this.isCancelled || !this.scope.recall(homes)) return
    await this.suite.scan(homes, false)
    await this.runWanted(driver)
  }

  /** The reader may be wrong, so no file is left out on its word while the patterns have matched nothing. */
  private async searchForMatch(driver: Driver): Promise<void> {
    const isOver = (): boolean =>
      this.isCancelled || this.isMatchedElsewhere || this.suite.entries.some(({ result }) => result?.note?.chosen)
    if (this.suite.patterns.length === 0 || isOver()) return
    await this.searchOtherShards(driver, 'kept')
    if (isOver()) return
    const { skipped } = this.scope
    await this.suite.scan(skipped, false)
    for (const entry of skipped) entry.wanted = true
    await this.runWanted(driver)
    if (!isOver()) await this.searchOtherShards(driver, 'skipped')
  }

  /** A pattern that matches nothing in this shard has not failed if it matches in another. */
  private async searchOtherShards(driver: Driver, prospect: Prospect['is']): Promise<void> {
    if (!this.options.shard || this.scope.mayBeEmpty) return
    const { asked } = this.scope
    const isFound = (): boolean => asked.some((entry) => entry.holdsMatch)
    // Those whose source shows a match come first, so one load is usually enough.
    const candidates = asked
      .filter((entry) => this.scope.prospectOf(entry) === prospect)
      .sort((left, right) => right.choices.sure.length - left.choices.sure.length)
    await this.load(driver, () => (isFound() ? [] : candidates.filter((entry) => !entry.isLoaded && !entry.failure)))
    this.isMatchedElsewhere = isFound()
  }

  private load(driver: Driver, probes: () => readonly Entry[]): Promise<void> {
    return this.conductor.run(this.coordinating(driver), { probes })
  }

  /** Whatever is started on its own must ask before it runs. */
  private coordinating(driver: Driver): Driver {
    return {
      workers: (file) => driver.workers(file),
      poolOf: (file) => driver.poolOf?.(file),
      repeats: (file) => driver.repeats?.(file) ?? false,
      committed: (file) => driver.committed?.(file),
      start: (files, manner) => {
        this.briefing.coordinated ||= manner !== 'batch'
        return driver.start(files, manner)
      },
    }
  }

  /** With Jest in band, a test's `process.exit(0)` ends the whole run, and would pass it. */
  private failEarlyExit(): void {
    const { coordinated, patterns, rules } = this.briefing
    if (this.options.watch || !(coordinated || patterns.length + rules.length > 0)) return
    const open = this.suite.entries.filter(({ phase }) => phase === 'loading' || phase === 'running')
    const during = open.length > 0 ? ` while ${open.map(({ file }) => file.file).join(', ')} ran` : ''
    process.stderr.write(summaryText([`The process exited${visible(during)}, before the suite had ended.`]))
    process.exitCode = 1
  }
}

function hasFailed({ failure, result }: Entry): boolean {
  return Boolean(failure || (result && hasFailure(result)))
}
