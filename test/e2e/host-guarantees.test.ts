import { expect } from 'vitest'
import {
  expectInOrder,
  type Files,
  forEachHost,
  JEST_PARTS,
  passing,
  sharedRun,
  vitestConfig,
} from '../harness/index.ts'

forEachHost(
  "a project's own sequencer decides the order and the shards, as far as dependencies allow",
  async (host) => {
    const methods = `
    sort(files) { return [...files].sort((x, y) => (y.path ?? y.moduleId).localeCompare(x.path ?? x.moduleId)) }
    shard(files) { return files.filter((file) => /[acd]\\.test/.test(file.path ?? file.moduleId)) }`
    const own = host.pick<Files>({
      jest: {
        ...JEST_PARTS,
        'own.cjs': `module.exports = class extends require('./jest-parts.cjs').Sequencer { ${methods} }`,
      },
      vitest: vitestConfig(
        `{ plugins: [aftertaste()], test: { sequence: { sequencer: class extends BaseSequencer { ${methods} } } } }`,
        `import { BaseSequencer } from 'vitest/node'`,
      ),
    })
    const project = host.project(
      {
        ...own,
        'a.test.ts': passing('a'),
        'b.test.ts': `it('b', () => { trace('b'); return sleep(300) })`,
        'c.test.ts': passing('c'),
        'd.test.ts': `after({ files: './b.test.ts' }, () => { ${passing('d')} })`,
        'e.test.ts': passing('e'),
      },
      { setup: 'wrapper', hostConfig: { testSequencer: './own.cjs' } },
    )
    for (const _ of ['no cache', 'a cache']) expect((await project.run()).trace).toEqual(['e', 'c', 'b', 'd', 'a'])
    expect((await project.run({ args: ['--shard=1/2'] })).trace).toEqual(['c', 'b', 'd', 'a'])
  },
)

forEachHost('order holds across files that are not selected, and back into the same file', async (host) => {
  const after = (file: string, pattern: string, test: string) =>
    `after('AllFinish', { files: './${file}.test.ts', pattern: '${pattern}' }, () => { ${test} });`
  const run = await host.run(
    {
      'a.test.ts': `${after('gap', 'left out', passing('third'))} ${after('b', 'first', `it('second', () => span('second', () => sleep(200)))`)}`,
      'gap.test.ts': after('hole', 'skipped', passing('left out')),
      'hole.test.ts': after('a', 'second', `it.skip('skipped', () => {})`),
      'b.test.ts': `it('first', () => span('first', () => sleep(200)))`,
      'c.test.ts': after('gap', 'left out', passing('also third')),
    },
    { args: ['a.test', 'b.test', 'c.test'], workers: 3 },
  )
  expect(run.exitCode, run.output).toBe(0)
  expect(run.trace).toHaveLength(6)
  for (const last of ['third', 'also third'])
    expectInOrder(run.trace, ['first end', 'second start', 'second end', last])
})

forEachHost('skipped tests that wait for each other across files hold nothing up', async (host) => {
  const run = await host.run(
    {
      'a.test.ts': `after('AllFinish', { files: './b.test.ts' }, () => { it.skip('skipped', () => {}); ${passing('last')} }); after('AllFinish', 'skipped', () => { ${passing('first')} })`,
      'b.test.ts': `after({ files: './a.test.ts', pattern: 'first' }, () => { ${passing('second')} })`,
    },
    { workers: 2, deadline: 40_000 },
  )
  expect(run, run.output).toMatchObject({ exitCode: 0, trace: ['first', 'second', 'last'] })
})

