import { type FileName, nameOfFile } from '../../model/index.ts'
import { abbreviate, count, MAX_QUOTED } from '../../util/index.ts'
import { formatHints, type Hint } from '../error.ts'
import { type Pattern, parsePattern, syntaxOf } from '../pattern.ts'
import { printExpr } from '../print.ts'
import { isExpression } from '../read.ts'
import type { Subject } from '../subject.ts'
import { asRegularExpression, ignoringCase } from './loosen.ts'
import { nearestSubjects } from './nearest-tests.ts'
import { REGEX_SIGNS } from './repair/literals.ts'
import { repair } from './repair/repair.ts'

const MAX_TESTS = 5
const MAX_PATTERNS = 8
/** Variants of the patterns are not tried past this total length: that is slow, and they are too long to show. */
const MAX_RETRIED_LENGTH = 1_000

const WRONG_CASE = 'Patterns are case-sensitive, and this one would match in another letter case.'
const NOT_A_REGEX = 'Plain text and /text/ are matched literally, not as a regular expression.'
const NOT_AN_EXPRESSION = 'This was read as plain text, not as an expression.'

export function noMatchHeadline(patterns: number, tests: number, noun = 'test'): string {
  return `${patterns === 1 ? 'The pattern selects' : 'The patterns select'} none of the ${count(tests, noun)}:`
}

/** Why no subject matched all of `patterns`: the lines to follow a headline that counts the tests. */
export function describeNoMatch(patterns: readonly Pattern[], subjects: readonly Subject[]): string[] {
  if (subjects.length === 0) return []
  const names = new Set(nearestSubjects(patterns.map(syntaxOf), subjects).map(nameOf))
  const tests = [...names].slice(0, MAX_TESTS).map((name) => `  ${name}`)
  return ['Nearest tests:', ...tests, ...notices(patterns, subjects)]
}

/** Like `describeNoMatch`, for patterns that rule out every one of `files` by `FILENAME` or `PROJECT`. */
export function describeNoFile(patterns: readonly Pattern[], files: readonly FileName[]): string[] {
  const subjects = files.map((file) => ({ ...file, path: [] }))
  const nearest = nearestSubjects(patterns.map(syntaxOf), subjects).slice(0, MAX_TESTS)
  const names = nearest.map(
    ({ file = '', project = '' }) => `  ${abbreviate(nameOfFile({ file, project }), MAX_QUOTED)}`,
  )
  return ['Nearest files:', ...names, ...(patterns.length === 1 ? notices(patterns, subjects) : [])]
}

function nameOf({ path, file }: Subject): string {
  const name = abbreviate(path.join(' > '), MAX_QUOTED)
  return file ? `${name} (${abbreviate(file, MAX_QUOTED)})` : name
}

function notices(patterns: readonly Pattern[], subjects: readonly Subject[]): string[] {
  const length = patterns.reduce((total, { text }) => total + text.length, 0)
  if (patterns.length > MAX_PATTERNS || length > MAX_RETRIED_LENGTH) return []
  if (patterns.length <= 1) return patterns.flatMap((pattern) => notice(pattern, subjects))
  const unmatched = patterns.filter((pattern) => !selectsAny(pattern, subjects))
  if (unmatched.length === 0) return ['Each pattern matches some tests, but a test must match all of them.']
  return unmatched.flatMap((pattern) => [
    `This one matches no test: ${abbreviate(pattern.text, MAX_QUOTED)}`,
    ...notice(pattern, subjects),
  ])
}

/**
 * Suggests the first variant of `pattern` that does match a test. If none does, and the pattern looks like a regular
 * expression, suggests `regex()`.
 */
function notice(pattern: Pattern, subjects: readonly Subject[]): string[] {
  const expr = syntaxOf(pattern)
  const printed = printExpr(expr)
  const differs = (text: string): boolean => text !== printed && isExpression(text)
  const works = (text: string): boolean => differs(text) && selectsAny(parsePattern(text), subjects)
  const lines = (advice: string, hint: Hint): string[] => [advice, ...formatHints([hint], pattern.text)]
  const asRegex = (text: string): string[] => lines(NOT_A_REGEX, { label: 'As a regular expression', pattern: text })

  const anyCase = printExpr(ignoringCase(expr))
  if (works(anyCase)) return lines(WRONG_CASE, { label: 'To ignore letter case', pattern: anyCase })

  const cheap = asRegularExpression(expr, isCheapRegex)
  const tried = [printExpr(cheap), printExpr(ignoringCase(cheap))].find((text) => text !== anyCase && works(text))
  if (tried) return asRegex(tried)

  const mended = isExpression(pattern.text) ? undefined : repair(pattern.text).find((each) => works(each.pattern))
  if (mended) return [...lines(NOT_AN_EXPRESSION, mended), ...mended.advice]

  const untried = printExpr(asRegularExpression(expr, (text) => REGEX_SIGNS.test(text)))
  return differs(untried) ? asRegex(untried) : []
}

function selectsAny(pattern: Pattern, subjects: readonly Subject[]): boolean {
  return subjects.some((subject) => pattern.matches(subject))
}

/** Nobody asked for this text to be run as a regular expression, so it is run only if it cannot backtrack for long. */
function isCheapRegex(text: string): boolean {
  return /[.^$*+?|[\\]/.test(text) && !text.includes('(') && text.split(/[*+?{]/).length <= 2
}
