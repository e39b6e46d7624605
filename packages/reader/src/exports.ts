import type { Node } from 'oxc-parser'
import { type Meaning, type Module, meaningOf } from './meanings.ts'
import { Bindings } from './scope.ts'
import { keyOf, namesIn, propertiesOf } from './syntax.ts'

/** Looks up an ESM or CommonJS export by name. With no name, it gives the module's top-level code as a closure. */
export type Exports = (name?: string) => Meaning

export function exportsOf(module: Module): Exports {
  const { program } = module.source
  if (typeof program === 'string') return () => undefined
  const scope = new Bindings(module).block(program.body)
  const renamed = new Map(program.body.flatMap(renamedExports))
  return (name) => {
    if (name === undefined) return { kind: 'closure', node: program, scope: new Bindings(module) }
    const value = renamed.get(name)
    return value ? meaningOf(value, scope) : scope.lookUp(name)
  }
}

/** The exports of a statement whose names may differ from those of the module's variables, each with its value. */
function renamedExports(node: Node): [string, Node][] {
  if (node.type === 'ExportDefaultDeclaration') return [['default', node.declaration]]
  if (node.type === 'ExportNamedDeclaration' && !node.source) {
    return node.specifiers.map(({ exported, local }) => [namesIn(exported).join(), local])
  }
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression') return []
  const { left, right } = node.expression
  const key = keyOf(left) ?? ''
  return key === 'exports' ? [['default', right], ...(propertiesOf(right) ?? [])] : [[key, right]]
}
