/** A prototype with a copy of all that `prototype` has or inherits now, which no later spy on those objects reaches. */
export function unmocked(prototype: object): object {
  return Object.create(prototype, propertiesOf(prototype))
}

function propertiesOf(prototype: object): PropertyDescriptorMap {
  const parent = Object.getPrototypeOf(prototype)
  return parent ? { ...propertiesOf(parent), ...Object.getOwnPropertyDescriptors(prototype) } : {}
}
