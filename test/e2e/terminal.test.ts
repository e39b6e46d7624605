import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { ALL_HOST_VERSIONS, CHECKOUT, DIALECTS } from '../harness/hosts.ts'
import { type Files, FULL_MATRIX, forEachHost, type Host, hosts, type Project } from '../harness/index.ts'
import { type Pane, startPane } from '../harness/tmux.ts'

const HELPERS: Files = {
  // It never cleans up, and ignores Ctrl-C.
  'screen.cjs': `
    require('node:fs').writeFileSync('pid', String(process.pid))
    process.on('SIGINT', () => {})
    process.stdin.setRawMode(true).on('data', (key) => {
      if (String(key) === 'q') process.exit(7)
      if (String(key) === 'k') process.kill(process.ppid, 'SIGKILL')
      process.stdout.write('key ' + key[0] + ';')
    })
    process.stdout.write('\\x1b[?1049h\\x1b[?25l\\x1b[HFULL SCREEN ')`,
  'ask.js': `
    import { createInterface } from 'node:readline/promises'
    export async function ask({ input, output }, question) {
      const prompt = createInterface({ input, output })
      return prompt.question(question).finally(() => prompt.close())
    }`,
}

const fileOf = (tests: string): string => `
  import { once } from 'node:events'
  import { readdirSync } from 'node:fs'
  import { ask } from './ask.js'
  withTerminal((terminal) => { ${tests} })`

const asking = (name: string): string =>
  fileOf(`it('asks', async () => {
    const answer = await ask(terminal(), 'Name for ${name}? ')
    terminal().output.write('${name} got ' + answer)
  }, 60000)`)

const TOUR = fileOf(`
  let descriptors
  it('has raw mode and a size', async () => {
    const { input, output } = terminal()
    descriptors = readdirSync('/dev/fd').length
    input.setRawMode(true)
    output.write('size ' + output.columns + 'x' + output.rows + '\\n')
    await once(output, 'resize')
    output.write('size ' + output.columns + 'x' + output.rows + '\\n')
    expect(String(await once(input, 'data'))).toBe('x')
    expect(await terminal().spawn(process.execPath, ['screen.cjs'])).toEqual({ code: 7, signal: null })
    expect(input.isRaw).toBe(true)
  }, 60000)
  it('fails', () => { terminal().input.setRawMode(true); throw new Error('on purpose') })
  it('times out', () => terminal().spawn(process.execPath, ['screen.cjs']), 1000)
  for (let n = 0; n < 5; n++) it('borrows ' + n, () => expect(terminal().interactive).toBe(true))
  it('leaks nothing', () => expect(readdirSync('/dev/fd').length).toBeLessThanOrEqual(descriptors))`)

/** Saves the terminal's modes before and after the command. */
const BETWEEN_MODES = 'trap : INT; stty -a > before; "$@"; code=$?; stty -a > after; exit $code'

function start(project: Project, bin: string, args: string[], env: Record<string, string> = {}): Pane {
  const command = [project.node, join(project.root, 'node_modules/.bin', bin), ...args]
  return startPane(['sh', '-c', BETWEEN_MODES, 'sh', ...command], {
    cwd: project.root,
    env: { TMPDIR: project.tmp, ...env },
  })
}

async function expectRestored(pane: Pane, project: Project): Promise<number> {
  const code = await pane.exited()
  const modes = (file: string): string => project.read(file).replace(/\d* ?(?:rows|columns) ?\d*;/g, '')
  expect(modes('after')).toBe(modes('before'))
  expect([pane.variable('cursor_flag'), pane.variable('alternate_on')]).toEqual(['1', '0'])
  return code
}

async function expectProgramGone(project: Project): Promise<void> {
  const state = (): string => spawnSync('ps', ['-o', 'stat=', '-p', project.read('pid')], { encoding: 'utf8' }).stdout
  await expect.poll(state, { timeout: 10_000 }).toMatch(/^\s*(?:Z.*)?\s*$/)
}

