import { callArrayMethod } from './arrays.ts'
import { restOf, spreadOf } from './bindings.ts'
import { call } from './calls.ts'
import { newCollection } from './collections.ts'
import { type At, calleeOf, where } from './env.ts'
import { noteChange } from './globals.ts'
import { copyMembers, getMember, keyOf, keysOf, setMember, storeMember } from './members.ts'
import { callMethod, callStandard } from './methods.ts'
import { importModule, requireFrom } from './modules.ts'
import { fromTruth } from './operators.ts'
import { callAny, callbacksIn, release } from './unfollowed.ts'
import {
  type Arguments,
  allOf,
  argument,
  builtin,
  foreign,
  is,
  isArray,
  isExact,
  isFunction,
  isOpaque,
  textOf,
  truthOf,
  type Value,
} from './values.ts'

/** These keep nothing, call nothing and change nothing. */
const READS =
  /^(?:hook$|console\.|Math\.|Number|BigInt|Symbol|Date|RegExp|URL|Buffer|process\.(?:cwd|env)|node:(?:path|url|os)\b|node:fs\.\w+Sync|node:util\.(?:inspect|format)|expect\.extend|require\.resolve|vi\.(?:un|doUn)mock|Object\.(?:is|hasOwn|prototype\.(?:hasOwn|toString)))/
/** These call nothing and change nothing, but their result may hold their arguments. */
const WRAPS =
  /^(?:(?:Weak)?(?:Map|Set)|\w*Error|structuredClone|Promise\.(?:resolve|reject|all\w*)|Object\.(?:create|get\w+|keys|values|entries)|Array(?:\.of)?|Reflect\.(?:get\w*|has\w*|ownKeys)|node:util\.promisify|vi\.(?:fn|mocked)|expect\.\w+)$/
const CHANGES_FIRST =
  /^(?:Object\.(?:assign|define\w+|setPrototypeOf)|Reflect\.(?:set\w*|de\w+Property)|vi\.spyOn|vi\.replaceProperty)$/
const DEFERS = /(?:^|\.)(?:setTimeout|setInterval|setImmediate|queueMicrotask|nextTick)$/
const MAX_LENGTH = 20_000

/** A call of something that declares nothing itself, though the functions given to it may. */
export function callBuiltin(at: At, name: string, args: Arguments, self: Value): Value {
  const { heap, flow } = at.env.reading
  const known = args.rest ? undefined : callKnown(at, name, args.known)
  if (known) return known.value
  if (name === 'vi.stubGlobal') noteChange(at, builtin('globalThis'), keyOf(argument(args, 0)))
  if (READS.test(name)) return heap.unknown()
  const [, method] = /^\w+\.prototype\.(\w+)$/.exec(name) ?? []
  if (method) return callStandard(at, self, method, args, false)
  const pool = heap.unknown(allOf(args))
  if (WRAPS.test(name)) return pool
  if (name === 'Proxy') return release(at, allOf(args)).result
  if (CHANGES_FIRST.test(name)) {
    // A property may be given as a getter, which returns whatever it can reach.
    const value = name.includes('.define') ? release(at, allOf(args).slice(1)).result : pool
    noteChange(at, argument(args, 0), keyOf(argument(args, 1)))
    storeMember(at, argument(args, 0), undefined, value)
    return pool
  }
  const { late } = flow
  if (DEFERS.test(name)) flow.late ??= `declares tests in ${calleeOf(at)} ${where(at)}`
  const isDataFirst = name.startsWith('JSON.') || name === 'Array.from'
  const callbacks = allOf({ ...args, known: args.known.slice(isDataFirst ? 1 : 0) })
  callAny(at, callbacksIn(at, callbacks), pool)
  flow.late = late
  return name === 'JSON.stringify' ? heap.unknown() : heap.unknown([pool, heap.bag(callbacks.filter(isFunction))])
}

