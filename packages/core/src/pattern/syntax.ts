/** The longest pattern, in code points. */
export const MAX_LENGTH = 65_536
export const MAX_NESTING = 256

export const VARIABLES = ['NF', 'FNR', 'FILENAME', 'PROJECT'] as const
export const FUNCTIONS = ['length', 'substr', 'match', 'tolower', 'toupper', 'glob', 'regex'] as const

export type Variable = (typeof VARIABLES)[number]
export type FunctionName = (typeof FUNCTIONS)[number]
export type Comparator = '<' | '<=' | '==' | '!=' | '>' | '>='

export interface Term {
  readonly operator: '+' | '-'
  readonly operand: Expr
}

export interface Branch {
  readonly condition: Expr
  readonly value: Expr
}

/**
 * A pattern as it was read, with escapes resolved and text not yet normalised. A chain of operators is one node, so
 * `MAX_NESTING` bounds the depth and it is safe to recurse.
 */
export type Expr =
  | { readonly kind: 'number'; readonly value: bigint }
  | { readonly kind: 'string'; readonly text: string }
  /** `/text/` alone, which tests `$0`. Plain text reads as this too, unless it holds a separator. */
  | { readonly kind: 'literal'; readonly text: string }
  /** Plain text that holds ` > ` or ` › `. Only ever the root. */
  | { readonly kind: 'plain'; readonly text: string }
  | { readonly kind: 'variable'; readonly name: Variable }
  | { readonly kind: 'field' | 'not' | 'negate'; readonly operand: Expr }
  | { readonly kind: 'sum'; readonly first: Expr; readonly rest: readonly Term[] }
  /** Two operands or more. */
  | { readonly kind: 'concat' | 'and' | 'or'; readonly operands: readonly Expr[] }
  | { readonly kind: 'compare'; readonly operator: Comparator; readonly left: Expr; readonly right: Expr }
  /** `operand ~ /text/`, or `!~` if negated. */
  | { readonly kind: 'contains'; readonly operand: Expr; readonly text: string; readonly negated: boolean }
  /** `a ? b : c ? d : e`: the first branch whose condition holds. */
  | { readonly kind: 'conditional'; readonly branches: readonly Branch[]; readonly otherwise: Expr }
  /** The parser has checked the number of arguments, and that the second argument of `match` is a `literal`. */
  | { readonly kind: 'call'; readonly name: FunctionName; readonly args: readonly Expr[] }

export const WHOLE_PATH: Expr = { kind: 'field', operand: { kind: 'number', value: 0n } }

export function isVariable(word: string): word is Variable {
  return (VARIABLES as readonly string[]).includes(word)
}

export function isFunction(word: string): word is FunctionName {
  return (FUNCTIONS as readonly string[]).includes(word)
}

/** The text of a string, or of a concatenation of strings. `undefined` for any other expression. */
export function constantText(expr: Expr): string | undefined {
  if (expr.kind === 'string') return expr.text
  if (expr.kind !== 'concat') return undefined
  const parts = expr.operands.map(constantText)
  return parts.includes(undefined) ? undefined : parts.join('')
}

/** A copy of `expr` in which `change` has been applied to each direct child. */
export function mapChildren(expr: Expr, change: (child: Expr) => Expr): Expr {
  switch (expr.kind) {
    case 'number':
    case 'string':
    case 'literal':
    case 'plain':
    case 'variable':
      return expr
    case 'field':
    case 'not':
    case 'negate':
    case 'contains':
      return { ...expr, operand: change(expr.operand) }
    case 'sum':
      return {
        ...expr,
        first: change(expr.first),
        rest: expr.rest.map((term) => ({ ...term, operand: change(term.operand) })),
      }
    case 'concat':
    case 'and':
    case 'or':
      return { ...expr, operands: expr.operands.map((operand) => change(operand)) }
    case 'compare':
      return { ...expr, left: change(expr.left), right: change(expr.right) }
    case 'conditional':
      return {
        ...expr,
        branches: expr.branches.map(({ condition, value }) => ({ condition: change(condition), value: change(value) })),
        otherwise: change(expr.otherwise),
      }
    case 'call':
      return { ...expr, args: expr.args.map((arg) => change(arg)) }
  }
}
