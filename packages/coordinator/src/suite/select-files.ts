import { keyOf } from '@aftertaste/core/model'
import type { CrossFileDependency } from '@aftertaste/core/plan'
import { count, groupBy } from '@aftertaste/core/util'
import type { History, Recorded } from '../cache/history.ts'
import { lastFailedAmong } from '../cache/last-failed.ts'
import type { OtherFile, SuiteFile } from '../host.ts'
import { isFilteredByHost, type RunOptions } from '../run-options.ts'
import type { Timings } from '../timings/read.ts'
import { targetKeyOf } from './known-tests.ts'
import { NeededTests } from './needed-tests.ts'
import type { Prefilter, Prospect } from './prefilter.ts'
import { inShard, leaveCleanUpsToTargets, missedBySplit } from './shard.ts'
import type { Suite } from './suite.ts'
import type { TestFileState } from './test-file.ts'

/** Which files a run wants: those that the host selected, after watch mode, the shard and the patterns. */
export class FileSelection {
  /** The files that were asked for, before the shard, watch mode and the patterns are applied. */
  asked: TestFileState[]
  /** The files that the host is to run by itself. */
  others: readonly OtherFile[]
  /** The files that must have a result. Set by `confine`. */
  due: TestFileState[] = []
  /** Whether the run is asked for every test of the suite. Set by `prepare`. */
  isFull = false
  private readonly history: History
  private readonly remarks: string[] = []
  private readonly prefilter: Prefilter
  /** The files of this shard, before the patterns are applied. */
  private own: TestFileState[] = []
  /** The files of this shard that `--last-failed` left out, as they have no failure on record. */
  private spared: ReadonlySet<TestFileState> = new Set()
  private auditSplit: () => string[] = () => []
  private readonly suite: Suite
  private readonly options: RunOptions
  private timings: Timings | undefined
  private matched: TestFileState[] | undefined

  constructor(suite: Suite, prefilter: Prefilter, history: History, options: RunOptions) {
    this.history = history
    this.prefilter = prefilter
    this.suite = suite
    this.options = options
    this.asked = options.files.map((file) => suite.add(file))
    // A browser file cannot be started later, should the patterns match nothing, so the prefilter never drops one.
    this.others = options.others.asked.filter(
      (other) => other.kind === 'browser' || prefilter.prospectOf(other).is === 'kept',
    )
  }

  /** Reads the files' source, and loads no file. */
  async prepare(timings: Timings | undefined): Promise<void> {
    this.timings = timings
    const { settings, afterChange, shard, isNarrowed } = this.options
    const isFiltered = settings.patterns.length > 0 || settings.lastFailed || isFilteredByHost(this.options)
    this.isFull = !(isFiltered || shard || isNarrowed) && this.asked.length >= (await this.suite.listed()).length
    for (const testFile of this.isLastFailed ? this.asked : []) {
      const failed = this.history.failedIn(testFile.file)
      if (Array.isArray(failed)) testFile.limitTo({ failed })
    }
    if (afterChange || settings.rules.length > 0 || settings.patterns.some(({ own }) => own))
      await this.suite.complete()
    if (this.needsEveryDependency) await this.suite.scan(afterChange ? this.suite.testFiles : this.asked, true)
    await this.suite.findCleanUps(this.needsEveryDependency)
    if (this.toLoadFirst().length === 0) await this.narrow()
  }

  /** Notes for the summary, about which files ran and which did not. */
  get notes(): string[] {
    const { length } = this.skipped.filter(({ loads }) => loads === 0)
    const skipped = `Skipped ${count(length, 'file')} whose source shows no match. --load-all loads every file.`
    return length > 0 ? [...this.remarks, skipped] : this.remarks
  }

  /** Errors that must fail the run. Read this after the run has ended. */
  get problems(): string[] {
    return this.auditSplit()
  }

  /** The files of this shard that are left out because their source shows no match. */
  get skipped(): TestFileState[] {
    return this.leftOut('skipped')
  }