function callKnown(at: At, name: string, args: readonly Value[]): { value: Value } | undefined {
  const { env } = at
  const { heap, mocks } = env.reading
  const [first, second] = args
  switch (name) {
    case 'String':
      return { value: args.length > 0 ? textOf(first) : '' }
    case 'Map':
    case 'Set':
      return { value: newCollection(at, name, first) }
    case 'Object.fromEntries': {
      const { known, rest } = spreadOf(env, first)
      const object = rest ? heap.bag([rest]) : heap.object()
      for (const pair of known) setMember(at, object, keyOf(getMember(at, pair, '0')), getMember(at, pair, '1'))
      return { value: object }
    }
    case 'Function':
      return { value: foreign('on code in a string') }
    case 'Boolean':
      return { value: fromTruth(heap, truthOf(first)) }
    case 'JSON.stringify':
      return args.length === 1 && isExact(first) && typeof first !== 'bigint'
        ? { value: JSON.stringify(first) }
        : undefined
    case 'Object.freeze':
    case 'Object.seal':
      return { value: first }
    case 'Object.keys':
    case 'Object.values':
    case 'Object.entries': {
      const entry = (key: string): Value => {
        if (name === 'Object.keys') return key
        return name === 'Object.values' ? getMember(at, first, key) : heap.array([key, getMember(at, first, key)])
      }
      const keys = keysOf(first)
      return keys
        ? { value: heap.array(keys.map(entry)) }
        : name === 'Object.keys'
          ? { value: heap.unknown() }
          : undefined
    }
    case 'Object.assign':
      for (const source of args.slice(1)) copyMembers(at, first, source)
      return { value: first }
    case 'Object.defineProperty':
      // Compiled modules start by marking their exports.
      if (keyOf(second) !== '__esModule') return undefined
      setMember(at, first, '__esModule', true)
      return { value: first }
    case 'Array.isArray':
      return isOpaque(first) ? { value: heap.unknown() } : { value: isArray(first) }
    case 'Array.from': {
      const array = arrayFrom(at, first)
      if (second === undefined || !is(array, 'thing')) return second === undefined ? { value: array } : undefined
      return callArrayMethod(at, array, 'map', { known: [second] })
    }
    case 'Reflect.apply':
      return { value: callMethod(at, first, 'apply', { known: args.slice(1) }, false) }
    case 'node:module.createRequire':
      return { value: requireFrom(env) }
    case 'vi.hoisted':
    case 'vi.isolateModules':
      return { value: call(at, first, { known: [] }) }
    case 'vi.requireActual':
    case 'vi.requireMock':
      return { value: importModule(at, first, 'require') }
    case 'vi.importActual':
    case 'vi.importMock':
      return { value: heap.promise(importModule(at, first, 'import')) }
    case 'vi.mock':
    case 'vi.doMock':
    case 'vi.setMock':
    case 'vi.unstable_mockModule':
      noteMock(at, first)
      heap.absorb(mocks.made, [second])
      callAny(at, callbacksIn(at, [second]), mocks.made)
      return { value: undefined }
    default:
      return undefined
  }
}

function noteMock(at: At, specifier: Value): void {
  const { reading, source } = at.env
  const name = keyOf(specifier)
  const found = name === undefined ? undefined : reading.library.files.resolve(name, source.path)
  if (found?.kind === 'file') reading.outline.mocked.add(found.path)
  else if (!found || found.kind === 'host' || found.kind === 'aftertaste') {
    reading.outline.replaces ??= `mocks a module that may declare tests ${where(at)}`
  }
}

function arrayFrom(at: At, source: Value): Value {
  const isArrayLike = is(source, 'thing') && !source.items && keysOf(source)?.join() === 'length'
  const length = isArrayLike ? getMember(at, source, 'length') : undefined
  if (typeof length !== 'number' || length > MAX_LENGTH) return restOf(at.env, spreadOf(at.env, source), 0)
  return at.env.reading.heap.array(Array.from({ length }, () => undefined))
}
