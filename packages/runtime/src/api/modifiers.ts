import { isAfterType } from '@aftertaste/core/model'
import { isRecord } from '@aftertaste/core/util'
import type { Body, NativeCall } from '../collect/bridge.ts'
import { readName, wrongOrder } from './arguments.ts'
import type { Call } from './call.ts'

/** What the `describe` and `it` of Vitest take. Jest takes `timeout`, `skip`, `only` and `todo`, and more for a test. */
export interface HostOptions {
  /** For each test that has none of its own, in milliseconds. */
  timeout?: number | undefined
  tags?: string | readonly string[] | undefined
  concurrent?: boolean | undefined
  sequential?: boolean | undefined
  skip?: boolean | undefined
  only?: boolean | undefined
  todo?: boolean | undefined
  fails?: boolean | undefined
  repeats?: number | undefined
  meta?: object | undefined
}

export const HOST_KEYS: readonly string[] =
  'timeout tags concurrent sequential skip only todo fails repeats meta'.split(' ')

/** What stands between one of our functions and its arguments, as in `step.skip.each(table)`. */
export type Modifiers = Pick<NativeCall, 'options' | 'table' | 'test'>

/**
 * A function that takes the hosts' modifiers in any order. `make` gives the function for some modifiers, and `flags` are
 * the modifiers that only set an option.
 */
export function modifiable(
  flags: readonly string[],
  make: (modifiers: Modifiers) => object,
  modifiers: Modifiers = { options: {} },
): object {
  const withFlag = (flag: string, isSet = true): object => {
    const options = { ...modifiers.options, ...(isSet && { [flag === 'failing' ? 'fails' : flag]: true }) }
    return modifiable(flags, make, { ...modifiers, options })
  }
  const declare = make(modifiers)
  for (const flag of flags) Object.defineProperty(declare, flag, { get: () => withFlag(flag) })
  return Object.assign(declare, {
    skipIf: (condition: unknown) => withFlag('skip', Boolean(condition)),
    runIf: (condition: unknown) => withFlag('skip', !condition),
    each: (...args: unknown[]) => make({ ...modifiers, table: { method: 'each', args } }),
    for: (...args: unknown[]) => make({ ...modifiers, table: { method: 'for', args } }),
  })
}

/** The arguments of a group or a step, in the forms that the hosts take: `name, [options,] body` or `name, body, timeout`. */
export function readArguments(
  call: Call,
  args: readonly unknown[],
  modifiers: Modifiers,
  usage: string,
): { name: unknown; options: unknown; body: Body | undefined } {
  const form = ` Write ${call.name}(${usage}).`
  const [name, second, third] = args
  if (args.length > 3) throw call.error(`got too many arguments.${form}`)
  if (args.length === 1 && typeof name === 'function' && !modifiers.options.todo)
    throw call.error(`got too few arguments.${form}`)
  if (isMisordered(args)) throw wrongOrder(call, usage)
  if (typeof second === 'function') {
    if (third !== undefined && typeof third !== 'number')
      throw call.argument(third, 'its third argument').unexpected('a timeout in milliseconds', form)
    return { name: readName(call, name), options: { timeout: third }, body: second as Body }
  }
  const isTodo = modifiers.options.todo || (isRecord(second) && second.todo)
  const last = call.argument(args.at(-1), 'its last argument')
  const body = isTodo && third === undefined ? undefined : last.callable('a function', form)
  return { name: readName(call, name), options: second, body }
}

/** A name may be a function, as in the hosts, but only if a body follows. */
function isMisordered([name, second, third]: readonly unknown[]): boolean {
  if (typeof second === 'function') return isRecord(third) || isAfterType(third)
  if (typeof second !== 'string' || isAfterType(second)) return false
  return isRecord(name) || isAfterType(name) || (typeof name === 'function' && typeof third !== 'function')
}

/** What to ask of the host. `given` are the options that are not ours. */
export function nativeCall(
  call: Call,
  parts: Pick<NativeCall, 'kind' | 'name' | 'body'>,
  modifiers: Modifiers,
  given: Record<string, unknown>,
): NativeCall {
  const timeout = call.argument(given).at('timeout').given
  if (timeout && !(typeof timeout.value === 'number' && timeout.value >= 0)) throw timeout.unexpected('milliseconds')
  const options = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))
  const native = parts.kind === 'group' ? 'describe' : 'it'
  return {
    ...modifiers,
    ...parts,
    options: { ...options, ...modifiers.options },
    lacks: (host, key) => call.error(`cannot take \`${key}\` here, as ${host}'s ${native}() does not. Remove it.`),
  }
}