/** Answers both files, in the order in which they ask. Nothing may be drawn below a question. */
async function answerBoth(pane: Pane, round: string): Promise<void> {
  let left = 'ab'
  while (left) {
    const question = new RegExp(`Name for ([${left}])\\?$`)
    const name = question.exec(await pane.waitFor(question))?.[1] as string
    // In watch mode, `q` would quit.
    pane.type(`q${name}${round}`)
    await pane.waitFor(new RegExp(`Name for ${name}\\? q${name}${round}$`))
    expect(pane.variable('cursor_flag')).toBe('1')
    pane.press('Enter')
    left = left.replace(name, '')
  }
  await pane.waitFor(/2 passed(?:, 2 total| \(2\))[\s\S]*(?:Duration|Ran all)/)
  const screen = pane.capture({ history: true })
  for (const name of 'ab') expect(screen).toMatch(new RegExp(`^${name} got q${name}${round}$`, 'm'))
  expect(screen).not.toMatch(/RUNS|\[queued]/)
}

const MANNERS = [
  { host: 'vitest', name: 'forks', args: ['--pool=forks', '--maxWorkers=2'], isUsual: true, canDie: true },
  { host: 'vitest', name: 'threads', args: ['--pool=threads', '--maxWorkers=2'], isUsual: false, canDie: false },
  // A memory limit makes Jest use workers even for one short file.
  { host: 'jest', name: 'workers', args: ['-w=2', '--workerIdleMemoryLimit=4GB'], isUsual: true, canDie: true },
  { host: 'jest', name: 'in band', args: ['--runInBand'], isUsual: false, canDie: false },
]

for (const host of hosts) {
  for (const { name, args, isUsual, canDie } of MANNERS.filter((manner) => manner.host === host.name)) {
    describe(`a terminal (${host.label}, ${name})`, () => inTerminal(host, args, isUsual, canDie))
  }
}

function inTerminal(host: Host, args: string[], isUsual: boolean, canDie: boolean): void {
  const run = [...DIALECTS[host.name].runArgs, ...args]
  const watch = [host.pick({ vitest: 'watch', jest: '--watchAll' }), ...args]
  const tree = host.pick({
    vitest: '--reporter=aftertaste/vitest/reporter',
    jest: '--reporters=aftertaste/jest/reporter',
  })
  const two = { ...HELPERS, 'a.test.js': asking('a'), 'b.test.js': asking('b') }
  const one = (tests: string): Project => host.project({ ...HELPERS, 'a.test.js': fileOf(tests) })

  it.runIf(FULL_MATRIX || (isUsual && host.name === 'jest'))(
    'goes to one file at a time, with the tree held back',
    async () => {
      const project = host.project(two)
      const pane = start(project, host.name, [...run, tree])
      await answerBoth(pane, '1')
      expect(await expectRestored(pane, project)).toBe(0)
    },
  )

  it.runIf(isUsual || FULL_MATRIX)('holds back watch keys and the status, and is restored after Ctrl-C', async () => {
    const project = host.project(two)
    const pane = start(project, host.name, watch)
    await answerBoth(pane, '1')
    await pane.waitFor(host.pick({ vitest: 'Waiting for file changes', jest: 'Watch Usage' }))
    pane.press('Enter')
    await pane.waitFor(/Name for .\?$/)
    pane.press('C-c')
    await expectRestored(pane, project)
  })

  it.runIf(FULL_MATRIX)('keeps input that a test left unread from the watch keys', async () => {
    const project = one(`it('does not read', async () => {
      terminal().output.write('busy: ')
      await once(terminal().output, 'resize')
    }, 60000)`)
    const pane = start(project, host.name, watch)
    await pane.waitFor(/busy:$/)
    pane.type('q')
    await pane.waitFor(/busy: q$/)
    pane.resize(90, 24)
    await pane.waitFor(host.pick({ vitest: 'Waiting for file changes', jest: 'Watch Usage' }))
    pane.press('Enter')
    await pane.waitFor(/busy:$/)
  })

  it.runIf(!isUsual || FULL_MATRIX)('resizes, runs programs, and outlasts a failure and a timeout', async () => {
    const project = host.project({ ...HELPERS, 'a.test.js': TOUR })
    const pane = start(project, host.name, run)
    await pane.waitFor(/size 80x24$/)
    pane.resize(100, 30)
    await pane.waitFor(/size 100x30$/)
    pane.press('x')
    await pane.waitFor('FULL SCREEN')
    pane.press('a')
    await pane.waitFor('FULL SCREEN key 97;')
    pane.press('C-c')
    await pane.waitFor('key 3;')
    pane.press('q')
    expect(await expectRestored(pane, project)).toBe(1)
    expect(pane.capture({ history: true })).toMatch(/Tests:? +2 failed(?:,| \|) 7 passed/)
    await expectProgramGone(project)
  })

  it.runIf(canDie && (FULL_MATRIX || host.name === 'vitest'))(
    'is freed when the worker is killed, and its program ends',
    async () => {
      const project = one(`it('dies', () => terminal().spawn(process.execPath, ['screen.cjs']), 60000)`)
      const pane = start(project, host.name, run)
      await pane.waitFor('FULL SCREEN')
      pane.press('k')
      expect(await expectRestored(pane, project)).toBe(1)
      await expectProgramGone(project)
    },
  )

  it.runIf(FULL_MATRIX)('lets Ctrl-C stop a test in raw mode that does not read', async () => {
    const project = one(`it('waits', () => {
      terminal().input.setRawMode(true)
      terminal().output.write('\\x1b[?1049h\\x1b[?25lRAW')
      return new Promise(() => {})
    }, 600000)`)
    const pane = start(project, host.name, run)
    await pane.waitFor('RAW')
    pane.press('C-c')
    expect(await expectRestored(pane, project)).toBe(130)
  })
}

