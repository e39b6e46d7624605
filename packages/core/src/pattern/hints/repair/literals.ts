import type { Span } from '../../../util/index.ts'
import { isOperator, type Token } from '../../lex.ts'
import { quoteLiteral, quoteString } from '../../quote.ts'
import { toLower } from '../../text.ts'
import { clauseFrom, type Edit, opensClause, type RepairRule, replace, type Site } from './site.ts'
import { isConnective } from './spelling.ts'

const AS_REGEX = 'As a regular expression'

/** Signs that text was meant as a regular expression. A dot is not one, because `$0` is full of them. */
export const REGEX_SIGNS: RegExp = /^\^|\$$|\.[*+?]|\||\\[dwsbDWS.([]|\[.+\]|[\w)][*+?]|\{\d/

/** `/text/i`. */
export const flags: RepairRule = (site) => {
  const { text, token, next } = site
  if (token.kind !== 'literal' || next?.kind !== 'word' || next.start > token.end) return undefined
  if (!/^[gimsu]{1,5}$/.test(next.value) || text[next.end] === '/') return undefined
  const { operand, negated, start } = testAround(site)
  const span = { start, end: next.end }
  const edits = REGEX_SIGNS.test(bodyOf(text, token)) ? [asRegex(site, next.value, next.end)] : []
  if (!token.fault && next.value.includes('i')) {
    const test = `tolower(${operand}) ${negated ? '!~' : '~'} ${quoteLiteral(toLower(token.value))}`
    edits.push(replace(span, grouped(site, test), 'To ignore letter case'))
  } else if (!token.fault) {
    edits.push(replace(next, '', 'Without the flags'))
  }
  return next.value === 'i' ? edits : [...edits, ...(innerSlashes(site) ?? [])]
}

/** `/foo/bar/`, `/api/2/users/` and `/a/ /b/`. */
export const innerSlashes: RepairRule = (site) => {
  const { text, token, previous, next } = site
  if (token.kind !== 'literal' || !next || !runsOn(text, token, next)) return undefined
  const clause = clauseFrom(text, token.end)
  const span = { start: token.start, end: clause.end }
  const written = text.slice(span.start, span.end)
  const closed = /(?<!\\)\/$/.test(written)
  const whole = unescaped(closed ? written.slice(1, -1) : written)
  const asText = replace(span, quoteLiteral(whole), 'To match text with a /')
  if (!opensClause(previous)) return [asText]

  const words = written.split(/(?<!\\)\//).map((word) => unescaped(word).trim())
  const tests = words.filter(Boolean).map(quoteLiteral)
  if (tests.length < 2) return [asText]
  const label = tests.length === 2 ? 'To match both words' : 'To match every word'
  const every = replace(span, grouped(site, tests.join(' && ')), label)
  if (next.kind !== 'literal' || next.start === token.end) return [every, asText]
  return [
    every,
    replace(span, `${previous ? '(' : ''}${tests.join(' || ')}${previous ? ')' : ''}`, 'To match any of them'),
  ]
}

/** `/a/ !/b/` and `/a/ $1 == "b"`. */
export const missingAnd: RepairRule = ({ token, next }) => {
  if (token.kind !== 'literal' || !next || next.start === token.end || !isOperator(next, '!', '$', '('))
    return undefined
  return [replace({ start: token.end, end: token.end }, ' &&', 'To match both')]
}

/** `/\d+/`, `/skip\ me/` and `"C:\x"`. */
export const badEscape: RepairRule = (site) => {
  const { text, token, previous } = site
  if (!token.fault || token.unclosed || (token.kind !== 'literal' && token.kind !== 'string')) return undefined
  const body = bodyOf(text, token)
  const inside: Span = { start: token.start + 1, end: token.end - 1 }
  const own = token.kind === 'literal' ? /\\([/\\])?/g : /\\(["'\\])?/g
  const doubled = body.replace(own, (found, escaped) => (escaped ? found : '\\\\'))
  const edits = [replace(inside, doubled, 'To keep the backslash')]
  if (token.kind === 'string') return edits
  if (!/\\[\p{L}\p{N}]/u.test(body)) {
    edits.unshift(replace(token, quoteLiteral(body.replace(/\\(.)/gs, '$1')), 'Without the backslash'))
  }
  if (REGEX_SIGNS.test(body) && !isOperator(previous, ',')) edits.unshift(asRegex(site, '', token.end))
  return edits
}

/** `glob(/src/)`, `regex($1, /^a/i)`, `regex("^a")` and `match($1, "a")`. */
export const wrongArgument: RepairRule = ({ text, tokens, index, token, previous, next }) => {
  if (!isOperator(previous, '(', ',') || (token.kind !== 'literal' && token.kind !== 'string')) return undefined
  const opening = startOfOperand(tokens, index, (each) => isOperator(each, '('))
  const callee = tokens[opening - 2]?.value
  const first = opening === index
  if (token.kind === 'string') {
    if (callee === 'match' && !first)
      return [replace(token, quoteLiteral(token.value), 'With the text between slashes')]
    if (callee !== 'regex' || !first || !isOperator(next, ')')) return undefined
    return [replace({ start: token.start, end: token.start }, '$0, ', 'To test the whole path')]
  }
  if (callee !== 'glob' && callee !== 'regex') return undefined
  const flagged = next?.kind === 'word' ? next : undefined
  const args = [bodyOf(text, token).replaceAll('\\/', '/'), ...(flagged ? [flagged.value] : [])].map(quoteString)
  if (callee === 'regex' && first) args.unshift('$0')
  return [replace({ start: token.start, end: (flagged ?? token).end }, args.join(', '), 'With a string')]
}

/** Whether what follows a literal looks like more of its text, rather than an operator. */
function runsOn(text: string, literal: Token, next: Token): boolean {
  const touches = next.start === literal.end
  if (next.kind === 'operator') return touches && /^[-:$][\p{L}/]/u.test(text.slice(next.start, next.start + 2))
  if (next.kind === 'stray') return touches && !'&|\\^='.includes(next.value)
  return touches || !isConnective(next)
}

function asRegex(site: Site, regexFlags: string, end: number): Edit {
  const { operand, negated, start } = testAround(site)
  const strings = [bodyOf(site.text, site.token), regexFlags].filter(Boolean).map(quoteString)
  return replace({ start, end }, `${negated ? '!' : ''}regex(${operand}, ${strings.join(', ')})`, AS_REGEX)
}

/** The test that the literal at `site` belongs to: `operand ~ /text/`, or the literal alone. */
function testAround({ text, tokens, index, token, previous }: Site): {
  operand: string
  negated: boolean
  start: number
} {
  if (!previous || !isOperator(previous, '~', '!~')) return { operand: '$0', negated: false, start: token.start }
  const first = startOfOperand(tokens, index - 1, (each) => isOperator(each, '(', ',', '&&', '||', '?', ':'))
  const start = tokens[first]?.start ?? 0
  return { operand: text.slice(start, previous.start).trim(), negated: previous.value === '!~', start }
}

/** Walks back from `index`, over whole pairs of parentheses, to just after the first token that `stops`. */
function startOfOperand(tokens: readonly Token[], index: number, stops: (token: Token | undefined) => boolean): number {
  let at = index
  // The bound keeps a list of thousands of arguments from being walked once for each.
  for (let depth = 0; at > Math.max(0, index - 64) && (depth > 0 || !stops(tokens[at - 1])); at--) {
    if (isOperator(tokens[at - 1], ')')) depth++
    else if (isOperator(tokens[at - 1], '(')) depth--
  }
  return at
}

function grouped({ previous }: Site, test: string): string {
  return isOperator(previous, '!') ? `(${test})` : test
}

function bodyOf(text: string, token: Token): string {
  return text.slice(token.start + 1, token.end - 1)
}

function unescaped(text: string): string {
  return text.replace(/\\([/\\])/g, '$1')
}
