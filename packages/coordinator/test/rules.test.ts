import { PatternError } from '@aftertaste/core/pattern/error'
import { readConfigRules } from '@aftertaste/core/validate/rules'
import { expect, it } from 'vitest'

const sound = { tests: 'api', after: 'db' }

it('turns pattern strings into selectors, and drops keys that are undefined', () => {
  const files = ['db/**', 'seed.test.ts']
  const rules = [
    { ...sound, type: undefined },
    { tests: { files: 'api/**', pattern: undefined }, after: { files, project: '' }, type: 'AllFinish' },
    { tests: '', after: { project: 'db' }, sequential: 'AllSucceed' },
  ]
  expect(readConfigRules(rules, 'the config')).toStrictEqual([
    { tests: { pattern: 'api' }, after: { pattern: 'db' }, index: 0 },
    { tests: { files: 'api/**' }, after: { files, project: '' }, type: 'AllFinish', index: 1 },
    { tests: { pattern: '' }, after: { project: 'db' }, sequential: 'AllSucceed', index: 2 },
  ])
})

it('refuses a rule that is not in an array', () => {
  expect(() => readConfigRules(sound, 'the config')).toThrow(
    '`rules` in the config: expected an array of rules, but got an',
  )
})

it.each([
  [null, 'rules[1]', 'expected a rule such as'],
  [{ after: 'db' }, 'rules[1]', 'it has no `tests`'],
  [{ tests: 'api' }, 'rules[1]', 'it orders nothing. Add `after`'],
  [{ tests: 'api', sequential: 'AllFinish', type: 'AllFinish' }, 'rules[1]', '`type` needs `after`'],
  [{ tests: 'api', afer: 'db' }, 'rules[1]', 'Did you mean `after`?'],
  [{ ...sound, type: 'allfinish' }, 'rules[1].type', 'Did you mean `AllFinish`?'],
  [
    { ...sound, sequential: true },
    'rules[1].sequential',
    'expected "AllSucceed", "AllFinish" or "InOrder", but got true',
  ],
  [{ ...sound, tests: {} }, 'rules[1].tests', 'For the whole suite, write { "files": "**" }'],
  [{ ...sound, tests: ['a/**'] }, 'rules[1].tests', 'For several globs, write { "files"'],
  [{ ...sound, tests: /^api/ }, 'rules[1].tests', 'regex($0, "^api")'],
  [{ ...sound, after: null }, 'rules[1].after', 'but got null'],
  [{ ...sound, after: { file: 'db/**' } }, 'rules[1].after', 'Did you mean `files`?'],
  [{ ...sound, after: { files: 1 } }, 'rules[1].after.files', 'or an array of globs, but got 1'],
  [{ ...sound, after: { files: [] } }, 'rules[1].after.files', 'an empty array matches no file'],
  [{ ...sound, after: { files: ['db/**', ''] } }, 'rules[1].after.files[1]', 'but got ""'],
  [{ ...sound, after: { project: ['db'] } }, 'rules[1].after.project', "expected one project's name"],
  [{ ...sound, after: { pattern: 1 } }, 'rules[1].after.pattern', 'expected a string, but got 1'],
  [{ ...sound, after: { name: [] } }, 'rules[1].after.name', 'An empty list matches no test'],
  [{ ...sound, after: { name: /db/ } }, 'rules[1].after.name', 'the whole name of a test'],
  [{ ...sound, type: 'Cleanup' }, 'rules[1].type', 'Did you mean `CleanUp`?'],
  [{ tests: 'api', sequential: 'CleanUp' }, 'rules[1].sequential', 'Give a clean-up a rule of its own'],
  [{ tests: 'api', lock: ['db', { name: 'db', shared: true }] }, 'rules[1].lock', 'It is named twice'],
  [{ tests: 'api', lock: { name: 'db', share: true } }, 'rules[1].lock', 'Did you mean `shared`?'],
  [{ tests: 'api', lock: { shared: true } }, 'rules[1].lock.name', 'the name of a lock'],
  [{ tests: 'api', alone: 'yes' }, 'rules[1].alone', 'true or false'],
  [{ sequence: 'db/**' }, 'rules[1].sequence', 'an array of globs or selectors'],
  [{ sequence: ['db/**'] }, 'rules[1].sequence', 'it needs two entries or more'],
  [{ sequence: ['a', 'b', './a'] }, 'rules[1].sequence[2]', 'it repeats sequence[0]'],
  [{ sequence: ['a', ['b', 'c']] }, 'rules[1].sequence[1]', 'a glob such as'],
  [{ sequence: ['a', 'b'], tests: 'api' }, 'rules[1]', 'Move `tests` to a rule of its own'],
  [{ sequence: ['a', 'b'], type: 'CleanUp' }, 'rules[1].type', 'Give a clean-up a rule of its own'],
])('refuses %o', (rule, spot, cause) => {
  const read = (): unknown => readConfigRules([sound, rule], 'the config')
  expect(read).toThrow(`\`${spot}\` in the config`)
  expect(read).toThrow(cause)
})

it('says which rule holds a malformed pattern', () => {
  const read = (): unknown => readConfigRules([{ ...sound, after: '/foo/bar/' }], 'the config')
  expect(read).toThrow(PatternError)
  expect(read).toThrow('Cannot read `rules[0].after` in the config: unexpected `bar` after /foo/')
})
