import { expect } from 'vitest'
import { expectInOrder, type Files, sharedRun } from '../harness/index.ts'

const passing = (name: string): string => `it('${name}', () => trace('${name}'))`
const failing = (name: string): string => `it('${name}', () => { trace('${name}'); boom() })`
const waiting = (name: string, target: string): string => `after(${target}, () => { ${passing(name)} })`

// A failing test shows what a target matches: it blocks the dependant if, and only if, it is among the matches.
sharedRun('targets in other files', { workers: 2, countLoads: true }, ({ host, folder }) => {
  folder(
    'a glob is relative to its file or to the root',
    (root) => ({
      'db/migrate.test.ts': passing('migrates'),
      'api/db/migrate.test.ts': failing('namesake'),
      'api/orders.test.ts': `
        ${waiting('by parent', `{ files: '../db/*.test.ts' }`)}
        ${waiting('by root', `{ files: '${root}/db/*.test.ts' }`)}
        ${waiting('by dot', `{ files: './db/*.test.ts' }`)}`,
    }),
    ({ outcomes, trace, reasons, loads }) => {
      expect(outcomes).toMatchObject({ 'by parent': 'passed', 'by root': 'passed', 'by dot': 'blocked' })
      expectInOrder(trace, ['migrates', 'by parent', 'by root'])
      expect(reasons['by dot']).toMatch(/^blocked by namesake.*api\/db\/migrate\.test\.ts/)
      expect(loads).toEqual({ 'db/migrate.test.ts': 1, 'api/db/migrate.test.ts': 1, 'api/orders.test.ts': 1 })
    },
  )

  folder(
    'lists, exclusions and patterns',
    {
      'good.test.ts': passing('sole good one'),
      'bad.test.ts': `${passing('fine')}; ${failing('broken')}`,
      'user.test.ts': `
        ${waiting('by list', `{ files: ['./good.test.ts', './bad.test.ts'] }`)}
        ${waiting('by exclusion', `{ files: ['./{good,bad}.test.ts', '!**/bad.test.ts'] }`)}
        ${waiting('by pattern', `{ files: './bad.test.ts', pattern: 'fine' }`)}
        ${waiting('anywhere', `{ files: '**', pattern: 'sole good one' }`)}
        ${waiting('cleans', `'AllFinish', { files: './*.test.ts' }`)}`,
    },
    ({ outcomes, trace }) => {
      expect(outcomes['by list']).toBe('blocked')
      expectInOrder(trace, ['sole good one', 'by exclusion', 'cleans'])
      expectInOrder(trace, ['fine', 'by pattern', 'cleans'])
      expectInOrder(trace, ['sole good one', 'anywhere', 'cleans'])
      expectInOrder(trace, ['broken', 'cleans'])
    },
  )

  folder(
    'the name of the declaring folder is not read as a glob',
    {
      '[id]/(shop)/{a,b}/db.test.ts': passing('migrates'),
      '[id]/(shop)/{a,b}/api.test.ts': waiting('reads', `{ files: './db.test.ts' }`),
      'i/(shop)/a/db.test.ts': failing('decoy'),
    },
    ({ trace }) => expectInOrder(trace, ['migrates', 'reads']),
  )

  folder(
    'blocking passes through files, and names the test that first failed',
    {
      'c.test.ts': failing('migrates'),
      'b.test.ts': `${waiting('seeds', `{ files: './c.test.ts' }`)}; ${passing('unrelated')}`,
      'a.test.ts': `
        after({ files: './b.test.ts', pattern: 'seeds' }, () => {
          beforeAll(() => trace('hook'))
          ${passing('reads')}
        })`,
    },
    ({ outcomes, reasons, trace }, run) => {
      expect(outcomes).toEqual({ migrates: 'failed', seeds: 'blocked', unrelated: 'passed', reads: 'blocked' })
      expect(reasons.reads).toMatch(/^blocked by migrates.*c\.test\.ts/)
      expect(trace.toSorted()).toEqual(['migrates', 'unrelated'])
      expect(run.stderr).toMatch(/Failed: migrates \(.*c\.test\.ts\)\n {2}2 tests blocked by migrates:/)
    },
  )

  folder(
    'hooks, retries and skips of a prerequisite count',
    {
      'db.test.ts': `
        ${host.pick({ vitest: '', jest: 'jest.retryTimes(1)' })}
        describe('closing', () => { afterAll(() => span('closes')); it('opens', () => {}) })
        describe('leaking', () => { afterAll(() => boom()); it('opens', () => {}) })
        it('flaky', ${host.pick({ vitest: '{ retry: 1 },', jest: '' })} () => flaky('attempt', 1))
        it.skip('absent', () => {})`,
      'api.test.ts': `
        ${waiting('after closing', `{ files: './db.test.ts', pattern: 'closing' }`)}
        ${waiting('after leaking', `{ files: './db.test.ts', pattern: 'leaking' }`)}
        ${waiting('after flaky', `{ files: './db.test.ts', pattern: 'flaky' }`)}
        ${waiting('after absent', `{ files: './db.test.ts', pattern: 'absent' }`)}`,
    },
    ({ outcomes, reasons, trace }) => {
      expectInOrder(trace, ['closes end', 'after closing'])
      expectInOrder(trace, ['attempt', 'attempt', 'after flaky'])
      expect(outcomes).toMatchObject({ 'after leaking': 'blocked', 'after absent': 'skipped' })
      expect(reasons['after absent']).toContain('skipped')
    },
  )

  folder(
    'a helper module declares the dependency, and another the target',
    {
      'needs.ts': `export function afterDb(body) { after({ files: './db.test.ts', pattern: 'users' }, body) }`,
      'tables.ts': `export function table(name) { it('creates ' + name, () => trace(name)) }`,
      'db.test.ts': `import { table } from './tables.ts'; table('users'); ${failing('other')}`,
      'api.test.ts': `import { afterDb } from './needs.ts'; afterDb(() => { ${passing('reads')} })`,
    },
    ({ trace, loads }) => {
      expectInOrder(trace, ['users', 'reads'])
      expect(loads).toEqual({ 'db.test.ts': 1, 'api.test.ts': 1 })
    },
  )

  folder(
    'arguments and names are computed',
    {
      'db.test.ts': `
        for (const name of JSON.parse(process.env.TABLES ?? '["users", "orders"]')) {
          it('creates ' + name, () => { trace(name); if (name === 'orders') boom() })
        }`,
      'api.test.ts': `
        const files = './' + (process.env.STORE ?? 'db') + '.test.ts'
        for (const pattern of (process.env.READS ?? 'users orders').split(' ')) {
          after({ files, pattern }, () => { it('reads ' + pattern, () => trace('reads ' + pattern)) })
        }`,
    },
    ({ outcomes, trace }) => {
      expect(outcomes).toEqual({
        'creates users': 'passed',
        'creates orders': 'failed',
        'reads users': 'passed',
        'reads orders': 'blocked',
      })
      expectInOrder(trace, ['users', 'reads users'])
    },
  )
})

