import { components } from '@aftertaste/core/components'
import type { Link } from '@aftertaste/core/graph'
import { remember } from '@aftertaste/core/multimap'
import { Demand } from './demand.ts'
import type { Entry } from './entry.ts'
import { keyOfLink } from './outline.ts'
import type { Suite } from './suite.ts'
import { holdsForUnseen } from './unseen-targets.ts'
import { type Wait, Waits } from './waits.ts'

/** A file, or files that need each other's tests and so must be open together. */
export interface Job {
  readonly entries: readonly Entry[]
  /** It waits for nothing but itself, and nothing more can be asked of it. */
  isReady: boolean
  /** Whether its files wait for each other, or its one file for itself, across a test that does not run. */
  readonly isCyclic: boolean
  /** Whether any file waits for it, or it for any. */
  readonly isTied: boolean
  /** The time from its start to the end of the last file that waits for it, as far as can be guessed. */
  readonly urgency: number
  readonly stage: number
}

/** A guess at how long a file takes. */
export type DurationOf = (entry: Entry) => number

type Node = Entry | Wait

/** What can be done next. It is worked out from the entries alone, so it cannot fall out of step with them. */
export class Agenda {
  readonly demand: Demand
  readonly waits: Waits
  readonly jobs = new Map<Entry, Job>()
  /** Files to load soon, to settle what reading could not. */
  readonly probes = new Set<Entry>()
  /** Every file in the host's order, if ready files are to start in that order and not by urgency. */
  readonly fixedOrder: readonly Entry[] | undefined
  private readonly suite: Suite
  private readonly waitsOf = new Map<Entry, Wait[]>()
  /** Files that wait for a probe. */
  private readonly searching = new Set<Entry>()
  /** The waits whose unseen files are among the probes already, and whether they have any such. */
  private readonly probed = new Map<Wait, boolean>()
  /** The files that have not been loaded, and may yet ask for more tests of others. */
  private readonly asking = new Set<Entry>()

  constructor(suite: Suite, durationOf: DurationOf | undefined) {
    this.fixedOrder = durationOf ? undefined : suite.entries
    this.suite = suite
    this.demand = new Demand(suite)
    this.waits = new Waits(suite, this.demand)
    let isPartial: boolean | undefined
    for (const entry of this.demand.needed) {
      const links = this.demand.linksOf(entry)
      this.waitsOf.set(
        entry,
        [...links.keys()].map((link) => this.waits.of(entry, link)),
      )
      if (entry.isLoaded) this.search(entry, links)
      else if (suite.isUnsettled(entry)) {
        isPartial ??= suite.entries.some((other) => !this.demand.isWhole(other))
        if (isPartial) this.asking.add(entry)
      }
      for (const [link, sure] of links) {
        this.probeGaps(entry, this.waits.of(entry, link), (gap) => suite.isUnsettled(gap))
        if (sure) this.probeUnseen(entry, this.waits.of(entry, link))
        else if (this.mayPullMore(entry, link)) this.asking.add(entry)
      }
    }
    for (const entry of this.asking) this.probes.add(entry)
    this.makeJobs(durationOf ?? (() => 0))
  }

  clearedLinksOf(entry: Entry): Set<string> {
    return new Set(this.jobs.get(entry)?.isReady ? [...this.demand.linksOf(entry).keys()].map(keyOfLink) : [])
  }

  private mayPullMore(entry: Entry, link: Link): boolean {
    const { providers, unseen } = this.waits.of(entry, link)
    return this.suite.pulls(link) && [...providers, ...unseen].some((other) => !this.demand.isWhole(other))
  }

  /** An unseen file that would not be loaded otherwise is loaded now, and runs only if it turns out to hold a match. */
  private probeUnseen(entry: Entry, wait: Wait): void {
    const hasProbes = remember(this.probed, wait, () => {
      const unneeded = wait.unseen.filter((other) => !this.demand.needed.has(other))
      for (const other of unneeded) this.probes.add(other)
      return unneeded.length > 0
    })
    if (hasProbes) this.searching.add(entry)
  }

