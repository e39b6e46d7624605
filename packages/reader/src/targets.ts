import { type DeclaredBlock, isAfterType, ORDERS, type Selector, type Target } from '@aftertaste/core/model'
import type { Node } from 'oxc-parser'
import { type LexicalScope, meaningOf } from './meanings.ts'
import type { GroupSettings } from './sketch-builder.ts'
import { itemsOf, propertiesOf, stringOf } from './syntax.ts'

/** The type and target of an `after`, from the arguments before its body. `undefined` if they cannot be read. */
export function dependencyOf(args: readonly Node[], scope: LexicalScope): DeclaredBlock['after'] {
  const type = args.length > 1 ? stringOf(args[0]) : 'AllSucceed'
  const target = args.length > 0 ? targetOf(args.at(-1) as Node, scope) : undefined
  return isAfterType(type) && target !== undefined ? { type, target } : undefined
}

/** Whether a target that could not be read may name other files. A pattern alone cannot. */
export function mayNameFiles(target: Node | undefined): boolean {
  if (!target || /Literal$|^BinaryExpression$/.test(target.type)) return false
  const keys = propertiesOf(target)
  return !keys || keys.has('files') || keys.has('project')
}

/**
 * Adds what the argument of a `configureGroup` says to `settings`, which are absent if it is unknown whether or where the
 * call runs. Returns false if that leaves out a dependency that may name other files.
 */
export function configure(settings: GroupSettings | undefined, config: Node | undefined, scope: LexicalScope): boolean {
  const keys = propertiesOf(config ?? null)
  if (!keys) return false
  const [sequential, type, target] = ['sequential', 'type', 'after'].map((key) => keys.get(key))
  const isOn = sequential?.type === 'Literal' && sequential.value === true
  if (settings) settings.order ??= isOn ? 'AllSucceed' : ORDERS.find((order) => order === stringOf(sequential))
  if (!target) return true
  const after = settings && dependencyOf(type ? [type, target] : [target], scope)
  settings?.dependencies.push(after)
  return after !== undefined || !mayNameFiles(target)
}

function targetOf(node: Node, scope: LexicalScope): Target | undefined {
  const meaning = meaningOf(node, scope)
  if (meaning?.kind === 'handle') return { id: meaning.id }
  const properties = propertiesOf(node)
  if (!properties) return stringOf(node)
  const selector: Selector = {}
  for (const [key, value] of properties) {
    const text = stringOf(value)
    const list = itemsOf(value)?.map(stringOf)
    const takesList = key === 'files' || key === 'name'
    if (takesList && list?.length && list.every((item) => item !== undefined)) selector[key] = list
    else if ((takesList || key === 'pattern' || key === 'project') && text !== undefined) selector[key] = text
    else return undefined
  }
  return selector
}
