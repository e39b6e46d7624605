import { expect } from 'vitest'
import {
  expectInOrder,
  expectNoInternalStack,
  type Files,
  forEachHost,
  JEST_PARTS,
  passing,
  sharedRun,
  vitestConfig,
} from '../harness/index.ts'

const DB_THEN_API: Files = {
  'db.test.ts': `it('migrates', () => span('migrates'))`,
  'api.test.ts': `after({ files: './db.test.ts' }, () => { ${passing('reads')} })`,
}

const runner = (body: string): Files => ({
  ...JEST_PARTS,
  'runner.cjs': `const { trace } = require('scenario'); module.exports = class extends require('./jest-parts.cjs').Runner { ${body} }`,
})
const project = (displayName: string, more: object = {}) => ({
  displayName,
  transform: {},
  testMatch: [`<rootDir>/${displayName}*.test.ts`],
  ...more,
})

forEachHost(
  'files under two runners wait for each other in both directions, and each test runs once',
  async (host) => {
    const files = {
      ...runner('isSerial = true'),
      'api-1.test.ts': passing('signs up'),
      'db.test.ts': `after({ project: 'api', pattern: 'signs up' }, () => { ${passing('stores')} }); it('is broken', () => boom())`,
      'api-2.test.ts': `after({ project: 'db', pattern: 'stores' }, () => { ${passing('reads')} })`,
    }
    const suite = host.project(files, {
      hostConfig: { projects: [project('api'), project('db', { runner: '<rootDir>/runner.cjs' })] },
    })
    const trace = ['signs up', 'stores', 'reads']
    const run = await suite.run({ workers: 2 })
    expect(run, run.output).toMatchObject({ exitCode: 1, trace, outcomes: { 'is broken': 'failed' } })
    expect(await suite.run({ args: ['api-2'] })).toMatchObject({ exitCode: 0, trace })
  },
  'jest',
)

forEachHost(
  'a project that is pulled in late gets its own runner, global set-up and tear-down',
  async (host) => {
    const hook = (name: string) =>
      `module.exports = async () => { require('scenario').trace('${name}'); process.env.DB = 'up' }`
    const db = project('db', {
      runner: '<rootDir>/runner.cjs',
      globalSetup: '<rootDir>/up.cjs',
      globalTeardown: '<rootDir>/down.cjs',
    })
    const files = {
      ...runner(`runTests(...args) { trace('runner'); return super.runTests(...args) }`),
      'up.cjs': hook('up'),
      'down.cjs': hook('down'),
      'db.test.ts': `it('migrates', () => trace('migrates on ' + process.env.DB))`,
      'api.test.ts': `require('after' + 'taste')['af' + 'ter']({ project: 'db' }, () => { ${passing('reads')} })`,
    }
    const run = await host.run(files, {
      hostConfig: { projects: [project('api'), db] },
      args: ['api.test'],
      workers: 2,
    })
    expect(run, run.output).toMatchObject({ exitCode: 0, trace: ['up', 'runner', 'migrates on up', 'reads', 'down'] })
  },
  'jest',
)

forEachHost(
  'a dependant waits for every copy that a runner makes of its prerequisite, inside what the runner sets up',
  async (host) => {
    const copies = runner(`async runTests(tests, ...rest) {
      const copy = (test, name) => ({ ...test, context: { ...test.context, config: { ...test.context.config, displayName: { name, color: 'red' }, globals: { BROWSER: name } } } })
      trace('launch')
      await super.runTests(tests.flatMap((test) => [copy(test, 'one'), copy(test, 'two')]), ...rest)
      trace('quit')
    }`)
    const files = {
      ...copies,
      'db.test.ts': `it('migrates', () => { trace('migrates ' + BROWSER); if (BROWSER === process.env.BROKEN) boom() })`,
      'api.test.ts': `after({ files: './db.test.ts' }, () => { it('reads', () => trace('reads ' + BROWSER)) })`,
    }
    const suite = host.project(files, { hostConfig: { runner: './runner.cjs' } })
    const run = await suite.run({ workers: 2 })
    expect(run, run.output).toMatchObject({
      exitCode: 0,
      trace: ['launch', 'migrates one', 'migrates two', 'reads one', 'reads two', 'quit'],
    })
    expect(await suite.run({ env: { BROKEN: 'one' } })).toMatchObject({
      exitCode: 1,
      trace: ['launch', 'migrates one', 'migrates two', 'quit'],
    })
  },
  'jest',
)

