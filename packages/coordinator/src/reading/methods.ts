import { callArrayMethod } from './arrays.ts'
import { spreadOf } from './bindings.ts'
import { call, callbacksIn } from './calls.ts'
import { type At, calleeOf, where } from './env.ts'
import { getMember, lookUp } from './members.ts'
import { callAny } from './unfollowed.ts'
import {
  type Arguments,
  allOf,
  argument,
  concatenate,
  is,
  isExact,
  isFunction,
  isReference,
  native,
  type Reference,
  type Value,
} from './values.ts'

const ON_TEXT =
  /^(?:to(?:Upper|Lower)Case|trim(?:Start|End)?|slice|substring|charAt|at|split|includes|(?:starts|ends)With|indexOf|replace(?:All)?|pad(?:Start|End)|repeat|toString|toFixed)$/
const CALLS_BACK =
  /^(?:forEach|map|flatMap|filter|find(?:Last)?(?:Index)?|some|every|reduce(?:Right)?|sort|toSorted|replace(?:All)?|then|catch|finally)$/
const STORES = /^(?:push|unshift|splice|fill|set|add|mock[A-Z]\w*)$/
const REARRANGES = /^(?:push|unshift|splice|fill|pop|shift|sort|reverse|copyWithin)$/
const PROTOTYPES: readonly object[] = [Array, String, Number, Map, Set, RegExp, Date, Promise].map(
  ({ prototype }) => prototype,
)

export function callMethod(at: At, target: Value, key: string | undefined, args: Arguments, isAwaited: boolean): Value {
  const thing = is(target, 'thing') ? target : undefined
  const isOwn = key !== undefined && thing !== undefined && lookUp(thing, key).cell !== undefined
  if (key !== undefined && !isOwn) {
    const isCallable = isFunction(target) || is(target, 'builtin') || is(target, 'unknown')
    if (isCallable && /^(?:call|apply|bind)$/.test(key)) return callIndirectly(at, target, key, args)
    if (!isReference(target)) return callOnPrimitive(at, target, key, args)
    const known = thing && callArrayMethod(at, thing, key, args)
    if (known) return known.value
    const isStandard = key.startsWith('mock') || PROTOTYPES.some((prototype) => key in prototype)
    if (isStandard && (thing || target.kind === 'unknown')) return callStandard(at, target, key, args, isAwaited)
  }
  return call(at, getMember(at, target, key), args, target, isAwaited)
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
  if (CALLS_BACK.test(key)) callAny(at, callbacksIn(at, args), pool)
  return pool
}

/** A method with the name of one of JavaScript's own, on a value that is not fully known. */
function callStandard(at: At, target: Reference, key: string, args: Arguments, isAwaited: boolean): Value {
  const { heap, flow } = at.env.reading
  const pool = heap.unknown([target, ...allOf(args)])
  const receivers = target.kind === 'unknown' ? heap.reach([target]) : [target]
  const namesakes = new Set<Reference>()
  for (const receiver of receivers) {
    if (receiver.kind === 'foreign') namesakes.add(receiver)
    if (receiver.kind === 'unknown' && STORES.test(key)) heap.absorb(receiver, allOf(args))
    if (receiver.kind !== 'thing') continue
    if (receiver.items ? REARRANGES.test(key) : receiver === target && STORES.test(key)) {
      heap.loosen(receiver, STORES.test(key) ? allOf(args) : [])
    }
    const unseen = receiver.items ? [] : [receiver.loose, ...receiver.inherits.filter((base) => !is(base, 'thing'))]
    const inherited = receiver.inherits.map((base) => (is(base, 'thing') ? lookUp(base, key).cell?.value : undefined))
    const candidates = [receiver.props.get(key)?.value, ...inherited, ...unseen]
    for (const namesake of callbacksIn(at, { known: candidates })) namesakes.add(namesake)
  }
  callAny(at, namesakes, pool)
  if (CALLS_BACK.test(key)) {
    const { late } = flow
    if (key in Promise.prototype && !isAwaited) flow.late ??= `declares tests in ${calleeOf(at)} ${where(at)}`
    callAny(at, callbacksIn(at, { known: args.known.slice(0, key === 'reduce' ? 1 : 2), rest: args.rest }), pool)
    flow.late = late
  }
  return pool
}
