import { execFileSync } from 'node:child_process'
import { parsePattern } from '@aftertaste/core/pattern/pattern'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { takeFlags } from '../src/settings/flags.ts'
import { keptFlags } from '../src/summary/kept-flags.ts'
import { coloured } from '../src/summary/print.ts'
import { patternFor } from '../src/summary/rerun-pattern.ts'
import { POSIX, POWERSHELL } from '../src/summary/shell.ts'
import { summarize } from '../src/summary/summary.ts'

const PIECES = [
  ...`ab1 .'"\\/$!%&|<>^~=-(\t\n\0\x1b’`,
  ' > ',
  '--',
  '😀',
  '\ud83d',
  'é',
  'e\u0301',
  'NF',
  'x'.repeat(70),
]
const name = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''))
const suites = fc
  .uniqueArray(name, { minLength: 1, maxLength: 4 })
  .chain((names) =>
    fc.array(
      fc.record({
        path: fc.array(fc.constantFrom(...names), { minLength: 1, maxLength: 3 }),
        file: fc.constantFrom('a.test.ts', `it's "%b%".test.ts`),
        project: fc.constantFrom('', 'web'),
      }),
      { minLength: 1, maxLength: 8 },
    ),
  )
  .map((tests) => tests.map((test, index) => ({ ...test, position: 1 + sameFile(tests.slice(0, index), test).length })))

const sameFile = (tests, { file, project }) => tests.filter((test) => test.file === file && test.project === project)

