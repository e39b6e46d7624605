import { keyOf } from '@aftertaste/core/names'
import type { History } from '../history.ts'
import type { SuiteFile } from '../host.ts'
import { Demand } from '../suite/demand.ts'
import type { Entry } from '../suite/entry.ts'
import { inShard, withDependants } from '../suite/narrow.ts'
import type { Suite } from '../suite/suite.ts'
import type { RunOptions } from './options.ts'

/** Which files a run wants: those that the host selected, after watch mode, the shard and the patterns. */
export class Scope {
  /** What the user should be told of it. */
  readonly notes: string[] = []
  /** The files that were asked for, before the shard, watch mode and the patterns have had their say. */
  asked: Entry[]
  /** The files of this shard whose source shows that they hold no match. */
  ruledOut: Entry[] = []
  private readonly suite: Suite
  private readonly options: RunOptions
  private chosen: Entry[] | undefined

  constructor(suite: Suite, options: RunOptions) {
    this.suite = suite
    this.options = options
    this.asked = options.files.map((file) => suite.add(file))
  }

  /** Reads the files, and loads none. */
  async prepare(history: History): Promise<void> {
    const { settings, afterChange, shard } = this.options
    if (settings.lastFailed && !afterChange) this.keepLastFailed(history)
    const relevant = shard ? this.asked : this.asked.filter((entry) => this.mayHoldMatch(entry))
    if (afterChange || settings.rules.length > 0 || relevant.some((entry) => this.suite.mayWait(entry))) {
      await this.suite.complete()
    }
    if (this.toSurvey().length === 0) await this.narrow()
  }

  get expected(): Entry[] {
    return this.chosen ? [...new Set([...this.chosen, ...new Demand(this.suite).needed])] : this.asked
  }

  /** Whether a file that may run has to wait for another, or to be told which tests to run. */
  get hasTies(): boolean {
    return this.asked.some((entry) => this.mayHoldMatch(entry) && this.needsOrders(entry))
  }

  /** Whether the run may select no test and still pass. */
  get mayBeEmpty(): boolean {
    const { passWithNoTests, afterChange, browser } = this.options
    return passWithNoTests || afterChange || (this.asked.length === 0 && !browser?.isAsked)
  }

  needsOrders(entry: Entry): boolean {
    return this.suite.mayWait(entry) || entry.criteria.failed !== undefined
  }

  mayHoldMatch(entry: Entry): boolean {
    return entry.isLoaded || entry.failure !== undefined || this.suite.sieve.keeps(entry.file)
  }

  /** The files to load before `narrow` can know every tie. */
  toSurvey(): Entry[] {
    const { afterChange, shard } = this.options
    if (this.chosen) return []
    return (afterChange ? this.suite.entries : shard ? this.asked : []).filter((entry) => this.suite.isUnsettled(entry))
  }

  /** The split into shards comes first, so that it is the same whatever the patterns are. */
  async narrow(): Promise<Entry[]> {
    if (this.chosen) return this.chosen
    const { afterChange, shard } = this.options
    const asked = afterChange ? withDependants(this.suite, this.asked) : this.asked
    const own = shard ? await inShard(this.suite, asked, shard) : asked
    // A run that is about to fail for selecting nothing needs every file, to be sure and to say what came nearest.
    const isHopeless = !this.mayBeEmpty && !asked.some((entry) => this.mayHoldMatch(entry))
    this.chosen = own.filter((entry) => isHopeless || this.mayHoldMatch(entry))
    this.ruledOut = own.filter((entry) => !isHopeless && !this.mayHoldMatch(entry))
    for (const entry of this.chosen) entry.wanted = true
    return this.chosen
  }

  /** `present` are those of `expected` that the host still wants, in its order. */
  async confine(present: readonly SuiteFile[]): Promise<void> {
    const keys = new Set(present.map(keyOf))
    // The host has had no say on the files that narrowing adds only now.
    const offered = new Set(this.chosen ?? this.asked)
    for (const entry of await this.narrow()) entry.wanted = keys.has(keyOf(entry.file)) || !offered.has(entry)
    this.suite.reorder(present)
  }

  private keepLastFailed(history: History): void {
    if (history.isEmpty) {
      this.notes.push('--last-failed found no record of an earlier run, so every test ran.')
      return
    }
    this.asked = this.asked.filter((entry) => {
      const failed = history.failedIn(entry.file)
      if (Array.isArray(failed)) entry.criteria = { ...entry.criteria, failed }
      return failed !== undefined
    })
    if (this.asked.length === 0) this.notes.push('--last-failed: nothing failed last time, so nothing ran.')
  }
}
