import { join } from 'node:path'
import { expect } from 'vitest'
import { FULL_MATRIX, forEachHost, type Host, type Project, type Run } from '../harness/index.ts'
import { type Pane, type PaneOptions, startPane } from '../harness/tmux.ts'

const reporterOf = (host: Host): string =>
  host.pick({ vitest: '--reporter=aftertaste/vitest/reporter', jest: '--reporters=aftertaste/jest/reporter' })

function piped(host: Host, project: Project, args: string[] = [], env: Record<string, string> = {}): Promise<Run> {
  const once = host.pick({ vitest: ['run'], jest: [] })
  return project.exec(host.name, [...once, ...args, '--maxWorkers=1', reporterOf(host)], { env })
}

function inPane(host: Host, project: Project, args: string[], options: Partial<PaneOptions> = {}): Pane {
  const command = [process.execPath, join(project.root, 'node_modules/.bin', host.name), ...args, reporterOf(host)]
  return startPane(command, { ...options, cwd: project.root, env: { TMPDIR: project.tmp, ...options.env } })
}

/** The rows of the tree, without their durations. */
function treeOf(output: string): string {
  const rows = output.split('\n').filter((line) => /^ *[✓✗⊘↓○] /.test(line))
  return rows.map((row) => row.replace(/(?:, | {2})[\d.]+m?s$/, '').replace(/[\d.]+m?s, /, '')).join('\n')
}

/** Vitest takes any `NO_COLOR` for a ban, also an empty one, and otherwise uses colour in CI. */
const COLOURS_ALLOWED = { NO_COLOR: undefined as never, CI: 'true' }

const SHOP = {
  'shop.test.ts': `
    after('AllFinish', 'checkout', () => { it('cleans up', () => console.log('said by a test')) })
    sequentialGroup('checkout', () => {
      it('opens', () => {})
      it('pays', () => expect(1).toBe(2))
      it('ships', () => {})
    })
    it.skip('is put off', () => {})
    it('two\\nlines', () => {})`,
  'mail.test.ts': `after({ files: './shop.test.ts', pattern: 'ships' }, () => { it('mails', () => {}) })`,
}

const SHOP_TREE = `✗ shop.test.ts  1 failed, 1 blocked, 3 passed, 1 skipped
  ✓ cleans up
  ✗ checkout
    ✓ opens
    ✗ pays
    ⊘ ships  blocked by checkout > pays
  ↓ is put off  skipped
  ✓ two␊lines
⊘ mail.test.ts  1 blocked
  ⊘ mails  blocked by checkout > pays (shop.test.ts)`

forEachHost("piped, the tree is plain lines beside the host's own errors, output and totals", async (host) => {
  const project = host.project({ ...SHOP, 'broken.test.ts': `boom('cannot load')` })
  const { output, exitCode } = await piped(host, project, [], COLOURS_ALLOWED)
  expect(treeOf(output)).toContain(SHOP_TREE.split('\n⊘')[0])
  expect(treeOf(output)).toContain(SHOP_TREE.slice(SHOP_TREE.indexOf('\n⊘') + 1))
  expect(treeOf(output)).toContain('✗ broken.test.ts  failed outside its tests')
  expect(output).toContain('cannot load')
  expect(output).toMatch(/^ *said by a test$/m)
  expect(output).toContain(host.pick({ vitest: 'expected 1 to be 2', jest: 'Expected: 2' }))
  expect(output.match(/Tests:? +1 failed/g)).toHaveLength(1)
  expect(output).not.toContain('\x1b')
  expect(exitCode).toBe(1)
})

forEachHost('the tree leaves out what was not selected, and successes if asked to', async (host) => {
  const env = { AFTERTASTE_PATTERN: 'mails', AFTERTASTE_HIDE_SUCCESSES: '1' }
  const { output } = await piped(host, host.project(SHOP), [], env)
  expect(treeOf(output).split('\n')).toEqual([
    '✗ shop.test.ts  1 failed, 1 blocked, 1 passed',
    '  ✗ checkout',
    '    ✗ pays  pulled in',
    '    ⊘ ships  blocked by checkout > pays, pulled in',
    '⊘ mail.test.ts  1 blocked',
    '  ⊘ mails  blocked by checkout > pays (shop.test.ts)',
  ])
})

forEachHost("with no adapter, the tree is made of the host's results", async (host) => {
  const files = { 'a.test.ts': `describe('g', () => { it('passes', () => {}); it.skip('waits', () => {}) })` }
  const { output, exitCode } = await piped(host, host.project(files, { setup: 'none' }))
  expect(treeOf(output)).toBe('✓ a.test.ts  1 passed, 1 skipped\n  ✓ g\n    ✓ passes\n    ↓ waits  skipped')
  expect(exitCode).toBe(0)
})

const GATED = {
  'db.test.ts': `
    import { existsSync } from 'node:fs'
    const gate = async (name) => { while (!existsSync(name)) await sleep(10) }
    sequentialGroup('db', () => {
      it('migrates', async () => {
        reportProgress('users', 0.4)
        await gate('first')
        process.stdout.write('said by a test\\n')
        reportProgress('orders', 0.9)
        await gate('second')
      }, 100_000)
      it('${'漢字'.repeat(30)}', () => {})
      for (let n = 1; n <= 30; n++) it('seeds ' + n, () => {})
    })`,
  'api.test.ts': `after({ files: './db.test.ts' }, () => { it('reads', () => {}) })`,
}