forEachHost(
  'a runner that splits its files into several calls, and drops some, keeps the order',
  async (host) => {
    const splits = runner(`async runTests(tests, watcher, options) {
      await super.runTests(tests.filter(({ path }) => path.includes('api')), watcher, options)
      await super.runTests(tests.filter(({ path }) => path.includes('db.')), watcher, { serial: true })
    }`)
    const run = await host.run(
      { ...splits, ...DB_THEN_API, 'dropped.test.ts': passing('dropped') },
      { hostConfig: { runner: './runner.cjs' }, workers: 2 },
    )
    expect(run, run.output).toMatchObject({ exitCode: 0, trace: ['migrates start', 'migrates end', 'reads'] })
  },
  'jest',
)

forEachHost(
  'a runner of another make is refused before any test if a rule or a pattern needs it, and is otherwise left alone',
  async (host) => {
    const files = {
      'own.cjs': `module.exports = class { async runTests(tests, _, onStart, onResult, onFailure) {
        for (const test of tests) { require('scenario').trace('own'); await onStart(test); await onFailure(test, new Error('ran')) }
      } }`,
      'api.test.ts': passing('reads'),
      'db.test.ts': passing('migrates'),
    }
    const hostConfig = { projects: [project('api'), project('db', { runner: '<rootDir>/own.cjs' })] }
    const suite = host.project(files, { hostConfig })
    expect((await suite.run()).trace.toSorted()).toEqual(['own', 'reads'])
    expect(await suite.run({ cli: true, args: ['-p', 'PROJECT == "api"'] })).toMatchObject({
      exitCode: 0,
      trace: ['reads'],
    })
    const refused = [
      await suite.run({ cli: true, args: ['-p', 'migrates'] }),
      await host.run(files, { hostConfig, config: { rules: [{ tests: { files: '**' }, lock: 'db' }] } }),
    ]
    for (const run of refused) {
      expect(run).toMatchObject({ exitCode: 1, trace: [] })
      expect(run.stderr).toMatch(
        /cannot apply (the pattern|rules\[0\]) to \[db\] db\.test\.ts, as the runner .*own\.cjs does not extend jest-runner/,
      )
      expectNoInternalStack(run.stderr)
    }
  },
  'jest',
)

sharedRun(
  'an environment that changes outcomes',
  { hostConfig: { testEnvironment: './env.cjs' }, workers: 2 },
  ({ add, scenario, folder }) => {
    add({
      ...JEST_PARTS,
      'env.cjs': `module.exports = class extends require('./jest-parts.cjs').Environment {
        handleTestEvent({ name, test, describeBlock }) {
          if (name === 'test_start' && test.name === 'is put off') test.mode = 'todo'
          if (name === 'test_start' && test.name === 'is slow') test.mode = 'skip'
          if (name === 'run_describe_start' && describeBlock.name === 'offline') describeBlock.mode = 'skip'
          if (name === 'test_done' && test.name === 'is known to fail') test.errors.length = 0
          if (name === 'test_done' && test.name === 'logs') test.errors.push(new Error('it logged'))
        }
        async teardown() { await super.teardown(); if (this.leaks) throw new Error('a leak') }
        async setup() { await super.setup(); this.global.leak = () => { this.leaks = true } }
      }`,
    })
    scenario(
      'has the last word on a failure',
      `sequentialGroup('g', () => { it('is known to fail', () => boom()); it('logs', () => {}); ${passing('last')} })`,
      (file) =>
        expect(file.outcomes).toEqual({ 'g.is known to fail': 'passed', 'g.logs': 'failed', 'g.last': 'blocked' }),
    )
    scenario(
      'skips tests that hold a lock or a slot, and whole groups',
      `sequentialGroup('g', () => {
        withLock('db', () => { it.concurrent('is slow', () => trace('slow')); it('is put off', () => trace('put off')) })
        describe('offline', () => { beforeAll(() => trace('hook')); ${passing('syncs')} })
        withLock('db', () => { ${passing('last')} })
      })`,
      (file) => expect(file).toMatchObject({ failed: false, trace: ['last'] }),
    )
    folder(
      'fails a prerequisite after its last test',
      { ...DB_THEN_API, 'db.test.ts': `it('migrates', () => leak())` },
      (results) => expect(results).toMatchObject({ trace: [], outcomes: { reads: 'blocked' } }),
    )
  },
  'jest',
)

