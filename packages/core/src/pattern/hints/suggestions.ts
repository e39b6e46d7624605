import { visible } from '../../util/index.ts'
import type { Hint } from '../error.ts'
import { Fault } from '../fault.ts'
import { printExpr } from '../print.ts'
import { quoteLiteral } from '../quote.ts'
import { isExpression, read } from '../read.ts'
import { repair } from './repair/repair.ts'

/** Test names that look like expressions: `a == b is false`, `(beta) signs in`, `/users`. */
const NAME = /^(?:[\p{L}\p{N}("'][^$/]*|\/[^/]*)$/u

/** The hints for a pattern that cannot be read: suggested patterns first, then advice. */
export function hintsFor(text: string, fault: Fault): Hint[] {
  if (fault.kind === 'limit') return []
  const repairs = repair(text)
  const hints: Hint[] = repairs.map(({ label, pattern }) => ({ label, pattern: pastable(pattern) }))
  const advice = new Set([...repairs.flatMap((each) => each.advice), ...(fault.advice ? [fault.advice] : [])])

  // Advice means that the mistake is known. Without any, the text may be a test's name.
  const asText = quoteLiteral(text)
  const mayBeName = repairs.length === 0 ? !text.includes('$') : fault.kind === 'syntax' && NAME.test(text)
  if (advice.size === 0 && mayBeName && isExpression(asText) && !hints.some(({ pattern }) => pattern === asText)) {
    hints.push({ label: 'To match all of it as text', pattern: asText })
  }
  return [...hints, ...[...advice].map((label) => ({ label }))]
}

/**
 * Reprints a suggestion without tabs and line breaks, if possible. A message shows those as symbols, which could not be
 * pasted back.
 */
export function pastable(pattern: string): string {
  if (visible(pattern) === pattern) return pattern
  const expr = read(pattern)
  const printed = expr instanceof Fault ? pattern : printExpr(expr)
  return isExpression(printed) ? printed : pattern
}
