import type { Graph, Link } from './graph.ts'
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

/** `tests`, and all that wait for them, however indirectly. With `declared`, taking turns does not count. */
export function withDependantsOf(graph: Graph, tests: readonly Test[], declared = false): Set<Test> {
  const reached = new Set(tests.map((test) => graph.vertexOf(test)))
  for (const { neededBy } of reached) {
    for (const { dependant, reason } of neededBy) if (!declared || reason || !dependant.test) reached.add(dependant)
  }
  return new Set([...reached].flatMap(({ test }) => test ?? []))
}
