import type { Node } from 'oxc-parser'

/** The variables that a function or class takes from around it. */
export interface FreeNames {
  readonly used: Set<string>
  readonly assigned: Set<string>
}

const TYPES = /^(?:typeAnnotation|typeParameters|typeArguments|returnType|superTypeArguments|implements)$/
const free = new WeakMap<Node, FreeNames>()
const hoisted = new WeakMap<Node, readonly string[]>()

/** The nodes directly inside `node`, less types. */
export function childrenOf(node: Node): Node[] {
  return Object.entries(node).flatMap(([key, value]: [string, unknown]) =>
    typeof value !== 'object' || TYPES.test(key) ? [] : [value].flat().filter(isNode),
  )
}

/** The variables that a pattern binds or assigns. */
export function namesIn(node: Node | null): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name]
    case 'ObjectPattern':
      return node.properties.flatMap((part) => namesIn(part.type === 'Property' ? part.value : part))
    case 'ArrayPattern':
      return node.elements.flatMap((element) => namesIn(element))
    case 'RestElement':
      return namesIn(node.argument)
    case 'AssignmentPattern':
      return namesIn(node.left)
    case 'TSParameterProperty':
      return namesIn(node.parameter)
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return namesIn(node.expression)
    default:
      return []
  }
}

/** The variables that a statement declares in the scope where it stands. */
export function declaredBy(node: Node | null): string[] {
  switch (node?.type) {
    case 'VariableDeclaration':
      return node.declare ? [] : node.declarations.flatMap(({ id }) => namesIn(id))
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
      return node.declare ? [] : namesIn(node.id)
    case 'TSImportEqualsDeclaration':
      return namesIn(node.id)
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return declaredBy(node.declaration)
    default:
      return []
  }
}

/** The variables declared with `var` in a body, at any depth of statements. */
export function varsOf(body: Node): readonly string[] {
  const collect = (node: Node): string[] => {
    if (node.type === 'VariableDeclaration') return node.kind === 'var' ? declaredBy(node) : []
    const nests = /(?<!Expression)Statement$|^(?:Program|SwitchCase|CatchClause|ExportNamedDeclaration)$/
    return nests.test(node.type) || node === body ? childrenOf(node).flatMap(collect) : []
  }
  const names = hoisted.get(body) ?? collect(body)
  hoisted.set(body, names)
  return names
}

/** It may name too many, where an inner block hides a variable, and never too few. */
export function freeNamesOf(root: Node): FreeNames {
  const known = free.get(root)
  if (known) return known
  const names: FreeNames = { used: new Set(), assigned: new Set() }
  const visit = (node: Node): void => {
    if (node !== root && 'params' in node && 'body' in node) {
      const inner = freeNamesOf(node)
      for (const name of inner.used) names.used.add(name)
      for (const name of inner.assigned) names.assigned.add(name)
      return
    }
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') names.used.add(node.name)
    if (node.type === 'ThisExpression') names.used.add('this')
    if (node.type === 'Super') names.used.add('super')
    if (node.type === 'ImportExpression') names.used.add('require')
    for (const name of namesIn(assignedBy(node))) names.assigned.add(name)
    const key = 'key' in node ? node.key : node.type === 'MemberExpression' ? node.property : undefined
    const label = 'computed' in node && !node.computed ? key : undefined
    for (const child of childrenOf(node)) if (child !== label || ('shorthand' in node && node.shorthand)) visit(child)
  }
  visit(root)
  for (const name of localsOf(root)) {
    names.used.delete(name)
    names.assigned.delete(name)
  }
  free.set(root, names)
  return names
}

function assignedBy(node: Node): Node | null {
  if (node.type === 'UpdateExpression') return node.argument
  const assigns =
    node.type === 'AssignmentExpression' || node.type === 'ForOfStatement' || node.type === 'ForInStatement'
  return assigns ? node.left : null
}

function localsOf(node: Node): string[] {
  if (!('params' in node && 'body' in node)) return []
  const own = node.body?.type === 'BlockStatement' ? node.body.body.flatMap(declaredBy) : []
  return [...node.params.flatMap(namesIn), ...own, ...(node.type === 'ArrowFunctionExpression' ? [] : ['this'])]
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value
}