const RULE = `aftertaste({ rules: [{ tests: { files: '**' }, sequential: 'AllSucceed' }] })`
const RACE = `it.concurrent('one', () => span('one')); it.concurrent('two', () => span('two'))`
const IN_TURN = ['one start', 'one end', 'two start', 'two end']

forEachHost(
  "projects from the Node API follow the top config's rules, and an injected one its own",
  async (host) => {
    const inject = `{ name: 'inject', configureVitest: ({ injectTestProjects }) => injectTestProjects({ plugins: [${RULE}], test: { name: 'late', include: ['race.ts'] } }) }`
    const suite = host.project({
      ...vitestConfig(`{ plugins: process.env.INJECT ? [aftertaste(), ${inject}] : [${RULE}], test: { include: [] } }`),
      'race.ts': RACE,
      'run.mjs': `
        import { startVitest } from 'vitest/node'
        await startVitest('test', [], { watch: false, projects: [{ extends: false, test: { name: 'api', include: ['race.ts'] } }] })`,
    })
    for (const run of [await suite.shell('node run.mjs'), await suite.run({ env: { INJECT: '1' } })]) {
      expect(run, run.output).toMatchObject({ exitCode: 0, trace: IN_TURN })
    }
  },
  'vitest',
)

forEachHost(
  'a file that runs out of the reach of a rule fails the run',
  async (host) => {
    const sneak = `{ onTestRunStart(specs) { for (const { project } of specs) project.config.runner = undefined } }`
    const run = await host.run({
      ...vitestConfig(
        `{ plugins: [${RULE}, { name: 'late', configureVitest: ({ vitest }) => { vitest.config.reporters.push(${sneak}) } }] }`,
      ),
      'a.test.ts': RACE,
    })
    expect(run, run.output).toMatchObject({ exitCode: 1, outcomes: { one: 'passed', two: 'passed' } })
    expect(run.stderr).toMatch(/These files ran out of the reach of aftertaste.*\n {2}a\.test\.ts, without rules\[0\]/)
  },
  'vitest',
)

forEachHost(
  "a project's own runner has the last word on a test",
  async (host) => {
    const Base = host.is('vitest-3', 'vitest-4.0')
      ? `{ VitestTestRunner as Base } from 'vitest/runners'`
      : `{ TestRunner as Base } from 'vitest'`
    const files = {
      ...DB_THEN_API,
      'runner.mjs': `import ${Base}
        export default class extends Base {
          onAfterRunTask(test) { if (test.name === 'migrates') Object.assign(test.result, { state: 'fail', errors: [{ message: 'too slow' }] }); return super.onAfterRunTask(test) }
        }`,
    }
    const run = await host.run(files, { hostConfig: { runner: './runner.mjs' } })
    expect(run, run.output).toMatchObject({ exitCode: 1, outcomes: { migrates: 'failed', reads: 'blocked' } })
  },
  'vitest',
)

forEachHost('a block that declares no test gets a warning', async (host) => {
  const run = await host.run({
    'a.test.ts': `${passing('works')}\nafter('works', () => trace('clean-up'))\nwithLock('db', () => { withOptions({}, () => {}) })`,
  })
  expect(run.exitCode).toBe(0)
  expectInOrder(run.trace, ['clean-up', 'works'])
  expect(run.stderr.match(/^Warning: .*?\./gm)).toHaveLength(2)
  expect(run.stderr).toMatch(/Warning: after\(\) in a\.test\.ts:2 declares no test\..* use afterAll\(\)/)
  expect(run.stderr).toContain('Warning: withLock() in a.test.ts:3 declares no test.')
})
