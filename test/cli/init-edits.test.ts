import { describe, expect, it } from 'vitest'
import { diff } from '../../packages/cli/src/init/diff.ts'
import { editJestConfig, editJestJson } from '../../packages/cli/src/init/edit-jest.ts'
import { editVitestConfig } from '../../packages/cli/src/init/edit-vitest.ts'
import { addLinkToPrepare } from '../../packages/cli/src/init/prepare.ts'
import { Unsafe } from '../../packages/cli/src/init/unsafe.ts'

type Edit = (text: string) => string

/** `marked` is the edited text, with what the edit adds between « and ». */
function expectEdit(edit: Edit, marked: string): void {
  const before = (text: string): string => text.replace(/«.*?»/gs, '')
  const forms = before(marked).includes('\n') ? [marked, marked.replaceAll('\n', '\r\n')] : [marked]
  for (const text of forms) {
    const after = text.replace(/[«»]/g, '')
    expect(edit(before(text))).toBe(after)
    expect(edit(after)).toBe(after)
  }
}

function expectUnsafe(edit: Edit, text: string, why: string): void {
  expect(() => edit(text)).toThrow(Unsafe)
  expect(() => edit(text)).toThrow(why)
}

describe('a Vitest config', () => {
  const edit: Edit = (text) => editVitestConfig('vitest.config.ts', text)
  const IMPORT = `import { aftertaste } from 'aftertaste/vitest'`
  const HEAD = `import { defineConfig, mergeConfig } from 'vitest/config'«\n${IMPORT}»\n`

  it.each([
    'export default defineConfig({ test: {}«, plugins: [aftertaste()]» })',
    'export default defineConfig({«\n  plugins: [aftertaste()]\n»})',
    'export default defineConfig({\n\ttest: {}, // é 😀, }«\n\tplugins: [aftertaste()],»\n\t/* end */\n})',
    'export default defineConfig({\n    test: {}«,» // why«\n    plugins: [aftertaste()]»\n})',
    'export default defineConfig({ // none yet«\n  plugins: [aftertaste()]»\n})',
    'export default { plugins: [«aftertaste()»] } satisfies Config',
    `export default { 'plugins': [vue(), (ci && junit())«, aftertaste()» /* , */] } as Config`,
    'export default {\n  plugins: [\n    vue(),\n    ...more,«\n    aftertaste(),»\n  ],\n}',
    'export default { plugins: «[»ci ? [] : all()«, aftertaste()]» }',
    'export default { «plugins: [»plugins«, aftertaste()]» }',
    'export default { ...base, plugins: [a«, aftertaste()»] }',
    'export default { test: { projects: [{ plugins: [a] }] }«, plugins: [aftertaste()]» }',
    'export default mergeConfig(base, defineConfig({ test: {}«, plugins: [aftertaste()]» }))',
    'export default defineConfig((env) => mergeConfig(base(env), { test«, plugins: [aftertaste()]» }, false))',
    'export default defineConfig(({ mode }) => ({ mode«, plugins: [aftertaste()]» }))',
    'export default async function () {\n  const f = () => { return { a } }\n  if (ci) return { b«, plugins: [aftertaste()]» }\n  return { plugins: [c«, aftertaste()»] }\n}',
    'export default ci ? { a«, plugins: [aftertaste()]» } : { b«, plugins: [aftertaste()]» }',
    'const config: Config = defineConfig({ config: a.config«, plugins: [aftertaste()]» })\nexport default config',
    'function make() { return { a«, plugins: [aftertaste()]» } }\nexport default defineConfig(make)',
  ])('gets the plugin: %j', (body) => expectEdit(edit, HEAD + body))

  it.each([
    `import { defineConfig as define } from "vite"; // why«\nimport { aftertaste } from "aftertaste/vitest";»\nexport default define({ plugins: [«aftertaste()»] });`,
    `/// <reference types="vitest" />\n«${IMPORT}\n\n»// About the config\nexport default { plugins: [«aftertaste()»] }`,
    `/* Ours.\n\n   All of it. */\n\n«${IMPORT}\n\n»/** @type {Config} */\nexport default { plugins: [«aftertaste()»] }`,
    `const vite = require('vite')«\nconst { aftertaste } = require('aftertaste/vitest')»\nmodule.exports = vite.defineConfig({ plugins: [«aftertaste()»] })`,
    `'use strict'; // always\n\n«const { aftertaste } = require('aftertaste/vitest');\n\n»module.exports = { plugins: [«aftertaste()»] };`,
    `import a from 'a';«\n${IMPORT};\n» export default { plugins: [«aftertaste()»] }`,
    `import { aftertaste as ordered } from 'aftertaste/vitest'\nexport default helper({ plugins: [ordered({})] })`,
  ])('gets the import in its own style: %j', (text) => expectEdit(edit, text))

  it.each([
    ['export default { ...base, test: {} }', 'from a spread'],
    ['export default { plugins: [], [key]: 1 }', 'computed key'],
    ['export default { get plugins() { return [] } }', 'a function for `plugins`'],
    ['export default getViteConfig({})', 'from `getViteConfig()`'],
    [`import base from './base'\nexport default base`, 'gets `base` from elsewhere'],
    ['const config = {}\nconfig.plugins = []\nexport default config', 'may change `config`'],
    ['const a = b, b = a\nexport default a', 'may change `a`'],
    ['export default () => { if (ci) return; return {} }', 'as an object'],
    ['module.exports = {}\nmodule.exports.plugins = []', 'more than once'],
    [`export { default } from './base'`, 'has no `export default`'],
    [`${IMPORT}\nexport default {}`, 'already uses the name `aftertaste`'],
    ['\nexport default {', 'syntax error at line 2'],
  ])('is left alone: %j', (text, why) => expectUnsafe(edit, text, why))
})

