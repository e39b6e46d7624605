import type { Test } from '@aftertaste/core/model'
import type { Edge, SuitePlan, Vertex } from '@aftertaste/core/plan'

/** The prerequisites that one declaration gives a test. */
export interface Prerequisites {
  /** The selected ones. Of a chain, only the nearest step that has any. */
  readonly awaited: readonly Test[]
  /** Those that were passed over on the way, because they are not selected. */
  readonly unselected: readonly Test[]
}

/** Why the tests of a plan are there, and what they wait for. */
export class Causes {
  private readonly plan: SuitePlan
  private readonly pulls = new Map<Vertex, Edge | undefined>()
  private readonly prerequisites = new Map<Vertex, Prerequisites>()

  constructor(plan: SuitePlan) {
    this.plan = plan
    const { graph, order, selection } = plan
    for (const test of order) if (!selection.pulledIn.has(test)) this.pulls.set(graph.vertexOf(test), undefined)
    // Breadth first, so that a test is put down to the dependant that is nearest to what was asked for.
    for (const [vertex, pull] of this.pulls) {
      for (const edge of vertex.needs) {
        if (edge.pulls && !this.pulls.has(edge.prerequisite))
          this.pulls.set(edge.prerequisite, vertex.test ? edge : pull)
      }
    }
  }

  /** For a test that is pulled in: the declared edge, from a dependant, that brought it. */
  pullOf(test: Test): Edge | undefined {
    return this.plan.selection.pulledIn.has(test) ? this.pulls.get(this.plan.graph.vertexOf(test)) : undefined
  }

  /** For an edge that leaves a test. */
  prerequisitesOf({ prerequisite: join }: Edge): Prerequisites {
    const known = this.prerequisites.get(join) ?? this.walkBack(join)
    this.prerequisites.set(join, known)
    return known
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
