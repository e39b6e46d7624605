import type { Test } from '../model/index.ts'
import type { Pattern } from '../pattern/index.ts'
import type { Dependency, Graph, Vertex } from './graph.ts'

export interface Selection {
  /** The tests that run or are blocked. Skipped tests are never among them. */
  readonly tests: ReadonlySet<Test>
  /** The members of `tests` that did not match, and are selected only because another test needs them. */
  readonly pulledIn: ReadonlySet<Test>
}

/**
 * The tests that match every pattern and that the host's filters keep. A skipped test only has to match the patterns:
 * the hosts do not report whether their filters keep it, and a pattern that finds only skipped tests is no error.
 */
export function matchTests(
  tests: readonly Test[],
  isKeptByHost: (test: Test) => boolean,
  patterns: readonly Pattern[],
): Test[] {
  return tests.filter((test) => (isKeptByHost(test) || test.node.skip) && patterns.every((each) => each.matches(test)))
}

/**
 * Selects the `matched` tests and, if `deps` is set, every prerequisite that they pull in. `pulledFromOutside` are the
 * tests of this graph that tests outside it pull in.
 */
export function select(
  graph: Graph,
  matched: Iterable<Test>,
  deps: boolean,
  pulledFromOutside: Iterable<Test> = [],
): Selection {
  const tests = new Set([...matched].filter((test) => !test.node.skip))
  const pulledIn = new Set<Test>()
  const isMissing = (test: Test): boolean => !test.node.skip && !tests.has(test)
  if (!deps || !graph.indexedFiles.some((indexedFile) => indexedFile.tests.some(isMissing))) return { tests, pulledIn }

  const reached = new Set<Vertex>([...tests, ...pulledFromOutside].map((test) => graph.vertexOf(test)))
  for (const { test, needs } of reached) {
    if (test && isMissing(test)) {
      tests.add(test)
      pulledIn.add(test)
    }
    for (const edge of needs) if (edge.pulls) reached.add(edge.prerequisite)
  }
  return { tests, pulledIn }
}

/** Whether selecting the dependency's dependants pulls in its targets. `deps` is false with `--no-deps`. */
export function pullsIn({ type }: Dependency, deps: boolean): boolean {
  return type === 'AllSucceed' && deps
}
