/**
 * A prototype with its own copy of every property that `prototype` has or inherits at the time of the call. A spy that
 * a test later puts on the originals does not affect the copies.
 */
export function unmocked(prototype: object): object {
  let copy = prototype
  for (const level of chainOf(prototype).reverse()) copy = Object.create(copy, Object.getOwnPropertyDescriptors(level))
  return copy
}

/** `prototype` and all that it inherits from, but for `Object.prototype`. */
function chainOf(prototype: object): object[] {
  const parent = Object.getPrototypeOf(prototype)
  return parent ? [prototype, ...chainOf(parent)] : []
}
