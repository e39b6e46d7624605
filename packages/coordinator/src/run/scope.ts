import { count, keyOf } from '@aftertaste/core/names'
import type { History, Recorded } from '../history.ts'
import type { OtherFile, SuiteFile } from '../host.ts'
import { Demand } from '../suite/demand.ts'
import type { Entry } from '../suite/entry.ts'
import { inShard, missedBySplit, unconfirmedTargets, withDependants } from '../suite/narrow.ts'
import type { Prefilter, Prospect } from '../suite/prefilter.ts'
import type { Suite } from '../suite/suite.ts'
import { lastFailedAmong } from './last-failed.ts'
import type { RunOptions } from './options.ts'

/** Which files a run wants: those that the host selected, after watch mode, the shard and the patterns. */
export class Scope {
  /** The files that were asked for, before the shard, watch mode and the patterns have had their say. */
  asked: Entry[]
  /** The files that the host is to run by itself. */
  others: readonly OtherFile[]
  /** The files that must have a result. It is known after `confine`. */
  due: Entry[] = []
  private readonly history: History
  private readonly remarks: string[] = []
  private readonly prefilter: Prefilter
  /** The files of this shard, whatever the patterns say. */
  private own: Entry[] = []
  /** Those of this shard that `--last-failed` found no failure in. */
  private spared: ReadonlySet<Entry> = new Set()
  private auditSplit: () => string[] = () => []
  private readonly suite: Suite
  private readonly options: RunOptions
  private chosen: Entry[] | undefined

  constructor(suite: Suite, prefilter: Prefilter, history: History, options: RunOptions) {
    this.history = history
    this.prefilter = prefilter
    this.suite = suite
    this.options = options
    this.asked = options.files.map((file) => suite.add(file))
    // What a page runs cannot be asked for again once the patterns have matched nothing, so it is never skipped.
    this.others = options.others.asked.filter(
      (other) => other.kind === 'browser' || prefilter.prospectOf(other).is === 'kept',
    )
  }

  /** Reads the files, and loads none. */
  async prepare(): Promise<void> {
    const { settings, afterChange } = this.options
    for (const entry of this.isLastFailed ? this.asked : []) {
      const failed = this.history.failedIn(entry.file)
      if (Array.isArray(failed)) entry.criteria = { ...entry.criteria, failed }
    }
    if (afterChange || settings.rules.length > 0 || settings.patterns.some(({ own }) => own))
      await this.suite.complete()
    if (this.needsEveryTie) await this.suite.scan(afterChange ? this.suite.entries : this.asked, true)
    if (this.toSurvey().length === 0) await this.narrow()
  }

  /** What the user should be told of the files that ran. */
  get notes(): string[] {
    const { length } = this.skipped.filter(({ loads }) => loads === 0)
    const skipped = `Skipped ${count(length, 'file')} whose source shows no match. --load-all loads every file.`
    return length > 0 ? [...this.remarks, skipped] : this.remarks
  }

  /** What must fail the run, now that it has ended. */
  get problems(): string[] {
    return this.auditSplit()
  }

  /** The files of this shard that are left out on the reader's word. */
  get skipped(): Entry[] {
    return this.leftOut('skipped')
  }

  /** The files that were skipped, were loaded for a target or a rule, and turned out to hold a match. */
  get misread(): Entry[] {
    return this.leftOut('kept')
  }

  /** The files that `FILENAME` or `PROJECT` rules out. */
  get excluded(): SuiteFile[] {
    return this.asked.filter((entry) => this.prospectOf(entry) === 'excluded').map(({ file }) => file)
  }

  /** Why reading could not rule the file out, if it was read. */
  whyKept({ file }: Entry): string | undefined {
    const prospect = this.prefilter.prospectOf(file)
    return prospect.is === 'kept' ? prospect.why : undefined
  }

  get expected(): Entry[] {
    return this.chosen ? [...new Set([...this.chosen, ...new Demand(this.suite).needed])] : this.asked
  }

  /** Whether a file that may run has to wait for another, or to be told which tests to run. */
  get hasTies(): boolean {
    return (this.chosen ?? this.asked).some((entry) => this.needsOrders(entry))
  }

  /** Whether the run may select no test and still pass. */
  get mayBeEmpty(): boolean {
    const { passWithNoTests, afterChange } = this.options
    return passWithNoTests || afterChange || this.asked.length + this.others.length === 0
  }

