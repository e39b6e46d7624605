import type { Link } from '@aftertaste/core/graph'
import { subjectsOf } from '@aftertaste/core/links'
import { type FileName, keyOf } from '@aftertaste/core/names'
import { type Pattern, parsePattern } from '@aftertaste/core/pattern/index'
import type { Reach } from '@aftertaste/core/reach'
import { pullsIn } from '@aftertaste/core/selection'
import type { Hints } from '../hints/index.ts'
import type { SuiteFile } from '../host.ts'
import type { Settings } from '../settings/index.ts'
import { Entry } from './entry.ts'

export interface Tie {
  readonly dependant: Entry
  readonly prerequisite: Entry
  readonly pulls: boolean
}

/** Files whose links reading missed in an earlier run of this process, by path. Watch mode must not miss them again. */
const surprises = new Set<string>()

/** The files of a run: at first those that the host selected, and all of them once a link needs that. */
export class Suite {
  readonly settings: Settings
  readonly patterns: readonly Pattern[]
  /** Whether a flag hides part of the suite even from `listAll`. */
  readonly isNarrowed: boolean
  private readonly hints: Hints
  private readonly listAll: () => Promise<readonly SuiteFile[]>
  private readonly byKey = new Map<string, Entry>()
  private readonly covered = new Map<string, Entry[]>()
  private readonly declaring = new Map<Entry, boolean>()
  private readonly scanned = new Set<Entry>()
  private readonly ruled: readonly Reach[]
  private completion: Promise<void> | undefined

  constructor(settings: Settings, hints: Hints, listAll: () => Promise<readonly SuiteFile[]>, isNarrowed = false) {
    this.isNarrowed = isNarrowed
    this.settings = settings
    this.hints = hints
    this.listAll = listAll
    this.patterns = settings.patterns.map(({ text }) => parsePattern(text))
    this.ruled = settings.rules.filter((rule) => rule.after).map((rule) => subjectsOf(rule).reach)
  }

  get entries(): Entry[] {
    return [...this.byKey.values()]
  }

  find(name: FileName): Entry | undefined {
    return this.byKey.get(keyOf(name))
  }

  add(file: SuiteFile): Entry {
    const criteria = { patterns: this.patterns, filter: file.filter }
    const entry = this.find(file) ?? new Entry(file, criteria, this.settings.rules, () => this.hints.sketch(file))
    this.byKey.set(keyOf(file), entry)
    return entry
  }

  /** Moves `files` to the end of `entries`, in their order. */
  reorder(files: readonly FileName[]): void {
    for (const key of new Set(files.map(keyOf))) {
      const entry = this.byKey.get(key)
      if (entry && this.byKey.delete(key)) this.byKey.set(key, entry)
    }
  }

  complete(): Promise<void> {
    this.completion ??= this.listAll().then((files) => {
      for (const file of files) this.add(file)
      this.covered.clear()
    })
    return this.completion
  }

  /** Finds the hints for `entries`, and for every file that those lead to. */
  async scan(entries: readonly Entry[], isThorough: boolean): Promise<void> {
    const fresh = entries.filter((entry) => !this.scanned.has(entry))
    if (fresh.length === 0) return
    for (const entry of fresh) {
      this.scanned.add(entry)
      if (!entry.isLoaded) this.declaring.delete(entry)
    }
    await this.hints.scan(
      fresh.map(({ file }) => file),
      isThorough,
    )
    if (fresh.some((entry) => this.mayWait(entry))) await this.complete()
    const reaches = new Map(
      fresh.flatMap((entry) => this.linksOf(entry)).map(({ reach }) => [reach?.key, reach as Reach]),
    )
    await this.scan([...new Set([...reaches.values()].flatMap((reach) => this.coveredBy(reach)))], isThorough)
  }

  /** Whether selecting the link's dependants pulls in its targets. */
  pulls(link: Link): boolean {
    return pullsIn(link, this.settings.deps)
  }

  /** After a thorough scan: whether the file must be loaded before its links are known for certain. */
  mayHideLinks(entry: Entry): boolean {
    if (entry.isLoaded || entry.failure) return false
    const isSure = (link: Link): boolean => link.dependants.some((test) => entry.outline.surelyHolds(link, test))
    return this.hints.mayHideLinks(entry.file) || this.isUnsettled(entry) || !this.linksOf(entry).every(isSure)
  }

  /** The links of `entry` that look in other files. A file that cannot have any is not parsed to find that out. */
  linksOf(entry: Entry): readonly Link[] {
    return this.mayLink(entry) ? entry.outline.links : []
  }

  /** Whether loading `entry` may show links that are not known yet. */
  isUnsettled(entry: Entry): boolean {
    if (entry.isLoaded || entry.failure) return false
    return surprises.has(entry.file.path) || (this.mayLink(entry) && entry.outline.unsettled)
  }

  mayWait(entry: Entry): boolean {
    return this.linksOf(entry).length > 0 || this.isUnsettled(entry)
  }

  /** `entry` has just been loaded, and had `expected` links before. */
  noteLoaded(entry: Entry, expected: number): void {
    this.declaring.set(entry, true)
    if (entry.outline.links.length > expected) surprises.add(entry.file.path)
  }

  coveredBy(reach: Reach): readonly Entry[] {
    let entries = this.covered.get(reach.key)
    entries ??= this.entries.filter((entry) => reach.covers(entry.file))
    this.covered.set(reach.key, entries)
    return entries
  }

  /** The files that `entries` could pull tests from, however indirectly, whatever loading shows of those tests. */
  mayBePulledBy(entries: Iterable<Entry>): Set<Entry> {
    const dependants = new Set(entries)
    const followed = new Set<string>()
    const pulled = new Set<Entry>()
    for (const dependant of dependants) {
      if (this.isUnsettled(dependant)) return new Set(this.entries)
      for (const link of this.linksOf(dependant)) {
        const reach = link.reach as Reach
        if (!this.pulls(link) || followed.has(reach.key)) continue
        followed.add(reach.key)
        for (const entry of this.coveredBy(reach)) {
          pulled.add(entry)
          dependants.add(entry)
        }
      }
    }
    return pulled
  }

  /** Which of `entries`, or of the files that they pull in, may wait for which other file, whatever is selected. */
  tiesOf(entries: readonly Entry[]): Tie[] {
    const ties: Tie[] = []
    const dependants = new Set(entries)
    for (const dependant of dependants) {
      for (const link of this.linksOf(dependant)) {
        for (const prerequisite of this.coveredBy(link.reach as Reach)) {
          if (prerequisite === dependant || prerequisite.outline.matchesOf(link).tests.length === 0) continue
          ties.push({ dependant, prerequisite, pulls: link.type === 'AllSucceed' })
          if (link.type === 'AllSucceed') dependants.add(prerequisite)
        }
      }
    }
    return ties
  }

  private mayLink(entry: Entry): boolean {
    let may = this.declaring.get(entry)
    may ??= this.ruled.some((reach) => reach.covers(entry.file)) || this.hints.mayLink(entry.file)
    this.declaring.set(entry, may)
    return may
  }
}
