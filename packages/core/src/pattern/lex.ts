import type { Span } from '../util/index.ts'
import { Fault } from './fault.ts'

export interface Token extends Span {
  /** `curly` is a string in typographic quotes and `stray` is any other character; neither is ever valid. */
  readonly kind: 'number' | 'word' | 'string' | 'literal' | 'operator' | 'curly' | 'stray' | 'end'
  /** As written, except that quoted text has lost its quotes and has its escapes resolved. */
  readonly value: string
  readonly unclosed?: boolean
  readonly fault?: Fault | undefined
}

interface Escape {
  readonly value: string
  readonly length: number
}

const SPACE = /\s*/y
const SIMPLE = [
  ['number', /[0-9]+/y],
  ['word', /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy],
  ['operator', /[=!]==?|[<>]=?|!~|&&|\|\||[-+!~$?:(),]/y],
] as const
const CURLY = /[“”„]([^“”"]*)[“”"]?|[‘’‚]((?:[^‘’']|[’'](?=\p{L}))*)[‘’']?/uy

/**
 * The first token at or after `from`. It never throws: a malformed token carries its fault, so that repairs can read
 * on past it. The language has no division, so a `/` always opens a literal.
 */
export function scan(text: string, from: number): Token {
  const start = from + (matchAt(SPACE, text, from)?.[0].length ?? 0)
  const first = text[start]
  if (first === undefined) return { kind: 'end', value: '', start, end: start }
  if (first === '/') return scanQuoted('literal', text, start)
  if (first === '"' || first === "'") return scanQuoted('string', text, start)
  for (const [kind, shape] of SIMPLE) {
    const value = matchAt(shape, text, start)?.[0]
    if (value) return { kind, value, start, end: start + value.length }
  }
  const curly = matchAt(CURLY, text, start)
  if (curly) {
    const fault = new Fault('syntax', { start, end: start + 1 }, `unexpected curly quote \`${first}\``)
    return { kind: 'curly', value: curly[1] ?? curly[2] ?? '', start, end: start + curly[0].length, fault }
  }
  const value = characterAt(text, start)
  return { kind: 'stray', value, start, end: start + value.length }
}

/** Every token but the `end`. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = []
  for (let token = scan(text, 0); token.kind !== 'end'; token = scan(text, token.end)) tokens.push(token)
  return tokens
}

export function isOperator(token: Token | undefined, ...operators: readonly string[]): boolean {
  return token?.kind === 'operator' && operators.includes(token.value)
}

function scanQuoted(kind: 'string' | 'literal', text: string, start: number): Token {
  const quote = text[start]
  let value = ''
  let fault: Fault | undefined
  let at = start + 1
  while (at < text.length && text[at] !== quote) {
    const escaped = text[at] === '\\' ? (kind === 'string' ? stringEscape : literalEscape)(text, at) : undefined
    if (text[at] === '\\' && !escaped && at + 1 < text.length) fault ??= unknownEscape(kind, text, at)
    value += escaped?.value ?? text[at]
    at += escaped?.length ?? 1
  }
  if (at < text.length) return { kind, value, start, end: at + 1, fault }
  const problem = `this ${kind === 'string' ? 'string' : '/text/'} has no closing ${quote}`
  return { kind, value, start, end: at, unclosed: true, fault: new Fault('syntax', { start, end: at }, problem) }
}

function literalEscape(text: string, at: number): Escape | undefined {
  const value = text[at + 1]
  return value === '/' || value === '\\' ? { value, length: 2 } : undefined
}

const NAMED: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }
// The decimal form, with its optional `\&` terminator, is how tasty prints characters outside ASCII.
const NUMERIC = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}|(\d+)(?:\\&)?)/y
const CONTINUATION = /\\(?:\r\n|[\n\r\u2028\u2029])/y

function stringEscape(text: string, at: number): Escape | undefined {
  const numeric = matchAt(NUMERIC, text, at)
  if (numeric) {
    const hex = numeric[1] ?? numeric[2] ?? numeric[3]
    const code = hex ? Number.parseInt(hex, 16) : Number(numeric[4])
    return code <= 0x10ffff ? { value: String.fromCodePoint(code), length: numeric[0].length } : undefined
  }
  const continuation = matchAt(CONTINUATION, text, at)
  if (continuation) return { value: '', length: continuation[0].length }
  const next = text[at + 1]
  if (next === undefined) return undefined
  // JavaScript reads "\d" as "d", which would silently change a regular expression or a Windows path.
  const value = /[a-z]/i.test(next) ? NAMED[next] : next
  return value === undefined ? undefined : { value, length: 2 }
}

function unknownEscape(kind: 'string' | 'literal', text: string, start: number): Fault {
  const written = `\\${characterAt(text, start + 1)}`
  const advice =
    kind === 'literal' ? '/text/ is not a regular expression: its only escapes are \\/ and \\\\.' : undefined
  return new Fault('syntax', { start, end: start + written.length }, `invalid escape \`${written}\``, advice)
}

function characterAt(text: string, at: number): string {
  return String.fromCodePoint(text.codePointAt(at) ?? 0)
}

function matchAt(sticky: RegExp, text: string, at: number): RegExpExecArray | null {
  sticky.lastIndex = at
  return sticky.exec(text)
}
