import type { DependencyType } from '@aftertaste/core/model'
import { append, groupBy, stronglyConnected } from '@aftertaste/core/util'

/** Each of `to` waits for all of `from`. */
export interface Bundle {
  readonly from: readonly number[]
  readonly to: readonly number[]
  readonly type: DependencyType
}

/**
 * A test's direct and indirect prerequisites, as bit sets indexed by part id: all that it waits for (`AllFinish`), and
 * those of them that must pass (`AllSucceed`).
 */
type Upstream = Record<DependencyType, bigint>

const NOTHING: Upstream = { AllFinish: 0n, AllSucceed: 0n }

/**
 * The same dependencies, without those that others imply, in a fixed order. A route with an `AllFinish` on it does not
 * imply an `AllSucceed`.
 */
export function reduce(given: readonly Bundle[]): Bundle[] {
  const bundles = merge(given)
  const upstream = upstreamOfTests(bundles)
  if (!upstream) return bundles
  const trimmed = dropImplied(merge(bundles.map((bundle) => keepLast(bundle, upstream))), upstream)
  // Arrows that need no join can be dropped one by one.
  const single = trimmed.flatMap((bundle) =>
    bundle.to.length === 1 ? bundle.from.map((id) => ({ ...bundle, from: [id] })) : bundle,
  )
  return dropImplied(merge(single), upstream)
}

/** One bundle for each set of prerequisites and type. */
function merge(bundles: readonly Bundle[]): Bundle[] {
  const sorted = (ids: readonly number[]): number[] => [...new Set(ids)].sort((left, right) => left - right)
  const groups = groupBy(bundles, ({ from, type }) => `${type} ${sorted(from)}`)
  return [...groups.keys()].sort().map((key) => {
    const equal = groups.get(key) as [Bundle, ...Bundle[]]
    return { type: equal[0].type, from: sorted(equal[0].from), to: sorted(equal.flatMap(({ to }) => to)) }
  })
}

/** The `Upstream` of each dependant. `undefined` if there is a cycle, where every arrow would seem to be implied. */
function upstreamOfTests(bundles: readonly Bundle[]): Map<number, Upstream> | undefined {
  const waits = byDependant(bundles)
  const order = stronglyConnected<number | Bundle>(bundles, (node) =>
    typeof node === 'number' ? (waits.get(node) ?? []) : node.from,
  )
  if (order.some((component) => component.length > 1)) return undefined
  const upstream = new Map<number, Upstream>()
  for (const node of order.flat()) {
    if (typeof node === 'number') continue
    const reached = through(node, upstream)
    for (const id of node.to) upstream.set(id, union([upstream.get(id) ?? NOTHING, reached]))
  }
  return upstream
}

/** Leaves out each prerequisite that another of the bundle already waits for. */
function keepLast(bundle: Bundle, upstream: ReadonlyMap<number, Upstream>): Bundle {
  const implied = behind(bundle, upstream)[bundle.type]
  return { ...bundle, from: bundle.from.filter((id) => (implied & bits([id])) === 0n) }
}

/** Leaves out each dependant whose other bundles lead to all the prerequisites. */
function dropImplied(bundles: readonly Bundle[], upstream: ReadonlyMap<number, Upstream>): Bundle[] {
  const facts = new Map(bundles.map((each) => [each, { own: bits(each.from), reached: through(each, upstream) }]))
  const kept = new Map<Bundle, number[]>()
  for (const [id, waits] of byDependant(bundles)) {
    const left = new Set(waits)
    for (const bundle of waits) {
      left.delete(bundle)
      const others = [...left].reduce((all, other) => all | (facts.get(other)?.reached[bundle.type] ?? 0n), 0n)
      if (((facts.get(bundle)?.own ?? 0n) & ~others) === 0n) continue
      left.add(bundle)
      append(kept, bundle, id)
    }
  }
  return bundles.flatMap((bundle) => (kept.has(bundle) ? { ...bundle, to: kept.get(bundle) as number[] } : []))
}

function byDependant(bundles: readonly Bundle[]): Map<number, Bundle[]> {
  const waits = new Map<number, Bundle[]>()
  for (const bundle of bundles) for (const id of bundle.to) append(waits, id, bundle)
  return waits
}

/** Everything that a dependant waits for, directly or indirectly, because of `bundle`. */
function through(bundle: Bundle, upstream: ReadonlyMap<number, Upstream>): Upstream {
  const own = bits(bundle.from)
  const { AllFinish, AllSucceed } = behind(bundle, upstream)
  return { AllFinish: AllFinish | own, AllSucceed: bundle.type === 'AllSucceed' ? AllSucceed | own : 0n }
}

function behind({ from }: Bundle, upstream: ReadonlyMap<number, Upstream>): Upstream {
  return union(from.map((id) => upstream.get(id) ?? NOTHING))
}

function union(all: readonly Upstream[]): Upstream {
  return all.reduce(
    (left, right) => ({ AllFinish: left.AllFinish | right.AllFinish, AllSucceed: left.AllSucceed | right.AllSucceed }),
    NOTHING,
  )
}

function bits(ids: readonly number[]): bigint {
  return ids.reduce((all, id) => all | (1n << BigInt(id)), 0n)
}
