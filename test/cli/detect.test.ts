import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { read } from '../docs/pages.ts'
import { exampleProject } from '../harness/examples.ts'
import { forEachHost, forOneHost } from '../harness/index.ts'
import { AWKWARD, FLAKY, RESET, SLOW, STATE, withState } from './search-suites.ts'

const detect = (project, ...args) => project.exec('aftertaste', ['detect', ...args], SLOW)
const hasRules = (project) => existsSync(join(project.root, 'aftertaste.json'))

forEachHost('takes the example from one worker to three', async (host) => {
  const project = exampleProject(host, 'run-in-band')
  const { stdout, stderr, exitCode } = await detect(
    project,
    '--host',
    host.name,
    '--reset',
    'node store.cjs',
    '--write',
  )

  const [accounts, orders, prices] = ['accounts', 'orders', 'prices'].map((name) => `${name}.test.cjs`)
  expect(JSON.parse(project.read('aftertaste.json')).rules).toEqual([
    { tests: { files: orders }, after: { files: accounts }, type: 'AllFinish' },
    { tests: { files: [orders, prices] }, lock: `shared with ${orders}` },
    { tests: { files: accounts }, sequential: 'InOrder' },
    { tests: { files: accounts, name: 'signs in' }, after: { name: 'signs up' } },
    { tests: { files: orders, name: 'places an order' }, after: { files: accounts, name: 'signs up' } },
  ])
  expect(read('docs/finding.md')).toContain(stdout.split('\n\n')[1])
  expect(stdout).toMatch(/^Found 5 rules for 4 tests in 3 files, in \d+ runs/)
  expect(stdout).toMatch(
    /Serial time: .* Critical path: .*\n.* passed 3 of 3 runs on \d workers.*\n\nAdded 5 rules to aftertaste\.json\.\n$/,
  )
  expect(stderr).toMatch(/\d+ runs in .* Finding what each test needs, \d of 4 tests settled, about .* left\./)
  expect(exitCode).toBe(0)

  const alone = await project.shell(`node store.cjs && npx aftertaste --host ${host.name} -p 'places an order'`)
  expect(alone).toMatchObject({ exitCode: 0, output: expect.stringContaining('1 test pulled in as a prerequisite.') })
})

forOneHost(
  'keeps declarations and the config’s pattern, blames no flaky test, and adds nothing the second time',
  async (host) => {
    const project = host.project({
      'a.test.js': `
      const done = []
      it('opens', () => { done.push('opens') })
      after('opens', () => it(${JSON.stringify(AWKWARD)}, () => { expect(done).toEqual(['opens']); done.push('pays') }))
      it('closes', () => expect(done).toContain('pays'))`,
      'manual.test.js': `it('wipes the disk', () => boom())`,
      'aftertaste.json': '{\n\t"pattern": "!/wipes/"\n}\n',
    })
    const first = JSON.parse((await detect(project, '--write', '--json')).stdout)
    expect(first).toMatchObject({
      written: true,
      complete: true,
      flaky: [],
      checks: [{ passed: true }, { passed: true }, { passed: true }],
    })
    expect(first.rules).toEqual([
      { tests: { files: 'a.test.js' }, sequential: 'InOrder' },
      { tests: { files: 'a.test.js', name: 'closes' }, after: { name: AWKWARD } },
    ])
    const written = project.read('aftertaste.json')
    expect(JSON.parse(written)).toEqual({ pattern: '!/wipes/', rules: first.rules })

    project.write({ 'b.test.js': FLAKY })
    const second = await detect(project, '--write', ...RESET, '--maxWorkers=2')
    expect(second.stdout).toMatch(/^Found no new rule.*\n\nFlaky\..*\n {2}wavers \(b\.test\.js\)\n/)
    expect(second.stdout).toMatch(/FAILED [12] of 3 runs on 2 workers\. In the first:\n {2}wavers/)
    expect(second.exitCode).toBe(1)
    expect(project.read('aftertaste.json')).toBe(written)
  },
)

forOneHost('with --files, keeps a file from running after the one that breaks it', async (host) => {
  const project = host.project({
    ...STATE,
    'a[1].test.js': withState(`it('wants it clean', () => expect(has('dirt')).toBe(false))`),
    'b.test.js': withState(`it('soils', () => set('dirt'))`),
  })
  const { rules, written, checks } = JSON.parse((await detect(project, '--files', '--json', ...RESET)).stdout)
  expect(rules).toEqual([{ tests: { files: 'b.test.js' }, after: { files: 'a\\[1\\].test.js' }, type: 'AllFinish' }])
  expect(checks.map(({ passed }) => passed)).toEqual([true, true, true])
  expect([written, hasRules(project)]).toEqual([false, false])
})

