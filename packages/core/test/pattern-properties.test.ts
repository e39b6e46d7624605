import fc from 'fast-check'
import { expect, it } from 'vitest'
import { PatternError } from '../src/pattern/error.ts'
import { describeNoMatch } from '../src/pattern/hints/no-match.ts'
import { splitPatternError } from '../src/pattern/hints/split.ts'
import { parsePattern, printPattern, syntaxOf } from '../src/pattern/pattern.ts'
import { quoteLiteral, quoteString } from '../src/pattern/quote.ts'

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 1_000 })

const text = fc.oneof(
  fc.string({ maxLength: 6 }),
  fc.string({ unit: 'binary', maxLength: 4 }),
  fc.constantFrom('', '0', '-7', '99999999999999999999', 'e\u0301', '\ud800', '\\', '/', '\n', 'a > b'),
)
const subject = fc.record(
  { path: fc.array(text, { maxLength: 4 }), file: text, project: text, position: fc.nat() },
  { requiredKeys: ['path'] },
)

// A template's `#` stands for an operand. Operands are not always bracketed, so some results are refused.
const templates = [
  ...['+', '-', '', '<', '<=', '==', '!==', '>', '>=', '&&', '||'].map((operator) => `# ${operator} #`),
  ...['$#', '!#', '-#', '# ~ /a/', '# !~ /\\//', '# ? # : #', 'length(#)', 'tolower(#)', 'toupper(#)'],
  ...['substr(#, #)', 'substr(#, #, #)', 'match(#, /a/)', 'glob(#)', 'glob(#, #)', 'regex(#, #)', 'regex(#, #, #)'],
]
const expression = fc.letrec((tie) => ({
  any: fc.oneof({ maxDepth: 4 }, tie('leaf'), tie('compound'), tie('compound')),
  leaf: fc.oneof(
    fc.constantFrom('0', '1', '2', '99999999999999999999', '$0', '$1', 'NF', 'FNR', 'FILENAME', 'PROJECT', 'length()'),
    text.map(quoteString),
    text.map(quoteLiteral),
  ),
  compound: fc
    .tuple(fc.constantFrom(...templates), fc.tuple(tie('any'), tie('any'), tie('any')), fc.boolean())
    .map(([template, operands, bracketed]) => {
      let next = 0
      const filled = template.replaceAll('#', () => operands[next++])
      return bracketed ? `(${filled})` : filled
    }),
})).any

const fragment = fc.constantFrom(
  ...'/\\"\'“”‘’$!~()=&|?:,<>›^+-.*   12ai\n🎉',
  ...[
    '==',
    '&&',
    '||',
    ' and ',
    ' or ',
    'not ',
    ' > ',
    '/a/',
    '"a"',
    '$2',
    'NF',
    'glob(',
    'regex(',
    'match(',
    'length',
  ],
)
const anything = fc.oneof(fc.string({ unit: fragment }), fc.string({ unit: 'binary' }), expression)

function attempt(written) {
  try {
    return parsePattern(written)
  } catch (error) {
    if (error instanceof PatternError) return error
    throw error
  }
}

const pattern = fc
  .oneof(expression, anything)
  .map(attempt)
  .filter((result) => !(result instanceof PatternError))

it('parses a printed pattern back to itself', () => {
  check(pattern, (parsed) => {
    expect(syntaxOf(parsePattern(printPattern(parsed)))).toEqual(syntaxOf(parsed))
  })
})

it('parses any string, or throws a PatternError whose suggestions parse', () => {
  check(anything, (written) => {
    const result = attempt(written)
    if (!(result instanceof PatternError)) return
    expect(result.offset).toBeGreaterThanOrEqual(0)
    expect(result.offset).toBeLessThanOrEqual(written.length)
    for (const hint of result.hints) parsePattern(hint.pattern ?? '')
  })
})

it('never throws while matching, or while explaining why nothing matched', () => {
  check(pattern, subject, (parsed, test) => {
    expect(parsed.matches(test)).toBeTypeOf('boolean')
    describeNoMatch([parsed], [test])
  })
})

it('never throws while looking for a split pattern', () => {
  check(anything, (written) => {
    const [first, ...following] = written.split(' ')
    for (const hint of splitPatternError(first, following, '--pattern')?.hints ?? []) parsePattern(hint.pattern ?? '')
  })
})

it('quotes any name so that it selects its test', () => {
  check(text, (name) => {
    expect(parsePattern(`$1 == ${quoteString(name)} && ${quoteLiteral(name)}`).matches({ path: [name] })).toBe(true)
  })
})