// A file that runs in band blocks Jest, which then takes workers that are still exiting for ones that leak.
forEachHost(
  'the workers of files that need each other have exited when the next file runs in band',
  async (host) => {
    const lingering = (name: string): string => `it('${name}', () => {
      require('node:fs').writeFileSync('${name}.pid', String(process.pid))
      require('node:child_process').spawn(process.execPath, ['-e', 'setTimeout(() => {}, 300)'], { stdio: 'ignore' })
    })`
    const run = await host.run(
      {
        'a.test.ts': `${passing('first')}; after({ files: './b.test.ts' }, () => { ${lingering('a')} })`,
        'b.test.ts': `after({ files: './a.test.ts', pattern: 'first' }, () => { ${lingering('b')} })`,
        'c.test.ts': `after({ files: ['./a.test.ts', './b.test.ts'] }, () => {
          it.each(['a', 'b'])('%s is gone', (name) => {
            const pid = Number(require('node:fs').readFileSync(name + '.pid', 'utf8'))
            expect(() => process.kill(pid, 0)).toThrow('ESRCH')
          })
        })`,
      },
      { workers: 'serial' },
    )
    expect(run.exitCode, run.output).toBe(0)
    expect(Object.values(run.file('c.test.ts').outcomes)).toEqual(['passed', 'passed'])
  },
  'jest',
)

forEachHost('reasons stay with their tests in a shuffled file', async (host) => {
  const free = Array.from({ length: 6 }, (_, at) => `it('free ${at}', () => {});`).join(' ')
  const args = host.pick({
    vitest: ['--sequence.shuffle.tests', '--sequence.seed=3'],
    jest: ['--randomize', '--seed=3'],
  })
  const run = await host.run(
    {
      'a.test.ts': `describe('free', () => { ${free} }); it('fails', () => boom())`,
      'b.test.ts': `describe('free', () => { ${free} })`,
    },
    {
      args: [...args, '-t', 'free 2|fails'],
      config: {
        rules: [{ tests: { files: 'a.test.ts', pattern: 'fails' }, after: { files: 'b.test.ts', pattern: 'free 4' } }],
      },
    },
  )
  const tests = run.json?.testResults.flatMap(({ assertionResults }) => assertionResults) ?? []
  expect(
    tests.filter(({ meta }) => meta?.aftertaste).map(({ title }) => title),
    run.output,
  ).toEqual(['free 4'])
})

forEachHost(
  'a timer that the last test of a file leaks is cleared before it fires',
  async (host) => {
    const files = {
      'a.test.ts': `it('leaks', () => { setImmediate(() => boom()) })`,
      'b.test.ts': `after({ files: './a.test.ts' }, () => { ${passing('b')} })`,
    }
    // Jest drops an immediate of its legacy timers once the environment is torn down.
    const run = await host.run(files, { hostConfig: { fakeTimers: { enableGlobally: true, legacyFakeTimers: true } } })
    expect(run, run.output).toMatchObject({ exitCode: 0, trace: ['b'] })
  },
  'jest',
)

for (const pool of ['forks', 'threads']) {
  forEachHost(
    `without isolation, ${pool} are kept from file to file, under ids of their own`,
    async (host) => {
      const visit = `globalThis.visits = (globalThis.visits ?? 0) + 1; trace([process.env.VITEST_POOL_ID, process.env.VITEST_WORKER_ID, visits].join())`
      const file = (before: string, place: string) =>
        `after({ files: './${before}*' }, () => { it('visits', () => { ${visit}; return meet('${place}') }, 30_000) })`
      const run = await host.run(
        {
          'a.test.ts': `it('starts', () => {})`,
          ...Object.fromEntries(
            [1, 2].flatMap((at) => [
              [`b${at}.test.ts`, file('a', 'b')],
              [`c${at}.test.ts`, file('b', 'c')],
            ]),
          ),
        },
        { hostConfig: { pool, isolate: false }, workers: 2 },
      )
      expect(run.exitCode, run.output).toBe(0)
      const [poolIds, workerIds, visits] = [0, 1, 2].map((at) => run.trace.map((event) => event.split(',')[at]))
      expect([poolIds.slice(0, 2).sort(), poolIds.slice(2).sort()]).toEqual([
        ['1', '2'],
        ['1', '2'],
      ])
      expect(new Set(workerIds).size).toBe(4)
      expect(visits).toEqual(['1', '1', '2', '2'])
    },
    'vitest',
  )
}

