export function addAll<Item>(set: Set<Item>, items: Iterable<Item>): void {
  for (const item of items) set.add(item)
}

/** Puts `item` in the set or takes it out. */
export function toggle<Item>(set: Set<Item>, item: Item, isIn: boolean): void {
  if (isIn) set.add(item)
  else set.delete(item)
}

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key)
  if (values) values.push(value)
  else map.set(key, [value])
}

export function groupBy<Key, Value>(values: Iterable<Value>, keyOf: (value: Value) => Key): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>()
  for (const value of values) append(groups, keyOf(value), value)
  return groups
}

/** A `Map` or a `WeakMap`. */
interface Memo<Key, Result> {
  has(key: Key): boolean
  get(key: Key): Result | undefined
  set(key: Key, result: Result): unknown
}

/** The result that `memo` holds for `key`. The first call for a key computes and stores the result. */
export function remember<Key, Result>(memo: Memo<Key, Result>, key: Key, compute: (key: Key) => Result): Result {
  const known = memo.get(key)
  if (known !== undefined || memo.has(key)) return known as Result
  const result = compute(key)
  memo.set(key, result)
  return result
}

/** Compares by UTF-16 code unit, so the order is the same in every locale. */
export function compareText(left: string, right: string): number {
  return Number(left > right) - Number(left < right)
}

/**
 * Binary search: the first index at which `isReached` is true, or `length` if there is none. Once true, `isReached`
 * must stay true for every later index.
 */
export function bisect(length: number, isReached: (index: number) => boolean): number {
  let low = 0
  let high = length
  while (low < high) {
    const middle = (low + high) >> 1
    if (isReached(middle)) high = middle
    else low = middle + 1
  }
  return low
}

/** A priority queue. `pop` returns the item that `isBefore` puts ahead of all the others. */
export class Heap<Item> {
  private readonly items: Item[] = []
  private readonly isBefore: (left: Item, right: Item) => boolean

  constructor(isBefore: (left: Item, right: Item) => boolean) {
    this.isBefore = isBefore
  }

  get first(): Item | undefined {
    return this.items[0]
  }

  push(item: Item): void {
    const { items, isBefore } = this
    let at = items.length
    for (let up = (at - 1) >> 1; at > 0 && isBefore(item, items[up] as Item); at = up, up = (at - 1) >> 1) {
      items[at] = items[up] as Item
    }
    items[at] = item
  }

  pop(): Item | undefined {
    const { items, isBefore } = this
    const top = items[0]
    const last = items.pop()
    if (last === undefined || items.length === 0) return top
    let at = 0
    for (let down = 1; down < items.length; at = down, down = 2 * at + 1) {
      if (down + 1 < items.length && isBefore(items[down + 1] as Item, items[down] as Item)) down++
      if (!isBefore(items[down] as Item, last)) break
      items[at] = items[down] as Item
    }
    items[at] = last
    return top
  }
}

export function hasLowerRank(left: { readonly rank: number }, right: { readonly rank: number }): boolean {
  return left.rank < right.rank
}

/** A set that keeps an item until it has been deleted as often as it was added. */
export class Multiset<Item> {
  private readonly counts = new Map<Item, number>()

  /** The number of distinct items. */
  get size(): number {
    return this.counts.size
  }

  has(item: Item): boolean {
    return this.counts.has(item)
  }

  /** True if the item is new. */
  add(item: Item): boolean {
    const count = this.counts.get(item) ?? 0
    this.counts.set(item, count + 1)
    return count === 0
  }

  /** True if the item is now gone. */
  delete(item: Item): boolean {
    const count = this.counts.get(item) ?? 0
    if (count <= 1) return this.counts.delete(item)
    this.counts.set(item, count - 1)
    return false
  }

  /** Adds before it deletes, so an item that is in both lists keeps its place. */
  replace(before: Iterable<Item>, after: Iterable<Item>): void {
    for (const item of after) this.add(item)
    for (const item of before) this.delete(item)
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.counts.keys()
  }
}

const NO_VALUES: ReadonlySet<never> = new Set()

/** A set of values for each key. A key with no values takes no memory. */
export class SetMap<Key, Value> {
  private readonly sets = new Map<Key, Set<Value>>()

  get(key: Key): ReadonlySet<Value> {
    return this.sets.get(key) ?? NO_VALUES
  }

  add(key: Key, value: Value): void {
    this.sets.set(key, (this.sets.get(key) ?? new Set<Value>()).add(value))
  }

  delete(key: Key, value: Value): void {
    const values = this.sets.get(key)
    if (values?.delete(value) && values.size === 0) this.sets.delete(key)
  }

  /** Adds or deletes the value. True if that changed anything. */
  toggle(key: Key, value: Value, isIn: boolean): boolean {
    if (this.get(key).has(value) === isIn) return false
    if (isIn) this.add(key, value)
    else this.delete(key, value)
    return true
  }

  /** Removes the key, and returns the values that it had. */
  take(key: Key): ReadonlySet<Value> {
    const values = this.get(key)
    this.sets.delete(key)
    return values
  }
}
