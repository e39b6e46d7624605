import { execFileSync } from 'node:child_process'
import { expect } from 'vitest'
import {
  expectInOrder,
  expectNoInternalStack,
  type Files,
  FULL_MATRIX,
  forEachHost,
  type Run,
  sharedRun,
} from '../harness/index.ts'

const HELD = `const held = (name, body) => withResource(
  async () => { trace('acquire ' + name); return name }, async (value) => trace('release ' + value), body)\n`

/** A module in TypeScript, which also traces the id of the process that holds it. */
const moduleFor = (name: string, release = '', value = 'new Map([[1, new Date(5)]])'): Files[string] => ({
  raw: `import { trace } from 'scenario'
    enum Verb { Acquire = 'acquire', Release = 'release' }
    export async function acquire(): Promise<unknown> { trace('pid ' + process.pid); trace(Verb.Acquire + ' ${name}'); return ${value} }
    export async function release(): Promise<void> { await new Promise((done) => setTimeout(done, 20)); trace(Verb.Release + ' ${name}'); ${release} }`,
})

function isKeeperAlive({ trace }: Run): boolean {
  const pid = trace.find((event) => event.startsWith('pid '))?.slice(4)
  expect(pid).toBeDefined()
  return new RegExp(`^ *${pid} +[^Z ]`, 'm').test(execFileSync('ps', ['-A', '-o', 'pid=,stat=']).toString())
}

const expectNoKeeper = (run: Run) => expect.poll(() => isKeeperAlive(run), { timeout: 10_000 }).toBe(false)

const NAMES = ['db', 'cache', 'unused', 'missing', 'empty', 'down', 'live']
const config = { resources: Object.fromEntries(NAMES.map((name) => [name, `./${name}.ts`])), pattern: '!/filtered/' }

sharedRun('resources', { workers: 2, config }, ({ scenario, folder, overall, add }) => {
  add({
    'db.ts': moduleFor('db'),
    'cache.ts': moduleFor('cache'),
    'unused.ts': moduleFor('unused'),
    'live.ts': moduleFor('live', '', '{ close() {} }'),
    'empty.ts': { raw: 'export const acquire = () => 1' },
    'down.ts': { raw: `export default { acquire() { throw new Error('no route') }, release() {} }` },
  })

  scenario(
    'are acquired once and released in reverse, whatever failed',
    `${HELD}it('before', () => trace('before'))
    held('a', (a) => held('b', (b) => {
      beforeAll(() => trace('hook ' + b()))
      afterAll(() => { trace('unhook ' + b()); boom() })
      it('one', () => trace(a() + b()))
      describe('group', () => { it('two', () => boom()) })
    }))
    it('later', () => trace('later'))`,
    (file) => expect(file.trace.join()).toBe('before,acquire a,acquire b,hook b,ab,unhook b,release b,release a,later'),
  )

  scenario(
    'are not acquired for tests that do not run',
    `${HELD}it('breaks', () => boom())
    const all = (body) => held('a', () => withResource('unused', body))
    all(() => { it('is filtered', () => {}) })
    all(() => { it.skip('is skipped', () => {}) })
    after('breaks', () => all(() => { it('inside', () => {}) }))
    all(() => after('breaks', () => { it('around', () => {}) }))`,
    (file, run) => {
      expect(file.outcomes).toMatchObject({ inside: 'blocked', around: 'blocked' })
      expect(file.trace).toEqual([])
      expect(run.trace).not.toContain('acquire unused')
    },
  )

  scenario(
    'fail their tests if they cannot be acquired',
    `${HELD}held('outer', () => withResource(() => boom('no port'), () => trace('never'), () => held('inner', () => {
      beforeAll(() => trace('never'))
      beforeEach(() => trace('never'))
      it('one', () => trace('never'))
      describe('group', () => { it('two', () => trace('never')) })
    })))
    after('one', () => { it('dependant', () => {}) })
    withOptions({ timeout: 20 }, () => withResource(() => forever(), () => {}, () => { it('slow', () => {}) }))
    it('other', () => {})`,
    (file) => {
      expect(file.trace).toEqual(['acquire outer', 'release outer'])
      expect(file.failures).toEqual({
        one: expect.stringContaining('no port'),
        'group.two': expect.stringContaining('no port'),
        slow: expect.stringContaining('Acquiring a resource took more than 20 ms'),
      })
      expect(file.outcomes).toMatchObject({ dependant: 'blocked', other: 'passed' })
    },
  )

  scenario(
    'fail their file if a release throws, and the rest are released',
    `${HELD}held('a', () => withResource(() => 1, () => boom('stuck fast'), () => { it('one', () => {}) }))`,
    (file, run) => {
      expect(file.trace).toEqual(['acquire a', 'release a'])
      expect(file.failed).toBe(true)
      expect(run.output).toContain('stuck fast')
    },
  )

  scenario(
    'cannot be read outside their block',
    `${HELD}let leaked
    held('a', (a) => { leaked = a; it('inside', () => {}) })
    it('outside', () => { leaked() })`,
    (file) => expect(file.failures).toEqual({ outside: expect.stringContaining('was read while it was not held') }),
  )

  const sharer = (name: string) => `withResource('db', (db) => withResource('cache', () => {
    it('${name}', async () => { await meet('sharers'); expect(db()).toStrictEqual(new Map([[1, new Date(5)]])); trace('${name}') })
  }))`
  folder('are shared by files and workers', { 'a.test.ts': sharer('a'), 'b.test.ts': sharer('b') }, (results, run) => {
    expect(results.outcomes).toEqual({ a: 'passed', b: 'passed' })
    for (const name of 'ab')
      expectInOrder(run.trace, ['acquire db', 'acquire cache', name, 'release cache', 'release db'])
  })

  scenario('must be named in the config', `withResource('bd', () => { it('one', () => {}) })`, (file) => {
    expect(file.message).toMatch(/"bd"[\s\S]*db/)
    expectNoInternalStack(file.message)
  })

  scenario(
    'say what is wrong with a module',
    `for (const name of ['missing', 'empty', 'down', 'live']) withResource(name, () => { it(name, () => {}) })`,
    ({ failures }, run) => {
      expect(failures.missing).toMatch(/"missing": there is no module .*missing\.ts/)
      expect(failures.empty).toContain('must export the functions acquire and release')
      expect(failures.down).toMatch(/"down": Error: no route\n.*down\.ts/)
      expect(failures.live).toContain('its value cannot be cloned')
      expect(run.trace).toContain('release live')
      expectNoInternalStack(Object.values(failures).join('\n'))
    },
  )

  overall('leave no process', (run) => expect(isKeeperAlive(run)).toBe(false))
})

