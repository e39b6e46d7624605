import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect } from 'vitest'
import { expectNoInternalStack, FULL_MATRIX, forEachHost, type Project } from '../harness/index.ts'
import { leftovers } from '../harness/leftovers.ts'
import { type Pane, type PaneOptions, startPane } from '../harness/tmux.ts'

const passing = (name: string): string => `it('${name}', () => trace('${name}'));`
const cart = (opens: string, more = passing('is alone')): string => `
  sequentialGroup('cart', () => {
    it('opens', () => { trace('opens'); ${opens} })
    ${passing('adds')} ${passing('pays')}
  })
  ${more}`
const BOOM = `throw new Error('shop is down\\n' + 'detail\\n'.repeat(40) + 'the last word')`

/** `aftertaste watch` in a terminal. */
class Watch {
  readonly pane: Pane
  readonly #project: Project
  readonly #trace: string
  #runs = 0

  constructor(project: Project, args: string[] = [], options: Partial<PaneOptions> = {}) {
    const logs = join(project.tmp, 'logs')
    mkdirSync(logs, { recursive: true })
    this.#project = project
    this.#trace = join(logs, 'trace')
    writeFileSync(this.#trace, '')
    const bin = join(project.root, 'node_modules/.bin/aftertaste')
    const env = { SCENARIO_LOGS: logs, TMPDIR: project.tmp, ...options.env }
    this.pane = startPane([project.node, bin, 'watch', '--maxWorkers=1', ...args], {
      ...options,
      cwd: project.root,
      env,
    })
  }

  /** Waits for the next run to end. Resolves with what it traced, and the screen. */
  async nextRun(): Promise<{ trace: string[]; screen: string }> {
    const screen = await this.pane.waitFor(`Run ${++this.#runs} ended`)
    if (process.env.SHOW_HOST_OUTPUT) console.log(screen)
    const lines = readFileSync(this.#trace, 'utf8').split('\n').slice(0, -1)
    writeFileSync(this.#trace, '')
    return { trace: lines.map((line) => JSON.parse(line).event), screen }
  }

  trace(event: string): void {
    writeFileSync(this.#trace, `${JSON.stringify({ event })}\n`, { flag: 'a' })
  }

  /** The host's, which is also that of its process group. It is the pane's grandchild. */
  hostPid(): number {
    const childOf = (pid: string): string => execFileSync('pgrep', ['-P', pid], { encoding: 'utf8' }).trim()
    return Number(childOf(childOf(this.pane.variable('pane_pid'))))
  }

  /** Does what should end the command, checks that nothing is left of it, and resolves with the exit code. */
  async end(how: (hostPid: number) => void): Promise<number> {
    const pid = this.hostPid()
    how(pid)
    const code = await this.pane.exited()
    const states = ['alternate_on', 'cursor_flag', 'wrap_flag'].map((name) => this.pane.variable(name))
    expect(states).toEqual(['0', '1', '1'])
    expect(await leftovers(this.#project.tmp, [pid], 5000)).toEqual([])
    return code
  }
}

forEachHost('watch shows the tree, reruns what is asked for, and follows saves', async (host) => {
  const files = {
    'cart.test.ts': cart(BOOM),
    'orders.test.ts': `after({ files: './cart.test.ts', pattern: 'pays' }, () => { ${passing('lists')} })`,
    'other.test.ts': `it('sees no marker 日本語', () => { trace('other'); expect(process.env.AFTERTASTE_WATCH_HOST).toBeUndefined() })`,
  }
  const project = host.project(files, { setup: 'none' })
  project.commit('.')
  const watch = new Watch(project)
  const { pane } = watch
  const first = await watch.nextRun()
  expect(first.trace.sort()).toEqual(['is alone', 'opens', 'other'])
  expect(first.screen).toContain('1 failed, 3 blocked, 2 passed')
  expect(pane.capture({ colours: true })).not.toContain('\x1b')

  pane.press('z')
  await pane.waitFor((screen) => screen.includes('▸ ✗ cart.test.ts') && !screen.includes('opens'))
  pane.press('n', 'Enter')
  expect(await pane.waitFor('Error: shop is down')).not.toContain('It blocked')
  pane.press('G')
  expectNoInternalStack(await pane.waitFor(/the last word[\s\S]*cart\.test\.ts:\d+[\s\S]*It blocked 3 tests/))
  pane.press('Escape', 'j', 'Enter')
  await pane.waitFor(/⊘ cart > adds.*\nblocked by cart > opens\n\nError: shop is down/)

  pane.press('Escape', 'f')
  const failures = await watch.nextRun()
  expect(failures.trace).toEqual(['opens'])
  expect(failures.screen).toContain('1 failed, 3 blocked, 2 passed')

  project.write({ 'cart.test.ts': cart('', '') })
  const saved = await watch.nextRun()
  expect(saved.trace).toEqual(['opens', 'adds', 'pays', 'lists'])
  expect(saved.screen).toMatch(/^5 passed$/m)
  expect(saved.screen).not.toContain('is alone')

  pane.press('r')
  const selected = await watch.nextRun()
  expect(selected.trace).toEqual(['opens', 'adds'])
  expect(selected.screen).toMatch(/^5 passed$/m)

  pane.type('/$2 = "pays"')
  await pane.waitFor(/Cannot read the pattern[\s\S]*\$2 == "pays"/)
  pane.press('C-u')
  pane.paste('lists\nqq\n')
  await pane.waitFor('pattern: lists qq')
  pane.press('C-u')
  pane.type('lists')
  expect(await pane.waitFor(/matches 1 of 5 tests[\s\S]*pattern: lists/)).not.toContain('cart.test.ts')
  pane.press('Enter')
  expect((await watch.nextRun()).trace).toEqual(['opens', 'adds', 'pays', 'lists'])

  // Back to what was committed, which Jest by itself would not rerun.
  project.write({ 'cart.test.ts': files['cart.test.ts'] })
  expect((await watch.nextRun()).trace.sort()).toEqual(['is alone', 'opens'])

  pane.resize(24, 8)
  await pane.waitFor(/\n1 failed, 3 blocked, 2 …\n.*\? keys$/)
  pane.resize(80, 24)
  await pane.waitFor('other.test.ts')
  rmSync(join(project.root, 'other.test.ts'))
  await pane.waitFor((screen) => /^1 failed, 3 blocked, 1 passed$/m.test(screen) && !screen.includes('other.test.ts'))
  expect(await watch.end(() => pane.press('q'))).toBe(0)
})

forEachHost('watch keeps the flags, shows progress, and ends a running test on Ctrl-C', async (host) => {
  const project = host.project({
    'slow.test.ts': `
      sequentialGroup('kept', () => {
        it('loads', async () => { trace('loads'); reportProgress('rows', 0.5); await traced('go') })
        ${passing('reads')}
      })
      ${passing('left out')}`,
  })
  const watch = new Watch(project, ['-p', 'kept'], { env: { NO_COLOR: undefined, FORCE_COLOR: '1', CI: '1' } })
  const { pane } = watch
  await pane.waitFor(/● loads +50% rows.*\n.*○ reads +waiting for kept > loads/)
  expect(pane.capture({ colours: true })).toContain('\x1b[36m')
  watch.trace('go')
  expect((await watch.nextRun()).trace).toEqual(['loads', 'go', 'reads'])

  watch.trace('go')
  pane.press('a')
  expect((await watch.nextRun()).trace).toEqual(['go', 'loads', 'reads'])

  project.write({ 'slow.test.ts': `it('kept hanging', () => traced('never')); ${passing('left out')}` })
  await pane.waitFor('● kept hanging')
  expect(await watch.end(() => pane.press('C-c'))).toBe(0)
})

forEachHost('watch says why it cannot go on', async (host) => {
  const project = host.project({ 'a.test.ts': passing('passes') }, { config: { patern: 'x' } })
  const piped = await project.exec('aftertaste', ['watch'])
  expect(piped.exitCode).toBe(1)
  expect(piped.output).toMatch(/needs a terminal[\s\S]*aftertaste run --watch/)

  const { pane } = new Watch(project)
  expect(await pane.exited()).toBe(1)
  expect(pane.capture({ history: true })).toMatch(
    /patern[\s\S]*aftertaste watch stopped, because \w+ exited with code 1/,
  )
  expectNoInternalStack(pane.capture({ history: true }))
})

forEachHost('watch stops, and says why, if a reporter throws at the end of the first run', async (host) => {
  const raw = `module.exports = class { ${host.pick({ vitest: 'onTestRunEnd', jest: 'onRunComplete' })}() { throw new Error('no disk') } }`
  const files = { 'a.test.ts': passing('a'), 'reporter.cjs': { raw } }
  const { pane } = new Watch(host.project(files, { hostConfig: { reporters: ['./reporter.cjs'] } }))
  expect(await pane.exited()).toBe(1)
  expect(pane.capture({ history: true })).toMatch(
    /no disk[\s\S]*aftertaste watch stopped, because \w+ exited with code 1/,
  )
})

if (FULL_MATRIX) {
  forEachHost('watch copes with 5,000 tests, a file that does not load, and the death of the host', async (host) => {
    const project = host.project({
      'broken.test.ts': `throw new Error('no such table')`,
      'many.test.ts': `for (let n = 1; n <= 5000; n++) it('case ' + n, () => { if (n % 1000 === 0) { trace(n); throw new Error('no') } })`,
    })
    const watch = new Watch(project)
    const { pane } = watch
    expect((await watch.nextRun()).screen).toContain('1 file failed, 5 failed, 4,995 passed')
    pane.press('g', 'Enter')
    await pane.waitFor('no such table')
    pane.press('Escape', 'G')
    await pane.waitFor(/> +✗ case 5000/)
    pane.press('f')
    const again = await watch.nextRun()
    expect(again.trace).toEqual([1000, 2000, 3000, 4000, 5000])
    expect(again.screen).toContain('1 file failed, 5 failed, 4,995 passed')

    expect(await watch.end((pid) => process.kill(pid, 'SIGKILL'))).toBe(1)
    expect(pane.capture()).toContain('was killed by SIGKILL')
  })
}

forEachHost('watch shows a failure with colour and a code frame', async (host) => {
  const source = `it('adds up', () => {
\tconst total = { sum: 3 }
\texpect(total).toEqual({ sum: 4 })
})`
  const project = host.project({ 'sum.test.ts': source }, { setup: 'none' })
  project.commit('.')
  const watch = new Watch(project, [], { env: { NO_COLOR: undefined } })
  await watch.nextRun()
  watch.pane.press('n', 'Enter')
  const screen = await watch.pane.waitFor(/^> 3 \| {5}expect\(total\)\.toEqual.*\n {4}\| {19}\^$/m)
  expect(screen).toMatch(/"sum": 3,.*\n {2}2 \| {5}const total.*at .*sum\.test\.ts:3/s)
  const lines = watch.pane.capture({ colours: true }).split('\n')
  expect(lines.find((line) => line.includes('"sum": 4'))).toContain('\x1b[32m')
  expect(lines.find((line) => line.includes('"sum": 3'))).toContain('\x1b[31m')
})

forEachHost('watch reports a mistake in aftertaste.json, and goes on once it is mended', async (host) => {
  const project = host.project({ 'a.test.ts': passing('a'), 'aftertaste.json': '{}' }, { setup: 'none' })
  project.commit('package.json')
  const watch = new Watch(project)
  await watch.nextRun()
  project.write({ 'aftertaste.json': '{,}' })
  await watch.pane.waitFor('The run failed (press e): Cannot read')
  // A save empties the file first. The pause before it keeps a watcher from taking it as part of the last one.
  await sleep(200)
  project.write({ 'aftertaste.json': '' })
  await sleep(25)
  project.write({ 'aftertaste.json': '{ "rules": [{ "tests": "a", "lock": "mended" }] }' })
  await watch.pane.waitFor('lock mended')
  if (host.name === 'jest') return
  project.write({ 'vitest.config.mjs': 'export default {,}' })
  if (host.is('vitest-5.0', 'vitest-5')) await watch.pane.waitFor('Starting')
  else expect(await watch.pane.exited()).toBe(1)
})
