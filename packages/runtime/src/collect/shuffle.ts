/**
 * A shuffled copy, the same for the same seed. It replaces the hosts' own shuffles, which would undo the planned order.
 */
export function shuffled<Item>(items: readonly Item[], seed: number): Item[] {
  let state = Math.imul(seed | 0, 0x9e3779b1) ^ items.length
  const next = (): number => {
    state = (state + 0x9e3779b9) | 0
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b)
    return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0
  }
  return items
    .map((item) => ({ item, key: next() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item)
}
