import { expect } from 'vitest'
import {
  expectInOrder,
  type Files,
  FULL_MATRIX,
  forEachHost,
  type HostName,
  type Options,
  sharedRun,
} from '../harness/index.ts'

const PATIENT = 30_000
const WORKER_ID = `(process.env.VITEST_POOL_ID ?? process.env.JEST_WORKER_ID)`

const idsIn = (trace: string[]): string[] => trace.filter((event) => event.startsWith('id '))

forEachHost('a dependant starts while an unrelated file and the rest of its prerequisite’s file run', async (host) => {
  const meets = `async () => { trace('id ' + ${WORKER_ID}); await meet('all', 3) }, ${PATIENT}`
  const run = await host.run(
    {
      'db.test.ts': `it('migrates', () => trace('migrates')); it('goes on', ${meets})`,
      'unrelated.test.ts': `it('is unrelated', ${meets})`,
      'api.test.ts': `
        after({ files: './db.test.ts', pattern: 'migrates' }, () => {
          beforeAll(() => trace('api'))
          it('reads', ${meets})
        })`,
    },
    { workers: 3 },
  )
  expect(run).toMatchObject({ failures: {}, exitCode: 0 })
  expectInOrder(run.trace, ['migrates', 'api'])
  expect(idsIn(run.trace).sort()).toEqual(['id 1', 'id 2', 'id 3'])
})

forEachHost('a waiting file holds no worker, and released files keep to the limit', async (host) => {
  // The hosts start the largest files first, so left alone the dependants would take both workers.
  const dependant = (name: string) => `
    // ${'padding '.repeat(100)}
    after({ files: './db.test.ts' }, () => {
      it('${name}', async () => {
        const id = ${WORKER_ID}
        trace('takes ' + id)
        await meet('released')
        await sleep(100)
        trace('frees ' + id)
      }, ${PATIENT})
    })`
  const run = await host.run(
    {
      'a.test.ts': dependant('a'),
      'b.test.ts': dependant('b'),
      'c.test.ts': dependant('c'),
      'db.test.ts': `it('migrates', async () => { await meet('first'); trace('migrates') }, ${PATIENT})`,
      'free.test.ts': `it('free', () => meet('first'), ${PATIENT})`,
    },
    { workers: 2, countLoads: true },
  )
  expect(run).toMatchObject({ exitCode: 0, json: { numPassedTests: 5 } })
  expect(Object.values(run.loads)).toEqual([1, 1, 1, 1, 1])

  const [first, ...uses] = run.trace
  expect(first).toBe('migrates')
  expect(new Set(uses)).toEqual(new Set(['takes 1', 'frees 1', 'takes 2', 'frees 2']))
  for (const id of [1, 2]) {
    expect(uses.filter((event) => event.endsWith(` ${id}`)).join()).toMatch(/^(takes \d,frees \d,?)+$/)
  }
})

const turn = (name: string, file: string, previous: string): string =>
  `after({ files: './${file}.test.ts', pattern: '${previous}' }, () => { it('${name}', () => trace('${name}')) })`

const hooks = (name: string): string =>
  `beforeAll(() => { trace('${name} opens'); trace('id ' + ${WORKER_ID}) }); afterAll(() => trace('${name} closes'))`

const MUTUAL: Files = {
  'a.test.ts': `${hooks('a')}; ${turn('a2', 'b', 'b1')}; it('a1', () => trace('a1'))`,
  'b.test.ts': `${hooks('b')}; ${turn('b1', 'a', 'a1')}; ${turn('b2', 'a', 'a2')}`,
}

const RING: Files = {
  'a.test.ts': `it('a1', () => trace('a1')); ${turn('a2', 'c', 'c1')}; ${turn('a3', 'b', 'b2')}`,
  'b.test.ts': `${turn('b1', 'a', 'a1')}; after({ files: './a.test.ts', pattern: 'a2' }, () => { it('b2', () => boom()) })`,
  'c.test.ts': turn('c1', 'b', 'b1'),
}

const MODES: Record<string, Options & { only?: HostName; rare?: boolean }> = {
  'one worker': { workers: 1, only: 'vitest' },
  'two workers': { workers: 2 },
  'the serial mode': { workers: 'serial' },
  'the threads pool': { workers: 2, hostConfig: { pool: 'threads' }, only: 'vitest' },
  'the vmThreads pool': { workers: 1, hostConfig: { pool: 'vmThreads' }, only: 'vitest' },
  'isolate: false with one worker': { workers: 1, hostConfig: { isolate: false }, only: 'vitest' },
  'isolate: false with threads': { workers: 2, hostConfig: { isolate: false, pool: 'threads' }, only: 'vitest' },
  '--maxWorkers=1': { workers: 1, only: 'jest', rare: true },
  'the vmForks pool': { workers: 2, hostConfig: { pool: 'vmForks' }, only: 'vitest', rare: true },
  workerThreads: { workers: 2, hostConfig: { workerThreads: true }, only: 'jest', rare: true },
}

for (const [mode, { only, rare, ...options }] of Object.entries(MODES)) {
  if (rare && !FULL_MATRIX) continue

  sharedRun(
    `with ${mode}`,
    { ...options, countLoads: true, deadline: 60_000 },
    ({ folder }) => {
      folder(
        'a chain of files runs in order, each loaded once',
        {
          'a.test.ts': `${turn('reads', 'b', 'seeds')}; ${turn('writes', 'c', 'breaks')}`,
          'b.test.ts': turn('seeds', 'c', 'migrates'),
          'c.test.ts': `it('migrates', () => trace('migrates')); it('breaks', () => boom())`,
        },
        ({ trace, outcomes, loads }) => {
          expect(trace).toEqual(['migrates', 'seeds', 'reads'])
          expect(outcomes.writes).toBe('blocked')
          expect(loads).toEqual({ 'a.test.ts': 1, 'b.test.ts': 1, 'c.test.ts': 1 })
        },
      )

      folder('mutual files take turns, each loaded once and under its own id', MUTUAL, ({ trace, loads }) => {
        expectInOrder(trace, ['a opens', 'a1', 'b1', 'a2', 'b2', 'b closes'])
        expectInOrder(trace, ['b opens', 'b1', 'a2', 'a closes'])
        expect(loads).toEqual({ 'a.test.ts': 1, 'b.test.ts': 1 })
        expect(new Set(idsIn(trace)).size).toBe(2)
      })

      if (options.hostConfig && !FULL_MATRIX) return
      folder('a ring of more files than workers takes turns, and blocks', RING, ({ trace, outcomes, loads }) => {
        expect(trace).toEqual(['a1', 'b1', 'c1', 'a2'])
        expect(outcomes).toMatchObject({ b2: 'failed', a3: 'blocked' })
        expect(loads).toEqual({ 'a.test.ts': 1, 'b.test.ts': 1, 'c.test.ts': 1 })
      })
    },
    only,
  )
}