forOneHost('stops with the cause, and writes nothing', async (host) => {
  const project = host.project({
    ...STATE,
    'a.test.js': withState(`it('signs up', () => set('user')); it('signs in', () => expect(has('user')).toBe(true))`),
  })
  const expectStop = async (args, cause) =>
    expect(await detect(project, '--write', ...args)).toMatchObject({
      stdout: '',
      stderr: expect.stringMatching(cause),
      exitCode: 1,
    })

  await expectStop([], /State outlives a run.*signs in.*Pass --reset/s)
  await expectStop(
    ['--reset', 'echo no database && exit 3'],
    /--reset command failed with exit code 3.*\n {2}no database/,
  )
  await expectStop(['--budget', 'soon'], /--budget.*soon/)
  project.write({ 'b.test.js': `it('breaks', () => boom('no way'))` })
  await expectStop(['b.test', ...RESET], /fails when it runs serially.*\n {2}breaks \(b\.test\.js\)\n +Error: no way/)
  await expectStop(['--maxWorkers=many'], /--maxWorkers needs a number.*"many"/)
  await expectStop(['--replay'], /--replay is a flag of aftertaste bisect/)
  expect(hasRules(project)).toBe(false)

  project.write({ 'aftertaste.json': '{ "rules": [{ "tests": { "name": "gone" }, "lock": "db" }] }' })
  project.write({ 'b.test.js': `it('is mended', () => {})` })
  await expectStop(RESET, /rules\[0\]\.tests has a name that matches no test/)
  project.write({ 'aftertaste.json': '{ "rules": [], }' })
  await expectStop(RESET, /aftertaste\.json:1: JSON allows no comma/)
  expect(project.read('aftertaste.json')).toBe('{ "rules": [], }')
})

forEachHost('says why a host runs no test, and does not wait for it', async (host) => {
  const project = host.project({ 'a.test.js': `it('idles', () => {})` })
  const expectStop = async (args, cause) =>
    expect(await detect(project, ...args, ...RESET)).toMatchObject({
      stderr: expect.stringMatching(cause),
      exitCode: 1,
    })

  await expectStop(['--nosuchflag'], /Cannot run the tests.*nosuchflag/s)
  await expectStop(['nowhere'], /found no test file|No tests found/)
  await expectStop(host.pick({ vitest: ['--environment=./gone.js'], jest: ['--env=./gone.js'] }), /gone\.js/)
})

forOneHost('warns of a file that needs another in order to load, and finds nothing new in it later', async (host) => {
  const project = host.project({
    ...STATE,
    'a.test.js': withState(`it('signs up', () => set('user'))`),
    'b.test.js': withState(
      `if (!has('user')) throw new Error('no user')\nit('signs in', () => {}); it('pays', () => {})`,
    ),
  })
  const first = JSON.parse((await detect(project, '--write', '--json', ...RESET)).stdout)
  expect(first.rules).toContainEqual({ tests: { files: 'b.test.js' }, after: { files: 'a.test.js', name: 'signs up' } })
  expect(first.warnings).toEqual([expect.stringMatching(/in order to load.*\n {2}b\.test\.js\n/)])
  const second = JSON.parse((await detect(project, '--json', ...RESET)).stdout)
  expect(second).toMatchObject({ rules: [], flaky: [], unexplained: [] })
})

/** Passes in order. Out of order, a test waits for ever, and says so. */
const WAITING = {
  ...STATE,
  'a.test.js': withState(`it('signs up', () => set('user')); it('idles', () => {})`),
  'b.test.js': withState(`it('signs in', async () => { if (!has('user')) { trace('stuck'); await forever() } }, 1e6)`),
}

const LEFT_IN_ORDER = [
  { tests: { files: 'b.test.js' }, after: { files: 'a.test.js' } },
  { tests: { files: 'a.test.js' }, sequential: 'AllFinish' },
]

forEachHost('survives Ctrl-C with what it has, and leaves no process behind', async (host) => {
  const project = host.project(WAITING)
  const started = project.launch('aftertaste', ['detect', '--write', '--json', ...RESET])
  await started.traced('stuck')
  started.kill('SIGINT', 'group')
  const { stdout, exitCode } = await started.done

  expect(JSON.parse(stdout)).toMatchObject({ rules: LEFT_IN_ORDER, complete: false, written: false, checks: [] })
  expect(exitCode).toBe(130)
  expect(hasRules(project)).toBe(false)
  expect(await project.leftovers()).toEqual([])
})

forOneHost('leaves the rest in order at the end of its budget, and still runs the suite', async (host) => {
  const project = host.project(WAITING)
  const { stdout, exitCode } = await detect(project, '--write', '--budget', '8s', ...RESET)

  expect(stdout).toContain('The budget ended the search, so the rules leave in order what it had not settled.')
  expect(stdout).toContain('passed 3 of 3 runs')
  expect(JSON.parse(project.read('aftertaste.json')).rules).toEqual(LEFT_IN_ORDER)
  expect(exitCode).toBe(0)
})
