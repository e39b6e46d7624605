import type { Test } from '../model/index.ts'
import type { Pattern } from '../pattern/index.ts'
import { type Dependency, type Graph, isCleanUp, type Vertex } from './graph.ts'

export interface Selection {
  /** The tests that run or are blocked. Skipped tests are never among them. */
  readonly tests: ReadonlySet<Test>
  /** The members of `tests` that did not match, and are selected only because another test needs them, or as clean-ups. */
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
 * Selects the `matched` tests and, if `deps` is set, every prerequisite and clean-up that they pull in.
 * `pulledFromOutside` are the tests of this graph that tests outside it pull in.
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
  if (!graph.indexedFiles.some((indexedFile) => indexedFile.tests.some(isMissing))) return { tests, pulledIn }

  const reached = new Set<Vertex>([...tests, ...pulledFromOutside].map((test) => graph.vertexOf(test)))
  const cleanUps = new Set<Dependency>()
  for (const { test, needs, neededBy } of reached) {
    if (test && isMissing(test)) {
      tests.add(test)
      pulledIn.add(test)
    }
    if (!deps) continue
    for (const edge of needs) if (edge.pulls) reached.add(edge.prerequisite)
    for (const { dependant } of test && tests.has(test) ? neededBy : []) {
      const { dependency } = dependant
      if (!dependency || !isCleanUp(dependency) || cleanUps.has(dependency)) continue
      cleanUps.add(dependency)
      for (const cleanUp of dependency.dependants) reached.add(graph.vertexOf(cleanUp))
    }
  }
  return { tests, pulledIn }
}

/** Whether selecting the dependency's dependants pulls in its targets. `deps` is false with `--no-deps`. */
export function pullsIn({ type }: Dependency, deps: boolean): boolean {
  return type === 'AllSucceed' && deps
}
