import { cycleProblem } from './cycles.ts'
import type { Graph, Link } from './graph.ts'
import { linkedGraph } from './links.ts'
import type { Listing, Test } from './listing.ts'
import type { FileName } from './names.ts'
import { arrange } from './order.ts'
import type { Problem } from './problem.ts'
import type { Rule } from './rule.ts'
import { pullsIn, type Selection, select } from './selection.ts'
import { noFileProblem, noMatchProblem } from './unmatched.ts'

export interface SuiteInput {
  readonly listings: readonly Listing[]
  readonly chosen: readonly Test[]
  readonly deps: boolean
  readonly rules: readonly Rule[]
  /** Every test file, where `listings` are only those that matter. */
  readonly suite?: readonly FileName[]
  /** Files whose tests are unknown. A target that looks in one may have its match there. */
  readonly broken?: readonly FileName[]
  /** Whether a flag hides part of the suite even from `suite`. */
  readonly isNarrowed?: boolean
}

export interface SuitePlan {
  readonly listings: readonly Listing[]
  readonly graph: Graph
  readonly links: readonly Link[]
  readonly selection: Selection
  /** The selected tests, each after its prerequisites, and otherwise in the order of `listings`. */
  readonly order: readonly Test[]
}

/** One plan for files whose tests are all known, or why there is none. */
export function planSuite(input: SuiteInput): SuitePlan | { readonly problems: readonly Problem[] } {
  const { listings, chosen, deps, rules } = input
  const { graph, links, problems: unreadable } = linkedGraph(listings, rules)
  const unmatched = links.filter((link) => graph.joinOf(link).needs.length === 0)
  const problems = [...unreadable, ...unmatched.map((link) => unmatchedProblem(link, input)), cycleProblem(graph)]
  if (problems.some(Boolean)) return { problems: problems.filter((problem) => problem !== undefined) }

  const selection = select(graph, chosen, deps)
  const selected = listings.flatMap(({ tests }) => tests.filter((test) => selection.tests.has(test)))
  return { listings, graph, links, selection, order: arrange(graph, selected) }
}

function unmatchedProblem(link: Link, input: SuiteInput): Problem | undefined {
  const { listings, suite = listings, broken = [], isNarrowed, deps } = input
  const { reach } = link
  if (!reach) return noMatchProblem(link, link.listing.tests)
  if (broken.some(reach.covers)) return undefined
  if (!suite.some(reach.covers))
    return isNarrowed && !pullsIn(link, deps) ? undefined : noFileProblem(link, suite, isNarrowed)
  return noMatchProblem(
    link,
    listings.filter(reach.covers).flatMap(({ tests }) => tests),
  )
}
