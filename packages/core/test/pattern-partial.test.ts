import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { HOLE } from '../src/model/sketch.ts'
import { mayMatch } from '../src/pattern/partial.ts'
import { parsePattern } from '../src/pattern/pattern.ts'

// In the tables, `?` is a hole, and a last name that starts with `…` is open.
function subjectOf(names, more = {}) {
  const path = names.map((name) => name.replace(/[?…]/g, HOLE))
  return { path, file: 'db/a.test.ts', open: names.at(-1).startsWith('…'), ...more }
}

it.each([
  ['$1 == "a"', ['b', '?'], 'no'],
  ['$1 == "a"', ['a', '?'], 'yes'],
  ['$2 == "Two"', ['a', 'adds ? items'], 'no'],
  ['$2 != "Two"', ['a', 'adds ? items'], 'yes'],
  ['$2 == "adds 3 items"', ['a', 'adds ? items'], 'maybe'],
  ['$1 == "aba"', ['ab?ba'], 'no'],
  ['$1 == 5', ['adds ?'], 'no'],
  ['$1 == 5', ['0?'], 'maybe'],
  ['$0 == "b.x"', ['a', '?'], 'no'],
  ['$3', ['a', '?'], 'no'],
  ['NF == 2', ['a', '?'], 'yes'],
  ['NF == 1', ['a', '…'], 'no'],
  ['NF >= 2', ['a', '…'], 'yes'],
  ['3 == NF', ['a', '…'], 'maybe'],
  ['$3 == "x"', ['a', '…'], 'maybe'],
  ['$1 == "b"', ['a', '…'], 'no'],
  ['$NF == "x"', ['?', 'y'], 'no'],
  ['$NF == "x"', ['a', '…y'], 'no'],
  ['$2 == "x"', ['a', '…y'], 'maybe'],
  ['$(NF - 1) == "a"', ['a', '?'], 'yes'],
  ['FNR == 2', ['a'], 'maybe'],
  ['FNR > 0', ['a'], 'yes'],
  ['FNR == 2 && /b/', ['a'], 'no'],
  ['FILENAME ~ /api/', ['…'], 'no'],
  ['glob("db/**") || /x/', ['…'], 'yes'],
  ['regex($1, "^b")', ['a', '?'], 'no'],
  ['regex($2, "^b")', ['a', '?'], 'maybe'],
  ['!/items/', ['adds ? items'], 'no'],
  ['adds', ['adds ? items'], 'yes'],
  ['pays', ['adds ? items'], 'maybe'],
  ['cart > adds', ['cart', 'adds ?'], 'yes'],
  ['cart > pays', ['cart', '?'], 'maybe'],
  ['tolower($1) ~ /cart/', ['Cart: ?'], 'yes'],
  ['substr($1, 2, 1) == "b" && length($1) == 3', ['abc', '?'], 'yes'],
  ['$2 == "x" ? $1 == "b" : $1 == "c"', ['a', '?'], 'no'],
  // The hole may start with an accent, which joins the letter before it.
  ['cafe', ['cafe?'], 'maybe'],
  ['$1 == "café"', ['cafe?'], 'maybe'],
])('%s on %j is %s', (text, names, truth) => {
  expect(mayMatch(parsePattern(text), subjectOf(names))).toBe(truth)
})

it('asks the compiled pattern about a test that is fully known', () => {
  const pattern = parsePattern('FNR == 2')
  const matches = vi.spyOn(pattern, 'matches')
  expect(mayMatch(pattern, subjectOf(['a'], { position: 2 }))).toBe('yes')
  expect(matches).toHaveBeenCalledOnce()
})

const bits = ['a', 'e', 'E', '1', '0', ' ', '.', '-', 'é', '\u0301', '\u0323', '\u1100', '\u1161', '=', '\u0338']
const textFrom = (units) => fc.array(fc.constantFrom(...units), { maxLength: 3 }).map((parts) => parts.join(''))
const text = textFrom(bits)
const atom = fc.oneof(
  fc.constantFrom('$0', '$1', '$2', '$3', '$NF', 'NF', 'FNR', 'FILENAME', '0', '1', '2', '10'),
  text.map((value) => `"${value}"`),
  text.map((value) => `(/${value || 'a'}/)`),
)
const templates = [
  ...['+', '-', '', '<', '<=', '==', '==', '!=', '>', '>=', '&&', '||'].map((operator) => `# ${operator} #`),
  ...['$#', '!#', '-#', '# ~ /e/', '# !~ /é/', '# ? # : #', 'length(#)', 'tolower(#)', 'toupper(#)'],
  ...['substr(#, #)', 'substr(#, #, #)', 'match(#, /e/)', 'glob(#, "a*")', 'regex(#, "^a")'],
]
const { expression } = fc.letrec((tie) => ({
  operand: fc.oneof({ maxDepth: 3 }, atom, tie('expression')),
  expression: fc
    .tuple(fc.constantFrom(...templates), tie('operand'), tie('operand'), tie('operand'))
    .map(([template, ...operands]) => `(${template.replace(/#/g, () => operands.pop())})`),
}))
const plain = fc.tuple(text, text).map(([left, right]) => `${left} > ${right}`)

it('never contradicts a completion', () => {
  const seen = { yes: 0, no: 0, maybe: 0 }
  const property = fc.property(
    fc.oneof({ arbitrary: expression, weight: 6 }, { arbitrary: plain, weight: 1 }, { arbitrary: atom, weight: 1 }),
    fc.array(textFrom([...bits, HOLE, HOLE, HOLE, HOLE]), { minLength: 1, maxLength: 3 }),
    fc.option(fc.array(text, { maxLength: 2 })),
    fc.array(text, { minLength: 10, maxLength: 10 }),
    fc.integer({ min: 1, max: 3 }),
    fc.boolean(),
    (source, names, groups, [...fillers], position, isPlaced) => {
      const pattern = attempt(source)
      fc.pre(pattern !== undefined)
      const path = groups ? [...names.slice(0, -1), HOLE + names.at(-1)] : names
      const filled = path.map((name) => name.replaceAll(HOLE, () => fillers.pop()))
      const real = { path: filled.toSpliced(-1, 0, ...(groups ?? [])), file: 'a', position }
      const truth = mayMatch(pattern, { path, file: 'a', open: Boolean(groups), ...(isPlaced && { position }) })
      seen[truth]++
      expect(truth).not.toBe(pattern.matches(real) ? 'no' : 'yes')
    },
  )
  fc.assert(property, { seed: 1, numRuns: 20_000 })
  expect(Math.min(seen.yes, seen.no)).toBeGreaterThan(2_000)
})

function attempt(source) {
  try {
    return parsePattern(source)
  } catch {
    return undefined
  }
}
