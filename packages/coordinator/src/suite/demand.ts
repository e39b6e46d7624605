import { behindGaps } from '@aftertaste/core/closure'
import type { Link } from '@aftertaste/core/graph'
import type { Test } from '@aftertaste/core/listing'
import type { Reach } from '@aftertaste/core/reach'
import { select } from '@aftertaste/core/selection'
import { isUnfiltered } from './choices.ts'
import type { Entry } from './entry.ts'
import { isVague, keyOfLink, type Outline, orderOnly } from './outline.ts'
import type { Suite } from './suite.ts'

/** What a file would run, given what is asked of it. Until it is loaded, that may be too much. */
export interface Share {
  /** The tests that other files pull in. */
  readonly demanded: readonly Test[]
  readonly tests: ReadonlySet<Test>
  /** The links that hold back any of `tests`, also across tests that do not run, and whether that is sure. */
  readonly links: ReadonlyMap<Link, boolean>
}

const shares = new WeakMap<Outline, { signature: string; share: Share }>()

/** Which files the run needs as things stand, and which tests of them. It is made anew when anything is learnt. */
export class Demand {
  /** The files that have yet to be told what to run. */
  readonly needed = new Set<Entry>()
  private readonly suite: Suite
  /** For each file, the links that pull tests from it, by key. */
  private readonly pulls = new Map<Entry, Map<string, Link>>()

  constructor(suite: Suite) {
    this.suite = suite
    const firstPuller = new Map<string, Entry | 'several'>()
    const queue = new Set(suite.entries.filter((entry) => entry.wanted && !entry.isCommitted))
    for (const entry of queue) {
      queue.delete(entry)
      if (!entry.wanted && this.shareOf(entry).tests.size === 0) continue
      this.needed.add(entry)
      for (const link of this.linksOf(entry).keys()) {
        // Equal links pull the same tests, except that none pulls from its own file, so two of them say it all.
        const first = firstPuller.get(keyOfLink(link))
        if (!this.suite.pulls(link) || first === entry || first === 'several') continue
        firstPuller.set(keyOfLink(link), first ? 'several' : entry)
        for (const other of this.pull(link, entry)) if (!other.isCommitted) queue.add(other)
      }
    }
  }

  linksOf(entry: Entry): Share['links'] {
    return this.suite.linksOf(entry).length > 0 ? this.shareOf(entry).links : new Map()
  }

  shareOf(entry: Entry): Share {
    const { outline } = entry
    const pulls = this.pulls.get(entry) ?? new Map<string, Link>()
    const signature = `${entry.wanted} ${entry.settlements.size} ${[...pulls.keys()].sort()}`
    const known = shares.get(outline)
    if (known?.signature === signature) return known.share

    const matches = [...pulls.values()].map((link) => outline.matchesOf(link))
    // A file that runs again repeats its earlier tests, since the host keeps only its last report of a file.
    const earlier = outline.listing.tests.filter((test) => entry.settlements.has(test.position))
    const demanded = [...new Set([...earlier, ...matches.flatMap(({ tests }) => tests)])]
    const { deps } = this.suite.settings
    const { tests } = select(outline.graph, entry.ownChoices.tests, deps, demanded)
    const surelyDemanded = matches.flatMap(({ sure }) => sure)
    const sure = outline.isExact ? tests : select(outline.graph, entry.ownChoices.sure, deps, surelyDemanded).tests
    // A name with a hole may match a target in its own file, and so be pulled in by mistake.
    const asked = new Set([...entry.ownChoices.sure, ...surelyDemanded])
    const isSure = (link: Link, test: Test): boolean =>
      sure.has(test) && (outline.isExact || (outline.surelyHolds(link, test) && (asked.has(test) || !isVague(test))))
    const links = outline.links
      .filter(({ dependants }) => dependants.some((test) => tests.has(test)))
      .map((link) => [link, link.dependants.some((test) => isSure(link, test))] as const)
    const share = { demanded, tests, links: new Map(links) }
    const further =
      links.length < outline.links.length ? behindGaps(outline.graph, tests, (test) => tests.has(test)) : undefined
    for (const link of further?.links ?? [])
      if (!share.links.has(link)) share.links.set(orderOnly(link), outline.isExact)
    shares.set(outline, { signature, share })
    return share
  }

  /** Whether the test has run, or is going to. */
  runs(entry: Entry, test: Test): boolean {
    return this.needed.has(entry) ? this.shareOf(entry).tests.has(test) : entry.settlements.has(test.position)
  }

  /** Whether the file runs all its tests anyway, so that nothing more can be asked of it. */
  isWhole(entry: Entry): boolean {
    if (!entry.wanted) return false
    if (!entry.isLoaded) return isUnfiltered(entry.criteria)
    const chosen = new Set(entry.choices.tests)
    return entry.outline.listing.tests.every((test) => test.node.skip || chosen.has(test))
  }

  /** Files that ran before it was known that more of their tests are needed. */
  shortfalls(): Entry[] {
    return [...this.pulls.keys()].filter(
      (entry) =>
        entry.phase === 'done' &&
        !entry.failure &&
        this.shareOf(entry).demanded.some((test) => !test.node.skip && !entry.settlements.has(test.position)),
    )
  }

  private pull(link: Link, dependant: Entry): Entry[] {
    return this.suite.coveredBy(link.reach as Reach).filter((entry) => {
      const pulls = this.pulls.get(entry) ?? new Map<string, Link>()
      if (entry === dependant || pulls.has(keyOfLink(link))) return false
      if (entry.outline.matchesOf(link).tests.length === 0) return false
      this.pulls.set(entry, pulls.set(keyOfLink(link), link))
      return true
    })
  }
}