  needsOrders(entry: Entry): boolean {
    return this.suite.mayWait(entry) || entry.criteria.failed !== undefined
  }

  /** What loading has shown of a file outranks what reading did. */
  prospectOf(entry: Entry): Prospect['is'] {
    const { is } = this.prefilter.prospectOf(entry.file)
    return is === 'skipped' && entry.holdsMatch ? 'kept' : is
  }

  /** The files to load before `narrow` can know every tie. */
  toSurvey(): Entry[] {
    const { afterChange } = this.options
    if (this.chosen || !this.needsEveryTie) return []
    const dependants = afterChange ? this.suite.entries : this.asked
    // In a shard, an `AllSucceed` target is pulled in wherever the split puts it.
    const links = dependants
      .flatMap((entry) => this.suite.linksOf(entry))
      .filter(({ type }) => afterChange || type === 'AllFinish')
    return [
      ...dependants.filter((entry) => this.suite.mayHideLinks(entry)),
      ...unconfirmedTargets(this.suite, links, this.asked),
    ]
  }

  /** The split into shards comes first, so that it is the same whatever the patterns are and whatever failed. */
  async narrow(): Promise<Entry[]> {
    if (this.chosen) return this.chosen
    const { afterChange, shard } = this.options
    let asked = afterChange ? withDependants(this.suite, this.asked) : this.asked
    this.own = shard ? await inShard(this.suite, asked, shard) : asked
    if (shard && !shard.isOwn) this.auditSplit = missedBySplit(this.suite, asked, this.own)
    if (this.isLastFailed) asked = this.keepLastFailed()
    // The reader may be wrong, so no run ends with nothing selected while a file is left out on its word.
    const isHopeless = !asked.some((entry) => this.prospectOf(entry) === 'kept')
    this.chosen = this.own.filter(
      (entry) => this.prospectOf(entry) === (isHopeless ? 'skipped' : 'kept') || entry.failure,
    )
    await this.suite.scan(this.chosen, false)
    for (const entry of this.chosen) entry.wanted = true
    return this.chosen
  }

  /** `present` are those of `expected` that the host still wants, in its order. */
  async confine(present: readonly SuiteFile[], others: readonly OtherFile[]): Promise<void> {
    const keys = new Set(present.map(keyOf))
    // The host has had no say on the files that narrowing adds only now.
    const offered = new Set(this.chosen ?? this.asked)
    for (const entry of await this.narrow()) entry.wanted = keys.has(keyOf(entry.file)) || !offered.has(entry)
    const kept = new Set(others)
    this.others = this.others.filter((other) => kept.has(other))
    this.due = (this.chosen ?? []).filter((entry) => entry.wanted)
    for (const entry of this.skipped) entry.isSkipped = true
    this.suite.reorder(present)
  }

  /** Wants those of `entries` that `--last-failed` left out, now that they are on record. True if there are any. */
  recall(entries: readonly Entry[]): boolean {
    const recalled = entries.filter(
      (entry) => this.spared.has(entry) && entry.phase === 'idle' && this.prospectOf(entry) === 'kept',
    )
    if (recalled.length === 0) return false
    for (const entry of recalled) entry.wanted = true
    this.due.push(...recalled)
    const files = recalled.map(({ file }) => file)
    this.remarks.push(...lastFailedAmong(this.history, files).notes)
    return true
  }

  get isLastFailed(): boolean {
    return this.options.settings.lastFailed && !this.options.afterChange
  }

  private leftOut(prospect: Prospect['is']): Entry[] {
    const chosen = new Set(this.chosen)
    return this.own.filter((entry) => !chosen.has(entry) && this.prospectOf(entry) === prospect)
  }

  private get needsEveryTie(): boolean {
    const { afterChange, shard } = this.options
    return afterChange || (shard !== undefined && !shard.isOwn)
  }

  private keepLastFailed(): Entry[] {
    const names: Recorded[] = [...this.own.map(({ file }) => file), ...this.others]
    const { kept, notes } = lastFailedAmong(this.history, names)
    this.remarks.push(...notes)
    this.others = this.others.filter((other) => kept.has(other))
    this.spared = new Set(this.own.filter(({ file }) => !kept.has(file)))
    this.own = this.own.filter(({ file }) => kept.has(file))
    this.asked = this.own
    return this.asked
  }
}
