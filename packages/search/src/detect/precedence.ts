import { addAll, remember } from '@aftertaste/core/util'
import { ranked, type Unit } from './units.ts'

/** Which units come before which: as prerequisites, or only in order. An edge always leads to a lower rank. */
export class Precedence {
  private readonly edges = new Map<Unit, ReadonlySet<Unit>>()
  private readonly ancestors = new Map<Unit, ReadonlySet<Unit>>()

  /** The units that anything comes before. */
  get followers(): Unit[] {
    return ranked([...this.edges].flatMap(([unit, before]) => (before.size > 0 ? unit : [])))
  }

  /** Replaces what comes before `unit`. */
  set(unit: Unit, before: Iterable<Unit>): void {
    this.edges.set(unit, new Set(before))
    this.ancestors.clear()
  }

  /** Returns whether that was not implied already. */
  add(unit: Unit, before: readonly Unit[]): boolean {
    const added = before.filter((each) => !this.before(unit).has(each))
    if (added.length > 0) this.set(unit, [...(this.edges.get(unit) ?? []), ...added])
    return added.length > 0
  }

  /** Keeps `units` in their known order. Returns whether that was not implied already. */
  chain(units: Iterable<Unit>): boolean {
    const links = ranked(units).flatMap((unit, at, all) => {
      const previous = all[at - 1]
      return previous && !this.before(unit).has(previous) ? { unit, previous } : []
    })
    for (const { unit, previous } of links) this.set(unit, [...(this.edges.get(unit) ?? []), previous])
    return links.length > 0
  }

  /** All that comes before `unit`, directly or not. */
  before(unit: Unit): ReadonlySet<Unit> {
    return remember(this.ancestors, unit, () => {
      const found = new Set(this.edges.get(unit))
      for (const each of found) addAll(found, this.edges.get(each) ?? [])
      return found
    })
  }

  /** What comes before `unit`, and not by way of another. */
  direct(unit: Unit): Unit[] {
    const all = [...(this.edges.get(unit) ?? [])]
    return ranked(all.filter((each) => !all.some((other) => this.before(other).has(each))))
  }

  areOrdered(left: Unit, right: Unit): boolean {
    return this.before(left).has(right) || this.before(right).has(left)
  }

  /** `units` and all that comes before them, in the known order. */
  closure(units: readonly Unit[]): Unit[] {
    return ranked(units.flatMap((unit) => [...this.before(unit), unit]))
  }
}
