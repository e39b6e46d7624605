import { visible } from './display.ts'
import type { Hint } from './error.ts'
import { Fault } from './fault.ts'
import { printExpr } from './print.ts'
import { quoteLiteral } from './quote.ts'
import { isExpression, read } from './read.ts'
import { repair } from './repair/index.ts'

/** Suggestions first, then advice. */
export function hintsFor(text: string, fault: Fault): Hint[] {
  if (fault.kind === 'limit') return []
  const repairs = repair(text)
  const hints: Hint[] = repairs.map(({ label, pattern }) => ({ label, pattern: pastable(pattern) }))

  // A test's name can look like an expression: `a == b is false`, `(beta) signs in`, `/users`.
  const asText = quoteLiteral(text)
  const mayBeName = /^(?:[\p{L}\p{N}("'][^$/]*|\/[^/]*)$/u.test(text) && !fault.advice && !repairs[0]?.advice.length
  const wanted = repairs.length === 0 ? !fault.advice && !text.includes('$') : mayBeName && fault.kind === 'syntax'
  if (wanted && isExpression(asText)) hints.push({ label: 'To match all of it as text', pattern: asText })

  const advice = new Set([...repairs.flatMap((each) => each.advice), ...(fault.advice ? [fault.advice] : [])])
  return [...hints, ...[...advice].map((label) => ({ label }))]
}

/** A message shows pictures for tabs and line breaks, so a suggestion must do without them where it can. */
export function pastable(pattern: string): string {
  if (visible(pattern) === pattern) return pattern
  const expr = read(pattern)
  const printed = expr instanceof Fault ? pattern : printExpr(expr)
  return isExpression(printed) ? printed : pattern
}
