import type { Graph, Link, Vertex } from './graph.ts'
import type { Test } from './listing.ts'

export interface Selection {
  /** The tests that run or are blocked. Skipped tests are never among them. */
  readonly tests: ReadonlySet<Test>
  /** Those that are there only because another needs them. */
  readonly pulledIn: ReadonlySet<Test>
}

/** Whether selecting the link's dependants pulls in its targets. */
export function pullsIn({ type }: Link, deps: boolean): boolean {
  return type === 'AllSucceed' && deps
}

/** `chosen`, and with `deps` all that they pull in. `demanded` are pulled in by tests outside the graph. */
export function select(graph: Graph, chosen: Iterable<Test>, deps: boolean, demanded: Iterable<Test> = []): Selection {
  const tests = new Set([...chosen].filter((test) => !test.node.skip))
  const pulledIn = new Set<Test>()
  if (!deps) return { tests, pulledIn }

  const reached = new Set<Vertex>([...tests, ...demanded].map((test) => graph.vertexOf(test)))
  for (const { test, needs } of reached) {
    if (test && !test.node.skip && !tests.has(test)) {
      tests.add(test)
      pulledIn.add(test)
    }
    for (const edge of needs) if (edge.pulls) reached.add(edge.prerequisite)
  }
  return { tests, pulledIn }
}
