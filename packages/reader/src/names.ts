import { HOLE } from '@aftertaste/core/sketch'
import type { Node } from 'oxc-parser'
import { itemsOf, propertiesOf, stringOf, unwrap } from './syntax.ts'

export type Host = 'vitest' | 'jest'

/** A row of `.each`: its cells by position, or by key. */
type Row = readonly (Node | null)[] | ReadonlyMap<string, Node>

/** A `%` with its letter, or a `$` with all that a host may take for a key. */
const PLACEHOLDER = /%[sdifjoOpc#$%]?|\$\S+/g
/** Text that no version of Vitest escapes or cuts short when it fills in a key. */
const SHORT_TEXT = /^[\w !#&(-/:-@]{0,30}$/
const MAX_ROWS = 200

/** The names that the first argument of a test or a group may give it, with a hole for all that is not literal. */
export function namesOf(title: Node, table: Node | undefined, host: Host): string[] {
  const text = title.type === 'Literal' ? String(title.value) : textOf(title)
  if (!table) return [text]
  // Vitest 3.2 appends a cell for each `%` that is no placeholder.
  const tail = host === 'vitest' && /%(?![sdifjoOc#$])|\0/.test(text) ? HOLE : ''
  const names = (rowsOf(table) ?? [undefined]).flatMap((row) => fill(text, row, host))
  return [...new Set(names.map((name) => name + tail))]
}

function textOf(given: Node): string {
  const node = unwrap(given)
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked).join(HOLE)
  if (node.type === 'BinaryExpression' && node.operator === '+') return textOf(node.left) + textOf(node.right)
  return stringOf(node) ?? HOLE
}

function fill(title: string, row: Row | undefined, host: Host): string[] {
  if (row instanceof Map) {
    // Jest takes any key after a `$`, even one with a space in it.
    if ([...row.keys()].some((key) => /\s/.test(key))) return [title.replace(/[%$].*/s, HOLE)]
    // Vitest puts text in quotes before version 5.
    if (!/[%\0]/.test(title)) return (host === 'jest' ? [''] : ['', "'"]).map((quote) => byKey(title, row, host, quote))
  }
  const cells = Array.isArray(row) && !/%(?![sdi])|[$\0]/.test(title) ? [...row] : []
  return [title.replace(PLACEHOLDER, (found) => byPosition(found, cells.shift()))]
}

function byPosition(placeholder: string, cell: Node | null | undefined): string {
  return numberIn(cell) ?? (placeholder === '%s' ? textIn(cell) : undefined) ?? HOLE
}

function byKey(title: string, row: ReadonlyMap<string, Node>, host: Host, quote: string): string {
  const keys = [...row.keys()]
  return title.replace(PLACEHOLDER, (found) => {
    const [, key = '', rest = ''] = /^\$([a-z]\w*)([,:;)\]'"`]*)$/i.exec(found) ?? []
    // Jest 29 fills in `$a` inside `$ab` too.
    const cell = keys.some((other) => other !== key && found.startsWith(`$${other}`)) ? undefined : row.get(key)
    const text = textIn(cell)
    const isKept = text !== undefined && (host === 'jest' || SHORT_TEXT.test(text))
    const value = numberIn(cell) ?? (isKept ? quote + text + quote : undefined)
    return value === undefined ? HOLE : value + rest
  })
}

function numberIn(cell: Node | null | undefined): string | undefined {
  return cell?.type === 'Literal' && Number.isSafeInteger(cell.value) ? String(cell.value) : undefined
}

/** Both hosts look for placeholders again in what they have filled in. */
function textIn(cell: Node | null | undefined): string | undefined {
  const text = stringOf(cell)
  return text === undefined || /[%$]/.test(text) ? undefined : text
}

/** `undefined` unless the table is written out, in rows of one shape. */
function rowsOf(table: Node): Row[] | undefined {
  if (table.type === 'TemplateLiteral') {
    const [heading = '', ...gaps] = table.quasis.map(({ value }) => value.raw)
    const keys = /^\r?\n\s*\w+(?: *\| *\w+)*\r?\n\s*$/.test(heading) ? (heading.match(/\w+/g) ?? []) : []
    const length = gaps.length / keys.length
    if (!Number.isInteger(length) || length < 1 || length > MAX_ROWS) return undefined
    const cellAt = (row: number, column: number): Node => table.expressions[row * keys.length + column] as Node
    return Array.from({ length }, (_, row) => new Map(keys.map((key, column) => [key, cellAt(row, column)])))
  }
  const rows = itemsOf(table)?.map((row) => row && unwrap(row))
  if (!rows?.length || rows.length > MAX_ROWS) return undefined
  if (rows.every((row) => row?.type === 'Literal' || stringOf(row) !== undefined)) return rows.map((row) => [row])
  const shapes: (Row | undefined)[][] = [rows.map(itemsOf), rows.map(propertiesOf)]
  return shapes.find((all) => all.every((row) => row !== undefined))
}
