import { callArrayMethod } from './arrays.ts'
import { spreadOf } from './bindings.ts'
import { call } from './calls.ts'
import { callCollectionMethod } from './collections.ts'
import { type At, calleeOf, where } from './env.ts'
import { getMember, lookUp } from './members.ts'
import { callAny, callbacksIn, candidatesFor } from './unfollowed.ts'
import {
  type Arguments,
  allOf,
  argument,
  concatenate,
  is,
  isArray,
  isExact,
  isFunction,
  isReference,
  native,
  type Reference,
  type Unknown,
  type Value,
} from './values.ts'

const ON_TEXT =
  /^(?:to(?:Upper|Lower)Case|trim(?:Start|End)?|slice|substring|charAt|at|split|includes|(?:starts|ends)With|indexOf|replace(?:All)?|pad(?:Start|End)|repeat|toString|toFixed)$/
const CALLS_BACK =
  /^(?:forEach|map|flatMap|filter|find(?:Last)?(?:Index)?|some|every|reduce(?:Right)?|sort|toSorted|replace(?:All)?|then|catch|finally)$/
const STORES = /^(?:push|unshift|splice|fill|set|add|mock[A-Z]\w*)$/
const CHANGES = /^(?:push|unshift|splice|fill|pop|shift|sort|reverse|copyWithin|set|add|delete|clear)$/
const MAKES_ARRAY = /^(?:map|filter|flat|flatMap|slice|splice|concat|toSorted|toReversed)$/
const PROTOTYPES: readonly object[] = [Array, String, Number, Map, Set, RegExp, Date, Promise].map(
  ({ prototype }) => prototype,
)

export function callMethod(at: At, target: Value, key: string | undefined, args: Arguments, isAwaited: boolean): Value {
  const thing = is(target, 'thing') ? target : undefined
  if (key !== undefined && !(thing && lookUp(thing, key).cell)) {
    const isCallable = isFunction(target) || is(target, 'builtin') || is(target, 'unknown')
    if (isCallable && /^(?:call|apply|bind)$/.test(key)) return callIndirectly(at, target, key, args)
    if (!isReference(target) || ((thing || target.kind === 'unknown') && isStandard(key))) {
      return callStandard(at, target, key, args, isAwaited)
    }
    if (target.kind === 'unknown') return callNamed(at, target, key, args)
  }
  return call(at, getMember(at, target, key), args, target, isAwaited)
}

function isStandard(key: string): boolean {
  return key.startsWith('mock') || PROTOTYPES.some((prototype) => key in prototype)
}

function callIndirectly(at: At, callee: Value, key: string, args: Arguments): Value {
  const self = argument(args, 0)
  const given = { known: args.known.slice(1), rest: args.rest }
  if (key === 'call') return call(at, callee, given, self)
  if (key === 'apply') return call(at, callee, args.known.length > 1 ? spreadOf(at.env, args.known[1]) : given, self)
  return native([callee, ...allOf(args)], (later, more) => {
    const rest = given.rest ? at.env.reading.heap.unknown([given.rest, ...allOf(more)]) : more.rest
    return call(later, callee, { known: given.rest ? given.known : [...given.known, ...more.known], rest }, self)
  })
}

function callOnPrimitive(at: At, target: Value, key: string, args: Arguments): Value {
  const { heap } = at.env.reading
  const isSmall = (value: Value): boolean =>
    isExact(value) && (typeof value === 'number' ? value <= 1_000 : String(value).length <= 1_000)
  const method: unknown = Object(target)[key]
  if (typeof method === 'function' && ON_TEXT.test(key) && [target, ...allOf(args)].every(isSmall)) {
    try {
      const result: Value | string[] = method.apply(target, args.known)
      return Array.isArray(result) ? heap.array(result) : typeof result === 'string' ? concatenate([result]) : result
    } catch {
      return heap.unknown()
    }
  }
  const pool = heap.unknown()
  if (CALLS_BACK.test(key)) callAny(at, callbacksIn(at, allOf(args)), pool)
  return pool
}

/** A method with the name of one of JavaScript's own. */
export function callStandard(at: At, target: Value, key: string, args: Arguments, isAwaited: boolean): Value {
  if (!isReference(target)) return callOnPrimitive(at, target, key, args)
  const thing = is(target, 'thing') ? target : undefined
  const known = thing && (thing.collection ? callCollectionMethod : callArrayMethod)(at, thing, key, args)
  if (known) return known.value

  const { heap, flow } = at.env.reading
  const given = allOf(args)
  const callbacks = CALLS_BACK.test(key) ? given.slice(0, key === 'then' || key.startsWith('replace') ? 2 : 1) : []
  const pool = heap.unknown([target, ...given.slice(callbacks.length), args.rest])
  const receivers = target.kind === 'unknown' ? candidatesFor(at, [target]) : [target]
  const stored = STORES.test(key) ? given : []
  for (const receiver of receivers) {
    if (receiver.kind === 'unknown') heap.absorb(receiver, stored)
    if (receiver.kind === 'thing' && (receiver.items || receiver.inherits.length > 0) && CHANGES.test(key)) {
      if (receiver.items || lookUp(receiver, key).others.length > 0) heap.loosen(receiver, stored)
    }
  }
  const methods = methodsOf(at, receivers, key)
  if ([...methods].some((method) => isFunction(method) || method.kind === 'foreign')) heap.absorb(pool, given)
  callAny(at, methods, pool)
  const { late } = flow
  if (key in Promise.prototype && !isAwaited) flow.late ??= `declares tests in ${calleeOf(at)} ${where(at)}`
  callAny(at, callbacksIn(at, callbacks), pool)
  flow.late = late
  if (!isArray(target)) return pool
  return /^(?:sort|reverse|fill)$/.test(key) ? target : MAKES_ARRAY.test(key) ? heap.bag([pool], 'array') : pool
}

/** Any other method of an unknown value: the project's own, or one of a builtin that may call back, now or later. */
function callNamed(at: At, target: Unknown, key: string, args: Arguments): Value {
  const { heap } = at.env.reading
  const pool = heap.unknown([target, ...allOf(args)])
  const receivers = candidatesFor(at, [target])
  const declarers = [...receivers].filter(({ kind }) => kind === 'declarer')
  callAny(at, [...declarers, ...methodsOf(at, receivers, key), ...callbacksIn(at, allOf(args))], pool)
  const callbacks = allOf(args).filter(isFunction)
  if (callbacks.length > 0) heap.absorb(target, [heap.bag(callbacks)])
  return pool
}

/** What the property `key` of any of `receivers` may be. */
function methodsOf(at: At, receivers: Iterable<Reference>, key: string): Set<Reference> {
  const { heap } = at.env.reading
  const methods: Value[] = []
  for (const receiver of receivers) {
    if (receiver.kind === 'foreign') methods.push(receiver)
    if (receiver.kind !== 'thing' || receiver.items) continue
    const chain = new Set<Value>([receiver])
    for (const link of chain) {
      if (is(link, 'unknown') || is(link, 'foreign')) methods.push(link)
      if (!is(link, 'thing')) continue
      const cell = link.props.get(key)
      methods.push(link.loose, cell?.getter ? heap.unknown([link]) : cell?.link ? cell.link() : cell?.value)
      for (const inherited of link.inherits) chain.add(inherited)
    }
  }
  return callbacksIn(at, methods)
}
