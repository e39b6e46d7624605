import type { Test } from '@aftertaste/core/model'
import { type Edge, isCleanUp, type Reason, type SuitePlan, type Vertex } from '@aftertaste/core/plan'

/** The prerequisites that one declaration gives a test. */
export interface Prerequisites {
  /** The selected prerequisites. In a chain, only those of the nearest step that has any. */
  readonly awaited: readonly Test[]
  /** The prerequisites that were passed over on the way to `awaited`, because they are not selected. */
  readonly unselected: readonly Test[]
}

/** What pulled a test in: a dependant, or the set-up that it cleans up after. */
export interface Puller {
  readonly test: Test
  readonly reason: Reason | undefined
  readonly isSetUp: boolean
}

/** Explains why each test is in a plan, and what it waits for. */
export class Causes {
  private readonly plan: SuitePlan
  private readonly pulls = new Map<Vertex, Puller | undefined>()
  private readonly prerequisites = new Map<Vertex, Prerequisites>()

  constructor(plan: SuitePlan) {
    this.plan = plan
    const { graph, order, selection } = plan
    for (const test of order) if (!selection.pulledIn.has(test)) this.pulls.set(graph.vertexOf(test), undefined)
    // Breadth first, so a pulled-in test is attributed to the dependant that is nearest to a matched test.
    for (const [vertex, pull] of this.pulls) {
      const { test, needs, neededBy } = vertex
      for (const { pulls, prerequisite, reason } of needs) {
        if (pulls) this.note(prerequisite, test ? { test, reason, isSetUp: false } : pull)
      }
      for (const { dependency } of test && selection.tests.has(test) ? neededBy.map((edge) => edge.dependant) : []) {
        if (!test || !dependency || !isCleanUp(dependency)) continue
        for (const each of dependency.dependants)
          this.note(graph.vertexOf(each), { test, reason: dependency, isSetUp: true })
      }
    }
  }

  /** `undefined` if the test is not pulled in. */
  pullerOf(test: Test): Puller | undefined {
    return this.plan.selection.pulledIn.has(test) ? this.pulls.get(this.plan.graph.vertexOf(test)) : undefined
  }

  /** The tests that an edge waits for. The edge's dependant must be a test, not a join. */
  prerequisitesOf({ prerequisite: join }: Edge): Prerequisites {
    const known = this.prerequisites.get(join) ?? this.walkBack(join)
    this.prerequisites.set(join, known)
    return known
  }

  private note(vertex: Vertex, puller: Puller | undefined): void {
    if (!this.pulls.has(vertex)) this.pulls.set(vertex, puller)
  }

  private walkBack(start: Vertex): Prerequisites {
    const awaited: Test[] = []
    const unselected: Test[] = []
    let join: Vertex | undefined = start
    while (join && awaited.length === 0) {
      const needs: Vertex[] = join.needs.map((edge) => edge.prerequisite)
      for (const { test } of needs) {
        if (test && !test.node.skip) (this.plan.selection.tests.has(test) ? awaited : unselected).push(test)
      }
      join = needs.find((need) => !need.test)
    }
    return { awaited, unselected }
  }
}
