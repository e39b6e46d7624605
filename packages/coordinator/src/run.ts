import type { Briefing } from '@aftertaste/core/briefing'
import { keyOf, type Place } from '@aftertaste/core/names'
import { visible } from '@aftertaste/core/pattern/display'
import { onExit } from 'signal-exit'
import { History } from './history.ts'
import type { Driver, SuiteFile } from './host.ts'
import { type Inspection, observers } from './observers.ts'
import { Reader } from './reading/index.ts'
import { noMatchError } from './report/no-match.ts'
import { summaryText } from './report/print.ts'
import { summarize } from './report/summary.ts'
import type { FileResult } from './results.ts'
import { listen } from './server.ts'
import type { Settings } from './settings/index.ts'
import { Shared } from './shared.ts'
import { Conductor } from './suite/conductor.ts'
import { Demand } from './suite/demand.ts'
import type { Entry } from './suite/entry.ts'
import { Feed } from './suite/feed.ts'
import { inspected } from './suite/inspect.ts'
import { inShard, type Shard, withDependants } from './suite/narrow.ts'
import { Suite } from './suite/suite.ts'
import { switchboard } from './suite/switchboard.ts'
import { unusedRules } from './suite/unused-rules.ts'

export interface RunOptions {
  readonly host: 'vitest' | 'jest'
  readonly root: string
  readonly settings: Settings
  readonly passWithNoTests: boolean
  /** The files that the host selected. */
  readonly files: readonly SuiteFile[]
  /** Every test file. It is called only if something needs them. */
  listAll(): Promise<readonly SuiteFile[]>
  /** Whether a flag hides part of the suite even from `listAll`, as one that selects projects does. */
  readonly isNarrowed: boolean
  /** The folders in which Vitest's projects look for test files. */
  readonly searched?: readonly string[]
  readonly shard?: Shard | undefined
  readonly watch: boolean
  /** Whether `files` are what changed in watch mode, so that what depends on them runs too. */
  readonly afterChange: boolean
}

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
  private readonly suite: Suite
  private readonly feed: Feed
  private readonly conductor: Conductor
  private readonly notes: string[] = []
  /** The files that were asked for, before and after the shard and watch mode have had their say. */
  private asked: Entry[]
  private chosen: Entry[] | undefined
  /** Every test file. Only `rerun:` lines need it, so it is listed once something has failed. */
  private allFiles: readonly SuiteFile[] | undefined
  private isStarted = false
  private isCancelled = false
  private isMatchedElsewhere = false

  private constructor(options: RunOptions) {
    const { host, root, settings, listAll } = options
    this.options = options
    this.briefing = briefingFor(root, settings)
    this.history = new History(root, host)
    this.suite = new Suite(settings, new Reader({ host }), listAll)
    const durationOf = ({ file }: Entry): number => this.history.durationOf(file) ?? USUAL_DURATION
    this.feed = new Feed(settings.onStatus)
    this.conductor = new Conductor(this.suite, this.feed, durationOf)
    this.asked = options.files.map((file) => this.suite.add(file))
  }

  /** Reads the files, and loads none. */
  static async prepare(options: RunOptions): Promise<Run> {
    const run = new Run(options)
    if (options.settings.lastFailed && !options.afterChange) run.keepLastFailed()
    if (options.afterChange || options.settings.rules.length > 0 || run.asked.some((entry) => run.mayWait(entry))) {
      await run.suite.complete()
    }
    if (run.toSurvey().length === 0) await run.narrow()
    return run
  }

  /** The files that the run is expected to report. Loading can add to them, and take away. */
  get expected(): SuiteFile[] {
    const entries = this.chosen ? new Set([...this.chosen, ...new Demand(this.suite).needed]) : this.asked
    return [...entries].map(({ file }) => file)
  }

  /** Whether the order of the files is up to the coordinator. */
  get hasTies(): boolean {
    return (
      this.asked.some((entry) => this.mayWait(entry) || entry.criteria.failed) ||
      this.options.afterChange ||
      this.feed.isWatched
    )
  }

  /** The files that the host has a result for. */
  get reported(): SuiteFile[] {
    return this.suite.entries.filter(({ phase }) => phase === 'done').map(({ file }) => file)
  }

  /** The files that were never started, because the run was cancelled. */
  get abandoned(): SuiteFile[] {
    return this.suite.entries.filter(({ phase, wanted }) => wanted && phase !== 'done').map(({ file }) => file)
  }

  /** Runs the files. `present` are those of `expected` that the host still wants, in its order. */
  async execute(driver: Driver, present: readonly SuiteFile[]): Promise<void> {
    const { host, root, settings } = this.options
    if (!this.isStarted) this.feed.emit({ type: 'start', host, root, hideSuccesses: settings.hideSuccesses })
    this.isStarted = true
    const shared = new Shared(root, settings)
    const server = await listen(switchboard(this.suite, this.conductor, this.feed, shared))
    this.briefing.interactive = server && shared.terminal.isInteractive
    this.briefing.address = server?.address
    const release = onExit((code) => {
      shared.terminal.restore()
      server?.close()
      shared.resources.releaseAllNow()
      if (code === 0 && this.briefing.coordinated && !this.options.watch) this.failEarlyExit()
    })
    try {
      if (!this.chosen) await this.load(driver, () => this.toSurvey())
      const { inspect } = observers()
      if (inspect) return inspect(await this.inspect(driver))
      await this.runPresent(driver, present)
      await this.searchOtherShards(driver)
      if (this.suite.entries.some(hasFailed)) this.allFiles = await this.options.listAll()
    } finally {
      shared.terminal.restore()
      server?.close()
      this.conductor.problems.push(...(await shared.resources.releaseAll()))
      release()
      this.briefing.address = undefined
    }
  }

  cancel(): void {
    this.isCancelled = true
    this.conductor.cancel()
  }

  /** Call once, with what the host reported. */
  conclude(files: readonly FileResult[], interrupted: boolean): Verdict {
    const { settings, passWithNoTests, isNarrowed, afterChange } = this.options
    if (observers().inspect) return { failed: false, text: '' }
    this.history.record(files)
    const isExcused = passWithNoTests || afterChange || this.isMatchedElsewhere || this.asked.length === 0
    const errors = interrupted
      ? []
      : [
          ...this.conductor.problems,
          ...this.feed.problems,
          ...(isNarrowed ? [] : unusedRules(this.suite)),
          ...(isExcused ? [] : noMatchError(settings, files)),
        ]
    const summary = summarize(files, { ...this.options, suite: this.allFiles, lost: interrupted ? [] : this.lost() })
    const verdict = { failed: errors.length > 0, text: summaryText([...this.notes, ...summary, ...errors]) }
    this.feed.emit({ type: 'end', ...verdict })
    return verdict
  }

  private lost(): Place[] {
    return this.suite.entries.flatMap(({ phase, result, failure }) => (phase === 'done' && !result && failure) || [])
  }

  private mayWait(entry: Entry): boolean {
    return this.suite.linksOf(entry).length > 0 || this.suite.isUnsettled(entry)
  }

  private keepLastFailed(): void {
    if (this.history.isEmpty) {
      this.notes.push('--last-failed found no record of an earlier run, so every test ran.')
      return
    }
    this.asked = this.asked.filter((entry) => {
      const failed = this.history.failedIn(entry.file)
      if (Array.isArray(failed)) entry.criteria = { ...entry.criteria, failed }
      return failed !== undefined
    })
    if (this.asked.length === 0) this.notes.push('--last-failed: nothing failed last time, so nothing ran.')
  }

  /** The files to load before `narrow` can know every tie. */
  private toSurvey(): Entry[] {
    const { afterChange, shard } = this.options
    return (afterChange ? this.suite.entries : shard ? this.asked : []).filter((entry) => this.suite.isUnsettled(entry))
  }

  private async narrow(): Promise<Entry[]> {
    const { afterChange, shard } = this.options
    const asked = afterChange ? withDependants(this.suite, this.asked) : this.asked
    this.chosen = shard ? await inShard(this.suite, asked, shard) : asked
    for (const entry of this.chosen) entry.wanted = true
    return this.chosen
  }

  private async runPresent(driver: Driver, present: readonly SuiteFile[]): Promise<void> {
    const keys = new Set(present.map(keyOf))
    // The host has had no say on the files that narrowing adds only now.
    const offered = new Set(this.chosen ?? this.asked)
    for (const entry of this.chosen ?? (await this.narrow())) {
      entry.wanted = keys.has(keyOf(entry.file)) || !offered.has(entry)
    }
    this.suite.reorder(present)
    const wanted = this.suite.entries.filter((entry) => entry.wanted && entry.phase === 'idle')
    this.briefing.coordinated ||=
      this.feed.isWatched || wanted.some((entry) => this.mayWait(entry) || entry.criteria.failed)
    const batch = this.briefing.coordinated ? [] : wanted
    await this.conductor.run(this.coordinating(driver), { batch })
  }

  private async inspect(driver: Driver): Promise<Inspection> {
    const { host, root, settings, passWithNoTests } = this.options
    const chosen = new Set(this.chosen ?? (await this.narrow()))
    for (const entry of chosen) entry.wanted = false
    const entries = (): Entry[] => inspected(this.suite, [...chosen])
    await this.load(driver, () => entries().filter((entry) => !entry.isLoaded && !entry.failure))
    const loaded = entries().filter((entry) => !entry.failure)
    return {
      host,
      root,
      settings,
      passWithNoTests,
      files: loaded.map((entry) => ({
        tree: entry.tree,
        chosen: chosen.has(entry) ? entry.choices.tests.map(({ position }) => position) : [],
      })),
      suite: this.suite.entries.map(({ file: { file, project } }) => ({ file, project })),
      broken: entries().flatMap(({ failure, result, file: { file, project } }) =>
        failure ? (result ?? { file, project, broken: true, errors: ['Its worker stopped.'], tests: [] }) : [],
      ),
    }
  }

  /** A pattern that matches nothing in this shard has not failed if it matches in another. */
  private async searchOtherShards(driver: Driver): Promise<void> {
    const { shard, settings } = this.options
    if (!shard || settings.patterns.length === 0 || this.isCancelled) return
    const isFound = (): boolean => this.asked.some((entry) => entry.choices.sure.length > 0)
    const isCandidate = (entry: Entry): boolean => !entry.isLoaded && !entry.failure && entry.choices.tests.length > 0
    await this.load(driver, () => (isFound() ? [] : this.asked.filter(isCandidate)))
    this.isMatchedElsewhere = isFound()
  }

  private load(driver: Driver, probes: () => readonly Entry[]): Promise<void> {
    return this.conductor.run(this.coordinating(driver), { probes })
  }

  /** Whatever is started on its own must ask before it runs. */
  private coordinating(driver: Driver): Driver {
    return {
      workers: (file) => driver.workers(file),
      backlog: (file) => driver.backlog?.(file) ?? 0,
      committed: (file) => driver.committed?.(file),
      start: (files, manner) => {
        this.briefing.coordinated ||= manner !== 'batch'
        return driver.start(files, manner)
      },
    }
  }

  /** With Jest in band, a test's `process.exit(0)` ends the whole run, and would pass it. */
  private failEarlyExit(): void {
    const open = this.suite.entries.filter(({ phase }) => phase === 'loading' || phase === 'running')
    const during = open.length > 0 ? ` while ${open.map(({ file }) => file.file).join(', ')} ran` : ''
    process.stderr.write(summaryText([`The process exited${visible(during)}, before the suite had ended.`]))
    process.exitCode = 1
  }
}

function hasFailed({ failure, result }: Entry): boolean {
  return Boolean(failure || result?.broken || result?.tests.some(({ outcome }) => outcome === 'failed'))
}
