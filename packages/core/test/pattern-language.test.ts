import { describe, expect, it } from 'vitest'
import { parsePattern, printPattern } from '../src/pattern/pattern.ts'
import { nearest } from '../src/util/nearest.ts'

const subject = { path: ['One', 'Two', 'Three'], file: 'src/cart/add.test.ts', project: 'unit', position: 4 }
const selects = (pattern, ...path) => parsePattern(pattern).matches({ path })

describe('expressions', () => {
  it.each([
    '$0 == "One.Two.Three" && $1 == "One" && $NF == "Three" && NF == 3',
    'FILENAME == "src/cart/add.test.ts" && PROJECT == "unit" && FNR == 4',
    '!/cart/ && !/unit/',
    '!/two/ && !/T.o/',
    '$NF - 1 == -1 && $(NF - 1) == "Two"',
    '1 + 2 3 == "33"',
    '(/One/ || /x/ && /y/) && (0 ? 1 : 0 ? 2 : 3) == 3',
    '$9 == "" && $9 == 0 && !$9 && !$(-1)',
    '$1 + 1 == 1 && "3x" + 0 == 0 && "3" + 1 == 4',
    '"10" < 9 && substr("10", 1) > 9',
    '9007199254740992 + 1 > 9007199254740992',
    'length() == 13 && length("🎉") == 1 && match("🎉ab", /b/) == 3 && match($1, /x/) == 0',
    'substr("🎉abc", 2, 2) == "ab" && substr("abc", -5, 2) == "ab" && substr("abc", 2, -1) == ""',
    'tolower("ÜB") == "üb" && toupper("üb") == "ÜB"',
    '"\\uffff" < "🎉"',
    `$2 === 'Two' && $2 !== 'it\\'s'`,
    '"\\x41\\u0042\\u{1F389}\\ud83c\\udf89" == "AB🎉🎉" && "\\n\\0" == "\\u000a\\x00" && "\\233" == "é"',
    'glob("src/**") && !glob("*.ts") && glob($2, "T{w,o}o") && glob(".config/a", "**/a")',
    'regex($2, "^T.o$") && !regex($2, "two") && regex($2, "two", "i")',
    '!regex($0, $9 "(")',
  ])('%s holds', (pattern) => {
    expect(parsePattern(pattern).matches(subject)).toBe(true)
  })

  it('takes a missing file and project as empty', () => {
    expect(selects('FILENAME == "" && PROJECT == ""', 'a')).toBe(true)
  })

  it('compares a field as a number only with a number', () => {
    expect(selects('$1 > 9', '10')).toBe(true)
    expect(selects('$1 > "9"', '10')).toBe(false)
    expect(selects('$1 > $2', '10', '9')).toBe(false)
  })

  it('normalises both the pattern and the names', () => {
    for (const [written, name] of [
      ['caf\u00e9', 'cafe\u0301'],
      ['cafe\u0301', 'caf\u00e9'],
    ]) {
      for (const pattern of [written, `/${written}/`, `$1 == "${written}"`, 'length() == 4']) {
        expect(selects(pattern, name), pattern).toBe(true)
      }
    }
  })

  it('keeps no state between matches of a global regular expression', () => {
    const { matches } = parsePattern('regex($0, "One", "g")')
    expect([matches(subject), matches(subject)]).toEqual([true, true])
  })

  it('prints in a standard layout', () => {
    expect(printPattern(parsePattern(`(($2==='Two'))&&!(/a/||/b/)`))).toBe('$2 == "Two" && !(/a/ || /b/)')
  })
})

describe('plain text', () => {
  it.each(['404', 'NF', '1 - 1', 'POST /users', 'Cart.add() twice', "it's 10:30", 'text.match(x) works', 'a = b'])(
    '%s is looked for as it stands',
    (text) => {
      expect(selects(text, 'group', `a ${text} b`)).toBe(true)
      expect(selects(text, 'other')).toBe(false)
    },
  )

  it.each(['/a', '$a', '!a', '(a', '"a', "'a", 'a && b', 'a || b', 'a == b', 'a != b', 'a ~ b', 'a length(b'])(
    '%s looks like an expression',
    (text) => {
      expect(() => parsePattern(text)).toThrow('Cannot read the pattern')
    },
  )

  it.each(['>', '›'])('%s matches itself or the boundary between two names', (sign) => {
    const pattern = `a ${sign} b ${sign} c`
    expect(selects(pattern, 'a', 'b', 'c')).toBe(true)
    expect(selects(pattern, 'a', `b ${sign} c`)).toBe(true)
    expect(selects(pattern, 'a.b', 'c')).toBe(false)
  })
})

describe('nearest', () => {
  it('takes the fewest edits, and letter case only breaks ties', () => {
    expect(nearest('patern', ['deps', 'pattern'])).toBe('pattern')
    expect(nearest('DEPS', ['DEPTH', 'deps'])).toBe('deps')
    expect(nearest('Deps', ['deps', 'Deps'])).toBe('Deps')
    expect(nearest('deps', [])).toBeUndefined()
  })
})
