import type { ArrowFunctionExpression, Function as FunctionNode, Node, Program } from 'oxc-parser'

export type AnyFunction = FunctionNode | ArrowFunctionExpression

export interface CallSyntax {
  readonly callee: Node
  readonly args: readonly Node[]
}

const WRAPPER = /^(?:TS(?:As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|ChainExpression)$/
/** Types, labels and the names that a node declares. None of them is a use of a variable. */
const NOT_CODE = /^(?:id|param|label|returnType|implements|(?:superT|t)ype[A-Z]\w+)$/

/** `node` without the casts and `await` around it. */
export function unwrap(node: Node): Node {
  if (node.type === 'AwaitExpression') return unwrap(node.argument)
  return WRAPPER.test(node.type) ? unwrap((node as { expression: Node }).expression) : node
}

export function isFunction(node: Node): node is AnyFunction {
  return /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression)$/.test(node.type)
}

/** The text of a string, or of a template with nothing to fill in. */
export function stringOf(given: Node | null | undefined): string | undefined {
  const node = given && unwrap(given)
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined
  return node.quasis[0]?.value.cooked ?? undefined
}

/** The name of a property or member, unless it is computed. */
export function keyOf(node: Node): string | undefined {
  if (node.type !== 'MemberExpression' && node.type !== 'Property') return undefined
  const key = node.type === 'Property' ? node.key : node.property
  return key.type === 'Identifier' && !node.computed ? key.name : stringOf(key)
}

/** The items of an array literal. `undefined` for any other node, or if the array has a spread. */
export function itemsOf(node: Node | null): (Node | null)[] | undefined {
  if (node?.type !== 'ArrayExpression') return undefined
  return node.elements.some((item) => item?.type === 'SpreadElement') ? undefined : node.elements
}

/** The properties of an object literal. `undefined` for any other node, or if a key is unknown or spread. */
export function propertiesOf(node: Node | null): Map<string, Node> | undefined {
  if (node?.type !== 'ObjectExpression') return undefined
  const properties = new Map<string, Node>()
  for (const property of node.properties) {
    const key = keyOf(property)
    if (key === undefined || property.type !== 'Property') return undefined
    properties.set(key, unwrap(property.value))
  }
  return properties
}

/** What a call, `new` or a tagged template calls, and with what. The argument of a tag is its template. */
export function callOf(node: Node): CallSyntax | undefined {
  if (node.type === 'TaggedTemplateExpression') return { callee: unwrap(node.tag), args: [node.quasi] }
  const isCall = node.type === 'CallExpression' || node.type === 'NewExpression'
  return isCall ? { callee: unwrap(node.callee), args: node.arguments.map(unwrap) } : undefined
}

/** An `import`, a `require` of a literal, or an `export … from`. */
export function isImport(node: Node): boolean {
  return node.type === 'ImportExpression' || specifierOf(node) !== undefined
}

export function specifierOf(node: Node): string | undefined {
  if ('source' in node) return stringOf(node.source)
  const call = callOf(node)
  return call?.callee.type === 'Identifier' && call.callee.name === 'require' ? stringOf(call.args[0]) : undefined
}

/** Whether an import or export statement loads a module without binding a local variable, as `import './a'` does. */
export function bindsNoName(node: Node): boolean {
  if (node.type === 'ImportDeclaration') return node.importKind !== 'type' && node.specifiers.length === 0
  return (node.type === 'ExportAllDeclaration' || node.type === 'ExportNamedDeclaration') && node.exportKind !== 'type'
}

export function statementsIn(node: Node): readonly Node[] | undefined {
  return /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock)$/.test(node.type) ? (node as Program).body : undefined
}

/** The code directly inside `node`, each part with the key that holds it. */
export function childrenOf(node: Node): [key: string, child: Node][] {
  const isNamed = 'computed' in node && !node.computed
  return Object.entries(node).flatMap(([key, value]: [string, unknown]) => {
    if (typeof value !== 'object' || NOT_CODE.test(key) || (isNamed && (key === 'key' || key === 'property'))) return []
    return [value].flat().flatMap((child): [string, Node][] => (isNode(child) ? [[key, child]] : []))
  })
}

/** The variables that a pattern declares or assigns. */
export function namesIn(node: Node): string[] {
  if (node.type === 'Identifier') return [node.name]
  if (node.type === 'MemberExpression') return []
  return childrenOf(node).flatMap(([key, child]) => (key === 'right' || key === 'key' ? [] : namesIn(child)))
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value
}
