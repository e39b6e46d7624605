import { regexMatcher } from '../matchers.ts'
import { withDots } from '../plain.ts'
import { type Expr, mapChildren, WHOLE_PATH } from '../syntax.ts'
import { toLower } from '../text.ts'

/** `expr` with letter case ignored wherever it looks for text. Negated conditions stay as written. */
export function ignoringCase(expr: Expr): Expr {
  if (expr.kind === 'not') return expr
  const search = searchIn(expr)
  if (search) return { kind: 'contains', operand: lowered(search.operand), text: toLower(search.text), negated: false }
  if (expr.kind === 'compare' && expr.operator === '==' && [expr.left.kind, expr.right.kind].includes('string')) {
    return { ...expr, left: lowered(expr.left), right: lowered(expr.right) }
  }
  if (expr.kind === 'call' && expr.name === 'regex' && expr.args.length === 2) {
    return { ...expr, args: [...expr.args, { kind: 'string', text: 'i' }] }
  }
  if (expr.kind === 'call' && expr.name === 'glob') {
    const args: readonly Expr[] =
      expr.args.length === 1 ? [{ kind: 'variable', name: 'FILENAME' }, ...expr.args] : expr.args
    return { ...expr, args: args.map(lowered) }
  }
  return mapChildren(expr, ignoringCase)
}

/** `expr` with each text for which `convert` holds read as a regular expression, if it is a valid one. */
export function asRegularExpression(expr: Expr, convert: (text: string) => boolean): Expr {
  if (expr.kind === 'not') return expr
  const search = searchIn(expr)
  // `convert` gets plain text as written: the dots that `withDots` adds are no sign of a regular expression.
  if (
    !search ||
    !convert(expr.kind === 'plain' ? expr.text : search.text) ||
    regexMatcher(search.text, '') instanceof Error
  ) {
    return mapChildren(expr, (child) => asRegularExpression(child, convert))
  }
  return { kind: 'call', name: 'regex', args: [search.operand, { kind: 'string', text: search.text }] }
}

function searchIn(expr: Expr): { operand: Expr; text: string } | undefined {
  if (expr.kind === 'literal') return { operand: WHOLE_PATH, text: expr.text }
  if (expr.kind === 'plain') return { operand: WHOLE_PATH, text: withDots(expr.text) }
  return expr.kind === 'contains' && !expr.negated ? expr : undefined
}

function lowered(expr: Expr): Expr {
  if (expr.kind === 'string') return { kind: 'string', text: toLower(expr.text) }
  const changesCase = expr.kind === 'call' && (expr.name === 'tolower' || expr.name === 'toupper')
  return { kind: 'call', name: 'tolower', args: changesCase ? expr.args : [expr] }
}
