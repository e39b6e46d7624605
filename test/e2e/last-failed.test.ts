import { renameSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { forEachHost, forOneHost, type Project, passing, type RunOptions } from '../harness/index.ts'

const BROKEN = { env: { BROKEN: '1' } }
const NOTHING = '--last-failed: nothing failed last time'

const breakable = (name: string): string => `it('${name}', () => { trace('${name}'); if (process.env.BROKEN) boom() });`
const lastFailed = (project: Project, { args = [], ...options }: RunOptions = {}) =>
  project.run({ cli: true, args: ['--last-failed', ...args], ...options })

forOneHost('--last-failed runs everything after a failed file is renamed, and then nothing', async (host) => {
  const project = host.project({
    'a.test.ts': `${breakable('a')} it.skip('is skipped', () => {})`,
    'b.test.ts': passing('b'),
  })
  await project.run(BROKEN)
  renameSync(join(project.root, 'a.test.ts'), join(project.root, 'c.test.ts'))
  const run = await lastFailed(project)
  expect(run.trace.toSorted()).toEqual(['a', 'b'])
  expect(run.stderr).toContain(
    '--last-failed ran 2 whole files, as a.test.ts failed, and has been renamed or deleted since.',
  )
  expect(await lastFailed(project)).toMatchObject({ exitCode: 0, trace: [], stderr: expect.stringContaining(NOTHING) })
})

forEachHost(
  '--last-failed runs the files of a run that was killed, though a part of one has passed since',
  async (host) => {
    const project = host.project({
      'a.test.ts': `${passing('quick')} it('hangs', () => { trace('hangs'); if (process.env.BROKEN) return forever() }, 60_000)`,
    })
    await project.run()
    const started = project.start(BROKEN)
    await started.traced('hangs')
    started.kill('SIGKILL', 'group')
    await started.done
    await project.run({ args: ['-t', 'quick'] })
    const run = await lastFailed(project)
    expect(run.trace).toEqual(['quick', 'hangs'])
    expect(run.stderr).toContain('as an earlier run did not end.')
  },
)

forEachHost('--last-failed fails again after a run that failed outside any test', async (host) => {
  const hook = (when: string) => `if (process.env.BROKEN === '${when}') throw new Error('${when} failed')`
  const project = host.project(
    {
      'a.test.ts': passing('a'),
      'up.cjs': `module.exports = () => { ${hook('set-up')} }`,
      'up.mjs': `export default () => { ${hook('set-up')} }`,
      'late.cjs': `module.exports = class { onRunComplete() { this.onTestRunEnd() } onTestRunEnd() { if (process.env.BROKEN === 'late') process.exitCode = 3 } }`,
    },
    { hostConfig: { globalSetup: host.pick({ jest: './up.cjs', vitest: './up.mjs' }) } },
  )
  const args = [host.pick({ jest: '--reporters=./late.cjs', vitest: '--reporter=./late.cjs' })]
  await project.run()
  for (const BROKEN of ['set-up', 'late']) {
    expect((await project.run({ args, env: { BROKEN } })).exitCode).toBeGreaterThan(0)
    const run = await lastFailed(project)
    expect(run, run.output).toMatchObject({
      exitCode: 0,
      trace: ['a'],
      stderr: expect.stringContaining('--last-failed ran 1 whole file, as an earlier run'),
    })
  }
})

forEachHost(
  '--last-failed does not say that nothing failed when the failure is outside the selection',
  async (host) => {
    const project = host.project({ 'one.test.ts': breakable('one'), 'two.test.ts': passing('two') })
    await project.run(BROKEN)
    const run = await lastFailed(project, { args: ['two.test'] })
    expect(run).toMatchObject({ exitCode: 0, trace: [] })
    expect(run.stderr).toContain('1 file failed outside this selection')
  },
)

forOneHost('--last-failed runs a whole file in which the failed test has more namesakes than it had', async (host) => {
  const rows = (table: string) => ({ 'a.test.ts': `it.each(${table})('accepts', (row) => { if (row === 2) boom() })` })
  const project = host.project(rows('[1, 2]'))
  await project.run()
  project.write(rows('[0, 1, 2]'))
  expect(await lastFailed(project)).toMatchObject({ exitCode: 1, outcomes: { 'accepts #3': 'failed' } })
})

forEachHost("the host's own record has a blocked file as failed, and a filtered one as it was", async (host) => {
  if (host.name === 'vitest' && !host.is('vitest-5')) return
  const args = [host.pick({ jest: '--onlyFailures', vitest: '--lastFailed' })]
  const project = host.project({
    'db.test.ts': breakable('migrates'),
    'api.test.ts': `after({ files: './db.test.ts' }, () => { ${passing('reads')} })`,
    'ui.test.ts': `${breakable('draws')} ${passing('idles')}`,
    'other.test.ts': passing('other'),
  })
  await project.run(BROKEN)
  await project.run({ cli: true, args: ['-p', 'idles'] })
  const run = await project.run({ args })
  expect(run.trace.filter((event) => event !== 'idles').toSorted(), run.output).toEqual(['draws', 'migrates', 'reads'])
})

forEachHost(
  'the `f` key counts a blocked file as failed',
  async (host) => {
    const project = host.project({
      'db.test.ts': breakable('migrates'),
      'api.test.ts': `after({ files: './db.test.ts' }, () => { ${passing('reads')} })`,
      'other.test.ts': passing('other'),
      'keys.mjs': `
        import { createVitest } from 'vitest/node'
        process.env.BROKEN = '1'
        const vitest = await createVitest('test', { watch: false })
        await vitest.start()
        console.log('failed:', vitest.state.getFailedFilepaths().map((path) => path.split('/').pop()).sort().join())
        await vitest.close()`,
    })
    expect((await project.shell('node keys.mjs')).stdout).toContain('failed: api.test.ts,db.test.ts\n')
  },
  'vitest',
)

forOneHost('a green run of some files does not clear the other files of a run that failed', async (host) => {
  const project = host.project({
    'a.test.ts': passing('a'),
    'b.test.ts': passing('b'),
    'late.cjs': `module.exports = class { onRunComplete() { this.onTestRunEnd() } onTestRunEnd() { process.exitCode = 3 } }`,
  })
  const late = await project.run({
    args: [host.pick({ jest: '--reporters=./late.cjs', vitest: '--reporter=./late.cjs' })],
  })
  expect(late.exitCode, late.output).toBe(3)
  expect(await project.run({ args: ['a.test'] })).toMatchObject({ exitCode: 0, trace: ['a'] })
  expect((await lastFailed(project)).trace).toEqual(['b'])
})

forOneHost('--last-failed follows a failed test to another file, also past a run of its old one', async (host) => {
  const before = { 'a.test.ts': `${passing('stays')} ${breakable('moves')}`, 'b.test.ts': passing('b') }
  const project = host.project({ 'c.test.ts': passing('c') })
  for (const isRunBetween of [false, true]) {
    project.write(before)
    await project.run(BROKEN)
    project.write({ 'a.test.ts': passing('stays'), 'b.test.ts': `${passing('b')} ${breakable('moves')}` })
    if (isRunBetween) expect((await project.run({ args: ['a.test'] })).exitCode).toBe(0)
    const run = await lastFailed(project, BROKEN)
    expect(run, run.output).toMatchObject({ exitCode: 1, trace: [...(isRunBetween ? [] : ['stays']), 'b', 'moves'] })
    expect(run.stderr).toContain('--last-failed ran 1 whole file, as "moves" failed, and is no longer in a.test.ts.')
  }
  expect(await lastFailed(project)).toMatchObject({ exitCode: 0, trace: ['moves'] })
  expect((await lastFailed(project)).stderr).toContain(NOTHING)
})

forOneHost('a filtered run clears neither a failed test that was renamed, nor a hook that threw', async (host) => {
  const project = host.project({
    'a.test.ts': `${passing('kept')} ${breakable('old')}`,
    'b.test.ts': `let open = 0; it('kept', () => { open++ }); describe('g', () => { afterAll(() => { if (open) boom() }); ${passing('in')} })`,
  })
  await project.run(BROKEN)
  project.write({ 'a.test.ts': `${passing('kept')} ${breakable('new')}` })
  expect((await project.run({ args: ['-t', 'kept'] })).exitCode).toBe(0)
  const run = await lastFailed(project)
  expect(run.exitCode, run.output).toBe(1)
  expect(run.trace.toSorted()).toEqual(['in', 'kept', 'new'])
})

forOneHost('--last-failed says so when a failed test did not run', async (host) => {
  const project = host.project({ 'a.test.ts': `${passing('other')} ${breakable('bad')}` })
  await project.run(BROKEN)
  const run = await lastFailed(project, { args: ['-t', 'other'] })
  expect(run.trace).toEqual([])
  expect(run.stderr).toContain('--last-failed did not run all that is on record in a.test.ts.')
  expect((await lastFailed(project)).stderr).not.toContain('did not run')
})
