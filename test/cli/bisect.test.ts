import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { forEachHost, forOneHost } from '../harness/index.ts'
import { AWKWARD, FLAKY, RESET, STATE, withState } from './search-suites.ts'

const bisect = (project, ...args) => project.exec('aftertaste', ['bisect', ...args])
const rulesIn = (stdout) => JSON.parse(`[${/aftertaste\.json:\n(.*?)\n\n/s.exec(stdout)[1]}]`)

forEachHost('is suggested by a filtered run, and finds a set of tests whose rules then work', async (host) => {
  const project = host.project(
    {
      ...STATE,
      'a.test.js': withState(`describe('users', () => { beforeAll(() => set('user')); it('exist', () => {}) })`),
      'b.test.js': withState(`
      let token
      it('idles', () => {})
      it(${JSON.stringify(AWKWARD)}, () => { token = 1 })
      it('pays', () => expect([has('user'), token]).toEqual([true, 1]))`),
    },
    { config: { rules: [{ sequence: ['a.test.js', 'b.test.js'], type: 'AllFinish' }] } },
  )
  expect((await project.run()).exitCode).toBe(0)
  const filtered = await project.run({ cli: true, args: ['-p', 'pays'] })
  expect(filtered.stderr).toContain('pays (b.test.js) passed in the last full run')

  const [, command] = /^To find it: (.*)/m.exec(filtered.stderr)
  const { stdout, stderr, exitCode } = await project.shell(`${command} --reset 'rm -rf state'`)
  expect(stdout).toContain(
    `pays (b.test.js) fails alone, and passes in order. It needs 2 earlier tests:\n  users > exist (a.test.js)\n  ${AWKWARD} (b.test.js)\n`,
  )
  expect(stdout).toContain('after({ files: "a.test.js", name: "exist" }, () => {')
  expect(stderr).toMatch(/\d runs in .* Bisecting, .* left, about .* left\./)
  expect(exitCode).toBe(0)

  project.write({ 'aftertaste.json': JSON.stringify({ rules: rulesIn(stdout) }) })
  const mended = await project.shell('rm -rf state && npx aftertaste -p pays')
  expect(mended.output).toContain('2 tests pulled in as prerequisites.')
  expect(mended.exitCode).toBe(0)
})

/** The flags of a shuffle under which the suite fails. */
async function failingShuffle(host, files) {
  for (let seed = 2; seed < 20; seed++) {
    const args = host.pick({
      vitest: ['--sequence.shuffle.tests', `--sequence.seed=${seed}`],
      jest: ['--randomize', `--seed=${seed}`],
    })
    if ((await host.run(files, { args })).exitCode !== 0) return args
  }
  throw new Error('No seed fails the suite.')
}

forOneHost('finds what a test needs where a shuffle has put it after the test', async (host) => {
  const files = {
    'a.test.js': `let user; it('signs up', () => { user = 1 }); it('signs in', () => expect(user).toBe(1))`,
  }
  const { stdout, exitCode } = await bisect(
    host.project(files),
    '-p',
    'signs in',
    ...(await failingShuffle(host, files)),
  )
  expect(stdout).toContain('It needs 1 earlier test:\n  signs up (a.test.js)\n')
  expect(exitCode).toBe(0)
})

forEachHost('finds the test that breaks another in a shuffled order, and a command that shows it', async (host) => {
  const files = {
    'a.test.js': `
      let isDirty = false
      it('wants it clean', () => expect(isDirty).toBe(false))
      for (const [at, name] of ${JSON.stringify(['one', 'two', AWKWARD, 'three'])}.entries()) it(name, () => { isDirty ||= at === 2 })
      it('has a snapshot to write', () => expect(1).toMatchSnapshot())`,
  }
  const [project, shuffle] = [host.project(files), await failingShuffle(host, files)]

  const { stdout, exitCode } = await bisect(project, '-p', 'wants it clean', ...shuffle, '--coverage', '-u')
  expect(stdout).toContain(
    `passes alone, and fails in order. It is broken by 1 earlier test:\n  ${AWKWARD} (a.test.js)\n`,
  )
  expect(exitCode).toBe(0)
  expect(readdirSync(project.root).filter((name) => /coverage|snapshots/.test(name))).toEqual([])
  expect(readdirSync(join(project.root, 'node_modules/.cache/aftertaste')).join()).not.toContain('history')

  const shown = await project.shell(/To see it fail:\n +(.*)/.exec(stdout)[1])
  expect(shown.output).toContain('Failed: wants it clean (a.test.js)')
  expect(shown.exitCode).toBe(1)
  expect(existsSync(join(project.root, 'pwned'))).toBe(false)
})

forOneHost('finds a polluter in another file, with a global set-up run anew for each experiment', async (host) => {
  const setUp = `require('node:fs').rmSync('state', { recursive: true, force: true })`
  const project = host.project(
    {
      ...STATE,
      'set-up.cjs': `module.exports = async () => { ${setUp} }`,
      'a.test.js': withState(
        `it('wants it clean', () => expect(has('dirt')).toBe(false)) // The longer file goes first.`,
      ),
      'b.test.js': withState(`it('soils', () => set('dirt'))`),
    },
    { hostConfig: { globalSetup: './set-up.cjs' } },
  )
  const { stdout, exitCode } = await bisect(project, '-p', 'wants it clean')
  expect(stdout).toContain('It is broken by 1 earlier test:\n  soils (b.test.js)\n')
  expect(exitCode).toBe(0)

  const shown = await project.shell(`${/To see it fail:\n +(.*)/.exec(stdout)[1]} --maxWorkers=2`)
  expect(shown.output).toContain('Failed: wants it clean (a.test.js)')
})

forOneHost('says when order is not the cause, and when a test is flaky', async (host) => {
  const project = host.project({ 'a.test.js': `it('breaks', () => boom('no way'))\n${FLAKY}` })
  expect(await bisect(project, '-p', 'breaks')).toMatchObject({
    stdout: expect.stringMatching(/fails both alone and in order, so order is not the cause\.\n +Error: no way/),
    exitCode: 1,
  })
  expect(await bisect(project, '-p', 'wavers', ...RESET)).toMatchObject({
    stdout: expect.stringContaining('wavers (a.test.js) is flaky'),
    exitCode: 1,
  })
})

forOneHost('asks for --reset if state outlives a run', async (host) => {
  const project = host.project({
    ...STATE,
    'a.test.js': withState(`it('signs up', () => set('user')); it('signs in', () => expect(has('user')).toBe(true))`),
  })
  const { stdout, stderr, exitCode } = await bisect(project, '-p', 'signs in')
  expect(stderr).toMatch(/State outlives a run.*signs in.*state\/user.*Pass --reset/s)
  expect({ stdout, exitCode }).toEqual({ stdout: '', exitCode: 1 })
})

forOneHost('refuses a pattern that does not name one test', async (host) => {
  const project = host.project({ 'a.test.js': `it('pays twice', () => {}); it('pays late', () => {})` })
  expect((await bisect(project)).stderr).toContain('aftertaste bisect needs the test to explain')
  expect((await bisect(project, '-p', 'pays')).stderr).toContain(
    `matches 2. Choose one:\n  -p 'pays twice'\n  -p 'pays late'`,
  )
  expect((await bisect(project, '-p', 'pays latte')).stderr).toMatch(/selects none of the 2 tests.*pays late/s)
  expect((await bisect(project, '-p', 'pays', '--rest', 'x')).stderr).toBe(
    'Unknown flag --rest. Did you mean --reset?\n',
  )
})
