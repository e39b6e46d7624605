import type { ArrayExpression, ObjectExpression } from 'oxc-parser'
import { blankComments, indentAt, indentOf, insertAt, lineEndOf, type Splice } from './layout.ts'

/** Adds a last item to an object or array, laid out as the others are. A comment stays with its own item. */
export function append(text: string, list: ObjectExpression | ArrayExpression, item: string): Splice[] {
  const last = (list.type === 'ObjectExpression' ? list.properties : list.elements).findLast(Boolean)
  const from = last?.end ?? list.start + 1
  const tail = blankComments(text.slice(from, list.end - 1))
  // Closing parentheses and a comma may follow the last item.
  const punctuation = tail.trimEnd()
  const end = from + punctuation.length
  const hasComma = punctuation.endsWith(',')
  const before = last && !hasComma ? ',' : ''
  const entry = hasComma ? `${item},` : item

  const lineEnd = lineEndOf(text)
  const outer = indentAt(text, list.start)
  const isOnOwnLine = last && text.slice(list.start, last.start).includes('\n')
  const indent = isOnOwnLine ? indentAt(text, last.start) : outer + indentOf(text)
  const toLineEnd = tail.slice(punctuation.length).search(/\r?\n/)
  if (toLineEnd >= 0) return [insertAt(end, before), insertAt(end + toLineEnd, lineEnd + indent + entry)]
  if (last) return [insertAt(end, `${before} ${entry}`)]
  if (list.type === 'ArrayExpression') return [insertAt(end, entry)]
  return [insertAt(end, lineEnd + indent + entry + lineEnd + outer)]
}
