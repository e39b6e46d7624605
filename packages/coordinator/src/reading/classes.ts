import type { Class, Decorator } from 'oxc-parser'
import { propertyKey } from './bindings.ts'
import { call } from './calls.ts'
import { type At, define, type Env, nested, newFrame } from './env.ts'
import { evaluate } from './expressions.ts'
import { readVariable } from './globals.ts'
import { defineAccessor } from './literals.ts'
import { getMember, setMember } from './members.ts'
import { runBody } from './statements.ts'
import { type Arguments, is, isReference, type Thing, type Value } from './values.ts'

/** Runs what defining a class runs: its keys, static members and decorators. */
export function defineClass(outer: Env, node: Class): Value {
  const { heap } = outer.reading
  const env = nested(outer)
  const at = { env, node }
  const made = heap.object([], { code: { node, env } })
  const prototype = getMember(at, made, 'prototype') as Thing
  const parent = node.superClass ? evaluate(env, node.superClass) : undefined
  define(env, 'super', parent)
  if (node.id) define(env, node.id.name, made)
  if (isReference(parent)) {
    made.inherits.push(parent)
    prototype.inherits.push(getMember(at, parent, 'prototype'))
  }

  const statics = inside(env, made)
  for (const member of node.body.body) {
    if (member.type !== 'MethodDefinition' || member.kind === 'constructor') continue
    const [owner, key] = [member.static ? made : prototype, propertyKey(env, member)]
    const method = evaluate(env, member.value)
    if (member.kind === 'method') setMember(at, owner, key ?? `symbol at ${member.start}`, method)
    else defineAccessor(at, owner, key, member.kind, method)
  }
  for (const member of node.body.body) {
    if (member.type === 'StaticBlock') runBody(nested(statics), member, member.body)
    if (!('key' in member)) continue
    if (member.static && !('kind' in member) && member.value) {
      setMember(at, made, propertyKey(env, member), evaluate(statics, member.value))
    }
    const params = 'kind' in member ? member.value.params : []
    for (const { decorators = [] } of [member, ...params]) {
      if (decorators.length > 0) decorate(env, decorators, [member.static ? made : prototype, propertyKey(env, member)])
    }
  }
  return decorate(env, node.decorators, [made]).reduce((left, right) => heap.join(left, right ?? left), made)
}

function decorate(env: Env, decorators: readonly Decorator[], known: readonly Value[]): Value[] {
  return decorators.map(({ expression }) =>
    call({ env, node: expression }, evaluate(env, expression), { known, rest: env.reading.heap.unknown() }),
  )
}

/** Runs a class's field initialisers and its constructor on `self`. */
export function initialise(at: At, made: Thing, args: Arguments, self: Value): Value {
  const { node, env: home } = made.code as { node: Class; env: Env }
  const members = node.body.body
  // Overloads come before the constructor that has a body.
  const own = members.findLast((member) => member.type === 'MethodDefinition' && member.kind === 'constructor')
  const env = inside(home, self)
  const setFields = (): void => {
    for (const member of members) {
      if ((member.type !== 'PropertyDefinition' && member.type !== 'AccessorProperty') || member.static) continue
      if (member.value) setMember(at, self, propertyKey(env, member), evaluate(env, member.value))
    }
  }
  const parent = readVariable(home, 'super')
  const callParent = (from: At, given: Arguments): Value => {
    if (isReference(parent)) call(from, parent, given, is(parent, 'thing') ? self : undefined)
    setFields()
    return self
  }
  if (!own || !isReference(parent)) callParent(at, args)
  if (own?.type !== 'MethodDefinition') return undefined
  define(env, 'super()', { kind: 'native', holds: [parent], call: callParent })
  return call(at, evaluate(env, own.value), args, self)
}

function inside(home: Env, self: Value): Env {
  const env = { ...nested(home), frame: newFrame() }
  define(env, 'this', self)
  return env
}
