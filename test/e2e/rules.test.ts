import { expect } from 'vitest'
import { expectInOrder, expectNoInternalStack, forEachHost, sharedRun, withoutSkipped } from '../harness/index.ts'

const passing = (name: string): string => `it('${name}', () => trace('${name}'));`
const failing = (name: string): string => `it('${name}', () => { trace('${name}'); boom() });`

/** A scenario's folder is named after its title. */
const rules = [
  { tests: { files: 'sequential-chains-*/**', pattern: '!/aside/' }, sequential: 'AllSucceed' },
  { tests: { files: 'an-AllFinish-chain-*/**' }, sequential: 'AllFinish' },
  { tests: { files: 'the-tests-that-*/api-*.test.ts' }, after: { files: 'the-tests-that-*/**' } },
  {
    tests: { files: 'the-type-*/api.test.ts', pattern: 'reads' },
    after: { files: 'the-type-*/db.test.ts' },
    type: 'AllSucceed',
  },
  {
    tests: { files: 'the-type-*/api.test.ts', pattern: 'cleans' },
    after: { files: 'the-type-*/db.test.ts' },
    type: 'AllFinish',
  },
]

// With Jest's one line the config stands in package.json. No file here imports aftertaste.
sharedRun('rules', { config: { rules }, workers: 2, countLoads: true }, ({ folder }) => {
  folder(
    'sequential chains the matching tests of each file',
    {
      'a.test.ts': `${passing('a1')} describe('g', () => { ${failing('a2')} ${passing('aside')} ${passing('a3')} })`,
      'b.test.ts': `it.concurrent('b1', () => span('b1')); it.concurrent('b2', () => span('b2'))`,
    },
    ({ outcomes, file }) => {
      expect(outcomes).toMatchObject({ a1: 'passed', 'g.a2': 'failed', 'g.aside': 'passed', 'g.a3': 'blocked' })
      expect(file('b.test.ts').trace).toEqual(['b1 start', 'b1 end', 'b2 start', 'b2 end'])
    },
  )

  folder(
    'an AllFinish chain goes on after a failure',
    { 'a.test.ts': `it.concurrent('a', () => span('a', () => boom())); it.concurrent('b', () => span('b'))` },
    ({ trace }) => expect(trace).toEqual(['a start', 'a end', 'b start', 'b end']),
  )

  folder(
    'the tests that a rule holds back are not its targets',
    { 'api-a.test.ts': passing('orders'), 'api-b.test.ts': passing('users'), 'db.test.ts': passing('migrates') },
    ({ trace, loads }) => {
      expectInOrder(trace, ['migrates', 'orders'])
      expectInOrder(trace, ['migrates', 'users'])
      expect(loads).toEqual({ 'api-a.test.ts': 1, 'api-b.test.ts': 1, 'db.test.ts': 1 })
    },
  )

  folder(
    'the type decides whether a failure blocks',
    { 'api.test.ts': passing('reads') + passing('cleans') + passing('other'), 'db.test.ts': failing('migrates') },
    ({ outcomes, trace }) => {
      expect(outcomes).toEqual({ reads: 'blocked', cleans: 'passed', other: 'passed', migrates: 'failed' })
      expectInOrder(trace, ['migrates', 'cleans'])
    },
  )
})

const SHOP = {
  'api.test.ts': passing('signs up') + passing('orders') + passing('refunds'),
  'db.test.ts': passing('migrates') + passing('other'),
}

forEachHost('rules pull in prerequisites', async (host) => {
  const tests = { files: 'api.test.ts' }
  const config = {
    rules: [
      { tests, sequential: 'AllSucceed' },
      { tests, after: { files: 'db.test.ts', pattern: 'migrates' } },
    ],
  }
  const run = await host.run(SHOP, { setup: 'wrapper', config, args: ['api.test', '-t', 'orders'] })
  expect(run).toMatchObject({ exitCode: 0, trace: ['migrates', 'signs up', 'orders'] })
  expect(withoutSkipped(run.outcomes)).toEqual({ migrates: 'passed', 'signs up': 'passed', orders: 'passed' })
})

const WRONG: Record<string, [rule: object, named: string]> = {
  'tests match no file': [{ tests: { files: 'e2e/**' }, sequential: 'AllSucceed' }, 'e2e/**'],
  'tests misspell a file': [{ tests: { files: 'apj.test.ts' }, lock: 'db' }, 'Nearest file: api.test.ts'],
  'tests match no test': [
    { tests: { files: 'api.test.ts', pattern: 'odrers' }, after: { files: 'db.test.ts' } },
    'odrers',
  ],
  'target matches nothing': [{ tests: { files: 'api.test.ts' }, after: { files: 'bd.test.ts' } }, 'bd.test.ts'],
  'key is misspelt': [{ tests: { files: 'api.test.ts' }, sequental: 'AllSucceed' }, 'sequential'],
}

for (const [name, [rule, named]] of Object.entries(WRONG)) {
  forEachHost(`a rule whose ${name} fails the run`, async (host) => {
    const run = await host.run(SHOP, { config: { rules: [rule] } })
    expect(run.output).toContain(named)
    expect(run.exitCode).toBeGreaterThan(0)
    expectNoInternalStack(run.output)
  })
}

forEachHost('a rule that misses files outside the root says so, and its advice works', async (host) => {
  const configWith = (root: object): string =>
    host.pick({
      jest: `module.exports = { testSequencer: 'aftertaste/jest/sequencer', ...${JSON.stringify(root)},
        projects: [{ rootDir: require('node:path').join(__dirname, '..'), testMatch: ['**/*.test.js'] }] }`,
      vitest: `import { aftertaste } from 'aftertaste/vitest'
        export default { plugins: [aftertaste()], root: import.meta.dirname, ...${JSON.stringify(root)},
          test: { projects: [{ test: { name: 'shop', globals: true, root: process.cwd() } }] } }`,
    })
  const file = host.pick({ jest: 'tools/jest.config.cjs', vitest: 'tools/vitest.config.mjs' })
  const rules = [{ tests: { files: 'api.test.js' }, after: { files: 'db.test.js' } }]
  const runWith = (root: object) =>
    host.run(
      { 'api.test.js': passing('orders'), 'db.test.js': passing('migrates'), [file]: configWith(root) },
      { packageJson: { aftertaste: { rules } }, args: ['--config', file] },
    )

  const outside = await runWith({})
  expect(outside.exitCode).toBe(1)
  expect(outside.output).toMatch(/Nearest file: .*\.\.\/api\.test\.js\nThat file is outside the root/)
  const inside = await runWith(host.pick<object>({ jest: { rootDir: '..' }, vitest: { root: '.' } }))
  expect(inside).toMatchObject({ exitCode: 0, trace: ['migrates', 'orders'] })
})
