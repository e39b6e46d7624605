import type { Node } from 'oxc-parser'
import { type Env, where } from './env.ts'
import { evaluate } from './expressions.ts'
import { variableCell } from './globals.ts'
import { copyMembers, getMember, keyOf, setMember } from './members.ts'
import { type Arguments, argument, contentsOf, isOpaque, type Value } from './values.ts'

/** Assigns `value` to a variable, a property or a destructuring pattern. */
export function bind(env: Env, node: Node, value: Value): void {
  const { heap, flow } = env.reading
  const at = { env, node }
  switch (node.type) {
    case 'Identifier':
      heap.assign(variableCell(env, node.name), value)
      return
    case 'MemberExpression':
      setMember(at, evaluate(env, node.object), propertyKey(env, node), value)
      return
    case 'AssignmentPattern': {
      const fallback = (): Value => evaluate(env, node.right)
      if (!isOpaque(value)) bind(env, node.left, value === undefined ? fallback() : value)
      else bind(env, node.left, heap.join(value, flow.perhaps(`depends on a default ${where(at)}`, fallback)))
      return
    }
    case 'ArrayPattern': {
      const list = spreadOf(env, value)
      for (const [index, element] of node.elements.entries()) {
        if (element?.type === 'RestElement') bind(env, element.argument, restOf(env, list, index))
        else if (element) bind(env, element, argument(list, index))
      }
      return
    }
    case 'ObjectPattern': {
      const taken: string[] = []
      let isSure = true
      for (const part of node.properties) {
        if (part.type === 'Property') {
          const key = propertyKey(env, part)
          if (key === undefined) isSure = false
          else taken.push(key)
          bind(env, part.value, getMember(at, value, key))
        } else {
          const rest = heap.object()
          copyMembers(at, rest, isSure ? value : heap.unknown([value]), taken)
          bind(env, part.argument, rest)
        }
      }
      return
    }
    default:
      if ('expression' in node && typeof node.expression === 'object' && node.expression) {
        bind(env, node.expression, value)
      }
  }
}

/** `undefined` if it is not known. */
export function propertyKey(
  env: Env,
  node: { computed: boolean } & ({ key: Node } | { property: Node }),
): string | undefined {
  const key = 'key' in node ? node.key : node.property
  if (key.type === 'PrivateIdentifier') return `#${key.name}`
  return key.type === 'Identifier' && !node.computed ? key.name : keyOf(evaluate(env, key))
}

/** What iterating over `value` gives. */
export function spreadOf(env: Env, value: Value): Arguments {
  const items = contentsOf(value) ?? (typeof value === 'string' && keyOf(value) !== undefined ? [...value] : undefined)
  env.reading.flow.spend(items?.length)
  return items ? { known: [...items] } : { known: [], rest: env.reading.heap.unknown([value]) }
}

/** An array of the values from `index` on. */
export function restOf(env: Env, { known, rest }: Arguments, index: number): Value {
  const array = env.reading.heap.array(known.slice(index))
  if (rest) env.reading.heap.loosen(array, [rest])
  return array
}
