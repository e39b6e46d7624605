const CLASSES: Readonly<Record<string, { prototype: object }>> = {
  Object,
  Array,
  Map,
  Set,
  Date,
  RegExp,
  Error,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
}

/**
 * Gives a clone the prototypes of this realm, in place. Clones are made outside a test's sandbox, with other built-in
 * classes, so `instanceof` and `toStrictEqual` would otherwise fail on them.
 */
export function rehome<Value>(value: Value): Value {
  const seen = new Set<unknown>([value])
  for (const item of seen) {
    if (typeof item !== 'object' || item === null || ArrayBuffer.isView(item)) continue
    const name: string = Object.getPrototypeOf(item)?.constructor?.name
    if (Object.hasOwn(CLASSES, name)) Object.setPrototypeOf(item, CLASSES[name]?.prototype as object)
    const entries = item instanceof Map ? [...item].flat() : item instanceof Set ? item : []
    // The cause of an error is cloned, but is not enumerable.
    for (const child of [...entries, ...Object.values(item), (item as Error).cause]) seen.add(child)
  }
  return value
}
