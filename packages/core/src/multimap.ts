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
