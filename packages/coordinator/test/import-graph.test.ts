import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { ImportGraph } from '../src/suite/hints/import-graph.ts'
import { folderWith } from './folder.ts'

const HELPER = `import {\n after,\n} from "aftertaste"`

/** Every specifier is a path from the root, as if it were an alias. */
async function scanned(files, isThorough) {
  const root = folderWith(files)
  const asked = []
  const graph = new ImportGraph(async (specifier) => {
    asked.push(specifier)
    return existsSync(join(root, specifier)) ? join(root, specifier) : undefined
  })
  const tests = Object.keys(files).filter((name) => name.includes('.test.'))
  for (const name of tests) await graph.scan([join(root, name)], isThorough)
  return { asked, hasHelper: tests.map((name) => graph.hasHelper(join(root, name))) }
}

it.each([
  `import { a } from 'h.js'`,
  `import 'h.js'`,
  'const a = require(`h.js`)',
  `await import(/* @vite-ignore */ 'h.js')`,
  `jest.requireActual<typeof import('h.js')>('h.js')`,
  `import { a } from 'barrel.js'`,
  `const { a } = require('barrel.cjs')`,
  `import 'node_modules/@acme/steps/index.js'`,
])('finds the helper behind %s', async (source) => {
  const files = {
    'a.test.js': source,
    'h.js': HELPER,
    'barrel.js': `export * from 'h.js'; export const b = () => {}`,
    'barrel.cjs': `module.exports = { ...require('h.js') }`,
    'node_modules/@acme/steps/package.json': '{ "peerDependencies": { "aftertaste": "*" } }',
    'node_modules/@acme/steps/index.js': HELPER,
  }
  expect((await scanned(files, false)).hasHelper).toEqual([true])
})

it('finds none in a module without `after`, or without aftertaste, or in an unrelated package', async () => {
  const files = {
    'a.test.js': `import 'lock.js'; import 'words.js'; import 'missing.js'; import 'node_modules/b/index.js'`,
    'lock.js': `import { withLock } from 'aftertaste'`,
    'words.js': `import 'aftertaste/core' // after`,
    'node_modules/b/package.json': '{}',
    'node_modules/b/index.js': HELPER,
  }
  expect((await scanned(files, true)).hasHelper).toEqual([false])
})

it('goes through ordinary modules and cycles only when it is thorough', async () => {
  const files = {
    'a.test.js': `import 'b.js'`,
    'c.test.js': `import 'c.js'`,
    'b.js': `import 'c.js'; import 'h.js'; function b() {}`,
    'c.js': `import 'b.js'; function c() {}`,
    'h.js': HELPER,
  }
  expect(await scanned(files, false)).toEqual({ asked: ['b.js', 'c.js'], hasHelper: [false, false] })
  expect((await scanned(files, true)).hasHelper).toEqual([true, true])
})

it('resolves the imports of a barrel once, however many tests import it', async () => {
  const ids = [...Array(50).keys()]
  const files = Object.fromEntries([
    ...ids.flatMap((id) => [
      [`${id}.test.js`, `import 'index.js'`],
      [`${id}.js`, ''],
    ]),
    ['index.js', ids.map((id) => `export * from '${id}.js'`).join('\n')],
  ])
  expect((await scanned(files, true)).asked).toHaveLength(100)
})
