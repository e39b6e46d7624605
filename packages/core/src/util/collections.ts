/** A queue that gives out the item of the lowest rank first. */
export class Heap<Item extends { readonly rank: number }> {
  private readonly items: Item[] = []

  push(item: Item): void {
    const { items } = this
    let at = items.length
    for (let up = (at - 1) >> 1; at > 0 && (items[up] as Item).rank > item.rank; at = up, up = (at - 1) >> 1) {
      items[at] = items[up] as Item
    }
    items[at] = item
  }

  pop(): Item | undefined {
    const { items } = this
    const top = items[0]
    const last = items.pop()
    if (!last || items.length === 0) return top
    let at = 0
    for (let down = 1; down < items.length; at = down, down = 2 * at + 1) {
      if (down + 1 < items.length && (items[down + 1] as Item).rank < (items[down] as Item).rank) down++
      if ((items[down] as Item).rank >= last.rank) break
      items[at] = items[down] as Item
    }
    items[at] = last
    return top
  }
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

export function remember<Key, Result>(memo: Map<Key, Result>, key: Key, compute: () => Result): Result {
  if (!memo.has(key)) memo.set(key, compute())
  return memo.get(key) as Result
}

/** By code unit, which no locale changes. */
export function compareText(left: string, right: string): number {
  return Number(left > right) - Number(left < right)
}
