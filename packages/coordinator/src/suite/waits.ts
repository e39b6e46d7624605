import type { Link } from '@aftertaste/core/graph'
import type { Test } from '@aftertaste/core/listing'
import { remember } from '@aftertaste/core/multimap'
import { keyOf, type Place } from '@aftertaste/core/names'
import type { Problem } from '@aftertaste/core/problem'
import type { Reach } from '@aftertaste/core/reach'
import type { Settlement } from '@aftertaste/core/tracker'
import { noFileProblem, noMatchProblem } from '@aftertaste/core/unmatched'
import type { Demand } from './demand.ts'
import type { Entry } from './entry.ts'
import { followGaps } from './gaps.ts'
import { keyOfLink } from './outline.ts'
import type { Suite } from './suite.ts'

/** How far the targets of a link in other files have come. Equal links share one. */
export interface Wait {
  /** The files that hold a match, or may. */
  readonly providers: ReadonlySet<Entry>
  /** Those whose matches have yet to settle. */
  readonly direct: readonly Entry[]
  /** `direct`, and the files that are still waited for across matches that do not run. */
  readonly pending: readonly Entry[]
  /** The files whose tests that do not run may pass order on. */
  readonly gaps: ReadonlySet<Entry>
  /** Those of `direct` that may turn out to hold no match. */
  readonly doubtful: readonly Entry[]
  /** The other files that must be loaded before they are left out, since their source could hide a match. */
  readonly unseen: readonly Entry[]
  /** Whether a match is sure to exist, or a file that might have held one has failed. */
  readonly found: boolean
  /** Final once nothing is pending. */
  readonly settlement: Settlement
}

export class Waits {
  /** The files that any wait which has been looked at is pending on. */
  readonly awaited = new Set<Entry>()
  private readonly suite: Suite
  private readonly demand: Demand
  private readonly shared = new Map<string, Wait>()

  constructor(suite: Suite, demand: Demand) {
    this.suite = suite
    this.demand = demand
  }

  of(entry: Entry, link: Link): Wait {
    const key = link.type + keyOfLink(link)
    const wait = remember(this.shared, key, () => this.measure(link, undefined))
    if (!wait.providers.has(entry)) return wait
    return remember(this.shared, `${key}${keyOf(entry.file)}`, () => this.measure(link, entry))
  }

  /** The files to load before it can be said whether the link of a loaded file matches anything at all. */
  unsearched(entry: Entry, link: Link): Entry[] {
    const wait = this.of(entry, link)
    if (this.isFound(entry, link) || wait.direct.length > 0) return []
    // Reading is not trusted so far as to fail a file on its word.
    const candidates = [[...wait.providers], this.suite.coveredBy(link.reach as Reach)]
    const unloaded = candidates.map((list) => list.filter((other) => !other.isLoaded && !other.failure))
    return unloaded.find((list) => list.length > 0) ?? []
  }

  /** The error for a link of a loaded file that is now known to match nothing. */
  problem(entry: Entry, link: Link): Problem | undefined {
    if (this.isFound(entry, link) || this.of(entry, link).direct.length > 0) return undefined
    if (this.unsearched(entry, link).length > 0) return undefined
    const searched = this.suite.coveredBy(link.reach as Reach)
    const suite = this.suite.entries.map(({ file }) => file)
    if (searched.length === 0) return noFileProblem(link, suite, this.suite.isNarrowed)
    return noMatchProblem(
      link,
      searched.flatMap((other) => (other.isLoaded ? other.outline.listing.tests : [])),
    )
  }

  isFound(entry: Entry, link: Link): boolean {
    return this.of(entry, link).found || entry.outline.graph.joinOf(link).needs.length > 0
  }

  private measure(link: Link, own: Entry | undefined): Wait {
    const providers = new Set<Entry>()
    const direct: Entry[] = []
    const idle: [Entry, Test[]][] = []
    const doubtful: Entry[] = []
    const unseen: Entry[] = []
    let unloadable: Place | undefined
    const covered = this.suite.coveredBy(link.reach as Reach)
    // Targets in files that a flag leaves out are like any others that are not selected.
    let found = covered.length === 0 && this.suite.isNarrowed && !this.suite.pulls(link)
    let present = found
    let cause: Place | undefined

    for (const entry of covered) {
      // The tests of a rule are never its targets.
      if (entry === own || (link.except?.pattern.text === '' && link.except.reach.covers(entry.file))) continue
      const { tests, sure } = entry.outline.matchesOf(link)
      if (tests.length > 0) providers.add(entry)
      found ||= sure.length > 0 || (tests.length > 0 && entry.failure !== undefined)
      if (!entry.isLoaded) unloadable ??= entry.failure
      const share = tests.length > 0 && this.demand.needed.has(entry) ? this.demand.shareOf(entry) : undefined
      let isPending = false
      const passedOver: Test[] = []
      for (const test of tests) {
        if (test.node.skip) {
          passedOver.push(test)
          continue
        }
        const settlement = share ? undefined : entry.settlements.get(test.position)
        if (settlement || entry.failure) {
          cause ??= settlement ? settlement.cause : entry.failure
          present ||= settlement?.present ?? true
        } else if (share ? share.tests.has(test) : entry.settlements.has(test.position) || this.suite.pulls(link)) {
          isPending = true
        } else {
          present = true
          passedOver.push(test)
        }
      }
      if (passedOver.length > 0) idle.push([entry, passedOver])
      if (!isPending) {
        const mayRun = this.suite.pulls(link) || this.demand.needed.has(entry)
        if (mayRun && !entry.isLoaded && !entry.failure) unseen.push(entry)
        continue
      }
      direct.push(entry)
      if (sure.length === 0) doubtful.push(entry)
    }
    const { through: gaps, pending: behind } = followGaps(this.suite, this.demand, idle)
    const pending = behind.size > 0 ? [...new Set([...direct, ...behind])] : direct
    for (const entry of pending) this.awaited.add(entry)
    const wait = { providers, direct, pending, gaps, doubtful, unseen, found, settlement: { cause, present } }
    // With no match anywhere else, a file that did not load is taken to have held it.
    const isLost = unloadable && !own && providers.size + unseen.length === 0
    return isLost ? { ...wait, found: true, settlement: { cause: unloadable, present: true } } : wait
  }
}
