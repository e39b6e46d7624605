import fc from 'fast-check'
import { Minimatch } from 'minimatch'
import { expect, it } from 'vitest'
import { FileIndex } from '../src/plan/file-index.ts'
import { fileMatcherOf } from '../src/plan/selector.ts'

const RUNS = { seed: 20261224, numRuns: 3000 }

const NAMES = [
  'a',
  'b',
  'ab',
  'a.test.ts',
  '.a',
  'a b',
  'a+',
  '@a',
  '!a',
  '(a)',
  '[a]',
  '{a}',
  'caf\u00e9',
  'cafe\u0301',
]
const GLOB_PARTS = [
  ...NAMES,
  ...[
    '*',
    '**',
    'a*',
    '*.ts',
    '?',
    '[ab]',
    '{a,b}',
    '{a,b/a}',
    '{..,a}',
    '{,a}',
    'a{,b}',
    '+(a|b)',
    '@(a)',
    '!(a)',
    'a?(b)',
  ],
  ...['\\[a\\]', '\\a', '.', '..', ''],
]
const pathOf = (parts) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 }).map((each) => each.join('/'))
const file = fc
  .tuple(fc.constantFrom('', '', '', '../'), pathOf(NAMES))
  .map(([up, path]) => ({ file: up + path, project: '' }))
const suite = [...new Map(fc.sample(file, { seed: RUNS.seed, numRuns: 600 }).map((each) => [each.file, each])).values()]

it('finds through the index exactly the files that trying each finds, in their order', () => {
  const index = new FileIndex(suite, (name) => name)
  let found = 0
  fc.assert(
    fc.property(
      fc.array(pathOf(GLOB_PARTS), { minLength: 1, maxLength: 2 }),
      fc.constantFrom('', 'a', '[a]'),
      (files, base) => {
        const matcher = fileMatcherOf({ files }, base, undefined)
        const expected = suite.filter(matcher.covers)
        found += Number(expected.length > 0)
        expect(index.coveredBy(matcher)).toEqual(expected)
      },
    ),
    RUNS,
  )
  expect(found).toBeGreaterThan(RUNS.numRuns / 4)
})

it('takes a glob with nothing special in it as minimatch does', () => {
  const glob = pathOf([...NAMES, '.', '..', '']).filter((text) => !/^(?:!|\.\.?\/)/.test(text))
  fc.assert(
    fc.property(glob, (files) => {
      const reference = new Minimatch(files.normalize('NFC'), { dot: true, nocomment: true, platform: 'linux' })
      const expected = suite.filter(({ file }) => reference.match(file.normalize('NFC')))
      expect(suite.filter(fileMatcherOf({ files }, '', undefined).covers)).toEqual(expected)
    }),
    { ...RUNS, numRuns: 500 },
  )
})

it.each(['api/f500.test.ts', 'api/f500.*', '**/f500.test.ts', '{api,db}/f500.test.{ts,js}'])(
  'tries %s on one file of 1,000',
  (files) => {
    const index = new FileIndex(
      Array.from({ length: 1000 }, (_, at) => ({ file: `api/f${at}.test.ts`, project: '' })),
      (name) => name,
    )
    const matcher = fileMatcherOf({ files }, '', undefined)
    const tried = []
    index.coveredBy({ ...matcher, covers: (name) => tried.push(name.file) > 0 })
    expect(tried).toEqual(['api/f500.test.ts'])
  },
)
