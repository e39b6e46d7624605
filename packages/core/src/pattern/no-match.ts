import { abbreviate, MAX_QUOTED } from './display.ts'
import { formatHints, type Hint } from './error.ts'
import { asRegularExpression, ignoringCase } from './loosen.ts'
import { nearestSubjects } from './nearest-tests.ts'
import { type Pattern, parsePattern, syntaxOf } from './pattern.ts'
import { printExpr } from './print.ts'
import { isExpression } from './read.ts'
import { repair } from './repair/index.ts'
import { REGEX_SIGNS } from './repair/literals.ts'
import type { Subject } from './subject.ts'

const MAX_TESTS = 5
const MAX_PATTERNS = 8
/** Past this many characters in all, the patterns are not tried again: that is slow, and no suggestion could be shown. */
const MAX_RETRIED_LENGTH = 1_000
/** Notices are a courtesy, so the search for them is given up after this long. */
const SEARCH_MILLISECONDS = 2_000

const WRONG_CASE = 'Patterns are case-sensitive, and this one would match in another letter case.'
const NOT_A_REGEX = 'Plain text and /text/ are matched literally, not as a regular expression.'

type Selects = (pattern: Pattern) => boolean | undefined

/** The lines to follow the caller's headline when no subject matched all of `patterns`. */
export function describeNoMatch(patterns: readonly Pattern[], subjects: readonly Subject[]): string[] {
  if (subjects.length === 0) return []
  const names = new Set(nearestSubjects(patterns.map(syntaxOf), subjects).map(nameOf))
  const tests = [...names].slice(0, MAX_TESTS).map((name) => `  ${name}`)
  return ['Nearest tests:', ...tests, ...notices(patterns, subjects)]
}

function nameOf({ path, file }: Subject): string {
  const name = abbreviate(path.join(' > '), MAX_QUOTED)
  return file ? `${name} (${abbreviate(file, MAX_QUOTED)})` : name
}

function notices(patterns: readonly Pattern[], subjects: readonly Subject[]): string[] {
  const length = patterns.reduce((total, { text }) => total + text.length, 0)
  if (patterns.length > MAX_PATTERNS || length > MAX_RETRIED_LENGTH) return []
  const selects = searcher(subjects)
  if (patterns.length <= 1) return patterns.flatMap((pattern) => notice(pattern, selects))
  const answers = patterns.map(selects)
  if (answers.every(Boolean)) return ['Each pattern matches some tests, but a test must match all of them.']
  return patterns
    .filter((_, index) => answers[index] === false)
    .flatMap((pattern) => [
      `This one matches no test: ${abbreviate(pattern.text, MAX_QUOTED)}`,
      ...notice(pattern, selects),
    ])
}

/** The first other reading of `pattern` that does select a test. */
function notice(pattern: Pattern, selects: Selects): string[] {
  const expr = syntaxOf(pattern)
  const printed = printExpr(expr)
  const works = (text: string): boolean =>
    text !== printed && isExpression(text) && selects(parsePattern(text)) === true
  const lines = (advice: string, hint: Hint): string[] => [advice, ...formatHints([hint], pattern.text)]

  const anyCase = printExpr(ignoringCase(expr))
  if (works(anyCase)) return lines(WRONG_CASE, { label: 'To ignore letter case', pattern: anyCase })

  const regex = asRegularExpression(expr, (text) => /[.^$*+?|[\\(]/.test(text) && isCheapRegex(text))
  const asRegex = [printExpr(regex), printExpr(ignoringCase(regex))].find((text) => text !== anyCase && works(text))
  if (asRegex) return lines(NOT_A_REGEX, { label: 'As a regular expression', pattern: asRegex })

  const mended = isExpression(pattern.text) ? undefined : repair(pattern.text).find((each) => works(each.pattern))
  if (mended) return [...lines('This was read as plain text, not as an expression.', mended), ...mended.advice]

  const looksLikeRegex = printExpr(asRegularExpression(expr, (text) => REGEX_SIGNS.test(text))) !== printed
  return looksLikeRegex ? [`${NOT_A_REGEX} For one, use regex($0, "source").`] : []
}

/** Nobody asked for this text to be run as a regular expression, so one that could backtrack for long is not. */
function isCheapRegex(source: string): boolean {
  const count = (signs: RegExp): number => source.match(signs)?.length ?? 0
  return !/\)[*+{]/.test(source) && count(/[*+{]/g) <= 3 && count(/[?(]/g) <= 6
}

/** Answers whether a pattern selects any subject, or `undefined` once time is up. */
function searcher(subjects: readonly Subject[]): Selects {
  const deadline = Date.now() + SEARCH_MILLISECONDS
  return (pattern) => {
    for (const [index, subject] of subjects.entries()) {
      if (index % 16 === 0 && Date.now() > deadline) return undefined
      if (pattern.matches(subject)) return true
    }
    return false
  }
}
