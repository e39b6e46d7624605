import type { Briefing, FileNote } from '@aftertaste/core/briefing'
import type { Graph } from '@aftertaste/core/graph'
import { type Listing, positionsOf, type Scope, scopesAround, type Test } from '@aftertaste/core/listing'
import { append } from '@aftertaste/core/multimap'
import { arrange, isTouched } from '@aftertaste/core/order'
import { type Selection, select } from '@aftertaste/core/selection'
import type { Channel } from './channel.ts'
import { emptyBlockWarnings } from './empty-blocks.ts'
import type { Outside } from './outside.ts'
import { type Zone, zonesOf } from './zones.ts'

export interface FilePlan {
  readonly briefing: Briefing
  readonly listing: Listing
  readonly graph: Graph
  readonly selection: Selection
  /** The tests that the patterns and the host's filters agree on, skipped ones included. */
  readonly chosen: ReadonlySet<Test>
  /** For the file's result. Warnings may be added until the file ends. */
  readonly note: FileNote
  /** Present if the file runs under the coordinator. */
  readonly outside: Outside | undefined
  readonly zones: readonly Zone[]
  /** The file's connection to the coordinator, which is opened when it is first needed. */
  connect(): Promise<Channel>
  /** Whether the host, given the selection, would run the file rightly with no further help. */
  readonly isPlain: boolean
  /** The selected tests inside `scope`, each after its prerequisites. */
  testsIn(scope: Scope): readonly Test[]
  /** Whether the host can be left to order `scope`, since no declaration reaches inside it. */
  isFree(scope: Scope): boolean
  /** Whether the test waits for another, or is waited for, while the file runs. */
  isBound(test: Test): boolean
}

export interface PlanInput extends Pick<FilePlan, 'briefing' | 'connect'> {
  readonly listing: Listing
  readonly graph: Graph
  readonly hostOrder: readonly Test[]
  /** The tests that the host's own filters keep. */
  readonly byHost: ReadonlySet<Test>
  readonly chosen: readonly Test[]
  readonly demanded?: readonly Test[]
  /** Given where files need each other, and so must agree on one order. */
  readonly order?: readonly Test[] | undefined
  readonly outside?: Outside
}

export function planFile(input: PlanInput): FilePlan {
  const { listing, graph, hostOrder, chosen, outside, briefing, connect } = input
  const selection = select(graph, chosen, briefing.deps, input.demanded)
  const selected = hostOrder.filter((test) => selection.tests.has(test))
  const order = input.order ?? arrange(graph, selected)
  const zones = zonesOf(listing, order, briefing.rules)
  for (const { holders } of zones) graph.addChain(holders.map((test) => [test]))
  const isBound = (test: Test): boolean => input.order !== undefined || isTouched(graph.vertexOf(test))

  const members = new Map<Scope, Test[]>()
  const bound = new Set<Scope>()
  for (const test of order) {
    let reached = isBound(test) || test.node.id !== undefined
    for (const scope of scopesAround(test)) {
      append(members, scope, test)
      reached ||= scope.node.kind === 'block'
      reached ||= Boolean(scope.node.retry)
      if (reached) bound.add(scope)
    }
  }
  return {
    briefing,
    connect,
    zones,
    listing,
    graph,
    selection,
    chosen: new Set(chosen),
    note: noteOf(input, selection),
    outside,
    isPlain: !outside && bound.size === 0 && zones.length === 0,
    testsIn: (scope) => members.get(scope) ?? [],
    isFree: (scope) => !bound.has(scope),
    isBound,
  }
}

function noteOf({ listing, byHost, chosen }: PlanInput, { tests }: Selection): FileNote {
  const leftOut = positionsOf(byHost).filter((position) => !tests.has(listing.tests[position - 1] as Test))
  const warnings = emptyBlockWarnings(listing)
  return { chosen: chosen.length, ...(leftOut.length > 0 && { leftOut }), ...(warnings.length > 0 && { warnings }) }
}
