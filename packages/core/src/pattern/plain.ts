import type { Fields } from './subject.ts'
import { type Expr, FUNCTIONS } from './syntax.ts'
import { normalize } from './text.ts'

const NOT_PLAIN = /[^\p{L}\p{M}\p{N} ._-]/u
// `text.match(…)` and `should match (nearly)` are test names, not calls of ours.
const CALL = new RegExp(`(?<![\\p{L}\\p{N}_.])(?:${FUNCTIONS.join('|')})\\(`, 'u')
const SEPARATOR = / [>›] /

/**
 * Whether `text` has only letters, digits, spaces and `._-`. Such text is plain even if it parses, as `NF` and `404`
 * do.
 */
export function isAlwaysPlain(text: string): boolean {
  return !NOT_PLAIN.test(text)
}

export function looksLikeExpression(text: string): boolean {
  return /^[/$!("']|&&|\|\||[=!]=|~/.test(text) || CALL.test(text)
}

export function plainText(text: string): Expr {
  return { kind: SEPARATOR.test(text) ? 'plain' : 'literal', text }
}

/** The pieces of plain text between its separators, which are ` > ` and ` › `. */
export function piecesOf(text: string): string[] {
  return text.split(SEPARATOR)
}

/** Plain text as `$0` would spell it if every separator stood between two names. */
export function withDots(text: string): string {
  return piecesOf(text).join('.')
}

/** Looks for `written` in `$0`, where each of its separators may also stand for the dot between two names. */
export function plainMatcher(written: string): (fields: Fields) => boolean {
  const text = normalize(written)
  const head = text.split(SEPARATOR, 1)[0] ?? ''
  return (fields) => {
    const { whole } = fields
    let boundaries: Set<number> | undefined
    for (let at = whole.indexOf(head); at >= 0 && at < whole.length; at = whole.indexOf(head, at + 1)) {
      boundaries ??= boundariesOf(fields.subject.path)
      if (continuesAt(text, head.length, whole, at + head.length, boundaries)) return true
    }
    return false
  }
}

/**
 * Whether `text` from the offset `read` matches `whole` from the offset `at`. A separator starts with a space and a
 * boundary between names is a dot, so at most one of the two branches fits and there is no backtracking.
 */
function continuesAt(text: string, read: number, whole: string, at: number, boundaries: Set<number>): boolean {
  for (; read < text.length; at++) {
    if (text[read] === whole[at]) read++
    else if (boundaries.has(at) && SEPARATOR.test(text.slice(read, read + 3))) read += 3
    else return false
  }
  return true
}

function boundariesOf(path: readonly string[]): Set<number> {
  const boundaries = new Set<number>()
  let at = -1
  for (const name of path.slice(0, -1)) {
    at += normalize(name).length + 1
    boundaries.add(at)
  }
  return boundaries
}
