import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative, sep } from 'node:path'
import type { HostName } from '@aftertaste/coordinator/host'
import { expect, it, onTestFinished } from 'vitest'
import { hostAt } from '../../packages/cli/src/hosts.ts'
import { saveDraft } from '../../packages/cli/src/init/draft.ts'
import { type InitPlan, planInit } from '../../packages/cli/src/init/plan.ts'
import { addLinkToPrepare } from '../../packages/cli/src/init/prepare.ts'
import { CHECKOUT } from '../harness/hosts.ts'

type Files = Record<string, string | Buffer>

const BOM = '\uFEFF'
const ESM = 'export default {}\n'
const CJS = 'module.exports = {}\n'

function folderWith(files: Files): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'init-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, content] of Object.entries({
    'package.json': '{}',
    'node_modules/aftertaste/package.json': '{}',
    ...files,
  })) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
  return root
}

const plan = (host: HostName, cwd: string): InitPlan =>
  planInit(hostAt(host, join(CHECKOUT, 'node_modules', host)), cwd)
const scripts = (all: object): Files => ({ 'package.json': JSON.stringify({ scripts: all }) })

it.each<[HostName, Files, string]>([
  ['vitest', {}, 'vitest.config.mjs'],
  ['vitest', { 'vite.config.ts': ESM }, 'vite.config.ts'],
  ['vitest', { 'vite.config.ts': ESM, 'vitest.config.cjs': CJS }, 'vitest.config.cjs'],
  ['vitest', { ...scripts({ test: 'tsc -c x && vitest run -c "a b/c.mts"' }), 'a b/c.mts': ESM }, 'a b/c.mts'],
  ['jest', {}, 'jest.config.js'],
  ['jest', { 'package.json': '{ "type": "module" }' }, 'jest.config.cjs'],
  ['jest', { 'jest.config.mts': ESM }, 'jest.config.mts'],
  ['jest', { 'jest.config.json': '{}' }, 'jest.config.json'],
  ['jest', { 'package.json': '{ "jest": {} }' }, 'package.json'],
  ['jest', { 'package.json': '{ "jest": "a/b.js" }', 'a/b.js': CJS }, 'a/b.js'],
  ['jest', { ...scripts({ test: 'jest --config=a.json' }), 'a.json': '{}', 'jest.config.js': CJS }, 'a.json'],
])('sets %s up from a subfolder, once, given %j', (host, files, config) => {
  const root = folderWith({ ...files, 'src/index.js': '' })
  const { changed, ...rest } = plan(host, join(root, 'src'))
  expect(changed.map(({ path }) => relative(root, path).replaceAll(sep, '/'))).toEqual([
    ...new Set([config, 'package.json']),
  ])
  expect(rest).toEqual({ refusals: [], warnings: [] })
  changed.forEach(saveDraft)
  expect(readFileSync(join(root, config), 'utf8')).toContain(`aftertaste/${host}`)
  expect(readFileSync(join(root, 'package.json'), 'utf8')).toContain('aftertaste link')
  expect(plan(host, root).changed).toEqual([])
})

it.each([
  ['a byte-order mark', BOM, 'utf8'],
  ['a legacy code page', '', 'latin1'],
] as const)('keeps %s', (_, mark, encoding) => {
  const bytes = (added: string): Buffer => Buffer.from(`${mark}// José\r\nmodule.exports = { é: 1${added} }`, encoding)
  const root = folderWith({ 'jest.config.js': bytes('') })
  plan('jest', root).changed.forEach(saveDraft)
  expect(readFileSync(join(root, 'jest.config.js'))).toEqual(bytes(`, testSequencer: 'aftertaste/jest/sequencer'`))
})

it('warns of a byte-order mark only where the host refuses it', () => {
  const root = folderWith({ 'package.json': `${BOM}{}`, 'jest.config.json': `${BOM}{}` })
  expect(plan('vitest', root).warnings).toEqual([])
  expect(plan('jest', root).warnings).toEqual([
    expect.stringContaining('jest.config.json starts with a byte-order mark, which Jest refuses'),
    expect.stringContaining('package.json starts with a byte-order mark, which Jest refuses'),
  ])
})

it('names the configs of other scripts', () => {
  const root = folderWith({ ...scripts({ e2e: 'jest -c e2e.js' }), 'e2e.js': CJS })
  expect(plan('jest', root).warnings).toEqual([expect.stringContaining('The script "e2e" uses e2e.js')])
})

it.each<[Files, string]>([
  [{ 'package.json': Buffer.from(`${BOM}{}`, 'utf16le') }, 'Save it as UTF-8'],
  [{ 'package.json': '{ "jest": {} }', 'jest.config.js': CJS }, 'Jest takes one config'],
  [{ 'package.json': '{ "jest": "gone.js" }' }, 'names "gone.js", which is no file'],
])('refuses %j', (files, message) => {
  expect(() => plan('jest', folderWith(files))).toThrow(message)
})

it("asks Jest whether a JSON config's preset has a sequencer", () => {
  const refusals = (preset: object): string[] =>
    plan(
      'jest',
      folderWith({
        'package.json': '{ "jest": { "preset": "mine" } }',
        'node_modules/mine/jest-preset.json': JSON.stringify(preset),
        'order.js': '',
      }),
    ).refusals
  expect(refusals({})).toEqual([])
  expect(refusals({ testSequencer: './order.js' })).toEqual([
    expect.stringMatching(/a preset with a `testSequencer`.*module.exports = withAftertaste\(/s),
  ])
})

it.each([
  [undefined, 0, ''],
  ['echo built', 0, 'built'],
  ['exit 3', 3, ''],
])("with aftertaste not installed, this system's shell gives prepare %j its own result", (prepare, status, printed) => {
  const script: string = JSON.parse(addLinkToPrepare(JSON.stringify({ scripts: { prepare } }))).scripts.prepare
  const cwd = folderWith({})
  const result = spawnSync(script, { shell: true, cwd, env: { PATH: cwd }, encoding: 'utf8' })
  expect([result.status, result.stdout.trim()]).toEqual([status, printed])
})
