import type { ArrowFunctionExpression, Function as FunctionNode } from 'oxc-parser'
import { bind, restOf } from './bindings.ts'
import { callBuiltin } from './builtins.ts'
import { initialise } from './classes.ts'
import { declare } from './declare.ts'
import { type At, calleeOf, define, type Env, nested, newFrame, where } from './env.ts'
import { evaluate } from './expressions.ts'
import { getMember, setMember } from './members.ts'
import { namesIn } from './names.ts'
import { runBody } from './statements.ts'
import { callAny, callbacksIn, callForeign, candidatesFor, giveUp, release } from './unfollowed.ts'
import { type Arguments, allOf, argument, is, isReference, type Thing, type Value } from './values.ts'

const MAX_DEPTH = 100

/** `isAwaited` says that the caller goes on only once the call has ended, even if it is asynchronous. */
export function call(at: At, callee: Value, args: Arguments, self?: Value, isAwaited = false): Value {
  const { heap, flow } = at.env.reading
  flow.spend()
  if (is(callee, 'thing') && callee.code) return follow(at, callee, args, self, isAwaited)
  if (is(callee, 'declarer')) return declare(at, callee, args)
  if (is(callee, 'native')) return callee.call(at, args)
  if (is(callee, 'builtin')) return callBuiltin(at, callee.name, args, self)
  if (is(callee, 'foreign')) return callForeign(at, callee, args)
  // It may be any function that it holds, or a builtin that calls back.
  const pool = heap.unknown([callee, self, ...allOf(args)])
  callAny(at, candidatesFor(at, [callee]), pool)
  callAny(at, callbacksIn(at, allOf(args)), pool)
  return pool
}

export function construct(at: At, callee: Value, args: Arguments): Value {
  const { heap } = at.env.reading
  if (!is(callee, 'thing') || !callee.code) return call(at, callee, args)
  const instance = heap.object()
  instance.inherits.push(getMember(at, callee, 'prototype'))
  const result = follow(at, callee, args, instance, false)
  return is(result, 'thing') ? result : isReference(result) ? heap.join(result, instance) : instance
}

function follow(at: At, callee: Thing, args: Arguments, self: Value, isAwaited: boolean): Value {
  const { flow, stack, outline } = at.env.reading
  const { node, env } = callee.code as NonNullable<Thing['code']>
  const since = flow.region?.start ?? 0
  // Recursion that depends on something unknown would not end.
  if (stack.length >= MAX_DEPTH || stack.some((outer) => outer.node === node && outer.since !== since)) {
    return giveUp(at, [callee, self, ...allOf(args)], `calls ${calleeOf(at)} to an unknown depth ${where(at)}`)
  }
  if ('generator' in node && node.generator) {
    const { declares, leaves, ties, result } = release(at, [callee, self, ...allOf(args)])
    if (declares || leaves) outline.openAnywhere(`calls the generator ${calleeOf(at)} ${where(at)}`, ties)
    return result
  }
  const { region, late } = flow
  stack.push({ node, since })
  const result = 'params' in node ? runFunction(env, node, args, self, isAwaited) : initialise(at, callee, args, self)
  stack.pop()
  flow.region = region
  flow.late = late
  return result
}

function runFunction(
  home: Env,
  node: FunctionNode | ArrowFunctionExpression,
  args: Arguments,
  self: Value,
  isAwaited: boolean,
): Value {
  const { heap } = home.reading
  const env = { ...nested(home), frame: newFrame(!isAwaited) }
  if (node.type !== 'ArrowFunctionExpression') {
    define(env, 'this', self)
    define(env, 'arguments', restOf(env, args, 0))
  }
  const params = node.params.filter((param) => param.type !== 'Identifier' || param.name !== 'this')
  for (const name of params.flatMap(namesIn)) define(env, name, undefined)
  for (const [index, param] of params.entries()) {
    if (param.type === 'RestElement') bind(env, param.argument, restOf(env, args, index))
    else if (param.type !== 'TSParameterProperty') bind(env, param, argument(args, index))
    else {
      bind(env, param.parameter, argument(args, index))
      for (const name of namesIn(param)) setMember({ env, node }, self, name, env.scope.cells.get(name)?.value)
    }
  }
  const { results } = env.frame
  if (node.body && node.body.type !== 'BlockStatement') results.push(evaluate(env, node.body))
  else if (!node.body || !runBody(env, node.body, node.body.body)) results.push(undefined)
  const result = results.length > 0 ? results.reduce((left, right) => heap.join(left, right)) : heap.unknown()
  return node.async ? heap.promise(result) : result
}
