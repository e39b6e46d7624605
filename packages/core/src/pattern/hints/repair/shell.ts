import { isOperator } from '../../lex.ts'
import { looksLikeExpression } from '../../plain.ts'
import { quoteLiteral, quoteString } from '../../quote.ts'
import { isExpression } from '../../read.ts'
import { isFunction } from '../../syntax.ts'
import { clauseFrom, isBareWord, isComparator, isStray, opensClause, type RepairRule, replace } from './site.ts'

export const CMD_QUOTING: string =
  'cmd.exe passes single quotes on. There, write "$2 == \'Two\'": double quotes outside, single inside.'
const EATEN_FIELD = 'A shell replaces $2 and the like unless the whole pattern is in single quotes.'
const EATEN_QUOTES = 'If the shell removed your quotes, put quotes of the other kind around the whole pattern.'

/** `'$2 == "Two"'` and `'checkout'`, with the outer quotes still on. */
export const keptQuotes: RepairRule = ({ text, tokens, token, index }) => {
  if (index > 0 || token.kind !== 'string' || token.unclosed) return undefined
  const all = { start: 0, end: text.length }
  const trimmed = text.trim()
  const alone = tokens.length === 1
  // A quote that is closed in mid-word, or after an operator, was not meant to be closed there.
  const wraps = alone || (trimmed.at(-1) === trimmed[0] && /[=~<>(,]$/.test(token.value.trimEnd()))
  if (!wraps) return undefined
  const inner = alone && !token.fault ? token.value : trimmed.slice(1, -1)
  const asText = replace(all, quoteLiteral(inner), 'To match this text')
  if (!looksLikeExpression(inner) && !isExpression(inner)) return [asText]
  const unwrapped = replace(all, inner, 'Without the outer quotes', trimmed[0] === "'" ? CMD_QUOTING : undefined)
  return /^\/.*\/$|^\$|&&|\|\||==/s.test(inner) || isExpression(inner) ? [unwrapped] : [asText]
}

/** `("checkout")`. */
export const loneString: RepairRule = ({ text, tokens, token, previous }) => {
  if (token.kind !== 'string' || token.fault || !isOperator(previous, '(')) return undefined
  if (!tokens.every((each) => each === token || isOperator(each, '(', ')'))) return undefined
  return [replace({ start: 0, end: text.length }, quoteLiteral(token.value), 'To match this text')]
}

/** `$2 == ""Two""`, as cmd.exe and CSV would escape the quotes. */
export const doubledQuotes: RepairRule = ({ text, token }) => {
  const found = token.kind === 'string' && token.value === '' && /^""([^"\s][^"]*)""/.exec(text.slice(token.start))
  if (!found) return undefined
  return [
    replace({ start: token.start, end: token.start + found[0].length }, `"${found[1]}"`, 'With single pairs of quotes'),
  ]
}

/** `$2 == “Two”`, from a chat or a word processor. */
export const curlyQuotes: RepairRule = ({ text, token }) => {
  const label = 'With straight quotes'
  if (token.kind === 'curly') {
    return [
      replace(
        token,
        token.start === 0 && token.end === text.length ? wrap(token.value) : quoteString(token.value),
        label,
      ),
    ]
  }
  const at = token.kind === 'string' && token.unclosed ? text.slice(token.start).search(/[”“’‘]/) : -1
  if (at < 0) return undefined
  return [replace({ start: token.start + at, end: token.start + at + 1 }, text.charAt(token.start), label)]
}

function wrap(inner: string): string {
  return looksLikeExpression(inner) ? inner : quoteLiteral(inner)
}

/** `$2\ ==\ "Two"` and `/a/ ^&^& /b/`: a wrapper escaped the pattern for a shell that never read it. */
export const strayEscapes: RepairRule = ({ text, token }) => {
  const rest = { start: token.start, end: text.length }
  if (isStray(token, '^') && /[&|<>!()^]/.test(text.charAt(token.end))) {
    return [replace(rest, text.slice(token.start).replace(/\^([&|<>!()^])/g, '$1'), 'Without the carets')]
  }
  if (!isStray(token, '\\')) return undefined
  const tail = text.slice(token.start)
  // If the quotes that open strings are escaped, everything is. If not, `\"` and `\\` are the pattern's own.
  const added = /^[^"']*\\["']/.test(tail) ? /\\([^\w/])/g : /\\([^\w/"'\\])/g
  return [replace(rest, tail.replace(added, '$1').replace(/^\\|\\$/g, ''), 'Without the backslashes')]
}

/**
 * ` == "Two"` and `tolower() == "two"`, where a shell removed a field such as `$2`. Which field cannot be known, so the
 * label is worded as a guess.
 */
export const eatenField: RepairRule = ({ text, tokens, index, token, previous, next }) => {
  const comparing = isComparator(token) || isOperator(token, '~', '!~')
  const callee = isOperator(previous, '(') ? tokens[index - 2]?.value : undefined
  const emptyArgument = isOperator(token, ')', ',') && callee !== undefined && callee !== 'length' && isFunction(callee)
  if ((comparing && opensClause(previous)) || emptyArgument) {
    // Two tests of one field joined by && could never both hold.
    const field = `$${1 + text.slice(0, token.start).split('&&').length}`
    const insert = emptyArgument ? field : `${isOperator(previous, '&&', '||', '?', ':') ? ' ' : ''}${field} `
    return [
      replace({ start: previous?.end ?? 0, end: token.start }, insert, `If the shell removed ${field}`, EATEN_FIELD),
    ]
  }
  // A shell expands $0 to its own name.
  const shell =
    opensClause(previous) && (next || token.unclosed) ? SHELL.exec(text.slice(token.start, token.start + 40)) : null
  if (!shell) return undefined
  return [
    replace({ start: token.start, end: token.start + shell[0].length }, '$0', 'If the shell replaced $0', EATEN_FIELD),
  ]
}

const SHELL = /^(?:-|(?:\/\w+)*\/)?(?:ba|z|da|k)?sh(?= *(?:!?~|[=!]=))/

/** `$2 == Two` and `glob(src/**)`. */
export const eatenQuotes: RepairRule = ({ text, tokens, index, token, previous, next }) => {
  const label = 'With the string in quotes'
  const bare = isBareWord(text, token)
  if (bare && opensClause(previous) && isComparator(next) && isOperator(tokens[index + 2], '$')) {
    return [replace(token, quoteString(token.value), label, EATEN_QUOTES)]
  }
  const inGlob = isOperator(previous, '(') && tokens[index - 2]?.value === 'glob'
  if (!isComparator(previous) && !inGlob) return undefined
  // Windows PowerShell turns \"Two\" into \Two\.
  const unquoted =
    bare ||
    (token.kind === 'stray' && !/^(?:\\[^\p{L}]|[=&|])/u.test(text.slice(token.start, token.start + 2))) ||
    (token.kind === 'number' && (next?.start === token.end ? next.kind !== 'operator' : isBareWord(text, next)))
  if (!unquoted || (token.kind === 'number' && /^(?:and|or|[&|\\])$/i.test(next?.value ?? ''))) return undefined
  const clause = clauseFrom(text, token.start)
  return [
    replace(
      clause,
      quoteString(clause.written.replace(/^\\(.*)\\$/s, '$1').replaceAll('\\ ', ' ')),
      label,
      EATEN_QUOTES,
    ),
  ]
}
