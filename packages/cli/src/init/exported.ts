import type { Node, ObjectExpression } from 'oxc-parser'
import { calleeOf, countUses, nameOf, nodesIn, type Script } from './script.ts'
import { Unsafe } from './unsafe.ts'

export interface Exported {
  statement: Node
  value: Node
  syntax: 'import' | 'require'
}

const FUNCTIONS = ['ArrowFunctionExpression', 'FunctionExpression', 'FunctionDeclaration']

/** The host's own helpers. Each keeps what its last config says, and `mergeConfig` joins the lists of plugins. */
const HELPERS = ['defineConfig', 'defineProject', 'mergeConfig']

export function findExport(script: Script): Exported {
  const [exported, other] = script.program.body.flatMap((statement) => exportIn(statement) ?? [])
  if (!exported) throw new Unsafe('has no `export default` or `module.exports =` of its own')
  const mentions = script.nodes.filter((node) => isModuleExports(script, node)).length
  if (other || mentions > 1) throw new Unsafe('uses `module.exports` more than once')
  return exported

  function exportIn(statement: Node): Exported | undefined {
    const syntax = 'import'
    if (statement.type === 'ExportDefaultDeclaration') return { statement, value: statement.declaration, syntax }
    if (statement.type === 'TSExportAssignment') return { statement, value: statement.expression, syntax }
    if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') return
    const { left, right } = statement.expression
    return isModuleExports(script, left) ? { statement, value: right, syntax: 'require' } : undefined
  }
}

function isModuleExports({ text }: Script, node: Node): boolean {
  return node.type === 'MemberExpression' && text.slice(node.start, node.end) === 'module.exports'
}

/** Each object literal that `node` may come to. Throws unless that is all it can come to. */
export function objectsOf(script: Script, node: Node): ObjectExpression[] {
  if (node.type === 'ObjectExpression') return [node]
  const sources = sourcesOf(script, node)
  if (sources.length > 0) return sources.flatMap((source) => objectsOf(script, source))
  const callee = node.type === 'CallExpression' && nameOf(node.callee)
  throw new Unsafe(callee ? `gets its config from \`${callee}()\`` : 'does not write its config as an object')
}

function sourcesOf(script: Script, node: Node): Node[] {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return [node.expression]
    case 'AwaitExpression':
      return [node.argument]
    case 'ConditionalExpression':
      return [node.consequent, node.alternate]
    case 'Identifier':
      return [valueOfVariable(script, node.name)]
    case 'CallExpression':
      return HELPERS.includes(calleeOf(script, node) ?? '') ? node.arguments.slice(0, 2).slice(-1) : []
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return node.body ? returnedBy(node.body) : []
    default:
      return []
  }
}

function returnedBy(body: Node): Node[] {
  if (body.type !== 'BlockStatement') return [body]
  return nodesIn(body, ({ type }) => !FUNCTIONS.includes(type))
    .filter((node) => node.type === 'ReturnStatement')
    .map((statement) => statement.argument ?? statement)
}

/** A name that stands only in its declaration and in one use is neither changed nor shadowed. */
function valueOfVariable(script: Script, name: string): Node {
  const [value] = script.nodes.flatMap((node): Node[] => {
    if (node.type === 'FunctionDeclaration' && node.id?.name === name) return [node]
    return node.type === 'VariableDeclarator' && node.init && nameOf(node.id) === name ? [node.init] : []
  })
  if (!value) throw new Unsafe(`gets \`${name}\` from elsewhere`)
  if (countUses(script, name) > 2) throw new Unsafe(`may change \`${name}\` after declaring it`)
  return value
}
