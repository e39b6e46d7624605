import { keyOf, type Scope, scopeAround, scopesAround, type Test } from '../model/index.ts'
import { Heap, hasLowerRank, stronglyConnected } from '../util/index.ts'
import type { Graph, Vertex } from './graph.ts'

/** A node for `sorted`: it goes after all its `needs`, and otherwise lower ranks go first. */
interface Ranked<Self> {
  readonly rank: number
  readonly needs: Self[]
  /** Filled in while sorting. */
  neededBy?: Self[] | undefined
  waiting: number
}

/** A vertex while it is being placed. */
interface PlacedVertex extends Ranked<PlacedVertex> {
  readonly vertex: Vertex
  readonly test: Test | undefined
  /** The enclosing scopes that the vertex still moves with, innermost first. */
  readonly scopes: Scope[]
}

/** What moves as one: a scope's tests, a test or a join. */
interface PlacedUnit {
  readonly items: PlacedVertex[]
  needs: PlacedUnit[]
}

/** A strongly connected component of units: a single unit, or several that need each other. */
interface UnitCycle extends Ranked<UnitCycle> {
  readonly items: PlacedVertex[]
}

/** The rank of a join, and of a test that does not run. It is the lowest, so they are placed as early as possible. */
const NO_RANK = -1

/**
 * Reorders `tests` so that every prerequisite comes before its dependants, changing the given order as little as
 * possible. A dependant is delayed, with its whole group where that avoids interleaving. Tests with no prerequisites or
 * dependants keep their order, except that they move with a group that has hooks. The graph must have no cycle.
 */
export function arrange(graph: Graph, tests: readonly Test[]): Test[] {
  const ranks = new Int32Array(graph.vertices.length).fill(NO_RANK)
  tests.forEach((test, rank) => {
    ranks[graph.vertexOf(test).index] = rank
  })
  const flat = ignoringGroups(graph, ranks)
  if (flat.every((test, at) => test === tests[at]) || isOneGroup(tests)) return flat

  const byVertex = graph.vertices.map((vertex): PlacedVertex | undefined => {
    const rank = ranks[vertex.index] as number
    // A test that does not run is placed as a join is, so that order holds across it.
    const test = rank === NO_RANK ? undefined : vertex.test
    if (!test && (vertex.needs.length === 0 || vertex.neededBy.length === 0)) return undefined
    const scopes = test ? scopesAround(test).filter(isMovable) : []
    return { vertex, test, rank, scopes, needs: [], neededBy: undefined, waiting: 0 }
  })
  const items = byVertex.filter((item) => item !== undefined)
  for (const { vertex, needs } of items) {
    for (const { prerequisite } of vertex.needs)
      if (byVertex[prerequisite.index]) needs.push(byVertex[prerequisite.index] as PlacedVertex)
  }
  chainUntouched(tests.map((test) => byVertex[graph.vertexOf(test).index] as PlacedVertex))
  const order: Test[] = []
  place(items, order)
  return order
}

/** Whether the vertex has any prerequisite or dependant. */
export function isTouched({ needs, neededBy }: Vertex): boolean {
  return needs.length > 0 || neededBy.length > 0
}

function isMovable({ node }: Scope): boolean {
  return node.kind === 'group' || (node.kind === 'block' && node.hooks === true)
}

/** Whether the tests are all directly in one scope that would move as a whole. */
function isOneGroup(tests: readonly Test[]): boolean {
  const first = tests[0] && scopeAround(tests[0], isMovable)
  return tests.every((test) => scopeAround(test, isMovable) === first)
}

/**
 * The tests that have a rank, in the order that always takes the ready one of lowest rank. This is the final order
 * unless a group has to move with one of its tests, and it costs far less than `place`.
 */
function ignoringGroups(graph: Graph, ranks: Int32Array): Test[] {
  const ready = new Heap<Vertex>((left, right) => (ranks[left.index] as number) < (ranks[right.index] as number))
  const ranked = graph.sorted(ready).filter(({ index }) => ranks[index] !== NO_RANK)
  return ranked.map(({ test }) => test as Test)
}

