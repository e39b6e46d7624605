import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterEach, beforeEach, expect, it } from 'vitest'
import { readTimings } from '../src/timings/read.ts'
import { checkSaving, saveTimings, timingsWarnings } from '../src/timings/save.ts'

const VERSION_1 = `{
  "version": 1,
  "files": {
    "[web] api/a.test.ts": 30,
    "caf\u00e9.test.ts": 1200,
    "db/b.test.ts": 400
  }
}
`

let root: string
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'timings-'))
})
afterEach(() => rmSync(root, { recursive: true }))

function write(name, content) {
  mkdirSync(dirname(join(root, name)), { recursive: true })
  writeFileSync(join(root, name), content)
}

const name = (file, project = '') => ({ file, project })
const read = (timings = 't.json', more = {}) => readTimings({ root, settings: { timings }, ...more })
const saving = (file = 't.json') => ({ root, settings: { saveTimings: join(root, file) }, files: [] })
const result = (file, duration, more = {}) => ({
  ...name(file),
  duration,
  broken: false,
  tests: [{ outcome: 'passed' }],
  ...more,
})

it.each([
  ['as it is written', VERSION_1],
  ['with a byte-order mark and CRLF', `\uFEFF${VERSION_1.replaceAll('\n', '\r\n')}`],
  ['as UTF-16', Buffer.from(`\uFEFF${VERSION_1}`, 'utf16le')],
  ['as big-endian UTF-16', Buffer.from(`\uFEFF${VERSION_1}`, 'utf16le').swap16()],
  ['as Windows-1252', Buffer.from(VERSION_1, 'latin1')],
  ['with decomposed accents', VERSION_1.normalize('NFD')],
  ['with backslashes', VERSION_1.replaceAll('/', '\\\\')],
  ['on one line, with fractions', JSON.stringify(JSON.parse(VERSION_1)).replace('400', '400.2')],
])('reads version 1 %s', (_, content) => {
  write('t.json', content)
  const names = [name('api/a.test.ts', 'web'), name('caf\u00e9.test.ts'), name('db/b.test.ts')]
  expect(names.map(read())).toEqual([30, 1200, 400])
})

it('takes the longest of several entries, and the median for an unknown file', () => {
  write('t/1.json', '{ "version": 1, "files": { "a": 5, "b": 90, "c": 0 } }')
  write('t/2.json', '{ "version": 1, "files": { "a": 20 } }')
  expect(['a', 'c', 'new'].map((file) => read('t/*.json')(name(file)))).toEqual([20, 1, 20])
})

it.each([
  ['', 'it is empty'],
  ['{\n"version": 1,\n}', 'it is not JSON at line 3'],
  ['[]', '{ "version": 1, "files": { … } }'],
  ['{ "files": {} }', 'version'],
  ['{ "version": 2, "runs": [] }', 'it has version 2, from a later aftertaste'],
  ['{ "version": 1, "file": {} }', 'Did you mean `files`?'],
  ['{ "version": 1, "files": { "a": "12" } }', 'the duration of "a" is "12"'],
  ['{ "version": 1, "files": { "a": -1 } }', 'the duration of "a" is -1'],
])('refuses %j, with the place and the fix', (content, cause) => {
  write('t.json', content)
  for (const part of [cause, join(root, 't.json'), '--save-timings']) expect(read).toThrow(part)
})

it('suggests another path for saving, if the file is something else', () => {
  write('package.json', '{ "name": "shop", "version": "1.0.0" }')
  expect(() => checkSaving(saving('package.json'))).toThrow('keep it, and give --save-timings another path')
})

it('lets only a run that saves timings, and is no shard, start with none', () => {
  const settings = { timings: 't.json', saveTimings: 't.json' }
  expect(readTimings({ root, settings })).toBeUndefined()
  expect(() => readTimings({ root, settings, shard: { index: 1, count: 2 } })).toThrow('matches no file')
})

it('writes version 1, and keeps the entries of other files', () => {
  write('t.json', '{ "version": 1, "files": { "db/b.test.ts": 400, "caf\u00e9.test.ts": 1 } }')
  const results = [
    result('caf\u00e9.test.ts', 1200.4),
    result('api/a.test.ts', 530, { project: 'web', note: { waited: 500 } }),
  ]
  expect(saveTimings(saving(), results)).toEqual([])
  expect(readFileSync(join(root, 't.json'), 'utf8')).toBe(VERSION_1)
})

it('lets a file that ran in part fill a gap, but replace no entry', () => {
  write('t.json', '{ "version": 1, "files": { "a": 400 } }')
  saveTimings(saving(), [result('a', 3, { broken: true }), result('b', 5, { broken: true })])
  expect(JSON.parse(readFileSync(join(root, 't.json'), 'utf8')).files).toEqual({ a: 400, b: 5 })
})

it('refuses beforehand to save over a folder, below a file, or over anything but timings', () => {
  write('out/package.json', '{ "name": "app" }')
  expect(() => checkSaving(saving('out'))).toThrow('is a folder')
  expect(() => checkSaving(saving('out/package.json/t.json'))).toThrow('Cannot write')
  expect(() => checkSaving(saving('out/package.json'))).toThrow('version')
  expect(() => checkSaving(saving('new/folder/t.json'))).not.toThrow()
})

it('warns a shard that saves to the timings by which shards are split', () => {
  const warningsFor = (file, shard) => {
    const options = { ...saving(file), shard }
    saveTimings(options, [])
    return timingsWarnings({ ...options, settings: { ...options.settings, timings: 't/*.json' } })
  }
  expect(warningsFor('t/1.json', { index: 1, count: 2 })).toEqual([expect.stringContaining('might run in none')])
  expect([...warningsFor('new/1.json', { index: 1, count: 2 }), ...warningsFor('t/1.json')]).toEqual([])
})
