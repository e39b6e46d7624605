import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, it } from 'vitest'
import { CHECKOUT } from '../harness/hosts.ts'
import { expectInOrder, type Files, forEachHost, JEST_PARTS, passing, sharedRun } from '../harness/index.ts'

const PROMPTLY = { deadline: 40_000 }

const MOCKS = `
  import { EventEmitter } from 'node:events'
  import { Socket } from 'node:net'
  import { Writable } from 'node:stream'
  const mocks = typeof jest === 'undefined' ? vi.mocked(vi) : jest
  beforeAll(() => {
    for (const method of ['connect', '_write', '_writev', 'destroy']) mocks.spyOn(Socket.prototype, method).mockImplementation(() => {})
    mocks.spyOn(Writable.prototype, 'write').mockImplementation(() => true)
    mocks.spyOn(JSON, 'parse').mockImplementation(() => ({}))
    mocks.useFakeTimers()
  })
  afterAll(() => { mocks.useRealTimers(); mocks.restoreAllMocks() })`

forEachHost('mocks of sockets, streams, JSON and timers do not reach the channel', async (host) => {
  const files = {
    'a.test.ts': `${MOCKS}\nstep('one', () => 1); withLock('db', () => { after({ files: './b.test.ts' }, () => { it('three', () => {}) }) })`,
    'b.test.ts': `after({ files: './a.test.ts', pattern: 'one' }, () => { it('two', async () => { expect(await valueOf({ files: './a.test.ts' })).toBe(1) }) })`,
    'c.test.ts': `${MOCKS}\nit('is first', () => {}); withLock('db', () => { it('four', () => {}) })`,
  }
  const run = await host.run(files, { ...PROMPTLY, workers: 'serial' })
  expect(run, run.output).toMatchObject({
    exitCode: 0,
    outcomes: { one: 'passed', two: 'passed', three: 'passed', four: 'passed' },
  })
})

forEachHost(
  'everything works when Vitest inlines dependencies, and setup files reset and mock modules',
  async (host) => {
    const files = {
      'setup.ts': `vi.mock('node:net', () => ({})); vi.mock('node:v8', () => ({})); vi.mock('node:timers', () => ({})); vi.resetModules()`,
      'db.test.ts': `sequentialGroup('db', () => { withResource(() => 7, () => trace('released'), (get) => { step('opens', () => get()) }) })`,
      'api.test.ts': `vi.resetModules(); after({ files: './db.test.ts' }, () => { it('reads', async () => trace('reads ' + (await valueOf({ files: './db.test.ts' })))) })`,
    }
    const hostConfig = { setupFiles: ['./setup.ts'], server: { deps: { inline: ['aftertaste'] } } }
    const run = await host.run(files, { ...PROMPTLY, hostConfig })
    expect(run, run.output).toMatchObject({ exitCode: 0, trace: ['released', 'reads 7'] })
  },
  'vitest',
)

forEachHost(
  'a limit that a test sets holds for tests that run, and not for those that wait',
  async (host) => {
    const run = await host.run(
      {
        'a.test.ts': `beforeAll(() => vi.setConfig({ maxConcurrency: 1 }))
          describe.concurrent('g', () => { after('two', () => { it('last', () => span('last')) }); it('one', () => span('one')); it('two', () => span('two')) })`,
      },
      PROMPTLY,
    )
    expect(run, run.output).toMatchObject({
      exitCode: 0,
      trace: ['one', 'two', 'last'].flatMap((name) => [`${name} start`, `${name} end`]),
    })
  },
  'vitest',
)

