import { globMatcher, type Matcher, regexMatcher } from './matchers.ts'
import { plainMatcher } from './plain.ts'
import { Fields, type Subject } from './subject.ts'
import { type Comparator, type Expr, type FunctionName, type Variable, WHOLE_PATH } from './syntax.ts'
import { countCodePoints, normalize, sliceCodePoints, toLower, toUpper } from './text.ts'
import { add, asText, asWhole, compareValues, isTrue, narrow, type Value, type Whole } from './value.ts'

type Compiled<Result> = (fields: Fields) => Result

/** Turns the tree into closures once, so that matching a test walks no tree and builds no regular expression. */
export function compile(expr: Expr): (subject: Subject) => boolean {
  if (expr.kind === 'literal') return holding(normalize(expr.text))
  const holds = truthOf(expr)
  return (subject) => holds(new Fields(subject))
}

/** The commonest pattern by far, and a file may have one for each test. */
function holding(text: string): (subject: Subject) => boolean {
  return (subject) => new Fields(subject).whole.includes(text)
}

const ORDERS: Readonly<Record<Comparator, (order: number) => boolean>> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
}

const VARIABLE_VALUES: Readonly<Record<Variable, Compiled<Value>>> = {
  NF: ({ subject }) => subject.path.length,
  FNR: ({ subject }) => (Number.isSafeInteger(subject.position) ? subject.position : undefined),
  FILENAME: ({ subject }) => ({ text: normalize(subject.file ?? '') }),
  PROJECT: ({ subject }) => ({ text: normalize(subject.project ?? '') }),
}

const EMPTY: Expr = { kind: 'string', text: '' }
const FILENAME: Expr = { kind: 'variable', name: 'FILENAME' }

function valueFor(expr: Expr): Compiled<Value> {
  switch (expr.kind) {
    case 'number':
    case 'string': {
      const value = expr.kind === 'number' ? narrow(expr.value) : normalize(expr.text)
      return () => value
    }
    case 'variable':
      return VARIABLE_VALUES[expr.name]
    case 'literal': {
      const text = normalize(expr.text)
      return (fields) => Number(fields.whole.includes(text))
    }
    case 'plain': {
      const matches = plainMatcher(expr.text)
      return (fields) => Number(matches(fields))
    }
    case 'field': {
      const index = wholeOf(expr.operand)
      return (fields) => {
        const text = fields.at(Number(index(fields)))
        return text === undefined ? undefined : { text }
      }
    }
    case 'not': {
      const operand = truthOf(expr.operand)
      return (fields) => Number(!operand(fields))
    }
    case 'negate':
      return negated(wholeOf(expr.operand))
    case 'sum': {
      const rest = expr.rest.map(({ operator, operand }) =>
        operator === '+' ? wholeOf(operand) : negated(wholeOf(operand)),
      )
      const first = wholeOf(expr.first)
      return (fields) => rest.reduce((total, term) => add(total, term(fields)), first(fields))
    }
    case 'concat': {
      const parts = expr.operands.map(textOf)
      return (fields) => normalize(parts.reduce((text, part) => text + part(fields), ''))
    }
    case 'and': {
      const operands = expr.operands.map(truthOf)
      return (fields) => Number(operands.every((operand) => operand(fields)))
    }
    case 'or': {
      const operands = expr.operands.map(truthOf)
      return (fields) => Number(operands.some((operand) => operand(fields)))
    }
    case 'compare': {
      const [left, right, holds] = [valueFor(expr.left), valueFor(expr.right), ORDERS[expr.operator]]
      return (fields) => Number(holds(compareValues(left(fields), right(fields))))
    }
    case 'contains': {
      const [operand, text] = [textOf(expr.operand), normalize(expr.text)]
      return (fields) => Number(operand(fields).includes(text) !== expr.negated)
    }
    case 'conditional': {
      const branches = expr.branches.map(({ condition, value }) => ({
        holds: truthOf(condition),
        value: valueFor(value),
      }))
      const otherwise = valueFor(expr.otherwise)
      return (fields) => (branches.find(({ holds }) => holds(fields))?.value ?? otherwise)(fields)
    }
    case 'call':
      return call(expr.name, expr.args)
  }
}

function call(name: FunctionName, [first = WHOLE_PATH, second, third]: readonly Expr[]): Compiled<Value> {
  const text = textOf(name === 'glob' && !second ? FILENAME : first)
  switch (name) {
    case 'length':
      return (fields) => countCodePoints(text(fields))
    case 'tolower':
      return (fields) => ({ text: toLower(text(fields)) })
    case 'toupper':
      return (fields) => ({ text: toUpper(text(fields)) })
    case 'substr': {
      const from = wholeOf(second ?? EMPTY)
      const count = third && wholeOf(third)
      return (fields) => {
        const start = Math.max(Number(from(fields)), 1) - 1
        const end = count && start + Math.max(Number(count(fields)), 0)
        return { text: sliceCodePoints(text(fields), start, end) }
      }
    }
    case 'match': {
      const sought = normalize(second?.kind === 'literal' ? second.text : '')
      return (fields) => {
        const searched = text(fields)
        const at = searched.indexOf(sought)
        return at < 0 ? 0 : countCodePoints(searched.slice(0, at)) + 1
      }
    }
    case 'glob':
      return matching(text, textOf(second ?? first), textOf(EMPTY), globMatcher)
    case 'regex':
      return matching(text, textOf(second ?? EMPTY), textOf(third ?? EMPTY), regexMatcher)
  }
}

/** Caches the last matcher, so a constant glob or regular expression is built once. An invalid one matches nothing. */
function matching(
  text: Compiled<string>,
  sourceOf: Compiled<string>,
  flagsOf: Compiled<string>,
  build: (source: string, flags: string) => Matcher | Error,
): Compiled<Value> {
  let last: { source: string; flags: string; matcher: Matcher | Error } | undefined
  return (fields) => {
    const source = sourceOf(fields)
    const flags = flagsOf(fields)
    if (last?.source !== source || last.flags !== flags) last = { source, flags, matcher: build(source, flags) }
    return Number(typeof last.matcher === 'function' && last.matcher(text(fields)))
  }
}

function negated(operand: Compiled<Whole>): Compiled<Whole> {
  return (fields) => -operand(fields)
}

function truthOf(expr: Expr): Compiled<boolean> {
  const value = valueFor(expr)
  return (fields) => isTrue(value(fields))
}

function textOf(expr: Expr): Compiled<string> {
  const value = valueFor(expr)
  return (fields) => asText(value(fields))
}

function wholeOf(expr: Expr): Compiled<Whole> {
  const value = valueFor(expr)
  return (fields) => asWhole(value(fields))
}
