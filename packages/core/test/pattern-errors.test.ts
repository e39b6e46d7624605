import { describe, expect, it } from 'vitest'
import { PatternError } from '../src/pattern/error.ts'
import { describeNoMatch } from '../src/pattern/hints/no-match.ts'
import { splitPatternError } from '../src/pattern/hints/split.ts'
import { parsePattern } from '../src/pattern/pattern.ts'

const paths = {
  two: ['One', 'Two', 'Three'],
  twenty: ['One', 'Twenty-two', 'Three'],
  checkout: ['checkout', 'pays'],
  words: ['bar', 'foo'],
  slash: ['foo/bar'],
  api: ['GET /api/2/users/'],
}
const subjects = Object.values(paths).map((path) => ({ path }))

function selected(pattern) {
  const { matches } = parsePattern(pattern)
  return Object.keys(paths).filter((key) => matches({ path: paths[key] }))
}

function errorOf(text, origin = '--pattern') {
  try {
    parsePattern(text, { origin })
  } catch (error) {
    expect(error).toBeInstanceOf(PatternError)
    return error
  }
  throw new Error(`${text} was accepted`)
}

const suggestions = (error) => error.hints.flatMap(({ pattern }) => pattern ?? [])

describe('an error', () => {
  it('shows the origin, the text, the fault and the fixes', () => {
    const error = errorOf('/foo/bar/')
    expect(error.message.split('\n')).toEqual([
      'Cannot read --pattern: unexpected `bar` after /foo/',
      '  /foo/bar/',
      '       ^^^',
      'To match both words:     /foo/ && /bar/',
      'To match text with a /:  /foo\\/bar/',
    ])
    expect(error.offset).toBe(5)
    expect(suggestions(error).map(selected)).toEqual([['words', 'slash'], ['slash']])
  })

  it('names a file and line as its origin', () => {
    expect(errorOf('$', 'the pattern at a.test.ts:3').message).toMatch(/^Cannot read the pattern at a.test.ts:3: /)
  })

  it('keeps the caret under the fault after wide and control characters', () => {
    expect(errorOf('/日本\t/ @').message.split('\n').slice(1, 3)).toEqual(['  /日本␉/ @', `  ${' '.repeat(8)}^`])
  })

  it.each([
    ['(1 < 2 < 3)', 'comparisons cannot be chained'],
    ['substr($1)', 'substr() takes 2 or 3 arguments, not 1'],
    ['regex($0, "(")', 'invalid regular expression:'],
    ['regex($0, "a", "q")', 'invalid regular expression flags'],
    ["'checkout'", 'a string on its own would select every test'],
    ['/api/2/users/', 'would select every test'],
  ])('says what is wrong with %s', (text, problem) => {
    expect(errorOf(text).message).toContain(problem)
  })

  it('turns a RegExp into a pattern', () => {
    expect(suggestions(errorOf(/^check/i)).map(selected)).toEqual([['checkout']])
  })
})

describe('a mangled pattern', () => {
  it.each([
    [' == "Two"', '$2 == "Two"', ['two']],
    [' == Two', '$2 == "Two"', ['two']],
    [' ~ /two/', '$2 ~ /two/', ['twenty']],
    ['bash ~ /pays/', '$0 ~ /pays/', ['checkout']],
    ['$2 == Two', '$2 == "Two"', ['two']],
    ['$2 == Twenty-two || $1 == checkout', '$2 == "Twenty-two" || $1 == "checkout"', ['twenty', 'checkout']],
    ['$2\\ ==\\ "Two"', '$2 == "Two"', ['two']],
    ['\\$2\\ ==\\ \\"Two\\"', '$2 == "Two"', ['two']],
    ['/One/ ^&^& /Two/', '/One/ && /Two/', ['two']],
    [`'$2 == "Two"'`, '$2 == "Two"', ['two']],
    [`'$2 == Two'`, '$2 == "Two"', ['two']],
    ['$2 == ""Two""', '$2 == "Two"', ['two']],
    ['$2 == “Two”', '$2 == "Two"', ['two']],
    ['$2 == ‘Two’', '$2 == "Two"', ['two']],
    ['$2 = "Two"', '$2 == "Two"', ['two']],
    ['/One/ and /Two/', '/One/ && /Two/', ['two']],
    ['/Two/ or /pays/', '/Two/ || /pays/', ['two', 'checkout']],
    ['/One/ and not /Two/', '/One/ && !/Two/', ['twenty']],
    ['/One/ && not $2 == "Two"', '/One/ && !($2 == "Two")', ['twenty']],
    ['/TWO/i', 'tolower($0) ~ /two/', ['two', 'twenty']],
    ['$1 ~ /CHECK/i', 'tolower($1) ~ /check/', ['checkout']],
    ["'checkout'", '/checkout/', ['checkout']],
    ['("checkout")', '/checkout/', ['checkout']],
    ['/api/2/users/', '/api/ && /2/ && /users/', ['api']],
    ['/One/ !/Two/', '/One/ && !/Two/', ['twenty']],
    ['One && !Two', '/One/ && !/Two/', ['twenty']],
    ['$nf == "pays"', '$NF == "pays"', ['checkout']],
    ['($2 == "Two"', '($2 == "Two")', ['two']],
    ['/\\d/', 'regex($0, "\\\\d")', ['api']],
    ['regex($0, "\\d")', 'regex($0, "\\\\d")', ['api']],
    ['regex($1, /^CH/i)', 'regex($1, "^CH", "i")', ['checkout']],
  ])('%s becomes %s', (text, meant, tests) => {
    const [first] = suggestions(errorOf(text))
    expect(first).toBe(meant)
    expect(selected(first)).toEqual(tests)
  })

  it('may be a name that looks like an expression', () => {
    expect(suggestions(errorOf('(beta) signs in'))).toContain('/(beta) signs in/')
    expect(suggestions(errorOf('/api/2/users/'))).toContain('/api\\/2\\/users/')
  })
})

