import { distance } from 'fastest-levenshtein'
import { nearest } from '../../../util/index.ts'
import { isOperator, type Token } from '../../lex.ts'
import { quoteLiteral } from '../../quote.ts'
import { FUNCTIONS, isFunction, isVariable, VARIABLES } from '../../syntax.ts'
import { clauseFrom, isBareWord, isComparator, opensClause, type RepairRule, replace } from './site.ts'

const SYMBOLS: readonly (readonly [written: string, meant: string])[] = [
  ['=~', '~'],
  ['~=', '~'],
  ['=>', '>='],
  ['=<', '<='],
  ['<>', '!='],
  ['=', '=='],
  ['&', '&&'],
  ['|', '||'],
  ['≠', '!='],
  ['≤', '<='],
  ['≥', '>='],
]

/** `=` for `==`, and other languages' operators. */
export const wrongSymbol: RepairRule = ({ text, token }) => {
  const found = SYMBOLS.find(([written]) => text.startsWith(written, token.start))
  if (!found || token.end > token.start + found[0].length) return undefined
  const [written, meant] = found
  return [replace({ start: token.start, end: token.start + written.length }, meant, `With ${meant} for ${written}`)]
}

/** `and`, `or` and `not`. */
export const wordOperator: RepairRule = ({ text, tokens, index, token, previous, next }) => {
  if (token.kind !== 'word' || !next) return undefined
  const label = 'With && || ! for and, or, not'
  if (isConnective(token) && !opensClause(previous)) {
    return [replace(token, token.value.length === 3 ? '&&' : '||', label)]
  }
  if (token.value.toLowerCase() !== 'not' || !opensClause(previous)) return undefined
  // `not` takes a whole comparison, but `!` only the value next to it.
  const operand = clauseFrom(text, next.start)
  const compares = tokens
    .slice(index + 1)
    .some((later) => later.start < operand.end && (isComparator(later) || isOperator(later, '~', '!~')))
  if (!compares || isOperator(next, '(')) return [replace({ start: token.start, end: next.start }, '!', label)]
  return [replace({ start: token.start, end: operand.end }, `!(${operand.written})`, label)]
}

/** `$nf`, `lenght($1)`, and `length` with no parentheses. */
export const misspeltName: RepairRule = ({ text, token, previous, next }) => {
  if (token.kind !== 'word' || isVariable(token.value) || isComparator(previous) || token.value.length > 16) {
    return undefined
  }
  const called = text[token.end] === '('
  const compared = isComparator(next) || isOperator(next, '~', '!~')
  if (token.value === 'length' && compared) return [replace(token, 'length()', 'With parentheses')]
  if (isFunction(token.value) || !(called || compared || isOperator(previous, '$'))) return undefined
  const word = token.value.toLowerCase()
  const name = nearest(word, called ? FUNCTIONS : VARIABLES)
  if (!name) return undefined
  const close =
    distance(word, name.toLowerCase()) <= name.length / 3 || (word.length > 3 && name.toLowerCase().includes(word))
  return close ? [replace(token, name, `With ${name} for ${token.value}`)] : undefined
}

/** `cart && !slow` and `$1 ~ "cart"`, where /text/ is needed. */
export const missingSlashes: RepairRule = ({ text, tokens, index, token, previous }) => {
  const label = 'With the text between slashes'
  const afterTilde = isOperator(previous, '~', '!~')
  if (afterTilde && token.kind === 'string') return [replace(token, quoteLiteral(token.value), label)]
  const isArgument = isOperator(previous, '(') && isFunction(tokens[index - 2]?.value ?? '')
  if (!isBareWord(text, token) || isArgument || !(afterTilde || opensClause(previous))) return undefined
  const [words = ''] = clauseFrom(text, token.start).written.split(/ (?:and|or) |[&|]/i, 1)
  if (/[=~]/.test(words)) return undefined
  const written = words.trimEnd()
  return [replace({ start: token.start, end: token.start + written.length }, quoteLiteral(written), label)]
}

/** A pattern that stops early: an open quote or parenthesis, or an operator with nothing after it. */
export const unfinished: RepairRule = ({ text, tokens, token, previous, next }) => {
  if (next) return undefined
  if (token.unclosed) {
    const { end } = clauseFrom(text, token.start)
    const quote = text.charAt(token.start)
    return end > token.start + 1 ? [replace({ start: end, end }, quote, `With the closing ${quote}`)] : undefined
  }
  if (previous && isOperator(token, '&&', '||')) {
    return [replace({ start: previous.end, end: text.length }, '', `Without the last ${token.value}`)]
  }
  const open =
    tokens.filter((each) => isOperator(each, '(')).length - tokens.filter((each) => isOperator(each, ')')).length
  if (open > 0) return [replace({ start: token.end, end: token.end }, ')'.repeat(open), 'With the closing )')]
  return open < 0 && isOperator(token, ')') ? [replace(token, '', 'Without the last )')] : undefined
}

export function isConnective(token: Token | undefined): boolean {
  return token?.kind === 'word' && /^(?:and|or)$/i.test(token.value)
}
