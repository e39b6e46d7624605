import { chmodSync, mkdtempSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { openConfigFile } from '@aftertaste/coordinator/settings'
import { expect, inject, it } from 'vitest'
import { writeRules } from '../src/search/write-rules.ts'

const OLD = { tests: 'café', lock: 'db' }
const NEW = { tests: { files: 'a.test.js', name: 'zahlt 5 € \u202e\u001b[2J "😀"' }, after: { name: 'x'.repeat(120) } }

function folderWith(bytes) {
  const root = mkdtempSync(join(inject('scratch'), 'rules-'))
  if (bytes) writeFileSync(join(root, 'aftertaste.json'), bytes)
  return { root, path: join(root, 'aftertaste.json') }
}

const isSubsequence = (part, whole) => whole.reduce((at, byte) => at + Number(byte === part[at]), 0) === part.length

const pretty = JSON.stringify({ rules: [OLD], deps: true }, null, 4)

it.each([
  ['indented', Buffer.from(`${pretty}\n`)],
  ['on one line', Buffer.from(JSON.stringify({ rules: [OLD], deps: true }))],
  ['with a byte-order mark and CRLF', Buffer.from(`\ufeff${pretty.replaceAll('\n', '\r\n')}`)],
  ['as UTF-16', Buffer.from(`\ufeff${pretty}`, 'utf16le')],
  ['as big-endian UTF-16', Buffer.from(`\ufeff${pretty}`, 'utf16le').swap16()],
  ['as Windows-1252', Buffer.from(pretty, 'latin1')],
])('adds to a file that is saved %s, keeps every byte, and adds no rule twice', (_, bytes) => {
  const { root, path } = folderWith(bytes)
  writeRules(root, [OLD, NEW])
  writeRules(root, [NEW])

  expect(openConfigFile(root).config).toEqual({ rules: [OLD, NEW], deps: true })
  expect(isSubsequence(bytes, readFileSync(path))).toBe(true)
})

it.each([
  [undefined, '{\n  "rules": [\n    RULE\n  ]\n}\n'],
  ['{}', '{\n  "rules": [\n    RULE\n  ]\n}'],
  ['{\r\n\t"rules": []\r\n}', '{\r\n\t"rules": [\r\n\t\tRULE\r\n\t]\r\n}'],
  ['{\n  "deps": true\n}\n', '{\n  "deps": true,\n  "rules": [\n    RULE\n  ]\n}\n'],
])('follows the layout of %j', (before, after) => {
  const { root, path } = folderWith(before)
  writeRules(root, [OLD])
  expect(readFileSync(path, 'utf8')).toBe(after.replace('RULE', '{ "tests": "café", "lock": "db" }'))
})

it('writes nothing that would act on a terminal, and keeps the mode', () => {
  const { root, path } = folderWith('{}')
  chmodSync(path, 0o600)
  const { mode } = statSync(path)
  writeRules(root, [NEW])
  expect(readFileSync(path, 'utf8')).toContain(String.raw`zahlt 5 € \u202e\u001b[2J \"😀\"`)
  expect(statSync(path).mode).toBe(mode)
})

it.each(['{ "rules": {} }', '{ "rules": [', '[]'])('leaves %s as it is, and says why', (text) => {
  const { root, path } = folderWith(text)
  expect(() => writeRules(root, [NEW])).toThrow(/aftertaste\.json:1/)
  expect(readFileSync(path, 'utf8')).toBe(text)
})
