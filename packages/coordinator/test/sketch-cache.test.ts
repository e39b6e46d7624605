import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { SketchCache } from '../src/cache/sketches.ts'
import { folderWith } from './folder.ts'

const FILES = { 'package.json': '{}', 'a.test.ts': "\ufeffit('before', f)", 'b.test.ts': "it('other', f)" }

function nameIn(root, file = 'a.test.ts') {
  const cache = new SketchCache(root, 'vitest')
  const { children } = cache.read(join(root, file))
  cache.save()
  return children[0].name
}

function cacheOf(root) {
  const folder = join(root, 'node_modules/.cache/aftertaste')
  return join(folder, readdirSync(folder)[0])
}

function warmed() {
  const root = folderWith(FILES)
  expect(nameIn(root)).toBe('before')
  return root
}

it('sees a change that keeps the size and the time of a file', () => {
  const root = warmed()
  const path = join(root, 'a.test.ts')
  const { atime, mtime } = statSync(path)
  writeFileSync(path, FILES['a.test.ts'].replace('before', 'wanted'))
  utimesSync(path, atime, mtime)
  expect(nameIn(root)).toBe('wanted')
})

it('is not written again if nothing has changed', () => {
  const root = warmed()
  const { ino } = statSync(cacheOf(root))
  expect(nameIn(root)).toBe('before')
  expect(statSync(cacheOf(root)).ino).toBe(ino)
})

it('keeps the files that a run did not read, until they are gone', () => {
  const root = warmed()
  nameIn(root, 'b.test.ts')
  expect(readFileSync(cacheOf(root), 'utf8')).toContain('before')
  rmSync(join(root, 'a.test.ts'))
  writeFileSync(join(root, 'b.test.ts'), "it('changed', f)")
  nameIn(root, 'b.test.ts')
  expect(readFileSync(cacheOf(root), 'utf8')).not.toContain('before')
})

it.each([
  ['is cut short', (text) => text.slice(0, -20)],
  ['is empty', () => ''],
  ['has a name changed', (text) => text.replace('before', 'wanted')],
  ['is from another version', (text) => `0${text}`],
])('is replaced if it %s', (_, damage) => {
  const root = warmed()
  const sound = readFileSync(cacheOf(root), 'utf8')
  writeFileSync(cacheOf(root), damage(sound))
  expect(nameIn(root)).toBe('before')
  expect(readFileSync(cacheOf(root), 'utf8')).toBe(sound)
})

it('is done without if it cannot be written', () => {
  expect(nameIn(folderWith({ ...FILES, 'node_modules/.cache': '' }))).toBe('before')
})
