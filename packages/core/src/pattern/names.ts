import { type Pattern, patternFrom, syntaxOf } from './pattern.ts'
import type { Expr } from './syntax.ts'

const SEPARATOR = ' > '
const NF: Expr = { kind: 'variable', name: 'NF' }

/** Matches the tests that `pattern` matches, and whose whole name or whole path is one of `names`. */
export function withNames(pattern: Pattern, names: readonly string[]): Pattern {
  const isNamed = joined('or', names.flatMap(readingsOf))
  const expr = pattern.text === '' ? isNamed : joined('and', [isNamed, syntaxOf(pattern)])
  return patternFrom(JSON.stringify({ name: names, pattern: pattern.text }), expr)
}

/**
 * A name may hold the separator itself, so `text` could be a path of any length up to its number of pieces. Each reading
 * also compares `$NF`, which an index of targets can look up.
 */
function readingsOf(text: string): Expr[] {
  const lengths: Expr[] = []
  const lastNames: Expr[] = []
  const path: Expr[] = [field(number(1))]
  for (let at = text.indexOf(SEPARATOR); at >= 0; at = text.indexOf(SEPARATOR, at + 1)) {
    const length = number(lengths.length + 2)
    path.push(string(SEPARATOR), field(length))
    lengths.push(joined('and', [equal(NF, length), equal(joined('concat', [...path]), string(text))]))
    lastNames.push(equal(field(NF), string(text.slice(at + SEPARATOR.length))))
  }
  const asName = equal(field(NF), string(text))
  return lengths.length > 0 ? [asName, joined('and', [joined('or', lastNames), joined('or', lengths)])] : [asName]
}

function joined(kind: 'and' | 'or' | 'concat', operands: readonly Expr[]): Expr {
  return operands.length === 1 ? (operands[0] as Expr) : { kind, operands }
}

function equal(left: Expr, right: Expr): Expr {
  return { kind: 'compare', operator: '==', left, right }
}

function field(operand: Expr): Expr {
  return { kind: 'field', operand }
}

function number(value: number): Expr {
  return { kind: 'number', value: BigInt(value) }
}

function string(text: string): Expr {
  return { kind: 'string', text }
}
