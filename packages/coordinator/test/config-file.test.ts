import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { nameOfRule } from '@aftertaste/core/model'
import Ajv from 'ajv'
import { describe, expect, it, onTestFinished } from 'vitest'
import { readConfig } from '../src/settings/config.ts'
import { strayFileWarnings } from '../src/settings/config-file.ts'
import { loadSettings } from '../src/settings/load.ts'
import { ALL_OPTIONS } from '../src/settings/options.ts'

function folderWith(files) {
  const root = mkdtempSync(join(tmpdir(), 'config-file-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, content] of Object.entries({ 'package.json': {}, ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content)
    writeFileSync(join(root, name), isRaw ? content : JSON.stringify(content))
  }
  return root
}

const lockOf = (name) => ({ tests: { files: '**' }, lock: name })
const locksOf = ({ rules }) => rules.map(({ lock }) => lock[0].name)

it('ranks between the config and package.json, and adds its rules', () => {
  const root = folderWith({
    'package.json': { aftertaste: { pattern: 'manifest', deps: false, locks: { a: 2 }, rules: [lockOf('manifest')] } },
    'aftertaste.json': { $schema: 'x', pattern: 'file', locks: { b: 3 }, rules: [lockOf('file')] },
  })
  const alone = loadSettings({ root })
  expect(alone).toMatchObject({ patterns: [{ text: 'file' }], deps: false })
  expect(alone.locks).toEqual({ b: 3 })
  expect(locksOf(alone)).toEqual(['manifest', 'file'])
  expect(alone.rules.map(nameOfRule)).toEqual(['rules[0]', 'aftertaste.json:1 rules[0]'])
  const configured = loadSettings({ root, config: { pattern: 'config', rules: [lockOf('config')] } })
  expect(configured.patterns).toMatchObject([{ text: 'config' }])
  expect(locksOf(configured)).toEqual(['config', 'file'])
})

it("keeps a project's file to that project, ranked in the same way", () => {
  const root = folderWith({
    'aftertaste.json': { rules: [lockOf('top')] },
    'api/package.json': { aftertaste: { locks: { a: 2 }, deps: true, rules: [lockOf('manifest')] } },
    'api/aftertaste.json': { locks: { a: 3 }, deps: true, rules: [lockOf('file')] },
  })
  const projects = [
    { name: 'api', root: join(root, 'api'), config: { deps: false } },
    { name: 'unit', root, config: undefined },
  ]
  const settings = loadSettings({ root, projects })
  expect(settings).toMatchObject({ deps: false, locks: { a: 3 } })
  expect(settings.rules.map(nameOfRule)).toEqual([
    'aftertaste.json:1 rules[0]',
    '[api] aftertaste.json:1 rules[0]',
    '[api] rules[0]',
  ])
})

const TEXT = `{\n  "pattern": "café",\n  "rules": [\n    ${JSON.stringify(lockOf('db'))}\n  ]\n}\n`

it.each([
  ['a byte-order mark', `\uFEFF${TEXT}`],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['tabs', TEXT.replaceAll('  ', '\t')],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16, big-endian', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(TEXT, 'latin1')],
])('reads the same with %s', (_, content) => {
  const { patterns, rules } = loadSettings({ root: folderWith({ 'aftertaste.json': content }) })
  expect([patterns[0].text, rules.map(nameOfRule)]).toEqual(['café', ['aftertaste.json:4 rules[0]']])
})

describe.each(['\n', '\r\n'])('with lines that end in %j, it names the line of', (end) => {
  it.each([
    [['', ' '], 1, 'it is empty'],
    [['{', '"deps": false,', '', '}'], 2, 'no comma after the last item'],
    [['{', '"rules": [', '{},', ']}'], 3, 'no comma after the last item'],
    [['{', '"deps": false', '"loadAll": true', '}'], 3, 'expected a comma'],
    [['{', '// why', '"deps": false }'], 2, 'JSON has no comments'],
    [['{', '', "'deps': false }"], 3, 'straight double quotes'],
    [['{', '“deps”: false }'], 2, 'straight double quotes'],
    [['{', '"timings": "ci\\data.json" }'], 2, 'a backslash must be written twice'],
    [['{', '"deps": false', '', ''], 2, 'expected a closing }'],
    [['{', '"rules": [],', '"rules": [] }'], 3, '"rules" is given twice'],
    [['', '[]'], 2, 'expected an object'],
    [['{', '"deps": true,', '"rule": [] }'], 3, 'Did you mean `rules`?'],
    [['{', '"aftertaste": {} }'], 2, 'is for package.json'],
    [['{', '"lastFailed": true }'], 2, 'meant for one run'],
    [['{', '"pattern": "$1 ==" }'], 2, '`pattern` in'],
    [
      ['{ "rules": [', '{ "tests": "a", "lock": "b" },', '{ "tests": "a",', '"aftr": "b" }]}'],
      4,
      'Did you mean `after`?',
    ],
    [['{ "rules": [{', '"tests": { "files": [', '"a",', '7] }, "alone": true }]}'], 4, '`rules[0].tests.files[1]`'],
    [['{ "rules": [', '', '{ "lock": "b" }]}'], 3, 'it has no `tests`'],
    [['{ "options": {', '"slow": {', '} } }'], 2, '`options.slow.type`'],
    [['{ "locks": {', '"a.b": 0 } }'], 2, 'a number of holders'],
  ])('%j', (lines, line, message) => {
    const root = folderWith({ 'aftertaste.json': lines.join(end) })
    expect(() => loadSettings({ root })).toThrow(message)
    expect(() => loadSettings({ root })).toThrow(new RegExp(`aftertaste\\.json:${line}\\b`))
  })
})

it('warns of a file beside package.json that is not in the root', () => {
  const root = folderWith({ 'aftertaste.json': {}, 'test/aftertaste.json': {}, 'lib/package.json': {}, 'src/a': '' })
  expect(strayFileWarnings(join(root, 'src'))).toEqual([expect.stringContaining('aftertaste.json is not read')])
  for (const folder of ['.', 'test', 'lib']) expect(strayFileWarnings(join(root, folder))).toEqual([])
})

describe('the schema', () => {
  const schema = JSON.parse(readFileSync(join(import.meta.dirname, '../../../schema.json'), 'utf8'))
  const fits = new Ajv({ allowUnionTypes: true }).compile(schema)

  it('has every key that JSON can hold', () => {
    const keys = Object.keys(schema.properties).slice(1).join(', ').replace('timings', 'onStatus, timings')
    expect(() => readConfig({ unknown: 1 }, '', ALL_OPTIONS)).toThrow(`The keys are: ${keys}.`)
  })

  it.each([
    { pattern: ['a', 'b'], deps: false, loadAll: true, allowStdin: false, hideSuccesses: true, timings: 't.json' },
    {
      resources: { db: './db.ts' },
      locks: { db: 2 },
      options: { slowBy: { type: 'duration', default: 5, help: 'a' } },
    },
    { rules: [{ tests: 'a', after: { files: ['b'], name: 'c', project: 'd', pattern: 'e' }, type: 'CleanUp' }] },
    {
      rules: [
        { tests: { name: ['a'] }, sequential: 'AllFinish', lock: ['a', { name: 'b', shared: true }], alone: true },
      ],
    },
    { rules: [{ sequence: ['a', { files: 'b' }], type: 'AllFinish' }] },
  ])('accepts %j, as aftertaste does', (config) => {
    expect(fits(config), JSON.stringify(fits.errors)).toBe(true)
    expect(() => readConfig(config, '', ALL_OPTIONS)).not.toThrow()
  })

  it.each([
    { rule: [] },
    { pattern: [1] },
    { locks: { a: 0 } },
    { options: { 'a-b': { type: 'string' } } },
    { options: { a: {} } },
    ...[
      { tests: 'a' },
      { after: 'a', alone: true },
      { tests: {}, alone: true },
      { tests: { files: [] }, alone: true },
      { tests: 'a', type: 'AllFinish' },
      { tests: 'a', sequential: 'CleanUp' },
      { tests: 'a', lock: [] },
      { sequence: ['a'] },
      { sequence: ['a', 'b'], lock: 'c' },
    ].map((rule) => ({ rules: [rule] })),
  ])('refuses %j, as aftertaste does', (config) => {
    expect(fits(config)).toBe(false)
    expect(() => readConfig(config, '', ALL_OPTIONS)).toThrow()
  })
})
