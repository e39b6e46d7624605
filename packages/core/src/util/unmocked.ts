/**
 * A prototype with its own copy of every property that `prototype` has or inherits at the time of the call. A spy that
 * a test later puts on the originals does not affect the copies.
 */
export function unmocked(prototype: object): object {
  return Object.create(prototype, propertiesOf(prototype))
}

function propertiesOf(prototype: object): PropertyDescriptorMap {
  const parent = Object.getPrototypeOf(prototype)
  return parent ? { ...propertiesOf(parent), ...Object.getOwnPropertyDescriptors(prototype) } : {}
}