describe('limits', () => {
  it('allows 65,536 characters, counted as code points', () => {
    expect(parsePattern('a'.repeat(65_536)).matches({ path: ['a'] })).toBe(false)
    expect(parsePattern('🎉'.repeat(65_536)).matches({ path: ['a'] })).toBe(false)
    expect(errorOf('a'.repeat(65_537)).message).toContain('limit of 65,536 characters')
    expect(errorOf('🎉'.repeat(65_537)).message).toContain('limit of 65,536 characters')
  })

  it.each([
    ['(', ')'],
    ['!(', ')'],
    ['tolower(', ')'],
    ['1 ? ', ' : 0'],
  ])('allows 256 levels of %s', (open, close) => {
    const nested = (levels) => `${open.repeat(levels)}/a/${close.repeat(levels)}`
    expect(parsePattern(nested(256)).matches({ path: ['a'] })).toBe(true)
    expect(errorOf(nested(257)).message).toContain('limit of 256 levels')
  })

  it.each(['(', '!', '$', '$-'])('refuses a long pile of %s', (prefix) => {
    expect(errorOf(`${prefix.repeat(30_000)}1`).message).toContain('limit of 256 levels')
  })

  it.each(['/b/||', '/a/&&', '(1)&&', '!0&&', '1+', '$1 ', '0?0:'])(
    'does not count a chain of %s as nesting',
    (dependency) => {
      expect(parsePattern(`${dependency.repeat(13_000)}$1`).matches({ path: ['a'] })).toBe(true)
    },
  )

  it('quotes at most 200 characters, around the fault', () => {
    const side = '/a/ && '.repeat(1_000)
    const error = errorOf(`${side}@ && ${side}/a/`)
    const [, quoted, carets] = error.message.split('\n')
    expect(error.offset).toBe(side.length)
    expect(quoted.trimStart()).toHaveLength(200)
    expect(quoted[carets.indexOf('^')]).toBe('@')
  })

  it.each([
    ['word', `$1 == ${'x'.repeat(60_000)}`],
    ['string', `"${'x'.repeat(60_000)}"`],
    ['regular expression', `regex($0, "(${'x'.repeat(60_000)}")`],
    ['pattern', 'x'.repeat(1_000_000)],
  ])('keeps the message short for a huge %s', (_, text) => {
    expect(errorOf(text).message.length).toBeLessThan(800)
  })
})

