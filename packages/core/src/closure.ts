import type { Edge, Graph, Link, Vertex } from './graph.ts'
import type { Test } from './listing.ts'

/** All that `tests` are declared to wait for, however indirectly: the tests of the graph, and the links on the way. */
export function prerequisitesOf(graph: Graph, tests: readonly Test[]): { tests: Set<Test>; links: Set<Link> } {
  const found = { tests: new Set<Test>(), links: new Set<Link>() }
  const reached = new Set(tests.map((test) => graph.vertexOf(test)))
  for (const vertex of reached) {
    for (const { prerequisite, reason } of vertex.needs) {
      // An edge from a test that has no reason only makes it take turns.
      if (vertex.test && !reason) continue
      if (prerequisite.test) found.tests.add(prerequisite.test)
      if (prerequisite.link) found.links.add(prerequisite.link)
      reached.add(prerequisite)
    }
  }
  return found
}

/**
 * Follows the waits of `tests` through every test that does not run. It finds the tests that do run at the end of
 * those paths, and the links on the way that look in other files.
 */
export function behindGaps(
  graph: Graph,
  tests: Iterable<Test>,
  runs: (test: Test) => boolean,
): { tests: Test[]; links: Link[] } {
  const found = { tests: [] as Test[], links: [] as Link[] }
  const reached = new Set(Array.from(tests, (test) => graph.vertexOf(test).needs).flatMap(prerequisitesIn))
  for (const { test, link, needs } of reached) {
    if (link?.reach) found.links.push(link)
    if (test && runs(test)) found.tests.push(test)
    else for (const prerequisite of prerequisitesIn(needs)) reached.add(prerequisite)
  }
  return found
}

function prerequisitesIn(edges: readonly Edge[]): Vertex[] {
  return edges.map((edge) => edge.prerequisite)
}

/** `tests`, and all that wait for them, however indirectly. With `declared`, taking turns does not count. */
export function withDependantsOf(graph: Graph, tests: readonly Test[], declared = false): Set<Test> {
  const reached = new Set(tests.map((test) => graph.vertexOf(test)))
  for (const { neededBy } of reached) {
    for (const { dependant, reason } of neededBy) if (!declared || reason || !dependant.test) reached.add(dependant)
  }
  return new Set([...reached].flatMap(({ test }) => test ?? []))
}
