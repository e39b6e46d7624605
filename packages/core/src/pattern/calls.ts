import { abbreviate, type Span } from '../util/index.ts'
import { Fault } from './fault.ts'
import { globMatcher, regexMatcher } from './matchers.ts'
import { constantText, type Expr, type FunctionName } from './syntax.ts'

export interface Argument {
  readonly expr: Expr
  readonly span: Span
}

const SIGNATURES: Readonly<Record<FunctionName, { least: number; most: number; usage: string }>> = {
  length: { least: 0, most: 1, usage: 'length([s])' },
  substr: { least: 2, most: 3, usage: 'substr(s, from[, count])' },
  match: { least: 2, most: 2, usage: 'match(s, /text/)' },
  tolower: { least: 1, most: 1, usage: 'tolower(s)' },
  toupper: { least: 1, most: 1, usage: 'toupper(s)' },
  glob: { least: 1, most: 2, usage: 'glob([s,] "src/**")' },
  regex: { least: 2, most: 3, usage: 'regex(s, "source"[, "flags"])' },
}

/** What is wrong with a call, as far as that can be known without a test to match. */
export function checkCall(name: FunctionName, args: readonly Argument[], call: Span): Fault | undefined {
  const { least, most, usage } = SIGNATURES[name]
  const misuse = (span: Span, problem: string): Fault => new Fault('refused', span, problem, `Write it as ${usage}.`)
  if (args.length < least || args.length > most) {
    const count = least === most ? `${most}` : `${least} or ${most}`
    return misuse(call, `${name}() takes ${count} argument${count === '1' ? '' : 's'}, not ${args.length}`)
  }
  const [, second, third] = args
  if (name === 'match' && second && second.expr.kind !== 'literal') {
    return misuse(second.span, 'the second argument of match() must be /text/')
  }
  if (name !== 'glob' && name !== 'regex') return undefined

  const source = second ?? args[0]
  if (!source) return undefined
  // As a value, /text/ is 1 or 0, for whether $0 contains the text. Nobody means that as a glob or a regular
  // expression.
  const literal = [source, third].find((arg) => arg?.expr.kind === 'literal')
  if (literal) return misuse(literal.span, `${name}() takes a string, not /text/`)
  const text = constantText(source.expr)
  if (name === 'glob') return text === undefined ? undefined : attempt(source, 'glob', () => globMatcher(text))

  const flags = third ? constantText(third.expr) : ''
  if (flags === undefined) return undefined
  if (third && regexMatcher('', flags) instanceof Error) {
    return new Fault('refused', third.span, 'invalid regular expression flags', 'Flags are those of JavaScript.')
  }
  return text === undefined ? undefined : attempt(source, 'regular expression', () => regexMatcher(text, flags))
}

function attempt(argument: Argument, what: string, build: () => unknown): Fault | undefined {
  const built = build()
  if (!(built instanceof Error)) return undefined
  // V8 repeats the whole source before the reason.
  const reason = built.message.split(': ').at(-1) ?? ''
  return new Fault('refused', argument.span, `invalid ${what}: ${abbreviate(reason, 80)}`)
}
