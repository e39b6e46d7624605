import type { Briefing } from '@aftertaste/core/briefing'
import { cycleProblem } from '@aftertaste/core/cycles'
import { AftertasteError, isUserError } from '@aftertaste/core/errors'
import { Graph, type Link } from '@aftertaste/core/graph'
import { linksOf, matchesOf, noMatchProblem, selectorOf } from '@aftertaste/core/links'
import { type Listing, type Scope, scopesAround, type Test } from '@aftertaste/core/listing'
import { append } from '@aftertaste/core/multimap'
import { arrange, isTouched } from '@aftertaste/core/order'
import { parsePattern } from '@aftertaste/core/pattern/index'
import type { Problem } from '@aftertaste/core/problem'
import { type Selection, select } from '@aftertaste/core/selection'

export interface LoadedFile {
  readonly listing: Listing
  readonly hostOrder: readonly Test[]
  /** The tests that the host's own filters keep. */
  readonly chosen: ReadonlySet<Test>
}

export interface FilePlan {
  readonly listing: Listing
  readonly graph: Graph
  readonly selection: Selection
  /** The tests that the patterns and the host's filters agree on, skipped ones included. */
  readonly chosen: ReadonlySet<Test>
  /** The selected tests inside `scope`, each after its prerequisites. */
  testsIn(scope: Scope): readonly Test[]
  /** Whether the host can be left to order `scope`, since no declaration reaches inside it. */
  isFree(scope: Scope): boolean
}

/** The plan for one file, or the errors that must fail it before any test runs. */
export function planFile({ listing, hostOrder, chosen }: LoadedFile, briefing: Briefing): FilePlan | Error[] {
  const graph = new Graph([listing])
  const problems = linksOf(listing).flatMap((link) => resolve(graph, link) ?? [])
  const cycles = cycleProblem(graph)
  if (cycles) problems.push(cycles)
  if (problems.length > 0) return problems.map(({ message, site }) => new AftertasteError(message, site))

  const patterns = briefing.patterns.map((text) => parsePattern(text))
  const matches = listing.tests.filter(
    (test) => (chosen.has(test) || test.node.skip) && patterns.every((pattern) => pattern.matches(test)),
  )
  const selection = select(graph, matches, briefing.deps)
  const selected = hostOrder.filter((test) => selection.tests.has(test))
  return { listing, graph, selection, chosen: new Set(matches), ...byScope(graph, arrange(graph, selected)) }
}

function byScope(graph: Graph, order: readonly Test[]): Pick<FilePlan, 'testsIn' | 'isFree'> {
  const members = new Map<Scope, Test[]>()
  const bound = new Set<Scope>()
  for (const test of order) {
    let reached = isTouched(graph.vertexOf(test))
    for (const scope of scopesAround(test)) {
      append(members, scope, test)
      reached ||= scope.node.kind === 'block'
      if (reached) bound.add(scope)
    }
  }
  return { testsIn: (scope) => members.get(scope) ?? [], isFree: (scope) => !bound.has(scope) }
}

function resolve(graph: Graph, link: Link): Problem | undefined {
  const { listing } = link
  const selector = selectorOf(link.target)
  if (selector?.files !== undefined || selector?.project !== undefined) {
    return { message: `${link.label} cannot look in other files. Use a pattern.`, site: link.site, files: [listing] }
  }
  try {
    const matches = matchesOf(link, listing)
    graph.addLink(link, matches)
    return matches.length === 0 ? noMatchProblem(link, listing.tests) : undefined
  } catch (error) {
    if (isUserError(error)) return { message: error.message, site: link.site, files: [listing] }
    throw error
  }
}