for (const [pool, workers] of [
  ['forks', 1],
  ['threads', 2],
] as const) {
  forEachHost(
    `without isolation, ${pool} are replaced where a chain changes its environment`,
    async (host) => {
      const environments = ['node', 'jsdom', 'node', 'jsdom']
      const file = (environment: string, at: number) => `
        // @vitest-${'environment'} ${environment}
        globalThis.first ??= '${environment}'
        after({ files: './${at - 1}-*' }, () => { it('runs', () => trace(first + ' ' + typeof document)) })`
      const files = environments.flatMap((environment, at) => [
        [`${at + 1}-a.test.ts`, file(environment, at + 1)],
        [`${at + 1}-b.test.ts`, file(environments.at(at - 1) as string, at + 1)],
      ])
      const run = await host.run(
        { '0-a.test.ts': `it('starts', () => {})`, ...Object.fromEntries(files) },
        { hostConfig: { pool, isolate: false }, workers, packages: ['jsdom'] },
      )
      expect(run.exitCode, run.output).toBe(0)
      expect(run.trace.toSorted()).toEqual([...Array(4).fill('jsdom object'), ...Array(4).fill('node undefined')])
    },
    'vitest',
  )
}

sharedRun(
  "Vitest's own features",
  {},
  ({ host, scenario }) => {
    const override = host.is('vitest-3', 'vitest-4.0') ? 'scoped' : 'override'
    scenario(
      'an override of a fixture stays in its block, and reaches the groups and concurrent tests there',
      `const check = test.extend({ who: 'guest' })
      const see = (name) => check(name, ({ who }) => trace(name + ' ' + who))
      describe('shop', () => {
        see('before')
        withOptions({}, () => {
          check.${override}({ who: 'clerk' })
          describe('till', () => { see('nested') })
          withOptions({}, () => { check.${override}({ who: 'boss' }); see('inner') })
          check.concurrent('together', ({ who }) => trace('together ' + who))
        })
        check.concurrent('beside', ({ who }) => trace('beside ' + who))
        describe('door', () => { see('after') })
      })`,
      (file) =>
        expect(file.trace.toSorted()).toEqual([
          'after guest',
          'before guest',
          'beside guest',
          'inner boss',
          'nested clerk',
          'together clerk',
        ]),
    )
    scenario(
      'each attempt at a group has an abort signal of its own, and keeps its annotations',
      `let attempt = 0
      sequentialGroup('g', { retry: 2 }, () => {
        it('waits', async ({ signal, annotate }) => {
          trace('aborted: ' + signal.aborted)
          await annotate('attempt ' + ++attempt)
          if (attempt < 3) await new Promise((resolve) => signal.addEventListener('abort', () => resolve(trace('abort'))))
        }, 1000)
        it('looks', ({ task }) => trace(task.suite.tasks[0].annotations.map(({ message }) => message).join()))
      })`,
      (file) =>
        expect(file.trace).toEqual([
          'aborted: false',
          'abort',
          'aborted: false',
          'abort',
          'aborted: false',
          'attempt 1,attempt 2,attempt 3',
        ]),
    )
  },
  'vitest',
)

for (const pool of ['forks', 'threads']) {
  forEachHost(
    `a dependant starts after its prerequisite's environment and worker fixtures are torn down, on ${pool}`,
    async (host) => {
      const slowly = (event: string) => `await new Promise((done) => setTimeout(done, 1000)); s.trace('${event}')`
      const files = {
        'slow.mjs': `
          import s from 'scenario'
          export default { name: 'slow', ${host.is('vitest-3') ? 'transformMode' : 'viteEnvironment'}: 'ssr', setup: () => ({ async teardown() { ${slowly('environment')} } }) }`,
        'a.test.ts': `
          const s = { trace }
          const own = it.extend({ db: [async ({}, use) => { await use(1); ${slowly('fixture')} }, { scope: 'worker' }] })
          own('a', ({ db }) => trace('a'))`,
        'b.test.ts': `after({ files: './a.test.ts' }, () => { ${passing('b')} })`,
      }
      const run = await host.run(files, { hostConfig: { pool, environment: './slow.mjs' }, workers: 2 })
      expect(run.exitCode, run.output).toBe(0)
      expect(run.trace.slice(0, run.trace.indexOf('b')).toSorted()).toEqual(['a', 'environment', 'fixture'])
    },
    'vitest',
  )
}
