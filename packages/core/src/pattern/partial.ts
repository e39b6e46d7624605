import { HOLE, not, type Truth } from '../model/index.ts'
import { compile } from './compile.ts'
import { type Pattern, syntaxOf } from './pattern.ts'
import { plainMatcher } from './plain.ts'
import { Fields, type Subject } from './subject.ts'
import { type Comparator, type Expr, mapChildren, WHOLE_PATH } from './syntax.ts'
import { countCodePoints, normalize, sliceCodePoints, toLower, toUpper } from './text.ts'
import { add, asText, asWhole, compareValues, isTrue, narrow, type Value } from './value.ts'

type Sketched = Subject & { open?: boolean }

/**
 * What is known of a value: the value itself (`exact`), text with unknown parts (`holed`), a whole number with a lower
 * bound (`least`), or nothing (`undefined`).
 */
type Estimate = { exact: Value } | { holed: string } | { least: number } | undefined

/**
 * Matches a test that is only partly known: `yes` if the pattern matches whatever the test turns out to be, `no` if it
 * never does, and `maybe` if neither can be proved.
 * Names may hold `HOLE`. If `open` is set, unknown groups may stand before the last name, which starts with a hole.
 * With no `position`, `FNR` is unknown.
 */
export function mayMatch(pattern: Pattern, subject: Sketched): Truth {
  const { path, open, position } = subject
  if (!open && !path.some(hasHole) && (position !== undefined || !readsPosition(pattern))) {
    return pattern.matches(subject) ? 'yes' : 'no'
  }
  return truthOf(estimate(syntaxOf(pattern), subject))
}

const positional = new WeakMap<Pattern, boolean>()

function readsPosition(pattern: Pattern): boolean {
  let reads = positional.get(pattern)
  if (reads !== undefined) return reads
  reads = false
  const visit = (expr: Expr): Expr => {
    reads ||= expr.kind === 'variable' && expr.name === 'FNR'
    return mapChildren(expr, visit)
  }
  visit(syntaxOf(pattern))
  positional.set(pattern, reads)
  return reads
}

function estimate(expr: Expr, subject: Sketched): Estimate {
  const of = (child: Expr): Estimate => estimate(child, subject)
  switch (expr.kind) {
    case 'number':
      return { exact: narrow(expr.value) }
    case 'string':
      return { exact: normalize(expr.text) }
    case 'variable':
      if (expr.name === 'NF') return subject.open ? { least: subject.path.length } : { exact: subject.path.length }
      if (expr.name === 'FNR') return subject.position === undefined ? { least: 1 } : { exact: subject.position }
      return { exact: { text: normalize((expr.name === 'FILENAME' ? subject.file : subject.project) ?? '') } }
    case 'literal':
      return flag(contains(of(WHOLE_PATH), expr.text))
    case 'plain':
      return flag(holdsPlain(expr.text, subject.path))
    case 'field':
      if (expr.operand.kind === 'variable' && expr.operand.name === 'NF') return named(subject.path.at(-1))
      return field(of(expr.operand), subject)
    case 'not':
      return flag(not(truthOf(of(expr.operand))))
    case 'negate':
      return plus({ exact: 0 }, '-', of(expr.operand))
    case 'sum':
      return expr.rest.reduce((total, { operator, operand }) => plus(total, operator, of(operand)), of(expr.first))
    case 'concat': {
      const parts = expr.operands.map(of)
      const text = parts.map(textOf).join('')
      return parts.every(isExact) ? { exact: normalize(text) } : { holed: text }
    }
    case 'and':
    case 'or': {
      const decisive = expr.kind === 'and' ? 'no' : 'yes'
      let result = not(decisive)
      for (const operand of expr.operands) {
        const truth = truthOf(of(operand))
        if (truth === decisive) return flag(truth)
        if (truth === 'maybe') result = truth
      }
      return flag(result)
    }
    case 'compare':
      return flag(compare(of(expr.left), expr.operator, of(expr.right)))
    case 'contains': {
      const truth = contains(of(expr.operand), expr.text)
      return flag(expr.negated ? not(truth) : truth)
    }
    case 'conditional': {
      const outcomes: Estimate[] = []
      for (const { condition, value } of expr.branches) {
        const truth = truthOf(of(condition))
        if (truth !== 'no') outcomes.push(of(value))
        if (truth === 'yes') return common(outcomes)
      }
      return common([...outcomes, of(expr.otherwise)])
    }
    case 'call':
      return call(expr, subject)
  }
}

function field(index: Estimate, { path, open }: Sketched): Estimate {
  if (!isExact(index)) return undefined
  const at = Number(asWhole(index.exact))
  return open && at >= path.length ? undefined : named(at === 0 ? path.join('.') : path[at - 1])
}

function named(text: string | undefined): Estimate {
  if (text === undefined) return { exact: undefined }
  return hasHole(text) ? { holed: text } : { exact: { text: normalize(text) } }
}

const compiled = new WeakMap<Expr, (subject: Subject) => boolean>()

