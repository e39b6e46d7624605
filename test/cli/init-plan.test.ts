import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join, relative, sep } from 'node:path'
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
    'package-lock.json': '{}',
    'node_modules/aftertaste/package.json': '{}',
    ...files,
  })) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
  return root
}

const plan = (host: HostName, cwd: string, configs?: string[]): InitPlan =>
  planInit(hostAt(host, join(CHECKOUT, 'node_modules', host)), cwd, configs)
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
  ['jest', { ...scripts({ test: 'npm run unit', unit: 'jest -c a.json' }), 'a.json': '{}' }, 'a.json'],
  ['jest', { ...scripts({ test: 'cd "a b" && jest' }), 'a b/jest.config.js': CJS }, 'a b/jest.config.js'],
  ['vitest', { ...scripts({ test: 'vitest run --root=sub' }), 'sub/vite.config.ts': ESM }, 'sub/vite.config.ts'],
])('sets %s up from a subfolder, once, given %j', (host, files, config) => {
  const root = folderWith({ ...files, 'src/index.js': '' })
  const { changed, advice, ...rest } = plan(host, join(root, 'src'))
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

it('offers the configs of other scripts, and sets up those that it is given', () => {
  const root = folderWith({
    ...scripts({ test: 'jest', e2e: 'jest -c "my tests/e2e.json"', ci: 'jest --ci -c "my tests/e2e.json"' }),
    'my tests/e2e.json': '{}',
    'jest.config.js': CJS,
  })
  expect(plan('jest', root).advice.slice(1)).toEqual([
    expect.stringMatching(/^The script "e2e" uses .*: npx aftertaste init --config 'my tests\/e2e.json'$/),
  ])
  const { changed, advice } = plan('jest', join(root, 'my tests'), ['e2e.json'])
  expect(changed.map(({ path }) => basename(path))).toEqual(['e2e.json', 'package.json'])
  expect(advice).toEqual([expect.stringMatching(/: npm run e2e -- --pattern checkout$/)])
  changed.forEach(saveDraft)
  expect(plan('jest', root).advice).toHaveLength(1)
  expect(plan('jest', root, ['jest.config.js']).advice).toEqual([expect.stringContaining('--config jest.config.js -p')])
  expect(() => plan('jest', root, ['e2e.json'])).toThrow(/names e2e.json, which is no file. Did you mean my tests.e2e/)
})

const BY_FLAG = 'npm test -- --pattern checkout'
const BY_VARIABLE = 'AFTERTASTE_PATTERN=checkout npm test'

it.skipIf(process.platform === 'win32').each<[string | undefined, string, Files?]>([
  ['jest --ci', BY_FLAG],
  ['tsc && cross-env TZ="a && b" A=1 jest', BY_FLAG],
  ['dotenv -e .env.test -- jest', BY_FLAG],
  ['node --experimental-vm-modules ./node_modules/.bin/jest', BY_FLAG],
  ['npm run unit --', BY_FLAG],
  ['aftertaste', BY_FLAG],
  ['node --experimental-vm-modules node_modules/jest/bin/jest.js', BY_VARIABLE],
  ['jest && eslint .', BY_VARIABLE],
  ['jest | tee log', BY_VARIABLE],
  ['npm run unit', BY_VARIABLE],
  ['npm run test --', BY_VARIABLE],
  ['npx jest@29', BY_VARIABLE],
  ['kcd-scripts test', BY_VARIABLE],
  [undefined, 'npx aftertaste -p checkout'],
  ['echo "Error: no test specified" && exit 1', 'npx aftertaste -p checkout'],
  ['pnpm unit', 'pnpm run test --pattern checkout', { 'pnpm-lock.yaml': '' }],
  ['yarn jest', 'yarn test --pattern checkout', { 'yarn.lock': '# yarn lockfile v1' }],
  ['jest', 'AFTERTASTE_PATTERN=checkout yarn test', { 'yarn.lock': '# Generated\n\n__metadata:\n  version: 8' }],
  ['jest', 'AFTERTASTE_PATTERN=checkout yarn test', { '.yarnrc.yml': '' }],
  [undefined, 'yarn aftertaste -p checkout', { 'package.json': '{ "packageManager": "yarn@4.1.0" }' }],
])('for the test script %j, it advises %s', (test, line, files) => {
  const root = folderWith({ ...scripts({ test, unit: 'jest' }), 'jest.config.js': CJS, ...files })
  const [advice] = plan('jest', root).advice
  expect(advice.split('": ').at(-1)).toBe(line)
  expect(advice.includes('--pattern does not reach')).toBe(line.startsWith('AFTERTASTE'))
})

it('creates no config that would replace that of a wrapper', () => {
  const { changed, refusals } = plan('jest', folderWith(scripts({ test: 'kcd-scripts test' })))
  expect(changed.map(({ path }) => basename(path))).toEqual(['package.json'])
  expect(refusals).toEqual([expect.stringContaining('--testSequencer=aftertaste/jest/sequencer')])
  const flagged = scripts({ test: 'kcd-scripts test --testSequencer=aftertaste/jest/sequencer' })
  expect(plan('jest', folderWith(flagged)).refusals).toEqual([])
})

it.each([
  ['jest --testSequencer ./order.js', 'Start that script with aftertaste in place of jest'],
  [`jest --config '{"verbose":true}'`, '--testSequencer=aftertaste/jest/sequencer'],
  ['jest -c $CONFIG', 'gives --config $CONFIG, which is no file here'],
])('edits no config that %s would not use', (test, advice) => {
  const { changed, refusals } = plan('jest', folderWith({ ...scripts({ test }), 'jest.config.js': CJS }))
  expect(changed.map(({ path }) => basename(path))).toEqual(['package.json'])
  expect(refusals).toEqual([expect.stringContaining(advice)])
})

it('refuses a wrapper whose own Jest is too old', () => {
  const root = folderWith({
    ...scripts({ test: 'react-scripts test' }),
    'node_modules/react-scripts/package.json': '{}',
    'node_modules/react-scripts/node_modules/jest/package.json': '{ "version": "27.5.1" }',
  })
  expect(() => plan('jest', root)).toThrow(/Jest 27.5.1 in .*react-scripts.*not supported/)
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
  ['aftertaste link || cd .', 0, ''],
  ['(aftertaste link || cd .) && echo built', 0, 'built'],
])('with aftertaste not installed, prepare %j has its own result, and prints no error', (prepare, status, printed) => {
  const edited = addLinkToPrepare(JSON.stringify({ scripts: { prepare } }))
  expect(addLinkToPrepare(edited)).toBe(edited)
  const cwd = folderWith({})
  rmSync(join(cwd, 'node_modules'), { recursive: true })
  const env = { PATH: dirname(process.execPath) }
  const result = spawnSync(JSON.parse(edited).scripts.prepare, { shell: true, cwd, env, encoding: 'utf8' })
  expect([result.status, result.stdout.trim(), result.stderr]).toEqual([status, printed, ''])
})