/**
 * Keeps the tests that have no edges in their given order, by making each need the one before it. There is one such
 * chain for each file, and one for each scope with hooks that may be delayed.
 */
function chainUntouched(items: readonly PlacedVertex[]): void {
  const movable = new Set<Scope>()
  for (const { needs, scopes } of items) {
    if (needs.length > 0) for (const scope of scopes) if (scope.node.hooks) movable.add(scope)
  }
  const last = new Map<Scope | string, PlacedVertex>()
  for (const item of items) {
    if (!item.test || isTouched(item.vertex)) continue
    const home = item.scopes.find((scope) => movable.has(scope)) ?? keyOf(item.test)
    const previous = last.get(home)
    if (previous) item.needs.push(previous)
    last.set(home, item)
  }
}

/** Appends the tests of `items` to `order`. It recurses once for each level of groups, never along a chain. */
function place(items: readonly PlacedVertex[], order: Test[]): void {
  const tests = items.filter((item) => item.test)
  const isOneScope = (scope: Scope | undefined): boolean =>
    scope !== undefined && tests.every(({ scopes }) => scopes.at(-1) === scope)
  while (isOneScope(tests[0]?.scopes.at(-1))) for (const { scopes } of tests) scopes.pop()
  if (tests.every(({ scopes }) => scopes.length === 0)) {
    for (const { test } of sorted(items)) if (test) order.push(test)
    return
  }
  for (const { items: inside } of sorted(cyclesOf(unitsOf(items)))) {
    if (inside.length === 1) {
      if (inside[0]?.test) order.push(inside[0].test)
      continue
    }
    // The component is one group, or groups that must interleave. Groups without hooks are taken apart first.
    const grouped = inside.filter((item) => item.scopes.length > 0)
    const harmless = grouped.filter((item) => !item.scopes.at(-1)?.node.hooks)
    for (const item of harmless.length > 0 ? harmless : grouped) item.scopes.pop()
    place(inside, order)
  }
}

function unitsOf(items: readonly PlacedVertex[]): PlacedUnit[] {
  const units = new Map<Scope | PlacedVertex, PlacedUnit>()
  const unitOf = new Map<PlacedVertex, PlacedUnit>()
  for (const item of items) {
    const key = item.scopes.at(-1) ?? item
    const unit = units.get(key) ?? { items: [], needs: [] }
    units.set(key, unit)
    unitOf.set(item, unit)
    unit.items.push(item)
  }
  for (const unit of units.values()) {
    unit.needs = unit.items.flatMap((item) => item.needs.flatMap((need) => unitOf.get(need) ?? []))
  }
  return [...units.values()]
}

function cyclesOf(units: readonly PlacedUnit[]): UnitCycle[] {
  const cycleOf = new Map<PlacedUnit, UnitCycle>()
  return stronglyConnected(units, (unit) => unit.needs).map((members) => {
    const items = members.flatMap((unit) => unit.items)
    const rank = items.reduce(
      (low, item) => (item.test && (low === NO_RANK || item.rank < low) ? item.rank : low),
      NO_RANK,
    )
    // A component comes after those that it needs, so only its own units are still missing from `cycleOf`.
    const needs = members.flatMap((unit) => unit.needs.flatMap((need) => cycleOf.get(need) ?? []))
    const cycle: UnitCycle = { items, rank, needs, neededBy: undefined, waiting: 0 }
    for (const unit of members) cycleOf.set(unit, cycle)
    return cycle
  })
}

/** A topological sort that always takes the ready node of lowest rank. Needs outside `nodes` are ignored. */
function sorted<Node extends Ranked<Node>>(nodes: readonly Node[]): Node[] {
  const ready = new Heap<Node>(hasLowerRank)
  for (const node of nodes) node.neededBy = []
  for (const node of nodes) {
    for (const need of node.needs) if (need.neededBy?.push(node)) node.waiting++
    if (node.waiting === 0) ready.push(node)
  }
  const order: Node[] = []
  for (let node = ready.pop(); node; node = ready.pop()) {
    order.push(node)
    for (const other of node.neededBy ?? []) if (--other.waiting === 0) ready.push(other)
    node.neededBy = undefined
  }
  return order
}