const UNATTENDED: Files = {
  ...HELPERS,
  'a.test.js': `${fileOf(`
    it('has no input', async () => {
      const { interactive, input, output, spawn } = terminal()
      expect(interactive).toBe(false)
      expect(await input.toArray()).toHaveLength(0)
      await spawn(process.execPath, ['-p', '"child read " + fs.readFileSync(0).length'])
      output.write('\\x1b[2Jlast words')
    })
    it('cannot ask', () => expect(ask(terminal(), 'Name? ')).rejects.toThrow('the run has no terminal'))
    it('names a missing program', () => expect(terminal().spawn('no such')).rejects.toThrow('cannot start "no such"'))`)}
    withTerminal({ required: true }, () => it('needs one', () => {}))`,
}

forEachHost('with no terminal nothing hangs, and output is shown as plain text', async (host) => {
  const run = await host.run(UNATTENDED, { args: host.pick({ vitest: ['--reporter=verbose'], jest: [] }) })
  expect(Object.values(run.file('a.test.js').outcomes)).toEqual(['passed', 'passed', 'passed', 'skipped'])
  expect(run.output).toContain('child read 0\n')
  expect(run.output).toMatch(/^last words$/m)
  if (host.name === 'vitest') expect(run.output).toContain('it needs a terminal')
})

for (const host of hosts) {
  const direct = `node_modules/.bin/${host.name} ${DIALECTS[host.name].runArgs.join(' ')}`
  const flagged = 'node_modules/.bin/aftertaste run --no-allow-stdin'
  const lines = FULL_MATRIX ? [flagged, `CI=1 ${direct}`, `echo yes | ${direct}`, `${direct} <&-`] : [flagged]
  it.runIf(FULL_MATRIX || host.name === 'jest').each(lines)(
    `a terminal is not lent under %s (${host.label})`,
    async (line) => {
      const project = host.project(UNATTENDED)
      const pane = startPane(['sh', '-c', line], { cwd: project.root, env: { TMPDIR: project.tmp } })
      expect(await pane.exited()).toBe(0)
      expect(pane.capture({ history: true })).toMatch(/3 passed \| 1 skipped|1 skipped, 3 passed/)
    },
  )
}

// The example uses the checkout in place, which resolves the hosts that are installed at its root.
const ROOT_HOSTS = [ALL_HOST_VERSIONS['vitest-4'], ALL_HOST_VERSIONS['jest-30']]

it.each(ROOT_HOSTS)('the example drives a menu on $label', async ({ name, folder }) => {
  const { bin, runArgs } = DIALECTS[name]
  const pane = startPane([process.execPath, join(folder, bin), ...runArgs], {
    cwd: join(CHECKOUT, 'examples/terminal'),
  })
  await pane.waitFor('> vanilla')
  pane.press('Down')
  await pane.waitFor('> lemon')
  pane.press('Enter')
  await pane.waitFor('Which flavour did you pick?')
  pane.press('lemon', 'Enter')
  expect(await pane.exited()).toBe(0)
  expect(pane.capture()).toMatch(/Tests:? +1 passed/)
})
