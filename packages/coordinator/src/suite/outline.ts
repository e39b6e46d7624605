import type { Graph, Link } from '@aftertaste/core/graph'
import { EXACTLY, type Judge, type LinkedGraph, linkedGraph, matchesOf, patternOf } from '@aftertaste/core/links'
import { type Listing, listFile, type Test } from '@aftertaste/core/listing'
import { mayMatch } from '@aftertaste/core/pattern/index'
import type { Rule } from '@aftertaste/core/rule'
import { HOLE, type Sketch, type SketchedTest } from '@aftertaste/core/sketch'

/** The tests of one file that a link waits for. */
export interface Matches {
  readonly tests: readonly Test[]
  /** Those that surely exist and surely match. */
  readonly sure: readonly Test[]
}

const keys = new WeakMap<Link, string>()

/** Equal for links that have the same targets in any file but their own. */
export function keyOfLink(link: Link): string {
  const { reach, except } = link
  let key = keys.get(link)
  key ??= JSON.stringify([reach?.key, patternOf(link).text, except?.reach.key, except?.pattern.text])
  keys.set(link, key)
  return key
}

const twins = new WeakMap<Link, Link>()

/** For a link whose own dependants do not run: it still keeps the order, but pulls nothing in. */
export function orderOnly(link: Link): Link {
  const twin = twins.get(link) ?? { ...withoutSite(link), type: 'AllFinish', label: link.label, dependants: [] }
  twins.set(link, twin)
  return twin
}

export function sketched(test: Test): SketchedTest {
  return test.node
}

export function isVague(test: Test): boolean {
  return test.path.some((name) => name.includes(HOLE))
}

/** What is known of a file's tests: from reading its source, or exactly, from loading it. */
export class Outline {
  readonly listing: Listing
  /** Those that look in other files, in the order that the worker numbers them. */
  readonly links: readonly Link[]
  readonly isExact: boolean
  /** There may be more links. */
  readonly unsettled: boolean
  readonly judge: Judge
  private readonly linked: LinkedGraph
  private readonly matches = new Map<string, Matches>()

  constructor({ tree, unsettled }: Sketch, rules: readonly Rule[], isExact: boolean) {
    this.listing = listFile(tree)
    this.isExact = isExact
    this.judge = isExact ? EXACTLY : BY_SKETCH
    this.linked = linkedGraph([this.listing], rules, this.judge)
    this.links = this.linked.links.filter((link) => link.reach)
    this.unsettled = Boolean(unsettled)
  }

  get graph(): Graph {
    return this.linked.graph
  }

  /** Whether one of the link's dependants is sure to exist, and to be held back by it. */
  surelyHolds({ except }: Link, dependant: Test): boolean {
    return !sketched(dependant).doubt && (!except || this.judge(except.pattern, dependant) === 'yes')
  }

  /** For a link of another file. */
  matchesOf(link: Link): Matches {
    let matches = this.matches.get(keyOfLink(link))
    if (!matches) {
      // The result is shared with equal links of other files, so this one's own dependants are not left out.
      const tests = matchesOf({ ...withoutSite(link), dependants: [] }, this.listing, this.judge)
      const isSure = (test: Test): boolean => !sketched(test).doubt && this.judge(patternOf(link), test) === 'yes'
      matches = { tests, sure: this.isExact ? tests : tests.filter(isSure) }
      this.matches.set(keyOfLink(link), matches)
    }
    return matches
  }
}

function withoutSite({ listing, type, target, reach, except }: Link): Omit<Link, 'dependants'> {
  return { listing, type, target, reach, except, label: '', site: undefined }
}

/** A sketch does not count its tests, so their positions are unknown. */
const BY_SKETCH: Judge = (pattern, test) => {
  const { path, file, project } = test
  return mayMatch(pattern, { path, file, project, open: sketched(test).open !== undefined })
}
