import { isAlwaysPlain } from './plain.ts'
import { quoteLiteral, quoteString } from './quote.ts'
import type { Expr } from './syntax.ts'

const PRECEDENCE: Readonly<Record<Expr['kind'], number>> = {
  conditional: 0,
  or: 1,
  and: 2,
  contains: 3,
  compare: 4,
  concat: 5,
  sum: 6,
  not: 7,
  negate: 7,
  field: 7,
  number: 8,
  string: 8,
  literal: 8,
  plain: 8,
  variable: 8,
  call: 8,
}

/** Text that reads back as `expr`, with no more parentheses than that takes. */
export function printExpr(expr: Expr): string {
  const text = print(expr)
  // Without parentheses, `NF - 1` would be read as plain text.
  return isAlwaysPlain(text) ? `(${text})` : text
}

function print(expr: Expr): string {
  // A chain inside a chain of the same kind keeps its parentheses, or the two would read back as one.
  const tighter = (child: Expr): string => atLeast(PRECEDENCE[expr.kind] + 1, child)
  switch (expr.kind) {
    case 'number':
      return String(expr.value)
    case 'string':
      return quoteString(expr.text)
    case 'literal':
      return quoteLiteral(expr.text)
    case 'plain':
      return expr.text
    case 'variable':
      return expr.name
    case 'field':
      return `$${tighter(expr.operand)}`
    case 'not':
      return `!${atLeast(PRECEDENCE.not, expr.operand)}`
    case 'negate':
      return `-${atLeast(PRECEDENCE.negate, expr.operand)}`
    case 'sum':
      return tighter(expr.first) + expr.rest.map(({ operator, operand }) => ` ${operator} ${tighter(operand)}`).join('')
    case 'concat':
      // After another operand, a leading `-` would subtract.
      return expr.operands
        .map(tighter)
        .map((part, index) => (index > 0 && part.startsWith('-') ? `(${part})` : part))
        .join(' ')
    case 'and':
      return expr.operands.map(tighter).join(' && ')
    case 'or':
      return expr.operands.map(tighter).join(' || ')
    case 'compare':
      return `${tighter(expr.left)} ${expr.operator} ${tighter(expr.right)}`
    case 'contains':
      return `${tighter(expr.operand)} ${expr.negated ? '!~' : '~'} ${quoteLiteral(expr.text)}`
    case 'conditional':
      return (
        expr.branches.map(({ condition, value }) => `${tighter(condition)} ? ${print(value)} : `).join('') +
        tighter(expr.otherwise)
      )
    case 'call':
      return `${expr.name}(${expr.args.map(print).join(', ')})`
  }
}

function atLeast(precedence: number, expr: Expr): string {
  return PRECEDENCE[expr.kind] >= precedence ? print(expr) : `(${print(expr)})`
}
