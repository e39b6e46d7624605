import type { Test } from '../model/index.ts'
import { type CrossFileDependency, crossesFiles, type Dependency, type Edge, type Graph, type Vertex } from './graph.ts'

/** The direct and indirect prerequisites of `tests` in the graph, and the dependencies that lead to them. */
export function prerequisitesOf(
  graph: Graph,
  tests: readonly Test[],
): { tests: Set<Test>; dependencies: Set<Dependency> } {
  const found = { tests: new Set<Test>(), dependencies: new Set<Dependency>() }
  const reached = new Set(tests.map((test) => graph.vertexOf(test)))
  for (const vertex of reached) {
    for (const { prerequisite, reason } of vertex.needs) {
      if (vertex.test && !isDeclared(reason)) continue
      if (prerequisite.test) found.tests.add(prerequisite.test)
      if (prerequisite.dependency) found.dependencies.add(prerequisite.dependency)
      reached.add(prerequisite)
    }
  }
  return found
}

/**
 * What `tests` wait for once the gaps, the tests that do not run, are passed over. Follows prerequisites through each
 * gap, and returns the first tests that do run, and the cross-file dependencies met on the way.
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

/** Whether a test's edge makes a prerequisite. Any other edge only imposes an order. */
function isDeclared(reason: Edge['reason']): boolean {
  return reason !== undefined && !reason.isImplied
}

function prerequisitesIn(edges: readonly Edge[]): Vertex[] {
  return edges.map((edge) => edge.prerequisite)
}

/**
 * `tests` and their direct and indirect dependants. With `declared`, a test's edge counts only if it is declared, so
 * tests that merely take turns are left out.
 */
export function withDependantsOf(graph: Graph, tests: readonly Test[], declared = false): Set<Test> {
  const reached = new Set(tests.map((test) => graph.vertexOf(test)))
  for (const { neededBy } of reached) {
    for (const { dependant, reason } of neededBy)
      if (!declared || isDeclared(reason) || !dependant.test) reached.add(dependant)
  }
  return new Set([...reached].flatMap(({ test }) => test ?? []))
}
