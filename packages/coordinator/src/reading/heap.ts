import { HOLE, type Truth } from '@aftertaste/core/sketch'
import type { Flow } from './flow.ts'
import {
  type Cell,
  type Code,
  is,
  isReference,
  type Reference,
  type Thing,
  type Unknown,
  type Value,
} from './values.ts'

/** Makes values and changes them. A change that is not certain keeps the old possibilities beside the new. */
export class Heap {
  private readonly flow: Flow

  constructor(flow: Flow) {
    this.flow = flow
  }

  cell(value: Value): Cell {
    return { value, born: this.flow.clock }
  }

  unknown(holds: readonly Value[] = []): Unknown {
    return { kind: 'unknown', born: this.flow.clock, holds: new Set(holds.filter(isReference)) }
  }

  promise(value: Value): Unknown {
    return is(value, 'unknown') ? value : { ...this.unknown([value]), promised: { value } }
  }

  object(entries: Iterable<readonly [string, Value]> = [], more?: { items: Value[] } | { code: Code }): Thing {
    const props = new Map<string, Cell>()
    for (const [key, value] of entries) props.set(key, this.cell(value))
    return { kind: 'thing', born: this.flow.clock, props, inherits: [], ...more }
  }

  array(items: Value[]): Thing {
    this.flow.spend(items.length)
    return this.object([], { items })
  }

  /** An object or array that may hold any of `values` under any key. */
  bag(values: readonly Value[], shape: 'object' | 'array' = 'object'): Thing {
    return { ...(shape === 'array' ? this.array([]) : this.object()), loose: this.unknown(values) }
  }

  /** A value that stands for both. */
  join(left: Value, right: Value): Value {
    if (Object.is(left, right)) return left
    if (typeof left === 'string' && typeof right === 'string') return HOLE
    if (is(left, 'declarer') && is(right, 'declarer') && left.declaration === right.declaration) {
      const either = (a: Truth, b: Truth): Truth => (a === b ? a : 'maybe')
      const [skip, only] = [either(left.skip, right.skip), either(left.only, right.only)]
      if (left.table === right.table) return skip === left.skip && only === left.only ? left : { ...left, skip, only }
    }
    return this.unknown([left, right])
  }

  assign(cell: Cell, value: Value): void {
    if (!cell.volatile && this.flow.isCertainFor(cell.born)) cell.value = value
    else this.mayAssign(cell, value)
  }

  mayAssign(cell: Cell, value: Value): void {
    const old = cell.value
    if (is(old, 'unknown') && old.born === cell.born && !old.promised) {
      this.absorb(old, [value])
      return
    }
    const joined = this.join(old, value)
    if (Object.is(joined, old)) return
    // It lives as long as the cell, so that what it takes in later counts as a change to the cell.
    cell.value = is(joined, 'unknown') ? { ...joined, born: cell.born } : joined
    this.flow.widened(cell.born)
  }

  /** Gives up knowing what `thing` holds, which may now include `values`. */
  loosen(thing: Thing, values: readonly Value[] = []): void {
    if (!thing.loose) this.flow.widened(thing.born)
    thing.loose ??= { kind: 'unknown', born: thing.born, holds: new Set() }
    this.absorb(thing.loose, values)
  }

  absorb(unknown: Unknown, values: readonly Value[]): void {
    const added = values.filter(isReference).filter((value) => value !== unknown && !unknown.holds.has(value))
    if (added.length === 0) return
    const loop = this.flow.region?.loop
    const before = loop !== undefined && unknown.born < loop ? this.variety(unknown, loop) : undefined
    for (const value of added) unknown.holds.add(value)
    if (loop !== undefined && before !== undefined && this.variety(unknown, loop) > before) {
      this.flow.widened(unknown.born)
    }
  }

  /** `values` and all that can be read out of them. `more` adds to what a value is taken to hold. */
  reach(values: readonly Value[], more?: (value: Reference) => readonly Value[]): Set<Reference> {
    const found = new Set(values.filter(isReference))
    const add = (value: Value): void => {
      this.flow.spend()
      if (isReference(value)) found.add(value)
    }
    for (const value of found) {
      if (value.kind === 'unknown' || value.kind === 'native') value.holds.forEach(add)
      if (value.kind === 'thing') {
        for (const cell of value.props.values()) [cell.link ? cell.link() : cell.value, cell.getter].forEach(add)
        value.items?.forEach(add)
        value.inherits.forEach(add)
        add(value.loose)
      }
      more?.(value).forEach(add)
    }
    return found
  }

  /** Counts what a further round of a loop could tell apart. Each round makes new data, which must not count. */
  private variety(unknown: Unknown, loop: number): number {
    const kinds = new Set<unknown>()
    for (const value of this.reach([unknown])) {
      if (value.kind === 'thing') kinds.add(value.born < loop ? value : value.code?.node)
      else if (value.kind === 'declarer') kinds.add(value.declaration)
      else if (value.kind === 'foreign') kinds.add(value.origin)
    }
    kinds.delete(undefined)
    return kinds.size
  }
}
