import type { Test } from '../model/index.ts'
import { type CrossFileDependency, crossesFiles, type Dependency, type Edge, type Graph, type Vertex } from './graph.ts'

/** All that `tests` are declared to wait for, however indirectly: the tests of the graph, and the links on the way. */
export function prerequisitesOf(
  graph: Graph,
  tests: readonly Test[],
): { tests: Set<Test>; dependencies: Set<Dependency> } {
  const found = { tests: new Set<Test>(), dependencies: new Set<Dependency>() }
  const reached = new Set(tests.map((test) => graph.vertexOf(test)))
  for (const vertex of reached) {
    for (const { prerequisite, reason } of vertex.needs) {
      // An edge from a test that has no reason only makes it take turns.
      if (vertex.test && !reason) continue
      if (prerequisite.test) found.tests.add(prerequisite.test)
      if (prerequisite.dependency) found.dependencies.add(prerequisite.dependency)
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
): { tests: Test[]; dependencies: CrossFileDependency[] } {
  const found = { tests: [] as Test[], dependencies: [] as CrossFileDependency[] }
  const reached = new Set(Array.from(tests, (test) => graph.vertexOf(test).needs).flatMap(prerequisitesIn))
  for (const { test, dependency, needs } of reached) {
    if (dependency && crossesFiles(dependency)) found.dependencies.push(dependency)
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