const TWO = { config: { resources: { db: './db.ts', cache: './cache.ts' } } }
const RELEASED = ['acquire db', 'acquire cache', 'release cache', 'release db']

const suiteWith = (body: string, release = ''): Files => ({
  'db.ts': moduleFor('db'),
  'cache.ts': moduleFor('cache', release),
  'a.test.ts': `withResource('db', () => withResource('cache', () => { it('uses', async () => { ${body} }, 60000) }))`,
})

forEachHost('a shared release that throws fails the run, and stops no other', async (host) => {
  const run = await host.run(suiteWith('', `throw new Error('stuck fast')`), TWO)
  expect(run.outcomes).toEqual({ uses: 'passed' })
  expect(run.output).toContain('Cannot release the resource "cache": Error: stuck fast')
  expect(run.exitCode).toBe(1)
  expectInOrder(run.trace, RELEASED)
})

for (const [name, body, bails, sample] of [
  ['on --bail', 'boom()', true, 'jest'],
  ['when a worker is killed', `process.kill(process.pid, 'SIGKILL')`, false, 'vitest'],
] as const) {
  forEachHost(
    `shared resources are released ${name}`,
    async (host) => {
      const project = host.project({ ...suiteWith(body), 'b.test.ts': `it('other', () => {})` }, TWO)
      const run = await project.run({ args: bails ? [host.bail] : [], workers: 2 })
      expect(run.exitCode).toBe(1)
      expectInOrder(run.trace, RELEASED)
      await expectNoKeeper(run)
      expect(await project.leftovers()).toEqual([])
    },
    FULL_MATRIX ? undefined : sample,
  )
}

forEachHost('shared resources are released on Ctrl-C', async (host) => {
  const project = host.project(suiteWith(`trace('running'); await forever()`), TWO)
  const started = project.start()
  await started.traced('running')
  started.kill('SIGINT', 'group')
  const run = await started.done
  expect(run.exitCode).not.toBe(0)
  expectInOrder(run.trace, RELEASED)
  await expectNoKeeper(run)
  expect(await project.leftovers()).toEqual([])
})

if (FULL_MATRIX) {
  forEachHost('each run in watch mode acquires and releases its own shared resources', async (host) => {
    const project = host.project(suiteWith(''), TWO)
    project.commit('package.json')
    const started = project.start({ watch: true })
    const first = await started.nextRun()
    project.write({ 'a.test.ts': suiteWith(`trace('changed')`)['a.test.ts'] as string })
    const second = await started.nextRun()
    started.kill('SIGINT', 'group')
    const trace = [first, second, await started.done].flatMap((run) => run.trace)
    expect(trace.filter((event) => RELEASED.includes(event))).toEqual([...RELEASED, ...RELEASED])
    expect(second.trace).toContain('changed')
  })
}
