import type { Node, ObjectExpression } from 'oxc-parser'
import { propertyKey, spreadOf } from './bindings.ts'
import type { At, Env } from './env.ts'
import { evaluate } from './expressions.ts'
import { copyMembers, setMember } from './members.ts'
import { childrenOf } from './names.ts'
import { release } from './unfollowed.ts'
import { type Arguments, allOf, type Thing, type Value } from './values.ts'

/** The arguments of a call, or the elements of an array. */
export function evaluateList(env: Env, nodes: readonly (Node | null)[]): Arguments {
  const known: Value[] = []
  let unplaced: Value[] | undefined
  for (const node of nodes) {
    const part: Arguments =
      node?.type === 'SpreadElement'
        ? spreadOf(env, evaluate(env, node.argument))
        : { known: [node ? evaluate(env, node) : undefined] }
    // Some methods of arrays pass over an element that is left out, and some do not.
    if (part.rest || !node) unplaced ??= []
    for (const value of allOf(part)) (unplaced ?? known).push(value)
  }
  return { known, rest: unplaced && env.reading.heap.unknown(unplaced) }
}

export function evaluateObject(env: Env, node: ObjectExpression): Thing {
  const at = { env, node }
  const object = env.reading.heap.object()
  for (const part of node.properties) {
    if (part.type === 'SpreadElement') {
      copyMembers(at, object, evaluate(env, part.argument))
      continue
    }
    const [key, value] = [propertyKey(env, part), evaluate(env, part.value)]
    if (part.kind === 'init') setMember(at, object, key, value)
    else defineAccessor(at, object, key, part.kind, value)
  }
  return object
}

export function defineAccessor(at: At, owner: Thing, key: string | undefined, kind: 'get' | 'set', body: Value): void {
  const { heap } = at.env.reading
  if (key === undefined) {
    heap.loosen(owner, [release(at, [body]).result])
    return
  }
  const cell = owner.props.get(key) ?? heap.cell(undefined)
  cell[kind === 'get' ? 'getter' : 'setter'] = body
  owner.props.set(key, cell)
}

/** An element calls no component. It only evaluates the expressions in it. */
export function evaluateMarkup(env: Env, node: Node): Value {
  const parts = childrenOf(node).map((child) =>
    child.type.startsWith('JSX') ? evaluateMarkup(env, child) : evaluate(env, child),
  )
  return env.reading.heap.unknown(parts)
}

export function fromJson(env: Env, data: unknown): Value {
  const { heap, flow } = env.reading
  flow.spend()
  if (typeof data !== 'object' || data === null) return data as Value
  if (Array.isArray(data)) return heap.array(data.map((item) => fromJson(env, item)))
  return heap.object(Object.entries(data).map(([key, value]) => [key, fromJson(env, value)]))
}