describe('describeNoMatch', () => {
  const explain = (...patterns) =>
    describeNoMatch(
      patterns.map((text) => parsePattern(text)),
      subjects,
    )

  it('names the five nearest tests, nearest first', () => {
    const lines = explain('chekout')
    expect(lines.slice(0, 2)).toEqual(['Nearest tests:', '  checkout > pays'])
    expect(lines).toHaveLength(6)
    expect(explain('$2 == "Twenty-tow"')[1]).toBe('  One > Twenty-two > Three')
  })

  it('finds the nearest test of a large suite, and shows its file', () => {
    const many = Array.from({ length: 2_000 }, (_, index) => ({ path: ['orders', `case ${index}`] }))
    const suite = [...many, { path: ['orders', 'refunds'], file: 'a.test.ts' }]
    expect(describeNoMatch([parsePattern('refnuds')], suite)[1]).toBe('  orders > refunds (a.test.ts)')
  })

  it.each([
    ['Checkout', 'case-sensitive', 'tolower($0) ~ /checkout/', ['checkout']],
    ['$2 == "two"', 'case-sensitive', 'tolower($2) == "two"', ['two']],
    ['one > two', 'case-sensitive', 'tolower($0) ~ /one.two/', ['two']],
    ['/^check/', 'not as a regular expression', 'regex($0, "^check")', ['checkout']],
    ['Two|pays', 'not as a regular expression', 'regex($0, "Two|pays")', ['two', 'checkout']],
    ['CHECK.*pays', 'not as a regular expression', 'regex($0, "CHECK.*pays", "i")', ['checkout']],
    ['$2 ~ /(T|t)w.*o.*/', 'not as a regular expression', 'regex($2, "(T|t)w.*o.*")', ['two', 'twenty']],
    ['One and not Two', 'read as plain text', '/One/ && !/Two/', ['twenty']],
    ['not /e/', 'read as plain text', '!/e/', ['words', 'slash']],
    ['NF = 3', 'read as plain text', 'NF == 3', ['two', 'twenty']],
    ['“checkout”', 'read as plain text', '/checkout/', ['checkout']],
  ])('notices what %s meant', (text, notice, meant, tests) => {
    const [advice, hint] = explain(text).slice(6)
    expect(advice).toContain(notice)
    expect(hint.split(':  ')[1]).toBe(meant)
    expect(selected(meant)).toEqual(tests)
  })

  it('does not take a separator for a regular expression', () => {
    expect(explain('Twenty > two')).toHaveLength(6)
  })

  it('suggests a regular expression that could backtrack without running it', () => {
    const lines = describeNoMatch([parsePattern('/(a+)+b/')], [{ path: ['a'.repeat(100)] }])
    expect(lines.at(-1)).toBe('As a regular expression:  regex($0, "(a+)+b")')
  })

  it('says which of several patterns is at fault', () => {
    expect(explain('One', 'nothing').at(-1)).toBe('This one matches no test: nothing')
    expect(explain('One', 'pays').at(-1)).toContain('a test must match all of them')
  })

  it('has nothing to say about an empty suite', () => {
    expect(describeNoMatch([parsePattern('a')], [])).toEqual([])
  })
})

describe('splitPatternError', () => {
  const split = ([text, ...following]) => splitPatternError(text, following, '--pattern')

  it('shows the pieces joined, and how to quote them', () => {
    expect(split(['$2', '==', 'Two', 'a.test.ts']).message.split('\n')).toEqual([
      'Cannot read --pattern: it was split over several arguments',
      '  $2 == Two',
      '     ^^^^^^',
      'As one pattern:  $2 == "Two"',
      `Put quotes around it, so that it arrives as one argument: --pattern '$2 == "Two"'`,
    ])
  })

  it.each([
    [['$2', '==', '"Two"', '--bail'], '$2 == "Two"', ['two']],
    [['/One/', '&&', '!', '/Two/'], '/One/ && ! /Two/', ['twenty']],
    [['/One/', 'and', '/Two/'], '/One/ && /Two/', ['two']],
    [['/GET', '\\/api/'], '/GET \\/api/', ['api']],
    [['$1', '==', '"GET', '/api/2/users/"'], '$1 == "GET /api/2/users/"', ['api']],
    [['checkout', '>', 'pays'], 'checkout > pays', ['checkout']],
    [["'$2", '==', "Two'"], '$2 == "Two"', ['two']],
  ])('joins %j', (args, meant, tests) => {
    expect(suggestions(split(args))).toEqual([meant])
    expect(selected(meant)).toEqual(tests)
  })

  it('does not advise single quotes to a shell that passed them on', () => {
    expect(split(["'$2", '==', "Two'"]).hints.at(-1).label).toContain('cmd.exe')
  })

  it.each([
    [['checkout']],
    [['checkout', 'cart']],
    [["it's", 'cart']],
    [['$2 == "Two"', 'src/a.test.ts']],
    [['/users', 'src/a.test.ts']],
    [['/a/', '~/tests']],
    [['/a/', '--bail', '==']],
  ])('leaves %j alone', (args) => {
    expect(split(args)).toBeUndefined()
  })
})
