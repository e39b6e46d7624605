import { Fault } from './fault.ts'
import { parseExpression } from './parse.ts'
import { isAlwaysPlain, looksLikeExpression, plainText } from './plain.ts'
import { type Expr, MAX_LENGTH } from './syntax.ts'
import { sliceCodePoints } from './text.ts'

/** Reads `text` as plain text or as an expression, whichever it is. */
export function read(text: string): Expr | Fault {
  const excess = tooLong(text)
  if (excess) return excess
  if (isAlwaysPlain(text)) return plainText(text)
  const parsed = parseExpression(text)
  return parsed instanceof Fault && parsed.kind === 'syntax' && !looksLikeExpression(text) ? plainText(text) : parsed
}

export function isReadable(text: string): boolean {
  return !(read(text) instanceof Fault)
}

/** Whether `text` is a valid pattern without being taken as plain text. */
export function isExpression(text: string): boolean {
  return !tooLong(text) && !isAlwaysPlain(text) && !(parseExpression(text) instanceof Fault)
}

function tooLong(text: string): Fault | undefined {
  if (text.length <= MAX_LENGTH) return undefined
  // A code point is two units at most, so the rest of a huge text is never looked at.
  const start = sliceCodePoints(text.slice(0, 2 * MAX_LENGTH), 0, MAX_LENGTH).length
  if (start === text.length) return undefined
  return new Fault('limit', { start, end: text.length }, 'it is longer than the limit of 65,536 characters')
}
