import { indexFile } from '@aftertaste/core/model/indexed-file'
import { parsePattern } from '@aftertaste/core/pattern/pattern'
import { dependencyGraph } from '@aftertaste/core/plan/dependencies'
import { expect, it } from 'vitest'
import { checkAccounts } from '../src/summary/accounts.ts'

const name = (file) => ({ file, project: '' })
const result = (file, tests, more = {}) => ({
  ...name(file),
  broken: false,
  note: { chosen: tests.length },
  tests: tests.map(([title, outcome, extra], at) => ({
    ...name(file),
    path: [title],
    position: at + 1,
    outcome,
    ...extra,
  })),
  ...more,
})
const check = (given) =>
  checkAccounts({
    due: [],
    results: [],
    patterns: [],
    rules: [],
    dependencies: [],
    isAskedWhole: () => true,
    isRun: () => true,
    locksIn: () => [],
    hasOtherFailure: false,
    ...given,
  }).join('\n')

it('names a selected file that has no result, though its types were checked', () => {
  const results = [result('a', []), result('b', [], { isTypeCheck: true })]
  expect(check({ due: [name('a')], results })).toBe('')
  expect(check({ due: [name('a'), name('b')], results })).toMatch(/reported no result for them:\n {2}b$/)
})

it('names a test with no result, unless its file has failed', () => {
  const tests = [['hangs', 'skipped', { isUnfinished: true }]]
  expect(check({ results: [result('a', tests)] })).toMatch(/have no result:\n {2}hangs \(a\)$/)
  expect(check({ results: [result('a', tests, { broken: true })] })).toBe('')
})

it('names a test that was left out though it matches, unless its file was only pulled in', () => {
  const results = [
    result(
      'a',
      [
        ['pays', 'skipped'],
        ['ships', 'skipped'],
      ],
      { note: { chosen: 0, leftOut: [1, 2] } },
    ),
  ]
  const patterns = [parsePattern('pays')]
  expect(check({ results, patterns })).toMatch(/left them out:\n {2}pays \(a\)$/)
  expect(check({ results, patterns, isAskedWhole: () => false })).toBe('')
})

it('names the rules and patterns that a file ran without', () => {
  const results = [result('a', [['pays', 'passed']], { note: undefined })]
  const rules = [
    { tests: { files: 'b' }, lock: [{ name: 'db' }], index: 0 },
    { tests: { pattern: 'pays' }, lock: [{ name: 'db' }], index: 1 },
  ]
  expect(check({ results, rules, patterns: [parsePattern('ships')] })).toMatch(
    /\n {2}a, without the pattern and rules\[1\]$/,
  )
  expect(check({ results, rules: rules.slice(0, 1), patterns: [parsePattern('pays')] })).toBe('')
  expect(check({ results, rules, isRun: () => false })).toBe('')
})

it('names a dependant that ran though no prerequisite passed', () => {
  const block = {
    kind: 'block',
    after: { type: 'AllSucceed', target: { files: 'db' } },
    children: [{ kind: 'test', name: 'reads' }],
  }
  const [dependency] = dependencyGraph([indexFile({ kind: 'file', file: 'api', children: [block] })], []).dependencies
  const dependencies = [{ dependency, key: 'db', targets: () => [{ ...name('db'), position: 1 }] }]
  const api = result('api', [['reads', 'passed']])
  expect(check({ dependencies, results: [api, result('db', [['migrates', 'passed']])] })).toBe('')
  expect(check({ dependencies, results: [api, result('db', [['migrates', 'skipped']])] })).toContain(
    'reads (api), after({"files":"db"})',
  )
})

it('fails a run that has a blocked test and no failure', () => {
  const blocked = ['ships', 'skipped', { note: { blockedBy: { ...name('a'), path: ['pays'] } } }]
  expect(check({ results: [result('a', [['pays', 'passed'], blocked])] })).toMatch(/no failure:\n {2}ships \(a\)$/)
  expect(check({ results: [result('a', [['pays', 'failed'], blocked])] })).toBe('')
})

it('names a test that passed without its lock, or not alone', () => {
  const marks = { locks: [{ name: 'db', shared: true }], alone: true }
  const ranWith = (note) => check({ results: [result('a', [['pays', 'passed', { note }]])], locksIn: () => [marks] })
  expect(ranWith(marks)).toBe('')
  expect(ranWith({ alone: true })).toMatch(/or not alone:\n {2}pays \(a\), shared lock db$/)
  expect(ranWith(undefined)).toMatch(/pays \(a\), shared lock db, alone$/)
})
