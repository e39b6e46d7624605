import type { Test } from '../model/index.ts'
import { append, remember, stronglyConnected } from '../util/index.ts'
import { withDependantsOf } from './closure.ts'
import { type Dependency, type Graph, isCleanUp } from './graph.ts'

/** What `CleanUpOrder` needs to know of one graph, or of a whole suite. A clean-up is a dependency of type `CleanUp`. */
export interface CleanUpGraph {
  setUpOf(cleanUp: Dependency): readonly Test[]
  /** The clean-ups that `test` belongs to. */
  cleanUpsWith(test: Test): readonly Dependency[]
  /** `tests`, and their direct and indirect dependants. */
  withDependants(tests: readonly Test[]): ReadonlySet<Test>
}

/** The level of a test that follows no clean-up. */
export const BEFORE_CLEAN_UPS = -1

/**
 * Works out what each clean-up waits for: its set-up and all that depends on it, inner clean-ups included.
 *
 * Each clean-up gets a rank, lower for inner ones. A test's level is the highest rank among the clean-ups that it is
 * part of or depends on. A clean-up waits only for tests below its rank, so these waits never close a cycle.
 */
export class CleanUpOrder {
  private readonly graph: CleanUpGraph
  private readonly reaches = new Map<Dependency, ReadonlySet<Test>>()
  private readonly ranks = new Map<Dependency, number>()
  private readonly levels = new Map<Test, number>()

  constructor(graph: CleanUpGraph) {
    this.graph = graph
  }

  rankOf(cleanUp: Dependency): number {
    const unranked = (outer: Dependency): Dependency[] => this.inside(outer).filter((inner) => !this.ranks.has(inner))
    for (const mutual of stronglyConnected(this.ranks.has(cleanUp) ? [] : [cleanUp], unranked)) {
      const below = mutual.flatMap((each) => this.inside(each))
      const lowest = below.reduce((least, inner) => Math.max(least, (this.ranks.get(inner) ?? -1) + 1), 0)
      // Of clean-ups that each depend on the other's set-up, the one that covers fewer tests is the inner.
      const sizes = mutual.map((each) => (mutual.length > 1 ? this.sizeOf(each) : 0))
      const steps = [...new Set(sizes)].sort((left, right) => left - right)
      for (const [at, each] of mutual.entries()) this.assign(each, lowest + steps.indexOf(sizes[at] as number))
    }
    return this.ranks.get(cleanUp) as number
  }

  /** Only the clean-ups that have been ranked so far count. */
  levelOf(test: Test): number {
    return this.levels.get(test) ?? BEFORE_CLEAN_UPS
  }

  /** The tests that must end before the clean-up starts, if they run. */
  awaitedBy(cleanUp: Dependency): Test[] {
    const rank = this.rankOf(cleanUp)
    return [...this.reachOf(cleanUp)].filter((test) => this.levelOf(test) < rank)
  }

  private assign(cleanUp: Dependency, rank: number): void {
    this.ranks.set(cleanUp, rank)
    for (const test of this.graph.withDependants(cleanUp.dependants)) {
      this.levels.set(test, Math.max(rank, this.levelOf(test)))
    }
  }

  private reachOf(cleanUp: Dependency): ReadonlySet<Test> {
    return remember(this.reaches, cleanUp, () => this.graph.withDependants(this.graph.setUpOf(cleanUp)))
  }

  /** The clean-ups that depend on the set-up of `outer`. */
  private inside(outer: Dependency): Dependency[] {
    return [...new Set([...this.reachOf(outer)].flatMap((test) => this.graph.cleanUpsWith(test)))]
  }

  private sizeOf(cleanUp: Dependency): number {
    return [...this.reachOf(cleanUp)].filter((test) => this.graph.cleanUpsWith(test).length === 0).length
  }
}

/** For each test of `cleanUps`, those that it belongs to. */
export function cleanUpsByTest(cleanUps: readonly Dependency[]): Map<Test, Dependency[]> {
  const byTest = new Map<Test, Dependency[]>()
  for (const cleanUp of cleanUps) for (const test of cleanUp.dependants) append(byTest, test, cleanUp)
  return byTest
}

/** The targets of a dependency, as far as they are in `graph`. */
export function targetsOf(graph: Graph, dependency: Dependency): Test[] {
  return graph.joinOf(dependency).needs.map(({ prerequisite }) => prerequisite.test as Test)
}

/**
 * Makes each selected clean-up of `graph` wait for the selected tests that depend on its set-up. The graph must have only
 * its declared edges.
 */
export function orderCleanUps(graph: Graph, selected: ReadonlySet<Test>): void {
  if (graph.cleanUps.size === 0) return
  const cleanUps = graph.vertices.flatMap(({ dependency }) => dependency ?? []).filter(isCleanUp)
  const byTest = cleanUpsByTest(cleanUps)
  const order = new CleanUpOrder({
    setUpOf: (cleanUp) => targetsOf(graph, cleanUp),
    cleanUpsWith: (test) => byTest.get(test) ?? [],
    withDependants: (tests) => withDependantsOf(graph, tests),
  })
  for (const cleanUp of cleanUps) order.rankOf(cleanUp)
  const waits = cleanUps
    .filter(({ dependants }) => dependants.some((test) => selected.has(test)))
    .map((cleanUp) => {
      const setUp = new Set(targetsOf(graph, cleanUp))
      return { cleanUp, awaited: order.awaitedBy(cleanUp).filter((test) => selected.has(test) && !setUp.has(test)) }
    })
  for (const { cleanUp, awaited } of waits) if (awaited.length > 0) graph.addImplied(cleanUp, awaited)
}
