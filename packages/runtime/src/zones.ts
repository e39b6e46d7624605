import { subjectsOf } from '@aftertaste/core/links'
import { type Listing, type Scope, scopesAround, type Test } from '@aftertaste/core/listing'
import type { Rule } from '@aftertaste/core/rule'

/** An outermost scope that has a lock. It takes those of the blocks inside it too, all at once, so none can deadlock. */
export interface Zone {
  readonly scope: Scope
  readonly names: Set<string>
  /** The selected tests that hold a lock, in running order. They never overlap. */
  readonly holders: Test[]
}

/** A rule's lock makes the whole file a zone, since it covers the file's hooks. */
export function zonesOf(listing: Listing, order: readonly Test[], rules: readonly Rule[]): Zone[] {
  const locking = rules.filter((rule) => rule.lock).map((rule) => ({ names: rule.lock ?? [], ...subjectsOf(rule) }))
  const ruled = locking.filter(({ reach }) => reach.covers(listing))
  if (ruled.length === 0 && !listing.scopes.some((scope) => locksOf(scope).length > 0)) return []

  const byRules = (test: Test): readonly string[] =>
    ruled.flatMap(({ names, pattern }) => (pattern.matches(test) ? names : []))
  const isFileLocked = order.some((test) => byRules(test).length > 0)
  const zones = new Map<Scope, Zone>()
  for (const test of order) {
    const blocks = scopesAround(test).filter((scope) => locksOf(scope).length > 0)
    const names = [...byRules(test), ...blocks.flatMap(locksOf)]
    if (names.length === 0) continue
    const scope = isFileLocked ? listing.root : (blocks.at(-1) as Scope)
    const zone = zones.get(scope) ?? { scope, names: new Set(), holders: [] }
    zones.set(scope, zone)
    zone.holders.push(test)
    for (const name of names) zone.names.add(name)
  }
  return [...zones.values()]
}

function locksOf({ node }: Scope): readonly string[] {
  return (node.kind === 'block' && node.locks) || []
}