  /** A file that passes order on is loaded first, where its source is not enough to go by. */
  private probeGaps(entry: Entry, { gaps }: Wait, isInDoubt: (gap: Entry) => boolean): void {
    for (const gap of gaps) {
      if (gap === entry || gap.isLoaded || !isInDoubt(gap)) continue
      this.probes.add(gap)
      this.searching.add(entry)
    }
  }

  /** A link that holds back no selected test is not worth a load, unless it seems to match nothing. */
  private search(entry: Entry, active: ReadonlyMap<Link, boolean>): void {
    for (const link of this.suite.linksOf(entry)) {
      if (!active.has(link) && this.waits.of(entry, link).providers.size > 0) continue
      for (const other of this.waits.unsearched(entry, link)) {
        this.probes.add(other)
        this.searching.add(entry)
      }
    }
  }

  private makeJobs(durationOf: DurationOf): void {
    const { needed } = this.demand
    const next = (node: Node): readonly Node[] =>
      'pending' in node ? node.pending.filter((entry) => needed.has(entry)) : (this.waitsOf.get(node) ?? [])
    const inherited = new Map<Node, { urgency: number; stage: number }>()
    const askable = this.suite.mayBePulledBy(this.asking)

    for (const nodes of components<Node>(needed, next).reverse()) {
      const entries = nodes.filter((node): node is Entry => !('pending' in node))
      const above = nodes.flatMap((node) => inherited.get(node) ?? [])
      const urgency = greatest(above.map((each) => each.urgency)) + greatest(entries.map(durationOf))
      const stages = [...above.map((each) => each.stage), ...entries.map(({ file }) => file.stage ?? 0)]
      const stage = stages.reduce((low, each) => Math.min(low, each))
      const below = nodes.flatMap(next)
      for (const node of below) {
        const known = inherited.get(node) ?? { urgency, stage }
        inherited.set(node, { urgency: Math.max(known.urgency, urgency), stage: Math.min(known.stage, stage) })
      }
      if (entries.length === 0) continue
      const isCyclic = nodes.length > 1
      if (isCyclic) this.doubtKnot(entries)
      const isReady = this.isReady(entries, askable)
      const job = { entries, urgency, stage, isCyclic, isTied: above.length + below.length > 0, isReady }
      for (const entry of entries) this.jobs.set(entry, job)
    }
    const jobOf = (entry: Entry): Job => this.jobs.get(entry) as Job
    const holds = holdsForUnseen(this.waitsOf, (entry) => jobOf(entry).stage)
    for (const entry of needed) {
      // A cycle that let a file start may be gone by the time it is loaded.
      const links = [...this.demand.linksOf(entry).keys()].filter((link) => !entry.cleared.has(keyOfLink(link)))
      if (links.some((link) => holds(entry, this.waits.of(entry, link)))) jobOf(entry).isReady = false
    }
  }

  private isReady(entries: readonly Entry[], askable: ReadonlySet<Entry>): boolean {
    const own = new Set(entries)
    return entries.every(
      (entry) =>
        !this.searching.has(entry) &&
        (!askable.has(entry) || this.demand.isWhole(entry)) &&
        this.waitsOf.get(entry)?.every(({ pending }) => pending.every((other) => own.has(other))),
    )
  }

  /** Files are not opened together on a guess: a glob over the whole suite could open all of it. */
  private doubtKnot(entries: readonly Entry[]): void {
    const own = new Set(entries)
    for (const entry of entries) if ([...this.demand.linksOf(entry).values()].includes(false)) this.probes.add(entry)
    for (const entry of entries) {
      for (const wait of this.waitsOf.get(entry) ?? []) this.probeGaps(entry, wait, (gap) => !own.has(gap))
    }
    for (const wait of new Set(entries.flatMap((entry) => this.waitsOf.get(entry) ?? []))) {
      for (const other of wait.doubtful) if (own.has(other)) this.probes.add(other)
    }
  }
}

function greatest(values: readonly number[]): number {
  return values.reduce((high, each) => Math.max(high, each), 0)
}
