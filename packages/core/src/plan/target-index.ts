import { HOLE, type Test } from '../model/index.ts'
import { constantText, type Expr, Fields, normalize, type Pattern, piecesOf, syntaxOf } from '../pattern/index.ts'
import { append } from '../util/index.ts'
import { TextSearch } from './text-search.ts'

type Field = number | 'last'

const NO_TESTS: readonly Test[] = []

/** Narrows a file's tests to the few that a target's pattern might match. The caller still has to match those. */
export class TargetIndex {
  private readonly tests: readonly Test[]
  /** Tests that were read from source, and whose names are only partly known. Any target may match them. */
  private readonly partlyKnown: readonly Test[]
  private readonly byNeedle = new Map<string, readonly Test[]>()
  /** For each combination of fields that a target has compared, the tests by the text of those fields. */
  private readonly byFields = new Map<string, Map<string, Test[]>>()

  constructor(tests: readonly Test[]) {
    const isPartlyKnown = (test: Test): boolean => test.path.some((name) => name.includes(HOLE))
    this.partlyKnown = tests.filter(isPartlyKnown)
    this.tests = this.partlyKnown.length > 0 ? tests.filter((test) => !isPartlyKnown(test)) : tests
  }

  /**
   * The tests that `pattern` might match, in the order of declaration, or `undefined` if the index cannot narrow them.
   * `others` are the patterns that will be looked up next: their texts are searched for in the same pass.
   */
  candidates(pattern: Pattern, others: Iterable<Pattern>): readonly Test[] | undefined {
    const expr = syntaxOf(pattern)
    const found = this.byNeedle.get(needleOf(expr)) ?? this.lookUp(expr, () => this.search([pattern, ...others]))
    return found && this.partlyKnown.length > 0 ? union([found, this.partlyKnown]) : found
  }

  private search(patterns: readonly Pattern[]): void {
    const needles: string[] = []
    const add = (expr: Expr): void => {
      if (expr.kind === 'and' || expr.kind === 'or') expr.operands.forEach(add)
      const needle = needleOf(expr)
      if (!needle || this.byNeedle.has(needle)) return
      needles.push(needle)
      this.byNeedle.set(needle, NO_TESTS)
    }
    for (const pattern of patterns) add(syntaxOf(pattern))

    const found = new TextSearch(needles).findIn(this.tests, (test) => new Fields(test).whole)
    found.forEach((tests, index) => {
      this.byNeedle.set(needles[index] as string, tests)
    })
  }

  /** `search` is called if `expr` has a needle that has not been searched for. */
  private lookUp(expr: Expr, search: () => void): readonly Test[] | undefined {
    if (expr.kind === 'or') {
      const lists = expr.operands.map((operand) => this.lookUp(operand, search))
      return lists.every((list) => list !== undefined) ? union(lists) : undefined
    }
    if (expr.kind === 'and') {
      const rest = expr.operands.filter((operand) => !equalityOf(operand))
      const lists = [this.withFields(expr.operands), ...rest.map((operand) => this.lookUp(operand, search))]
      return lists.reduce((best, list) => (list && (!best || list.length < best.length) ? list : best))
    }
    const needle = needleOf(expr)
    if (!needle) return this.withFields([expr])
    if (!this.byNeedle.has(needle)) search()
    return this.byNeedle.get(needle)
  }

  /** The tests that meet every equality among `conditions`, if there is one. */
  private withFields(conditions: readonly Expr[]): readonly Test[] | undefined {
    const equalities = conditions.flatMap((condition) => equalityOf(condition) ?? [])
    if (equalities.length === 0) return undefined
    const fields = equalities.map(({ field }) => field)
    let table = this.byFields.get(fields.join())
    if (!table) {
      table = new Map()
      for (const test of this.tests) append(table, fields.map((field) => textAt(test, field)).join(HOLE), test)
      this.byFields.set(fields.join(), table)
    }
    return table.get(equalities.map(({ text }) => text).join(HOLE)) ?? []
  }
}

function textAt(test: Test, field: Field): string {
  return new Fields(test).at(field === 'last' ? test.path.length : field) ?? ''
}

/** Recognises `$2 == "text"`, either way round. A comparison with a number is left out, since `007` equals 7. */
function equalityOf(expr: Expr): { field: Field; text: string } | undefined {
  if (expr.kind !== 'compare' || expr.operator !== '==') return undefined
  const [named, other] = expr.left.kind === 'field' ? [expr.left, expr.right] : [expr.right, expr.left]
  const text = constantText(other)
  if (named.kind !== 'field' || text === undefined) return undefined
  const { operand } = named
  if (operand.kind === 'number') return { field: Number(operand.value), text: normalize(text) }
  return operand.kind === 'variable' && operand.name === 'NF' ? { field: 'last', text: normalize(text) } : undefined
}

/** Text that `$0` must hold if `expr` is to be true. Empty if there is none. */
function needleOf(expr: Expr): string {
  if (expr.kind === 'plain') return piecesOf(normalize(expr.text)).reduce((a, b) => (b.length > a.length ? b : a))
  const isInPath =
    expr.kind === 'literal' || (expr.kind === 'contains' && !expr.negated && expr.operand.kind === 'field')
  return isInPath ? normalize(expr.text) : ''
}

function union(lists: readonly (readonly Test[])[]): Test[] {
  return [...new Set(lists.flat())].sort((a, b) => a.position - b.position)
}
