import {
  DEPENDENCY_TYPES,
  type DependencyType,
  isDependencyType,
  SELECTOR_KEYS,
  type Selector,
  type Target,
} from '@aftertaste/core/model'
import { isRecord, nearest, show } from '@aftertaste/core/util'
import type { Call } from './call.ts'

/** Splits off the body, which is last, from the `least` to `most` arguments before it. */
export function takeBody(
  call: Call,
  args: readonly unknown[],
  usage: string,
  [least, most]: readonly [number, number],
): [body: (...values: unknown[]) => unknown, ...before: unknown[]] {
  const body = args.at(-1)
  const form = `Write ${call.name}(${usage}).`
  if (typeof body !== 'function')
    throw call.error(`needs a function as its last argument, but got ${show(body)}. ${form}`)
  if (args.length <= least) throw call.error(`got too few arguments. ${form}`)
  if (args.length > most + 1) throw call.error(`got too many arguments. ${form}`)
  return [body as () => unknown, ...args.slice(0, -1)]
}

export function readName(call: Call, name: unknown): unknown {
  if (['string', 'number', 'function'].includes(typeof name)) return name
  throw call.error(`needs a name as its first argument, but got ${show(name)}.`)
}

export function readType(call: Call, type: unknown = 'AllSucceed'): DependencyType {
  if (isDependencyType(type)) return type
  const meant = typeof type === 'string' && nearest(type, DEPENDENCY_TYPES)
  throw call.error(`takes the type 'AllSucceed' or 'AllFinish', but got ${show(type)}.${suggest(meant)}`)
}

export function readTarget(call: Call, target: unknown): Target {
  if (typeof target === 'string') return target
  if (!isRecord(target)) {
    const hint =
      target === undefined ? " Vitest runs a group's body late, so outside it use the group's handle or a pattern." : ''
    throw call.error(
      `needs a pattern, { pattern, files, project } or a handle as its target, but got ${show(target)}.${hint}`,
    )
  }
  const id = call.bridge.idOf(target)
  if (id !== undefined) return { id }
  if (target.kind === 'handle') {
    throw call.error('got the handle of another file. Use { files, pattern } to wait for tests there.')
  }
  return readSelector(call, target)
}

export function readSelector(call: Call, selector: Record<string, unknown>): Selector {
  checkKeys(call, selector, SELECTOR_KEYS)
  const { pattern, files, project } = selector
  for (const [key, value] of Object.entries({ pattern, project })) {
    if (value !== undefined && typeof value !== 'string')
      throw call.error(`needs a string as ${key}, but got ${show(value)}.`)
  }
  const globs = [files].flat()
  if (files !== undefined && (globs.length === 0 || !globs.every((glob) => typeof glob === 'string' && glob !== ''))) {
    throw call.error(`needs a glob or a list of globs as files, but got ${show(files)}.`)
  }
  const given = Object.entries({ files, pattern, project }).filter(([, value]) => value !== undefined)
  if (given.length === 0) throw call.error('got a target with no pattern, files or project. Give at least one.')
  return Object.fromEntries(given.map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]))
}

export function checkKeys(call: Call, record: Record<string, unknown>, known: readonly string[]): void {
  const unknown = Object.keys(record).find((key) => !known.includes(key))
  if (unknown === undefined) return
  throw call.error(
    `does not know the key "${unknown}". It takes ${known.join(', ')}.${suggest(nearest(unknown, known))}`,
  )
}

/** For a name that the config must define under `key`. */
export function checkName(call: Call, name: unknown, known: readonly string[], key: string): void {
  if (known.includes(name as string)) return
  const meant = typeof name === 'string' && nearest(name, known)
  throw call.error(
    `does not know ${show(name)}.${suggest(meant)} To add it, name it under \`${key}\` in the aftertaste config.`,
  )
}

/** A block's tests are told from their neighbours by when they are declared, so its body cannot be left running. */
export function checkSynchronous(call: Call, result: unknown): void {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return
  throw call.error('needs a body that declares its tests at once. Move what it awaits above it, or into a hook.')
}

function suggest(word: string | false | undefined): string {
  return word ? ` Did you mean '${word}'?` : ''
}
