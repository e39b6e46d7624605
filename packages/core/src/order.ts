import { components } from './components.ts'
import type { Graph, Vertex } from './graph.ts'
import { Heap } from './heap.ts'
import { type Scope, scopesAround, type Test } from './listing.ts'
import { keyOf } from './names.ts'

/** A vertex while it is being placed. */
interface Item {
  readonly test: Test | undefined
  readonly rank: number
  /** The scopes around it that it still moves with, innermost first. */
  readonly scopes: Scope[]
  readonly needs: Item[]
}

/** What moves as one: a scope's tests, a test or a join. */
interface Unit {
  readonly items: Item[]
  needs: Unit[]
}

/**
 * `tests` in an order that has every prerequisite before its dependants, and otherwise strays from theirs as little as
 * it can: a dependant is delayed, with its whole group where that avoids interleaving. Tests that no declaration
 * touches keep their order, except that they move with a group that has hooks. The graph must have no cycle.
 */
export function arrange(graph: Graph, tests: readonly Test[]): Test[] {
  const items = new Map<Vertex, Item>()
  for (const [rank, test] of tests.entries()) {
    const scopes = scopesAround(test).filter(
      ({ node }) => node.kind === 'group' || (node.kind === 'block' && node.hooks),
    )
    items.set(graph.vertexOf(test), { test, rank, scopes, needs: [] })
  }
  for (const vertex of graph.vertices) {
    if (!vertex.test) items.set(vertex, { test: undefined, rank: -1, scopes: [], needs: [] })
  }
  for (const [vertex, item] of items) {
    for (const { prerequisite } of vertex.needs) {
      const need = items.get(prerequisite)
      if (need) item.needs.push(need)
    }
  }
  if (isInOrder(items.values())) return [...tests]
  chainUntouched(items)
  const order: Test[] = []
  place([...items.values()], order)
  return order
}

export function isTouched({ needs, neededBy }: Vertex): boolean {
  return needs.length > 0 || neededBy.length > 0
}

/** A join is made after the joins that it needs, so one pass finds the last test behind each. */
function isInOrder(all: Iterable<Item>): boolean {
  const items = [...all]
  const latest = new Map<Item, number>()
  const latestNeed = (item: Item): number =>
    item.needs.reduce((rank, need) => Math.max(rank, latest.get(need) ?? need.rank), -1)
  for (const item of items) if (!item.test) latest.set(item, latestNeed(item))
  return items.every((item) => !item.test || latestNeed(item) < item.rank)
}

function chainUntouched(items: ReadonlyMap<Vertex, Item>): void {
  const movable = new Set<Scope>()
  for (const { needs, scopes } of items.values()) {
    if (needs.length > 0) for (const scope of scopes) if (scope.node.hooks) movable.add(scope)
  }
  const last = new Map<Scope | string, Item>()
  for (const [vertex, item] of items) {
    if (!item.test || isTouched(vertex)) continue
    const home = item.scopes.find((scope) => movable.has(scope)) ?? keyOf(item.test)
    const previous = last.get(home)
    if (previous) item.needs.push(previous)
    last.set(home, item)
  }
}

/** Recurses once for each level of groups, never along a chain. */
function place(items: readonly Item[], order: Test[]): void {
  for (const knot of sortedKnots(unitsOf(items))) {
    const inside = knot.flatMap((unit) => unit.items)
    if (inside.length === 1) {
      if (inside[0]?.test) order.push(inside[0].test)
      continue
    }
    // The knot is one group, or groups that must interleave. Those without hooks are taken apart first.
    const grouped = inside.filter((item) => item.scopes.length > 0)
    const harmless = grouped.filter((item) => !item.scopes.at(-1)?.node.hooks)
    for (const item of harmless.length > 0 ? harmless : grouped) item.scopes.pop()
    place(inside, order)
  }
}

function unitsOf(items: readonly Item[]): Unit[] {
  const units = new Map<Scope | Item, Unit>()
  const unitOf = new Map<Item, Unit>()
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

/** The components of `units`: next is always the one with the earliest test among those whose needs are placed. */
function* sortedKnots(units: readonly Unit[]): Generator<Unit[]> {
  type Knot = { units: Unit[]; rank: number; waiting: number; neededBy: Knot[] }
  const knotOf = new Map<Unit, Knot>()
  const ready = new Heap<Knot>()
  for (const members of components(units, (unit) => unit.needs)) {
    const ranks = members.flatMap((unit) => unit.items.flatMap((item) => (item.test ? item.rank : [])))
    const rank = ranks.reduce((low, each) => Math.min(low, each), ranks[0] ?? -1)
    const knot: Knot = { units: members, rank, waiting: 0, neededBy: [] }
    for (const unit of members) knotOf.set(unit, knot)
    for (const need of members.flatMap((unit) => unit.needs)) {
      const other = knotOf.get(need) as Knot
      if (other === knot) continue
      other.neededBy.push(knot)
      knot.waiting++
    }
    if (knot.waiting === 0) ready.push(knot)
  }
  for (let knot = ready.pop(); knot; knot = ready.pop()) {
    yield knot.units
    for (const other of knot.neededBy) if (--other.waiting === 0) ready.push(other)
  }
}
