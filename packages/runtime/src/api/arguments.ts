import { type AfterType, SELECTOR_KEYS, type Selector, type Target } from '@aftertaste/core/model'
import { isRecord, show } from '@aftertaste/core/util'
import { readNames, type Validator } from '@aftertaste/core/validate'
import { type Call, suggest } from './call.ts'

const BODY_RUNS_LATE =
  " A handle is not set yet if its group's body has not run, and Vitest runs those late. Use a pattern."
const TYPE_FIXES = new Map<unknown, string>([
  ['CleanUp', " For a clean-up, write after('CleanUp', target, body)."],
  ['InOrder', " For an order that blocks nothing, write 'AllFinish'."],
])
const QUOTE_THE_PATTERN = ` Write it as a string: '/text/' for literal text, or 'regex($0, "…")'.`

/** Checks that `args` are `least` to `most` arguments and then a function, the body, which it takes off and returns. */
export function takeBody(
  call: Call,
  args: unknown[],
  usage: string,
  least: number,
  most = least,
): (...values: unknown[]) => unknown {
  const form = ` Write ${call.name}(${usage}).`
  if (typeof args.at(-1) !== 'function' && args.length > least && args.some((arg) => typeof arg === 'function'))
    throw wrongOrder(call, usage)
  const body = call.argument(args.pop(), 'its last argument').callable('a function', form)
  if (args.length < least) throw call.error(`got too few arguments.${form}`)
  if (args.length > most) throw call.error(`got too many arguments.${form}`)
  return body
}

export function wrongOrder(call: Call, usage: string): Error {
  return call.error(`got its arguments in the wrong order. Write ${call.name}(${usage}).`)
}

export function readName(call: Call, name: unknown): unknown {
  if (['string', 'number', 'function'].includes(typeof name)) return name
  throw call.argument(name, 'its first argument').unexpected('a name')
}

export function readType<Type extends AfterType>(
  call: Call,
  types: readonly Type[],
  given: unknown = 'AllSucceed',
): Type {
  const type = types.find((each) => each === given)
  if (type) return type
  const quoted = types.map((each) => `'${each}'`)
  const fix = TYPE_FIXES.get(given) ?? suggest(given, types)
  throw call.error(
    `takes the type ${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}, but got ${show(given)}.${fix}`,
  )
}

/** `undefined` for a group that is not retried. */
export function readRetry(input: Validator): number | undefined {
  return input.given?.wholeNumber(0) || undefined
}

export function readTarget(call: Call, target: unknown): Target {
  if (typeof target === 'string') return target
  if (!isRecord(target)) {
    const fix = target === undefined ? BODY_RUNS_LATE : fixForRegExp(target)
    throw call
      .argument(target, 'its target')
      .unexpected('a pattern, { pattern, name, files, project } or a handle', fix)
  }
  const id = call.bridge.idOf(target)
  if (id !== undefined) return { id }
  if (target.kind === 'handle') {
    throw call.error('got the handle of another file. Use { files, pattern } to wait for tests there.')
  }
  return readSelector(call.argument(target))
}

/** Checks only the selector's shape. The pattern is parsed later, when the file is planned. */
export function readSelector(input: Validator): Selector {
  input.record(SELECTOR_KEYS, 'a pattern or { pattern, name, files, project }')
  const pattern = input.at('pattern').given?.string('a string', fixForRegExp(input.at('pattern').value))
  const project = input.at('project').given?.string()
  const name = input.at('name').given && readNames(input.at('name'))
  const globs = input.at('files').given?.names('a glob or a list of globs')
  const files = Array.isArray(input.at('files').value) ? globs : globs?.[0]
  const given = Object.entries({ files, pattern, name, project }).filter(([, value]) => value !== undefined)
  if (given.length === 0) throw input.error('got a target with no pattern, name, files or project. Give at least one.')
  return Object.fromEntries(given)
}

function fixForRegExp(value: unknown): string {
  return Object.prototype.toString.call(value) === '[object RegExp]' ? QUOTE_THE_PATTERN : ''
}

/** Throws unless `name` is among `known`, the names that the config defines under `key`. */
export function checkName(call: Call, name: string, known: readonly string[], key: string): void {
  if (known.includes(name)) return
  throw call.error(
    `does not know ${show(name)}.${suggest(name, known)} To add it, name it under \`${key}\` in the aftertaste config.`,
  )
}

/**
 * Throws if a block's body returned a promise. A test belongs to a block only if it is declared during the body's call.
 */
export function checkSynchronous(call: Call, result: unknown): void {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return
  throw call.error('needs a body that declares its tests at once. Move what it awaits above it, or into a hook.')
}
