import { MAX_QUOTED, visible } from '../../util/index.ts'
import { errorAt, type Hint, type PatternError } from '../error.ts'
import { Fault } from '../fault.ts'
import { isOperator, tokenize } from '../lex.ts'
import { looksLikeExpression } from '../plain.ts'
import { isExpression, isReadable } from '../read.ts'
import { repair } from './repair/repair.ts'
import { CMD_QUOTING } from './repair/shell.ts'
import { pastable } from './suggestions.ts'

const MAX_PIECES = 64
// A lone `~` is an operator, but `~/tests` is a path.
const LEADING_OPERATOR = /^(?:[=!]=|&&|\|\||!~|[<>]=|[<>=~?:+›](?:\s|$))/
const FLAG = /^--|^-[a-z]/i
const PATH =
  /^\.{1,2}(?:[/\\]|$)|^[a-z]:[/\\]|[\w.]\/[\w*.]|\.[cm]?[jt]sx?(?::\d+)?$|^(?:src|tests?|e2e|packages|__tests__)\/?$/i

/**
 * The error for a pattern that a shell split at its spaces, given the arguments that follow it.
 * `undefined` unless they are clearly the rest of it: paths and flags after a pattern are ordinary.
 */
export function splitPatternError(
  text: string,
  following: readonly string[],
  origin: string,
): PatternError | undefined {
  const joined = join(text, following)
  if (joined === undefined) return undefined
  const span = { start: text.length + 1, end: joined.length }
  const fault = new Fault('syntax', span, 'it was split over several arguments')
  const mended = isExpression(joined) ? joined : repair(joined)[0]?.pattern
  // `cart > pays` is plain text, and should stay so.
  const pattern =
    isReadable(joined) && !looksLikeExpression(joined) && / [>›] /.test(joined) ? joined : (mended ?? joined)
  const hints: Hint[] = isReadable(pattern) ? [{ label: 'As one pattern', pattern: pastable(pattern) }] : []
  // If a single quote reaches us, the shell does not treat those as quotes, so advising them would not help.
  const advice = text.startsWith("'") ? CMD_QUOTING : quotingAdvice(hints[0]?.pattern, origin)
  return errorAt(origin, joined, fault, [...hints, { label: advice }])
}

function join(text: string, following: readonly string[]): string | undefined {
  let joined = text
  let certain = false
  for (const piece of following.slice(0, MAX_PIECES)) {
    if (FLAG.test(piece)) break
    if (isJoint(joined, piece)) certain = true
    else if (!isUnfinished(joined, certain) || (!certain && PATH.test(piece) && !/["')]$/.test(piece))) break
    joined += ` ${piece}`
    // A quote, slash or parenthesis that was left open proves a split only once a later argument closes it.
    certain ||= !isUnfinished(joined, false)
  }
  return certain ? joined : undefined
}

/** Whether the argument `piece` makes sense only as a continuation of `text`. */
function isJoint(text: string, piece: string): boolean {
  if (LEADING_OPERATOR.test(piece)) return true
  if (/^(?:and|or|-)$/i.test(piece)) return looksLikeExpression(text)
  return /^not$/i.test(text) && /^(?:\/[^/]*\/$|[$(])/.test(piece)
}

/**
 * Whether `text` stops in the middle of an expression. Plain text such as `it's` does not, unless `inExpression` marks
 * it as part of a longer pattern.
 */
function isUnfinished(text: string, inExpression: boolean): boolean {
  if (!inExpression && isReadable(text)) return false
  const tokens = tokenize(text)
  const last = tokens.at(-1)
  if (!last) return false
  if (last.unclosed)
    return !inExpression || /(?:^|\s)["'/]/.test(text.slice(Math.max(last.start - 1, 0), last.start + 1))
  const depth = tokens.reduce(
    (open, token) => open + Number(isOperator(token, '(')) - Number(isOperator(token, ')')),
    0,
  )
  if (depth > 0 || (last.kind === 'operator' && last.value !== ')')) return true
  return (last.kind === 'word' || last.kind === 'stray') && /^(?:and|or|not|=|›)$/i.test(last.value)
}

function quotingAdvice(pattern: string | undefined, origin: string): string {
  const advice = 'Put quotes around it, so that it arrives as one argument'
  if (pattern === undefined || pattern.length > MAX_QUOTED || visible(pattern) !== pattern) return `${advice}.`
  const flag = origin.startsWith('-') ? `${origin} ` : ''
  return `${advice}: ${flag}'${pattern.replaceAll("'", "'\\''")}'`
}
