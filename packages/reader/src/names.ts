import { HOLE } from '@aftertaste/core/model'
import type { Node } from 'oxc-parser'
import { itemsOf, propertiesOf, stringOf, unwrap } from './syntax.ts'

type TableCell = Node | null | undefined

/** A `%` with its letter, or a `$` with all that a host may take for a key. */
const PLACEHOLDER = /%[sdifjoOpc#$%]?|\$\S+/g
const MAX_ROWS = 200

/**
 * The names of a test or group, from its `title` argument and its `.each` table, if it has one. `HOLE` stands for each
 * part that is not literal.
 */
export function namesOf(title: Node, table: Node | undefined): string[] {
  const text = title.type === 'Literal' ? String(title.value) : textOf(title)
  if (!table) return [text]
  const rows = itemsOf(table)?.map((row) => row && unwrap(row)) ?? []
  // Jest takes any key after a `$`, even one with a space in it.
  if (rows.some((row) => /\s/.test([...(propertiesOf(row)?.keys() ?? [])].join())))
    return [text.replace(/[%$].*/s, HOLE)]
  // Vitest 3.2 appends a cell for each `%` that is no placeholder.
  const tail = /%(?![sdifjoOc#$])|\0/.test(text) ? HOLE : ''
  const cells = /%(?![sdi])|[$\0]/.test(text) ? undefined : cellsOf(rows)
  return [
    ...new Set((cells ?? [[]]).map((row) => text.replace(PLACEHOLDER, (found) => fill(found, row.shift())) + tail)),
  ]
}

function textOf(given: Node): string {
  const node = unwrap(given)
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked).join(HOLE)
  if (node.type === 'BinaryExpression' && node.operator === '+') return textOf(node.left) + textOf(node.right)
  return stringOf(node) ?? HOLE
}

/** `undefined` unless the rows are written out, all as literals or all as arrays. */
function cellsOf(rows: readonly (Node | null)[]): TableCell[][] | undefined {
  if (rows.length === 0 || rows.length > MAX_ROWS) return undefined
  if (rows.every((row) => row?.type === 'Literal')) return rows.map((row) => [row])
  const cells = rows.map(itemsOf)
  return cells.every((row) => row !== undefined) ? cells.map((row) => [...row]) : undefined
}

/**
 * The text for a placeholder, or `HOLE` unless every version of both hosts prints the cell alike. A cell with `%` or
 * `$` is a hole too, since the hosts look for placeholders again in the text that they have filled in.
 */
function fill(placeholder: string, cell: TableCell): string {
  if (cell?.type === 'Literal' && Number.isSafeInteger(cell.value)) return String(cell.value)
  const text = placeholder === '%s' ? stringOf(cell) : undefined
  return text === undefined || /[%$]/.test(text) ? HOLE : text
}
