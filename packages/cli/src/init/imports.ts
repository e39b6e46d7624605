import type { Node } from 'oxc-parser'
import type { Exported } from './exported.ts'
import { blankComments, COMMENT, insertAt, lineEndOf, type Splice } from './layout.ts'
import { calleeOf, countUses, holdsString, type Script } from './script.ts'
import { Unsafe } from './unsafe.ts'

export interface Import {
  name: string
  from: string
}

/** Comments that count only at the top of a file. */
const HEADER = /@ts-(?:no)?check|<reference|@jest-config-loader|@flow|eslint-(?:env|disable(?!-))|licen[cs]e|copyright/i

export function callsImport(script: Script, { name, from }: Import): boolean {
  return holdsString(script, from) && script.nodes.some((node) => calleeOf(script, node) === name)
}

/** In the quotes of the file's first string. */
export function quoted({ text, nodes }: Script, value: string): string {
  const first = nodes.find((node) => node.type === 'Literal' && typeof node.value === 'string')
  return first && text[first.start] === '"' ? `"${value}"` : `'${value}'`
}

export function importLine(name: string, quotedFrom: string, syntax: Exported['syntax']): string {
  return syntax === 'import' ? `import { ${name} } from ${quotedFrom}` : `const { ${name} } = require(${quotedFrom})`
}

/** Imports a name below the file's first imports, or else above its first statement. */
export function addImport(script: Script, { statement, syntax }: Exported, { name, from }: Import): Splice {
  if (countUses(script, name) > 0) throw new Unsafe(`already uses the name \`${name}\``)
  const { text, program } = script
  const lineEnd = lineEndOf(text)
  const semicolon = program.body.some(({ end }) => text[end - 1] === ';') ? ';' : ''
  const line = importLine(name, quoted(script, from), syntax) + semicolon

  const index = program.body.findIndex((node) => !isPreamble(script, node))
  const previous = program.body[index - 1]
  const start = previous?.end ?? program.hashbang?.end ?? 0
  const gap = text.slice(start, (program.body[index] ?? statement).start)
  const toLineEnd = blankComments(gap).search(/\r?\n/)
  if (start > 0 && toLineEnd < 0) return insertAt(start, lineEnd + line + lineEnd)
  if (previous && !isDirective(previous)) return insertAt(start + toLineEnd, lineEnd + line)
  return insertAt(start + startOfOwnComments(gap, start > 0 ? toLineEnd : 0), line + lineEnd + lineEnd)
}

function isDirective(node: Node): boolean {
  return node.type === 'ExpressionStatement' && typeof node.directive === 'string'
}

function isPreamble({ text }: Script, node: Node): boolean {
  if (node.type === 'ImportDeclaration' || isDirective(node)) return true
  return node.type === 'VariableDeclaration' && /^[^=]+=\s*require\(/.test(text.slice(node.start, node.end))
}

/** Where, in the `gap` before a statement, the comments about that statement begin. Those before `from` are not. */
function startOfOwnComments(gap: string, from: number): number {
  let start = gap.length
  for (const { 0: comment, index } of [...gap.matchAll(COMMENT)].reverse()) {
    if (index < from || HEADER.test(comment) || /\n\s*\n/.test(gap.slice(index + comment.length, start))) break
    start = index
  }
  return start
}