/** Reading takes a package that is only imported to declare nothing. */
const hiddenInPackage = (name: string, type: string, source: string): Files => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, type, main: 'index.js' }),
  [`node_modules/${name}/index.js`]: source,
})

sharedRun(
  'a dependency that reading misses',
  { workers: 2, countLoads: true, args: ['api.test', 'running'] },
  ({ host, folder, overall }) => {
    const type = host.pick({ vitest: 'module', jest: 'commonjs' })

    folder(
      'on a running file',
      (root) => ({
        ...hiddenInPackage('late', type, `trace('found'); ${waiting('reads', `{ files: '${root}/db.test.ts' }`)}`),
        'db.test.ts': `it('migrates', async () => { await traced('found'); await sleep(200); trace('migrates') }, 30_000)`,
        'api.test.ts': `import 'late'; beforeAll(() => trace('hook')); ${passing('bystander')}`,
      }),
      ({ trace, loads, files, outcomes }) => {
        expect(outcomes).toEqual({ migrates: 'passed', reads: 'passed', bystander: 'passed' })
        expectInOrder(trace, ['migrates', 'hook', 'reads', 'bystander'])
        expect(files).toEqual(['api.test.ts', 'db.test.ts'])
        expect(loads).toEqual({ 'db.test.ts': 1, 'api.test.ts': 2 })
      },
    )

    folder(
      'on a file that was not selected',
      (root) => ({
        ...hiddenInPackage('late', type, waiting('reads', `{ files: '${root}/db.test.ts', pattern: 'migrates' }`)),
        'db.test.ts': `${passing('migrates')}; ${passing('other')}`,
        'api.test.ts': `import 'late'`,
      }),
      ({ trace }) => expect(trace).toEqual(['migrates', 'reads']),
    )

    overall('is counted once', (run) => {
      expect(run.json).toMatchObject({ success: true, numTotalTests: 6, numPassedTests: 5 })
      expect(run.output).toMatch(
        host.pick({ vitest: /Test Files +4 passed \(4\)/, jest: /Test Suites: 4 passed, 4 total/ }),
      )
      expect(run.exitCode).toBe(0)
    })
  },
)

sharedRun('the whole suite as a target', { workers: 2 }, ({ add, overall }) => {
  add({
    'a-clean-up.test.ts': waiting('cleans', `'AllFinish', { files: '**' }`),
    'plain.test.ts': `it('plain', () => span('plain'))`,
    'deep/.hidden/failing.test.ts': `it('failing', () => span('failing', () => boom()))`,
  })
  overall('holds a clean-up back until every other file has ended', ({ trace }) => {
    expectInOrder(trace, ['plain end', 'cleans'])
    expectInOrder(trace, ['failing end', 'cleans'])
  })
})