/** Each host's way to keep back the test named "is lost", so that its dependants would wait for ever. */
const LOSES_A_TEST = {
  jest: {
    files: {
      ...JEST_PARTS,
      'loser.cjs': `module.exports = class extends require('./jest-parts.cjs').Environment {
        handleTestEvent({ name, test }, state) {
          if (name === 'run_start') this.lost = state.rootDescribeBlock.children.find((each) => each.name === 'is lost')
          if (name === 'test_start' && test.name === 'is first') this.lost.type = 'lost'
        }
      }`,
    } as Files,
    hostConfig: { testEnvironment: './loser.cjs' },
  },
  vitest: {
    files: {
      'loser.ts': `beforeEach(({ task }) => { for (const each of task.file.tasks) if (each.name === 'is lost') each.type = 'lost' })`,
    },
    hostConfig: { setupFiles: ['./loser.ts'] },
  },
}

forEachHost('waits that nothing can end fail at once, with who waits for what', async (host) => {
  // Before 4.1 the tests of a planned file go through a loop of ours, which cannot be made to lose one in this way.
  if (host.is('vitest-3', 'vitest-4.0')) return
  const { files, hostConfig } = host.pick(LOSES_A_TEST)
  const start = `${passing('is first')} ${passing('is lost')}`
  const project = host.project(
    {
      ...files,
      'own.test.ts': `${start} after('is lost', () => { ${passing('waits')} })`,
      'a.test.ts': `${start} after({ files: './b.test.ts' }, () => { ${passing('waits too')} })`,
      'b.test.ts': `after({ files: './a.test.ts', pattern: 'is lost' }, () => { ${passing('waits here')} })`,
    },
    { hostConfig },
  )
  const run = await project.run({ ...PROMPTLY, workers: 2 })
  expect(run, run.output).toMatchObject({ exitCode: 1, trace: ['is first', 'is first'] })
  expect(run.failures.waits).toMatch(
    /Nothing is running that could end these waits.*\n\s+waits \(own\.test\.ts\) waits for is lost\./,
  )
  expect(run.stderr).toMatch(
    /waits too \(a\.test\.ts\) waits for .*the targets of after\(\{"files":"\.\/b\.test\.ts"\}\)/,
  )
  expect(run.stderr).toMatch(/waits here \(b\.test\.ts\) waits for the targets of after/)
  expect(await project.leftovers()).toEqual([])
})

sharedRun('a slow wait', { workers: 4 }, ({ folder }) => {
  folder(
    'is no stall while a test or a hook runs, here or in another file',
    {
      'a.test.ts': `describe('g', () => { beforeAll(() => sleep(1300)); it.concurrent('a1', () => sleep(1300)) })
        after({ files: './b.test.ts' }, () => { it.concurrent('a2', () => trace('a2')) })`,
      'b.test.ts': `after({ files: './a.test.ts', pattern: 'a1' }, () => { withLock('slow', () => { it('b1', () => sleep(1300)) }) })`,
    },
    (results) =>
      expect(results).toMatchObject({ trace: ['a2'], outcomes: { 'g.a1': 'passed', b1: 'passed', a2: 'passed' } }),
  )
  folder(
    'for a test that has timed out ends when its body does, also in another file',
    {
      'a.test.ts': `it('is late', () => span('late', () => sleep(1200)), 1000); ${passing('is unrelated')}`,
      'b.test.ts': `after('AllFinish', { files: './a.test.ts', pattern: 'is late' }, () => { ${passing('cleans')} })`,
    },
    (results, run) => {
      expectInOrder(results.trace, ['late end', 'cleans'])
      expect(run.stderr).not.toMatch(/Warning: is late/)
    },
  )
  folder(
    'for a body that never ends is given up, with a warning',
    { 'a.test.ts': `inOrderGroup('g', () => { it('is stuck', () => forever(), 100); ${passing('goes on')} })` },
    (results, run) => {
      expect(results.outcomes).toEqual({ 'g.is stuck': 'failed', 'g.goes on': 'passed' })
      expect(run.stderr).toMatch(/Warning: g > is stuck \(.*a\.test\.ts\) timed out, and may still be running\./)
    },
  )
})