forEachHost('on a terminal the tree is live, fits the window, and leaves only finished files behind', async (host) => {
  const project = host.project(GATED)
  const pane = inPane(host, project, host.pick({ vitest: ['run'], jest: [] }), { columns: 60, rows: 12 })
  const first = await pane.waitFor(/● migrates {2}40% users.*more lines$/s)
  expect(first).toMatch(/^ {4}○ [漢字]+… {2}waiting for db > migrates$/m)
  expect(first).toContain('○ api.test.ts  waiting for db.test.ts')
  expect(pane.capture({ colours: true })).not.toContain('\x1b')
  expect(pane.variable('cursor_flag')).toBe('0')

  project.write({ first: '' })
  const second = await pane.waitFor(/90% orders.*more lines$/s, { history: true })
  expect(second).toMatch(/^said by a test\n● db\.test\.ts/m)
  expect(second.match(/● db\.test\.ts/g)).toHaveLength(1)

  pane.resize(60, 20)
  await pane.waitFor('seeds 12')
  project.write({ second: '' })
  expect(await pane.exited()).toBe(0)
  const last = await pane.waitFor(/Tests:? +33 passed/, { history: true })
  expect(last).not.toMatch(/[●○]|more lines/)
  expect(last.match(/^✓ \S+/gm)).toEqual(['✓ db.test.ts', '✓ api.test.ts'])
  expect(pane.variable('cursor_flag')).toBe('1')
})

forEachHost('the tree follows a narrower window, and Ctrl-C erases it and restores the cursor', async (host) => {
  const args = host.pick({ vitest: ['run'], jest: [] })
  const pane = inPane(host, host.project(GATED), args, { rows: 12, env: { NO_COLOR: undefined } })
  await pane.waitFor('40% users')
  expect(pane.capture({ colours: true })).toContain('\x1b[36m●')
  pane.resize(30, 12)
  await pane.waitFor(/^● db\.test\.ts {2}1 running, 31 w…\n {2}● db\n {4}● migrates {2}40% users ███…$/m)
  pane.press('C-c')
  expect(await pane.exited()).not.toBe(0)
  await pane.waitFor((screen) => !/[●○]/.test(screen))
  expect(pane.variable('cursor_flag')).toBe('1')
})

forEachHost('in watch mode each run has a tree of its own', async (host) => {
  const project = host.project({ 'a.test.ts': `it('old', () => {})` })
  const pane = inPane(host, project, host.pick({ vitest: ['watch'], jest: ['--watchAll'] }))
  const idle = host.pick({ vitest: /(?:Waiting|Watching) for file changes/, jest: /Watch Usage/ })
  await pane.waitFor((screen) => screen.includes('✓ old') && idle.test(screen))
  project.write({ 'a.test.ts': `it('new', () => {})` })
  const screen = await pane.waitFor((each) => each.includes('✓ new') && idle.test(each))
  expect(treeOf(screen)).toBe('✓ a.test.ts  1 passed\n  ✓ new')
  pane.press('C-c')
  await pane.exited()
})

if (FULL_MATRIX) {
  forEachHost('a run that bails still shows the file that failed', async (host) => {
    const { output } = await piped(host, host.project(SHOP), [host.bail])
    expect(treeOf(output)).toContain('    ✗ pays')
    expect(output).toContain(host.pick({ vitest: 'expected 1 to be 2', jest: 'Expected: 2' }))
  })

  forEachHost('a file that is loaded twice is shown once', async (host) => {
    const project = host.project({
      'a.test.ts': `
        import { readFileSync } from 'node:fs'
        trace('load')
        after({ files: readFileSync('target', 'utf8') }, () => { it('late', () => {}) })`,
      target: './z.test.ts',
      'z.test.ts': `it('early', () => {})`,
    })
    const { output, trace } = await piped(host, project)
    expect(trace).toEqual(['load', 'load'])
    expect(treeOf(output)).toBe('✓ z.test.ts  1 passed\n  ✓ early\n✓ a.test.ts  1 passed\n  ✓ late')
  })

  forEachHost(
    'merged reports are shown, with the reasons for blocks',
    async (host) => {
      const project = host.project(SHOP)
      await project.exec('vitest', ['run', '--reporter=blob'])
      const tree = treeOf((await piped(host, project, ['--merge-reports'])).output)
      expect(tree.split('\n').sort()).toEqual(SHOP_TREE.split('\n').sort())
    },
    'vitest',
  )
}

forEachHost('the tree marks clean-ups, locks and tests that run alone', async (host) => {
  const project = host.project({
    'db.test.ts': `withLock('db', () => runAlone(() => { it('migrates', () => {}) }))
      after('CleanUp', 'migrates', () => { it('drops', () => {}) })`,
  })
  expect(
    treeOf((await piped(host, project)).output)
      .split('\n')
      .slice(1),
  ).toEqual(['  ✓ migrates  lock db, alone', '  ✓ drops  clean-up'])
})