function call(expr: Expr & { kind: 'call' }, subject: Sketched): Estimate {
  const [first = WHOLE_PATH, second, third] = expr.args
  const operand = estimate(first, subject)
  const text = textOf(operand)
  if (expr.name === 'tolower' || expr.name === 'toupper') {
    const change = expr.name === 'tolower' ? toLower : toUpper
    return isExact(operand) ? { exact: { text: change(text) } } : { holed: firmParts(text).map(change).join(HOLE) }
  }
  if (expr.name === 'length') return isExact(operand) ? { exact: countCodePoints(text) } : { least: 0 }
  if (expr.name === 'match') {
    const sought = second?.kind === 'literal' ? normalize(second.text) : ''
    if (!isExact(operand)) return { least: contains(operand, sought) === 'yes' ? 1 : 0 }
    const at = text.indexOf(sought)
    return { exact: at < 0 ? 0 : countCodePoints(text.slice(0, at)) + 1 }
  }
  const rest = expr.args.slice(1).map((arg) => estimate(arg, subject))
  if (!isExact(operand) || !rest.every(isExact)) return undefined
  if (expr.name === 'substr') {
    const [from = 1, count = 0] = rest.map(({ exact }) => Number(asWhole(exact)))
    const start = Math.max(from, 1) - 1
    return { exact: { text: sliceCodePoints(text, start, third && start + Math.max(count, 0)) } }
  }
  // The arguments do not depend on how the holes are filled, so the subject can be matched as it stands.
  const matches = compiled.get(expr) ?? compile(expr)
  compiled.set(expr, matches)
  return { exact: Number(matches({ ...subject, position: subject.position ?? 1 })) }
}

function plus(left: Estimate, operator: '+' | '-', right: Estimate): Estimate {
  if (!isExact(left) || !isExact(right)) return undefined
  return { exact: add(asWhole(left.exact), operator === '+' ? asWhole(right.exact) : -asWhole(right.exact)) }
}

function common([first, ...rest]: readonly Estimate[]): Estimate {
  const same = (other: Estimate): boolean => isExact(first) && isExact(other) && first.exact === other.exact
  return rest.every(same) ? first : undefined
}

function compare(left: Estimate, operator: Comparator, right: Estimate): Truth {
  const holds = (order: number): boolean =>
    order < 0 ? /[<!]/.test(operator) : order > 0 ? /[>!]/.test(operator) : /^[<=>]=/.test(operator)
  const results = possibleOrders(left, right).map(holds)
  return results.every(Boolean) ? 'yes' : results.some(Boolean) ? 'maybe' : 'no'
}

function possibleOrders(left: Estimate, right: Estimate): number[] {
  const any = [-1, 0, 1]
  if (!isExact(right)) return isExact(left) ? possibleOrders(right, left).map((order) => -order) : any
  if (isExact(left)) return [compareValues(left.exact, right.exact)]
  if (!left) return any
  const { exact } = right
  if ('least' in left) return typeof exact !== 'number' || exact > left.least ? any : exact < left.least ? [1] : [0, 1]
  const isNumber = typeof exact === 'number' || typeof exact === 'bigint'
  if (isNumber && /^[\d \t+-]*$/.test(left.holed.replaceAll(HOLE, ''))) return any
  return mayEqual(left.holed, asText(exact)) ? any : [-1, 1]
}

/**
 * Whether filling the holes could give `wanted`. It compares decomposed (NFD) text, in which a filling can change the
 * neighbouring characters only by reordering their combining marks.
 */
function mayEqual(holed: string, wanted: string): boolean {
  const [head = '', ...parts] = holed
    .normalize('NFD')
    .split(HOLE)
    .map((part) => part.replace(/^\p{M}+|(?<!\p{M})\p{M}+$/gu, HOLE))
    .join(HOLE)
    .split(HOLE)
  const text = wanted.normalize('NFD')
  const tail = parts.pop() ?? ''
  if (!text.startsWith(head)) return false
  let at = head.length
  for (const part of parts) {
    const found = text.indexOf(part, at)
    if (found < 0) return false
    at = found + part.length
  }
  return text.length - tail.length >= at && text.endsWith(tail)
}

function contains(operand: Estimate, text: string): Truth {
  const sought = normalize(text)
  if (isExact(operand)) return asText(operand.exact).includes(sought) ? 'yes' : 'no'
  return firmParts(textOf(operand)).some((part) => part.includes(sought)) ? 'yes' : 'maybe'
}

function holdsPlain(text: string, path: readonly string[]): Truth {
  const stretches: string[][] = [[]]
  for (const name of path) {
    const [first = '', ...rest] = firmParts(name)
    stretches.at(-1)?.push(first)
    for (const part of rest) stretches.push([part])
  }
  const matches = plainMatcher(text)
  if (stretches.some((names) => matches(new Fields({ path: names })))) return 'yes'
  return stretches.length > 1 ? 'maybe' : 'no'
}

const JOINS_PREVIOUS = /^[\p{M}\u1160-\u11ff\u{16d67}\u{16d68}]+/u
const JOINS_NEXT = /(?:[^\p{M}\d -/:;?@[-`{-~]|(?<!\p{M})(?=\p{M}))\p{M}*$/u

/** The text between the holes, less the characters that NFC may merge with what fills one: `e` can become `é`. */
function firmParts(holed: string): string[] {
  return holed.split(HOLE).map((written, index, { length }) => {
    const part = index > 0 ? normalize(written).replace(JOINS_PREVIOUS, '') : normalize(written)
    return index < length - 1 ? part.replace(JOINS_NEXT, '') : part
  })
}

function truthOf(value: Estimate): Truth {
  if (isExact(value)) return isTrue(value.exact) ? 'yes' : 'no'
  return value && ('least' in value ? value.least > 0 : value.holed.replaceAll(HOLE, '')) ? 'yes' : 'maybe'
}

function textOf(value: Estimate): string {
  return isExact(value) ? asText(value.exact) : value && 'holed' in value ? value.holed : HOLE
}

function flag(truth: Truth): Estimate {
  return truth === 'maybe' ? { least: 0 } : { exact: Number(truth === 'yes') }
}

function isExact(value: Estimate): value is { exact: Value } {
  return value !== undefined && 'exact' in value
}

function hasHole(name: string): boolean {
  return name.includes(HOLE)
}
