import { abbreviate, type Span } from '../util/index.ts'
import { type Argument, checkCall } from './calls.ts'
import { Fault } from './fault.ts'
import { isOperator, scan, type Token } from './lex.ts'
import {
  type Branch,
  type Comparator,
  type Expr,
  type FunctionName,
  isFunction,
  isVariable,
  MAX_NESTING,
  type Term,
} from './syntax.ts'

export const COMPARATORS: ReadonlyMap<string, Comparator> = new Map([
  ['<', '<'],
  ['<=', '<='],
  ['==', '=='],
  ['===', '=='],
  ['!=', '!='],
  ['!==', '!='],
  ['>', '>'],
  ['>=', '>='],
])

/** Reads `text` as an expression, never as plain text. */
export function parseExpression(text: string): Expr | Fault {
  try {
    return new PatternParser(text).whole()
  } catch (thrown) {
    if (thrown instanceof Fault) return thrown
    throw thrown
  }
}

/** One method for each level of precedence, loosest first. Chains are loops; all recursion passes through `nested`. */
class PatternParser {
  private readonly text: string
  private token: Token
  private previous: Token | undefined
  private depth = 0
  /** The first `refused` fault. It is held until the end, because text that then fails to parse may be plain text. */
  private refusal: Fault | undefined

  constructor(text: string) {
    this.text = text
    this.token = scan(text, 0)
  }

  whole(): Expr | Fault {
    const { start } = this.token
    const expr = this.conditional()
    if (this.token.kind !== 'end') throw this.unexpected()
    if (expr.kind !== 'string') return this.refusal ?? expr
    const effect = expr.text === '' ? 'no test' : 'every test'
    return new Fault('refused', this.spanFrom(start), `a string on its own would select ${effect}`)
  }

  private conditional(): Expr {
    const branches: Branch[] = []
    let last = this.or()
    while (this.accept('?')) {
      branches.push({ condition: last, value: this.nested(() => this.conditional()) })
      if (!this.accept(':')) throw this.unexpected('`:`')
      last = this.or()
    }
    return branches.length > 0 ? { kind: 'conditional', branches, otherwise: last } : last
  }

  private or(): Expr {
    const first = this.and()
    const operands = [first]
    while (this.accept('||')) operands.push(this.and())
    return operands.length > 1 ? { kind: 'or', operands } : first
  }

  private and(): Expr {
    const first = this.contains()
    const operands = [first]
    while (this.accept('&&')) operands.push(this.contains())
    return operands.length > 1 ? { kind: 'and', operands } : first
  }

  private contains(): Expr {
    const operand = this.compare()
    if (!isOperator(this.token, '~', '!~')) return operand
    const negated = this.take().value === '!~'
    if (this.token.kind !== 'literal') throw this.unexpected('/text/')
    return { kind: 'contains', operand, text: this.take().value, negated }
  }

  private compare(): Expr {
    const left = this.concat()
    const operator = this.comparator()
    if (!operator) return left
    this.take()
    const right = this.concat()
    if (!this.comparator()) return { kind: 'compare', operator, left, right }
    const advice = 'Join two comparisons with &&, as in 1 < NF && NF < 4.'
    throw new Fault('syntax', this.token, 'comparisons cannot be chained', advice)
  }

  private concat(): Expr {
    const first = this.sum()
    const operands = [first]
    while (startsOperand(this.token)) {
      const { start } = this.token
      const operand = this.sum()
      if (isLiteralTest(first) || isLiteralTest(operand)) {
        const problem = '/text/ with no operator next to it would select every test'
        this.refusal ??= new Fault('refused', this.spanFrom(start), problem)
      }
      operands.push(operand)
    }
    return operands.length > 1 ? { kind: 'concat', operands } : first
  }

  private sum(): Expr {
    const first = this.prefixed()
    const rest: Term[] = []
    while (isOperator(this.token, '+', '-')) {
      rest.push({ operator: this.take().value === '+' ? '+' : '-', operand: this.prefixed() })
    }
    return rest.length > 0 ? { kind: 'sum', first, rest } : first
  }

