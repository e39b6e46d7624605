/**
 * One value per `name` for the whole process. Reporters, the command and the adapters are separate bundles, so they
 * cannot share a module's variable.
 */
export function processWide<Value>(name: string, make: () => Value): Value {
  const holder = globalThis as unknown as Record<symbol, Value | undefined>
  const key = Symbol.for(`aftertaste.${name}`)
  holder[key] ??= make()
  return holder[key]
}
