import type { Test } from '../model/index.ts'
import type { Pattern } from '../pattern/index.ts'
import type { Dependency, Graph, Vertex } from './graph.ts'

/**
 * The tests that the patterns and the host's filters agree on. A skipped test counts if it matches, since the hosts do
 * not say what their filters make of one, and a pattern that finds it has found something.
 */
export function matchTests(tests: readonly Test[], byHost: ReadonlySet<Test>, patterns: readonly Pattern[]): Test[] {
  return tests.filter((test) => (byHost.has(test) || test.node.skip) && patterns.every((each) => each.matches(test)))
}

export interface Selection {
  /** The tests that run or are blocked. Skipped tests are never among them. */
  readonly tests: ReadonlySet<Test>
  /** Those that are there only because another needs them. */
  readonly pulledIn: ReadonlySet<Test>
}

/** Whether selecting the link's dependants pulls in its targets. */
export function pullsIn({ type }: Dependency, deps: boolean): boolean {
  return type === 'AllSucceed' && deps
}

/** `chosen`, and with `deps` all that they pull in. `pulledFromOutside` are pulled in by tests outside the graph. */
export function select(
  graph: Graph,
  matched: Iterable<Test>,
  deps: boolean,
  pulledFromOutside: Iterable<Test> = [],
): Selection {
  const tests = new Set([...matched].filter((test) => !test.node.skip))
  const pulledIn = new Set<Test>()
  if (!deps) return { tests, pulledIn }

  const reached = new Set<Vertex>([...tests, ...pulledFromOutside].map((test) => graph.vertexOf(test)))
  for (const { test, needs } of reached) {
    if (test && !test.node.skip && !tests.has(test)) {
      tests.add(test)
      pulledIn.add(test)
    }
    for (const edge of needs) if (edge.pulls) reached.add(edge.prerequisite)
  }
  return { tests, pulledIn }
}
