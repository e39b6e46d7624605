import type { Graph } from '@aftertaste/core/graph'
import { type Listing, type Scope, scopesAround, type Test } from '@aftertaste/core/listing'
import { append } from '@aftertaste/core/multimap'
import { arrange, isTouched } from '@aftertaste/core/order'
import { type Selection, select } from '@aftertaste/core/selection'
import type { Outside } from './outside.ts'

export interface FilePlan {
  readonly listing: Listing
  readonly graph: Graph
  readonly selection: Selection
  /** The tests that the patterns and the host's filters agree on, skipped ones included. */
  readonly chosen: ReadonlySet<Test>
  /** Present if the file runs under the coordinator. */
  readonly outside: Outside | undefined
  /** Whether the host, given the selection, would run the file rightly with no further help. */
  readonly isPlain: boolean
  /** The selected tests inside `scope`, each after its prerequisites. */
  testsIn(scope: Scope): readonly Test[]
  /** Whether the host can be left to order `scope`, since no declaration reaches inside it. */
  isFree(scope: Scope): boolean
  /** Whether the test waits for another, or is waited for, while the file runs. */
  isBound(test: Test): boolean
}

export interface PlanInput {
  readonly listing: Listing
  readonly graph: Graph
  readonly hostOrder: readonly Test[]
  readonly deps: boolean
  readonly chosen: readonly Test[]
  readonly demanded?: readonly Test[]
  /** Given where files need each other, and so must agree on one order. */
  readonly order?: readonly Test[] | undefined
  readonly outside?: Outside
}

export function planFile(input: PlanInput): FilePlan {
  const { listing, graph, hostOrder, chosen, outside } = input
  const selection = select(graph, chosen, input.deps, input.demanded)
  const selected = hostOrder.filter((test) => selection.tests.has(test))
  const isBound = (test: Test): boolean => input.order !== undefined || isTouched(graph.vertexOf(test))

  const members = new Map<Scope, Test[]>()
  const bound = new Set<Scope>()
  for (const test of input.order ?? arrange(graph, selected)) {
    let reached = isBound(test)
    for (const scope of scopesAround(test)) {
      append(members, scope, test)
      reached ||= scope.node.kind === 'block'
      if (reached) bound.add(scope)
    }
  }
  return {
    listing,
    graph,
    selection,
    chosen: new Set(chosen),
    outside,
    isPlain: !outside && bound.size === 0,
    testsIn: (scope) => members.get(scope) ?? [],
    isFree: (scope) => !bound.has(scope),
    isBound,
  }
}
