import { show } from '../util/index.ts'
import { compile } from './compile.ts'
import { errorAt, PatternError } from './error.ts'
import { Fault } from './fault.ts'
import { hintsFor } from './hints/suggestions.ts'
import { printExpr } from './print.ts'
import { isReadable, read } from './read.ts'
import type { Subject } from './subject.ts'
import { type Expr, WHOLE_PATH } from './syntax.ts'

export interface Pattern {
  /** The text as it was given. */
  readonly text: string
  matches(subject: Subject): boolean
}

class CompiledPattern implements Pattern {
  readonly text: string
  readonly matches: Pattern['matches']
  readonly #expr: Expr

  constructor(text: string, expr: Expr) {
    this.text = text
    this.matches = compile(expr)
    this.#expr = expr
  }

  static exprOf(pattern: Pattern): Expr | undefined {
    return pattern instanceof CompiledPattern ? pattern.#expr : undefined
  }
}

/**
 * Reads and compiles a pattern, or throws a `PatternError`.
 * `origin` says where the text came from, and completes the sentence "Cannot read …".
 */
export function parsePattern(text: string, options?: { origin?: string }): Pattern {
  const origin = options?.origin ?? 'the pattern'
  if (typeof text !== 'string') throw notAString(text, origin)
  const expr = read(text)
  if (expr instanceof Fault) throw errorAt(origin, text, expr, hintsFor(text, expr))
  return new CompiledPattern(text, expr)
}

/** Internal: a pattern that was not parsed. `key` takes the place of its text, and must tell it from any other. */
export function patternFrom(key: string, expr: Expr): Pattern {
  return new CompiledPattern(key, expr)
}

/** The parts of a pattern that `||` joins at its top, or else the pattern itself. */
export function alternativesOf(pattern: Pattern): Pattern[] {
  const expr = syntaxOf(pattern)
  return expr.kind === 'or' ? expr.operands.map((each) => patternFrom(printExpr(each), each)) : [pattern]
}

/** The pattern in a standard layout, which parses back to the same pattern. */
export function printPattern(pattern: Pattern): string {
  const printed = printExpr(syntaxOf(pattern))
  // Added spaces and escapes can take a pattern past a limit that its own text kept to.
  return isReadable(printed) ? printed : pattern.text
}

/**
 * Internal: the syntax tree of a pattern. A pattern made by another copy of this module, such as the CommonJS build, is
 * parsed again from its text.
 */
export function syntaxOf(pattern: Pattern): Expr {
  return CompiledPattern.exprOf(pattern) ?? syntaxOf(parsePattern(pattern.text))
}

function notAString(value: unknown, origin: string): PatternError {
  const headline = `Cannot read ${origin}: expected a string, but got ${show(value)}`
  if (!(value instanceof RegExp)) return new PatternError(headline, 0, [])
  const args: Expr[] = [
    WHOLE_PATH,
    ...[value.source, value.flags].filter(Boolean).map((text): Expr => ({ kind: 'string', text })),
  ]
  const pattern = printExpr({ kind: 'call', name: 'regex', args })
  return new PatternError(
    headline,
    0,
    isReadable(pattern) ? [{ label: 'To match it, pass this as a string', pattern }] : [],
  )
}
