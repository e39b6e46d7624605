import { SourceFile } from '@aftertaste/reader'
import type { Node, ObjectExpression, Program } from 'oxc-parser'
import { Unsafe } from './unsafe.ts'

type Property = Extract<ObjectExpression['properties'][number], { type: 'Property' }>

export interface Script {
  text: string
  program: Program
  nodes: Node[]
}

export function parseScript(name: string, text: string): Script {
  const { program } = new SourceFile(name, text)
  if (typeof program === 'string') throw new Unsafe(program)
  return { text, program, nodes: nodesIn(program) }
}

/** `node` and what it holds, without the names of properties, so that each identifier left stands for a variable. */
export function nodesIn(node: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const named = 'computed' in node && !node.computed
  const children = Object.entries(node)
    .filter(([key]) => !(named && (key === 'key' || key === 'property')))
    .flatMap(([, value]) => value)
    .filter((child): child is Node => typeof child?.type === 'string' && enters(child))
  return [node, ...children.flatMap((child) => nodesIn(child, enters))]
}

export function countUses({ nodes }: Script, name: string): number {
  return nodes.filter((node) => node.type === 'Identifier' && node.name === name).length
}

/** What a key or a callee is called: `b` for `b`, `'b'` and `a.b`. */
export function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name
  if (node.type === 'Literal') return String(node.value)
  return node.type === 'MemberExpression' && !node.computed ? nameOf(node.property) : undefined
}

/** The name of the function that `node` calls, as it was before an import renamed it. */
export function calleeOf({ nodes }: Script, node: Node): string | undefined {
  if (node.type !== 'CallExpression') return undefined
  const name = nameOf(node.callee)
  const specifier = nodes.filter((each) => each.type === 'ImportSpecifier').find(({ local }) => local.name === name)
  return specifier ? nameOf(specifier.imported) : name
}

export function holdsString({ nodes }: Script, text: string): boolean {
  return nodes.some((node) => node.type === 'Literal' && node.value === text)
}

export function propertyOf(object: ObjectExpression, key: string): Property | undefined {
  return object.properties
    .filter((property) => property.type === 'Property')
    .findLast((property) => !property.computed && nameOf(property.key) === key)
}

/** Whether a spread or a computed key may have the last word on `key`. */
export function maySetUnseen(object: ObjectExpression, key: string): boolean {
  const seenAt = propertyOf(object, key)?.start ?? -1
  return object.properties.some((each) => each.start > seenAt && (each.type !== 'Property' || each.computed))
}