forEachHost(
  'a test that times out before it calls `done` keeps its lock',
  async (host) => {
    const late = `it('is late', (done) => { setTimeout(() => { trace('done'); done() }, 1200) }, 1000)`
    const run = await host.run({ 'a.test.ts': `withLock('db', () => { ${late}; ${passing('next')} })` })
    expect(run, run.output).toMatchObject({ exitCode: 1, trace: ['done', 'next'] })
  },
  'jest',
)

const isAlive = (pid: number): boolean => {
  try {
    return !/^\d+ \(.*\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
  } catch {
    return false
  }
}

const STUCK = `
  import { spawn } from 'node:child_process'
  import { writeFileSync } from 'node:fs'
  writeFileSync(new URL('pid', import.meta.url), String(spawn('sleep', ['600'], { stdio: 'ignore' }).pid))
  await new Promise(() => {})`

// The real deadline is five minutes, so this gives the keeper a short one itself.
it.runIf(process.platform === 'linux')(
  'a resource module that never finishes loading has a deadline, and leaves no process',
  async () => {
    const folder = mkdtempSync(join(inject('scratch'), 'keeper'))
    writeFileSync(join(folder, 'stuck.mjs'), STUCK)
    const keeper = fork(join(CHECKOUT, 'dist/resource-keeper.js'), [join(folder, 'marker'), '3000'], {
      detached: true,
      execArgv: [],
    })
    keeper.send({ type: 'acquire', name: 'db', path: join(folder, 'stuck.mjs') })
    const [reply] = await once(keeper, 'message')
    expect(reply).toEqual({
      type: 'failed',
      name: 'db',
      error: 'Cannot acquire the resource "db": loading its module took more than 3000 ms.',
    })
    const pid = Number(readFileSync(join(folder, 'pid'), 'utf8'))
    expect(isAlive(pid)).toBe(true)
    keeper.disconnect()
    await once(keeper, 'exit')
    await expect.poll(() => isAlive(pid)).toBe(false)
  },
)

const FAILURES = {
  'acquire throws': `export const acquire = () => { start(); throw new Error('unhealthy') }, release = () => {}`,
  'acquire exits': `export const acquire = () => { start(); process.exit(0) }, release = () => {}`,
  'release throws': `export const acquire = start, release = () => { throw new Error('busy') }`,
}

for (const [how, exports] of Object.entries(process.platform === 'linux' ? FAILURES : {})) {
  forEachHost(`no process that a resource started outlives the run when ${how}`, async (host) => {
    const files = {
      'db.mjs': `
        import { spawn } from 'node:child_process'
        import s from 'scenario'
        const start = () => { s.trace(String(spawn('sleep', ['60'], { stdio: 'ignore' }).pid)) }
        ${exports}`,
      'a.test.ts': `withResource('db', () => { it('runs', () => {}) })`,
    }
    const run = await host.run(files, { config: { resources: { db: './db.mjs' } } })
    expect(run, run.output).toMatchObject({ exitCode: 1, trace: [expect.stringMatching(/^\d+$/)] })
    await expect.poll(() => isAlive(Number(run.trace[0]))).toBe(false)
  })
}

forEachHost('Ctrl-C releases what is held, though another module is stuck in loading', async (host) => {
  const project = host.project(
    {
      'db.mjs': `import s from 'scenario'; export const acquire = () => 1; export const release = () => s.trace('released')`,
      'stuck.mjs': `import s from 'scenario'; s.trace('loading'); await new Promise(() => {})`,
      'a.test.ts': `withResource('db', () => { withResource('stuck', () => { ${passing('runs')} }) })`,
    },
    { config: { resources: { db: './db.mjs', stuck: './stuck.mjs' } } },
  )
  const started = project.start(PROMPTLY)
  await started.traced('loading')
  started.kill('SIGINT', 'group')
  expect((await started.done).trace).toEqual(['loading', 'released'])
  expect(await project.leftovers()).toEqual([])
})