  /** The files that were skipped, were loaded for a target or a rule, and turned out to hold a match. */
  get misread(): TestFileState[] {
    return this.leftOut('kept')
  }

  /** The files that `FILENAME` or `PROJECT` rules out. */
  get excluded(): SuiteFile[] {
    return this.asked.filter((testFile) => this.prospectOf(testFile) === 'excluded').map(({ file }) => file)
  }

  /** Why the file's source could not rule the file out, if the source was read. */
  whyKept({ file }: TestFileState): string | undefined {
    const prospect = this.prefilter.prospectOf(file)
    return prospect.is === 'kept' ? prospect.why : undefined
  }

  get expected(): TestFileState[] {
    if (!this.matched) return this.asked
    const needed = new NeededTests(this.suite)
    needed.update(new Set(this.matched))
    return [...new Set([...this.matched, ...needed.files])]
  }

  /** Whether a file that may run has to wait for another, or to be told which tests to run. */
  get hasDependencies(): boolean {
    return (this.matched ?? this.asked).some((testFile) => this.needsOrders(testFile))
  }

  /** Whether the run may select no test and still pass. */
  get mayBeEmpty(): boolean {
    const { passWithNoTests, afterChange } = this.options
    return passWithNoTests || afterChange || this.asked.length + this.others.length === 0
  }

  /** Whether the file must ask the coordinator before it runs. */
  needsOrders(testFile: TestFileState): boolean {
    const { suite } = this
    return (
      suite.mayWait(testFile) ||
      testFile.criteria.failed !== undefined ||
      suite.involvesCleanUp(testFile) ||
      suite.mayExclude(testFile)
    )
  }

  /** The prefilter's answer, except that a skipped file counts as kept once loading has shown a match in it. */
  prospectOf(testFile: TestFileState): Prospect['is'] {
    const { is } = this.prefilter.prospectOf(testFile.file)
    return is === 'skipped' && testFile.holdsMatch ? 'kept' : is
  }

  /** The files to load before `narrow` can know every dependency, and those whose clean-up no run may pass over. */
  toLoadFirst(): TestFileState[] {
    const { afterChange } = this.options
    if (this.matched) return []
    const unread = this.suite.unreadCleanUps.filter(({ isLoaded, failure }) => !isLoaded && !failure)
    if (!this.needsEveryDependency) return unread
    const dependants = afterChange ? this.suite.testFiles : this.asked
    // In a shard, an `AllSucceed` target is pulled in wherever the split puts it.
    const dependencies = dependants
      .flatMap((testFile) => this.suite.dependenciesOf(testFile))
      .filter(({ type }) => afterChange || type !== 'AllSucceed')
    return [
      ...unread,
      ...dependants.filter((testFile) => this.suite.mayHideDependencies(testFile)),
      ...unconfirmedTargets(this.suite, dependencies, this.asked),
    ]
  }

  /**
   * Decides which files are wanted, once, and returns them. The split into shards comes first, so that it is the same
   * whatever the patterns are and whatever failed.
   */
  async narrow(): Promise<TestFileState[]> {
    if (this.matched) return this.matched
    const { afterChange, shard } = this.options
    let asked = afterChange ? withDependants(this.suite, this.asked) : this.asked
    this.own = shard ? await inShard(this.suite, asked, shard, this.timings) : asked
    if (shard && !shard.isOwn) this.auditSplit = missedBySplit(this.suite, asked, this.own)
    if (this.isLastFailed) asked = this.keepLastFailed()
    else if (shard) leaveCleanUpsToTargets(this.suite, asked, this.own)
    // A sketch can miss a test, so if the prefilter keeps no file, the files that it skipped are run after all.
    const keepsNone = !asked.some((testFile) => this.prospectOf(testFile) === 'kept')
    this.matched = this.own.filter(
      (testFile) => this.prospectOf(testFile) === (keepsNone ? 'skipped' : 'kept') || testFile.failure,
    )
    await this.suite.scan(this.matched, false)
    for (const testFile of this.matched) testFile.setInterest('wanted')
    return this.matched
  }