/** What reaches a program when PowerShell gives a batch file one quoted word, and that passes `%*` on. */
function throughPowerShell(typed: string): string {
  const value = typed.startsWith("'") ? typed.slice(1, -1).replace(/(['‘’‚‛])\1/g, '$1') : typed
  const line = / /.test(value) ? `"${value}"` : value
  expect(line, 'cmd.exe would expand it').not.toContain('%')
  expect(line.replace(/"[^"]*"/g, ''), 'cmd.exe would act on it').not.toMatch(/[&|<>^]/)
  return line.replace(/(\\*)"/g, (_, slashes) => '\\'.repeat(slashes.length >> 1) + (slashes.length % 2 ? '"' : ''))
}

describe('the pattern of a rerun', () => {
  it.each([
    ['POSIX', POSIX],
    ['PowerShell', POWERSHELL],
  ])('selects its own test alone, for %s', (_, shell) => {
    const patterns: string[] = []
    fc.assert(
      fc.property(suites, fc.boolean(), (tests, sawAll) => {
        const [test, ...others] = tests.toReversed()
        const seen = sawAll ? others : sameFile(others, test)
        const text = patternFor(test, { tests: seen, files: others.filter((other) => !seen.includes(other)) }, shell)
        expect(tests.filter((each) => parsePattern(text).matches(each))).toEqual([test])
        expect(takeFlags(['-p', text], { short: true }).flags.pattern).toEqual([{ text, origin: '-p' }])
        expect(shell.quote(text)).not.toMatch(/[\p{Cc}\p{Cs}]/u)
        patterns.push(text)
      }),
      { seed: 4, numRuns: 600 },
    )
    const typed = patterns.map(shell.quote)
    if (shell === POWERSHELL) expect(typed.map(throughPowerShell)).toEqual(patterns)
    else if (process.platform !== 'win32') {
      const printed = execFileSync('sh', { input: `printf '%s\\n' ${typed.join(' ')}`, encoding: 'utf8' })
      expect(printed.split('\n').slice(0, -1)).toEqual(patterns)
    }
  })

  it.each([
    [['cart', 'pays'], [['cart', 'opens']], 'pays', 'pays'],
    [['cart', 'pays'], [['till', 'pays']], 'cart.pays', 'cart.pays'],
    [['pays'], [['pays twice']], `'$0 == "pays"'`, `'$0 == ''pays'''`],
    [['pays'], [['pays']], `'/pays/ && FNR == 1'`, `'/pays/ && FNR == 1'`],
    [["it's"], [], `"it's"`, `'it''s'`],
    [["it's on!"], [], `'it'\\''s on!'`, `'it''s on!'`],
    [['says "hi"'], [], `'says "hi"'`, `'$0 == ''says \\x22hi\\x22'''`],
    [['a&b'], [], `'a&b'`, `'$0 == ''a&b'''`],
    [['--help'], [], '/--help/', `'/--help/'`],
    [['a\nb'], [], `'$0 == "a\\nb"'`, `'$0 == ''a\\nb'''`],
    [['word '.repeat(20_000)], [], `'${'word '.repeat(7)}'`, `'${'word '.repeat(7)}'`],
  ])('is short (%#)', (path, others, posix, powerShell) => {
    const at = (path, position) => ({ file: 'a.test.ts', project: '', path, position })
    const rivals = { tests: others.map((other) => at(other, 2)), files: [] }
    const typed = [POSIX, POWERSHELL].map((shell) => shell.quote(patternFor(at(path, 1), rivals, shell)))
    expect(typed).toEqual([posix, powerShell])
  })
})

it.each([
  [
    'vitest',
    'run a -c x.ts --reporter dot --project=web b -t c --mode ci -- --dir d',
    '-c x.ts --project=web --mode ci',
  ],
  ['vitest', '--globals a --no-isolate --test-timeout 9 --shard=1/2 -u', '--globals --no-isolate --test-timeout 9'],
  ['jest', 'a --selectProjects b c --ci d --rootDir e f --env=jsdom g', '--selectProjects b c --rootDir e --env=jsdom'],
])('keeps the flags of %s that a rerun needs: %s', (host, args, kept) => {
  expect(keptFlags(host, args.split(' '))).toEqual(kept.split(' '))
})

describe('the summary', () => {
  const launch = { cwd: '/app', shell: POSIX, command: ['npx', 'aftertaste'], flags: [] }
  const fileOf = (file, tests, more = {}) => {
    const name = { file, project: more.project ?? '' }
    const results = tests.map((test, index) => ({ ...name, position: index + 1, outcome: 'failed', ...test }))
    return { ...name, broken: false, tests: results, ...more }
  }
  const linesOf = (files, more = {}) => {
    const settings = { patterns: [], deps: true }
    return summarize(files, {
      host: 'vitest',
      root: '/app',
      settings,
      suite: files,
      isNarrowed: false,
      launch,
      ...more,
    })
  }
  const rerunsOf = (files, more) =>
    linesOf(files, more).flatMap((line) => line.split('rerun: npx aftertaste ').slice(1))
  const a = fileOf('a.test.ts', [{ path: ['pays'] }])
  const named = (file, project = '') => ({ file, project })

  it.each([
    ['saw every file', {}, '-p pays'],
    ['left a file out', { suite: [a, named('b.test.ts')] }, 'a.test.ts -p pays'],
    ['was narrowed', { isNarrowed: true }, 'a.test.ts -p pays'],
    ['left out a namesake', { suite: [a, named('data.test.ts')] }, `a.test.ts -p '/pays/ && FILENAME == "a.test.ts"'`],
    ['left a project out', { suite: [a, named('a.test.ts', 'web')] }, `a.test.ts -p '/pays/ && PROJECT == ""'`],
    ['knows no other file', { suite: undefined }, `a.test.ts -p '/pays/ && FILENAME == "a.test.ts"'`],
    ['began above the root', { isNarrowed: true, launch: { ...launch, cwd: '/' } }, 'app/a.test.ts -p pays'],
    ['pulled nothing in', { settings: { patterns: [], deps: false } }, '--deps -p pays'],
  ])('reruns a test of a run that %s', (_, more, expected) => {
    expect(rerunsOf([a], more)).toEqual([expected])
  })

  it('reruns a file that did not load, whatever pattern the config holds', () => {
    const files = [fileOf('[id]/b.test.ts', [], { broken: true }), a]
    const settings = { patterns: [{ text: 'x' }], deps: true }
    expect(rerunsOf(files, { settings })).toEqual([`'[id]/b.test.ts' --pattern=`, 'a.test.ts -p pays'])
    expect(rerunsOf(files, { host: 'jest' })).toEqual(['.id./b.test.ts', 'a.test.ts -p pays'])
  })

  it('stays short, keeps the failures that blocked most, and counts the rest', () => {
    const failed = Array.from({ length: 500 }, (_, index) => ({ path: [`case ${index}.`] }))
    const blockedBy = { ...named('a.test.ts'), path: ['case 499.'], position: 500 }
    const held = failed.map(() => ({ path: ['held'], outcome: 'skipped', note: { reason: 'blocked', blockedBy } }))
    const lines = linesOf([fileOf('a.test.ts', [...failed, ...held])])
    expect(lines).toHaveLength(93)
    expect(lines).toEqual(expect.arrayContaining(['  500 tests blocked by case 499.:', '    and 490 more']))
    expect(lines.at(-1)).toBe('Not shown: 460 more failures. To run all that failed: npx aftertaste --last-failed')
  })

  it('shows control characters', () => {
    expect(linesOf([fileOf('a\x07.test.ts', [{ path: ['\x1b[2J\nrerun: no'] }])])).toEqual([
      'Failed: ␛[2J␊rerun: no (a␇.test.ts)',
      `rerun: npx aftertaste -p '$0 == "\\u001b[2J\\nrerun: no"'`,
    ])
  })

  it('has colour only on a terminal that does, and not under NO_COLOR', () => {
    const terminal = { isTTY: true, hasColors: () => true }
    expect(coloured('Failed: a', terminal, {})).toBe('\x1b[31mFailed:\x1b[39m a')
    expect(coloured('Failed: a', terminal, { NO_COLOR: '1' })).toBe('Failed: a')
    expect(coloured('Failed: a', { ...terminal, hasColors: () => false }, {})).toBe('Failed: a')
    expect(coloured('Failed: a', { isTTY: false }, {})).toBe('Failed: a')
  })
})
