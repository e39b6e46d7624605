/** The one value of this name in the process. Reporters, the command and the adapters are bundles that share no code. */
export function processWide<Value>(name: string, make: () => Value): Value {
  const holder = globalThis as unknown as Record<symbol, Value | undefined>
  const key = Symbol.for(`aftertaste.${name}`)
  holder[key] ??= make()
  return holder[key]
}