  /** Limits the selection to `present`: the part of `expected` that the host still wants, in the host's order. */
  async confine(present: readonly SuiteFile[], others: readonly OtherFile[]): Promise<void> {
    const keys = new Set(present.map(keyOf))
    // The host was never offered the files that the call to `narrow` below adds, so those stay wanted.
    const offered = new Set(this.matched ?? this.asked)
    for (const testFile of await this.narrow())
      testFile.setInterest(keys.has(keyOf(testFile.file)) || !offered.has(testFile) ? 'wanted' : 'unwanted')
    const kept = new Set(others)
    this.others = this.others.filter((other) => kept.has(other))
    this.due = (this.matched ?? []).filter((testFile) => testFile.wanted)
    for (const testFile of this.skipped) testFile.setInterest('skipped')
    this.suite.reorder(present)
  }

  /** For a run that only loads files: returns the files that a run would start with, and marks them as unwanted. */
  async narrowToInspect(): Promise<TestFileState[]> {
    const matched = await this.narrow()
    for (const testFile of matched) testFile.setInterest('unwanted')
    return matched
  }

  /** Marks the skipped files as wanted, for when nothing else has matched. */
  async wantSkipped(): Promise<void> {
    const { skipped } = this
    await this.suite.scan(skipped, false)
    for (const testFile of skipped) testFile.setInterest('wanted')
  }

  /**
   * Marks as wanted those of `testFiles` that `--last-failed` left out. Call it after they are recorded as failed.
   * Returns whether there were any.
   */
  recall(testFiles: readonly TestFileState[]): boolean {
    const recalled = testFiles.filter(
      (testFile) => this.spared.has(testFile) && testFile.phase === 'idle' && this.prospectOf(testFile) === 'kept',
    )
    if (recalled.length === 0) return false
    for (const testFile of recalled) testFile.setInterest('wanted')
    this.due.push(...recalled)
    const files = recalled.map(({ file }) => file)
    this.remarks.push(...lastFailedAmong(this.history, files).notes)
    return true
  }

  get isLastFailed(): boolean {
    return this.options.settings.lastFailed && !this.options.afterChange
  }

  private leftOut(prospect: Prospect['is']): TestFileState[] {
    const matched = new Set(this.matched)
    return this.own.filter((testFile) => !matched.has(testFile) && this.prospectOf(testFile) === prospect)
  }

  private get needsEveryDependency(): boolean {
    const { afterChange, shard } = this.options
    return afterChange || (shard !== undefined && !shard.isOwn)
  }

  private keepLastFailed(): TestFileState[] {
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

/** `changed`, and every file that waits for one of them, however indirectly. */
function withDependants(suite: Suite, changed: readonly TestFileState[]): TestFileState[] {
  const edges = groupBy(suite.edgesOf(suite.testFiles), (edge) => edge.prerequisite)
  const reached = new Set(changed)
  for (const testFile of reached) for (const { dependant } of edges.get(testFile) ?? []) reached.add(dependant)
  return [...reached]
}

/** Those of `testFiles` that must be loaded to tell whether they hold a target of one of `dependencies`. */
function unconfirmedTargets(
  suite: Suite,
  dependencies: readonly CrossFileDependency[],
  testFiles: readonly TestFileState[],
): TestFileState[] {
  const unloaded = new Set(testFiles.filter((testFile) => !testFile.isLoaded && !testFile.failure))
  const distinct = new Map(
    dependencies
      .filter((dependency) => dependency.pattern.text !== '')
      .map((dependency) => [targetKeyOf(dependency), dependency]),
  )
  return [...distinct.values()].flatMap((dependency) =>
    suite
      .coveredBy(dependency.fileMatcher)
      .filter((testFile) => unloaded.has(testFile) && testFile.knownTests.matchesOf(dependency).sure.length === 0),
  )
}