describe('a Jest config', () => {
  const edit: Edit = (text) => editJestConfig('jest.config.ts', text)
  const LINE = `testSequencer: 'aftertaste/jest/sequencer'`
  const REQUIRE = `const { withAftertaste } = require('aftertaste/jest')`
  const IMPORT = `import { withAftertaste } from 'aftertaste/jest'`

  it.each([
    `module.exports = {\n  verbose: true,«\n  ${LINE},»\n  // testSequencer: undefined,\n}`,
    `module.exports = { roots: ["a"]«, testSequencer: "aftertaste/jest/sequencer"» };`,
    `import type { Config } from 'jest'\nconst config: Config = { bail: 1«, ${LINE}» }\nexport default config`,
    `export default defineConfig({ projects: ['a', { preset: 'b' }]«, ${LINE}» })`,
    `module.exports = async () => ({ bail: 1«, ${LINE}» })`,
  ])('gets the one line: %j', (text) => expectEdit(edit, text))

  it.each([
    `«${REQUIRE}\n\n»/** @type {Config} */\nmodule.exports = «withAftertaste(»{ preset: 'ts-jest' }«)»`,
    `// @ts-check\n«${REQUIRE};\n\n»module.exports = «withAftertaste(»{ testSequencer: './mine.js' }«)»;`,
    `const base = require('./base')«\n${REQUIRE}»\nmodule.exports = «withAftertaste(»{ ...base }«)»`,
    `const next = require('next/jest')«\n${REQUIRE}»\nmodule.exports = «withAftertaste(»next({})(config)«)»`,
    `/** @jest-config-loader ts-node */\n«${IMPORT}\n\n»export default «withAftertaste(»mergeConfig(base, {})«)»`,
    `«${IMPORT}\n\n»const config = {}\nconfig.bail = 1\nexport default «withAftertaste(»config«)»`,
    `«${IMPORT}\n\n»export default «withAftertaste(»async function () { return load() }«)»`,
    `«${IMPORT}\n\n»export = «withAftertaste(»{ preset }«)»`,
  ])('gets the wrapper where it may have a sequencer: %j', (text) => expectEdit(edit, text))

  it.each([
    ['const config = {}\nmodule.exports = config\nconfig.bail = 1', 'uses `config` after exporting it'],
    ['export default function make() { return load(make) }', 'uses `make` besides exporting it'],
    ['if (ci) module.exports = {}', 'has no `export default` or `module.exports =`'],
    ['module.exports = {}\nif (ci) module.exports = {}', 'more than once'],
  ])('is left alone: %j', (text, why) => expectUnsafe(edit, text, why))
})

describe('a Jest config in JSON', () => {
  const LINE = '"testSequencer": "aftertaste/jest/sequencer"'
  const inFile: Edit = (text) => editJestJson(text, [], () => false)

  it.each([
    `{«\n  ${LINE}\n»}\n`,
    `{\n\t// why\n\t"preset": "ts-jest"«,» // so«\n\t${LINE}»\n} // end`,
    `{"roots":["a"]«, ${LINE}»}`,
  ])('gets the one line: %j', (text) => expectEdit(inFile, text))

  it('gets it under the key in package.json', () => {
    const marked = `{\n    "jest": {\n        "roots": ["é"]«,\n        ${LINE}»\n    },\n    "preset": 1.0\n}\n`
    expectEdit((text) => editJestJson(text, ['jest'], () => true), marked)
  })

  it('is left alone if it has a sequencer or is no object', () => {
    expectUnsafe(inFile, '{ "testSequencer": "./mine.js" }', 'has a `testSequencer`')
    expectUnsafe((text) => editJestJson(text, [], () => true), '{ "preset": "mine" }', 'a preset with')
    expectUnsafe(inFile, '[]', 'does not hold an object')
  })
})

const LINK = String.raw`node -e \"try{require.resolve('aftertaste')}catch{process.exit(1)}\" && aftertaste link || cd .`

it.each([
  '{\n\t"name": "a"«,\n\t"scripts": {\n\t\t"prepare": "LINK"\n\t}»\n}',
  '{\n  "scripts": {\n    "test": "jest"«,\n    "prepare": "LINK"»\n  },\n  "files": ["a", "b"]\n}\n',
  '{ "scripts": { "prepare": "«(LINK) && »husky; echo \\"a\\" # b" } }',
  '{ "scripts": { "prepare": "«LINK»" } }',
  '{ "scripts": { "prepare": "husky && npx aftertaste link" } }',
])('prepare gets link: %j', (text) => expectEdit(addLinkToPrepare, text.replace('LINK', LINK)))

it('shows a diff with context, and with control characters made visible', () => {
  const lines = (text: string): string => `${text.split(' ').join('\r\n')}\r\n`
  expect(diff('f', lines('a b c d e f g \th\x1b'), lines('a new b c d e f G \th\x1b')).split('\n')).toEqual([
    ...['--- f', '+++ f'],
    ...['@@ -1,3 +1,4 @@', ' a', '+new', ' b', ' c'],
    ...['@@ -5,4 +6,4 @@', ' e', ' f', '-g', '+G', ' \th␛'],
  ])
  expect(diff('f', undefined, 'a\n')).toBe('--- /dev/null\n+++ f\n@@ -0,0 +1,1 @@\n+a')
})