  private prefixed(): Expr {
    if (!isOperator(this.token, '!', '-', '$')) return this.primary()
    const { value } = this.take()
    const kind = value === '$' ? 'field' : value === '!' ? 'not' : 'negate'
    // Only a run of prefixes counts towards the nesting limit: `!$1` adds no level, and `!(…)` adds one, not two.
    const isRepeated = isOperator(this.token, '!', '-') || (kind === 'field' && isOperator(this.token, '$'))
    return { kind, operand: isRepeated ? this.nested(() => this.prefixed()) : this.prefixed() }
  }

  private primary(): Expr {
    const { kind, value } = this.token
    if (kind === 'number') return { kind, value: BigInt(this.take().value) }
    if (kind === 'string' || kind === 'literal') return { kind, text: this.take().value }
    if (kind === 'word' && isFunction(value)) return this.call(value)
    if (kind === 'word' && isVariable(value)) {
      this.take()
      return { kind: 'variable', name: value }
    }
    const open = this.token
    if (!this.accept('(')) throw this.unexpected('a value')
    const inner = this.nested(() => this.conditional())
    this.close(open)
    return inner
  }

  private call(name: FunctionName): Expr {
    const { start } = this.take()
    const open = this.token
    if (!this.accept('(')) throw this.unexpected('`(`')
    const args: Argument[] = []
    if (!isOperator(this.token, ')')) {
      do {
        const from = this.token.start
        args.push({ expr: this.nested(() => this.conditional()), span: this.spanFrom(from) })
      } while (this.accept(','))
    }
    this.close(open)
    this.refusal ??= checkCall(name, args, this.spanFrom(start))
    return { kind: 'call', name, args: args.map(({ expr }) => expr) }
  }

  private nested(parse: () => Expr): Expr {
    if (++this.depth > MAX_NESTING) {
      const problem = `it is nested deeper than the limit of ${MAX_NESTING} levels`
      throw new Fault('limit', this.previous ?? this.token, problem)
    }
    const expr = parse()
    this.depth--
    return expr
  }

  private close(open: Token): void {
    if (this.accept(')')) return
    throw this.token.kind === 'end' ? new Fault('syntax', open, 'this `(` is never closed') : this.unexpected()
  }

  private comparator(): Comparator | undefined {
    return this.token.kind === 'operator' ? COMPARATORS.get(this.token.value) : undefined
  }

  private accept(operator: string): boolean {
    const found = isOperator(this.token, operator)
    if (found) this.take()
    return found
  }

  private take(): Token {
    const taken = this.token
    if (taken.fault) throw taken.fault
    this.previous = taken
    this.token = scan(this.text, taken.end)
    return taken
  }

  private spanFrom(start: number): Span {
    return { start, end: this.previous?.end ?? start }
  }

  private unexpected(wanted?: string): Fault {
    const { token, previous } = this
    if (token.kind === 'curly' && token.fault) return token.fault
    const place = previous ? `after ${this.show(previous)}` : 'at the start'
    const problem =
      token.kind === 'end' ? `expected ${wanted ?? 'more'} ${place}` : `unexpected ${this.show(token)} ${place}`
    return new Fault('syntax', token, problem)
  }

  private show(token: Token): string {
    const written = abbreviate(this.text.slice(token.start, token.end), 24)
    return token.kind === 'literal' || token.kind === 'string' ? written : `\`${written}\``
  }
}

/** A `-` is missing on purpose: after an operand it subtracts. */
function startsOperand(token: Token): boolean {
  if (token.kind === 'word') return isVariable(token.value) || isFunction(token.value)
  return ['number', 'string', 'literal'].includes(token.kind) || isOperator(token, '$', '!', '(')
}

function isLiteralTest(expr: Expr): boolean {
  return expr.kind === 'literal' || (expr.kind === 'not' && isLiteralTest(expr.operand))
}
