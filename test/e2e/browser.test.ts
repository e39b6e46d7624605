import { describe, expect, it } from 'vitest'
import { executablePath, OFFLINE } from '../harness/chromium.ts'
import { expectNoInternalStack, type Files, FULL_MATRIX, hosts, type Run } from '../harness/index.ts'

const browserHosts = hosts.filter((host) => host.is('vitest-4', 'vitest-5.0', 'vitest-5'))
const packages = ['@vitest/browser-playwright']

/** `*.node.ts` files make a second project, which runs in Node. */
function configFor(config: object, withNode = false): Files {
  const test = `{ name: 'ui', browser: {
    enabled: true, headless: true, screenshotFailures: false, instances: [{ browser: 'chromium', name: 'page' }],
    provider: playwright({ launchOptions: ${JSON.stringify({ executablePath, args: OFFLINE })} }),
  } }`
  return {
    'vitest.config.mjs': `
      import { playwright } from '@vitest/browser-playwright'
      import { aftertaste } from 'aftertaste/vitest'
      export default {
        plugins: [aftertaste(${JSON.stringify(config)})],
        test: ${withNode ? `{ projects: [{ test: ${test} }, { test: { name: 'node', include: ['*.node.ts'] } }] }` : test},
      }`,
  }
}

const CART = `
  sequentialGroup('cart', () => {
    it('opens', () => { document.title = 'open' })
    it('pays', () => { expect(document.title).toBe('open') })
    it('ships', () => {})
  })`

const FILES: Files = {
  'order.test.ts': `
    const seen = []
    after('AllFinish', '$1 == "chain" || $1 == "tour"', () => {
      it('comes last', () => { expect(seen).toEqual(['first', 'goes on']) })
    })
    sequentialGroup('chain', () => {
      it('first', () => { seen.push('first') })
      it('breaks', () => { throw new Error('down') })
      it('is held', () => { seen.push('held') })
    })
    inOrderGroup('tour', () => {
      it('stumbles', () => { throw new Error('down') })
      it('goes on', () => { seen.push('goes on') })
    })
    it('unwanted', () => {})`,
  'values.test.ts': `
    beforeAll(() => { vi.useFakeTimers() })
    afterAll(() => { vi.useRealTimers() })
    sequentialGroup('values', () => {
      const made = step('unwanted, but needed', () => document.createElement('p'))
      withResource(() => 7, () => {}, (seven) => withOptions({ timeout: 9000 }, () => {
        describe.concurrent('overlap', () => {
          for (const name of ['a', 'b'])
            it(name, () => { expect([made.value.tagName, seven(), askOption('timeout')]).toEqual(['P', 7, 9000]) })
        })
      }))
    })`,
  'ruled.test.ts': `it('fails', () => { throw new Error('down') }); it('follows', () => {})`,
  'refused.test.ts': `
    const refusals = [
      () => withLock('db', () => {}),
      () => withTerminal(() => {}),
      () => withResource('db', () => {}),
      () => configureGroup({ lock: 'db' }),
      () => configureGroup({ alone: true }),
    ].map((declare) => { try { declare() } catch (error) { return error.message } })
    it('refuses', () => {
      expect(refusals.map((message) => /^(\\w+)\\(.*\\) cannot .* in browser mode/.exec(message)[1]))
        .toEqual(['withLock', 'withTerminal', 'withResource', 'configureGroup', 'configureGroup'])
    })`,
  'far.test.ts': `after({ files: './order.test.ts' }, () => { it('waits', () => {}) })`,
  'far-by-rule.test.ts': `it('waits', () => {})`,
  'locked.test.ts': `it('holds', () => {})`,
  'db.js': 'export const acquire = () => 1; export const release = () => {}',
  ...configFor({
    pattern: '!/unwanted/',
    resources: { db: './db.js' },
    rules: [
      { tests: { files: 'ruled.test.ts' }, sequential: 'AllSucceed' },
      { tests: { files: 'far-by-rule.test.ts' }, after: { files: 'order.test.ts' } },
      { tests: { files: 'locked.test.ts' }, lock: 'db' },
    ],
  }),
}

// With no Chromium they are skipped, except in CI.
describe.runIf(executablePath || process.env.CI).for(browserHosts)('browser mode on $label', { timeout: 0 }, (host) => {
  const runIn = (files: Files, flags: string[] = []): Promise<Run> =>
    host.run(files, { packages, cli: flags.length > 0, args: flags, deadline: 120_000 })
  let started: Promise<Run> | undefined
  const shared = (): Promise<Run> => (started ??= runIn(FILES))

  it('honours the pattern, groups and targets in a file', async () => {
    const run = await shared()
    expect(run.file('order.test.ts').outcomes).toEqual({
      'comes last': 'passed',
      'chain.first': 'passed',
      'chain.breaks': 'failed',
      'chain.is held': 'blocked',
      'tour.stumbles': 'failed',
      'tour.goes on': 'passed',
      unwanted: 'skipped',
    })
    expect(run.output).toContain('1 test blocked by')
  })

  it('pulls in a step, and gives its value, a resource and options to concurrent tests', async () => {
    expect(Object.values((await shared()).file('values.test.ts').outcomes)).toEqual(['passed', 'passed', 'passed'])
  })

  it('follows a rule that stays in one file', async () => {
    const run = await shared()
    expect(run.file('ruled.test.ts').outcomes).toEqual({ fails: 'failed', follows: 'blocked' })
    expect(run.output).not.toContain('orders nothing')
  })

  it('refuses what needs other files or the terminal', async () => {
    const run = await shared()
    expect(run.file('refused.test.ts').outcomes).toEqual({ refuses: 'passed' })
    expect(run.file('far.test.ts').failed).toBe(true)
    expect(run.output).toContain('after() cannot look in other files in browser mode.')
    expect(run.file('far-by-rule.test.ts').message).toContain('rules[1].after cannot look in other files in browser')
    expect(run.file('locked.test.ts').failures.holds).toContain('rules[2].lock cannot be held in browser mode.')
    expectNoInternalStack(run.output)
  })

  it.runIf(FULL_MATRIX)('fails for a pattern or a rule that matches nothing', async () => {
    const rules = [{ tests: { pattern: 'basket' }, sequential: 'AllSucceed' }]
    const run = await runIn({ 'cart.test.ts': CART, ...configFor({ rules }) }, ['-p', 'pais'])
    expect(run.output).toContain('The pattern selects none of the 3 tests')
    expect(run.output).toContain('rules[0].tests, {"pattern":"basket"}, matches no test')
    expect(run.exitCode).toBe(1)
  })

  it.runIf(FULL_MATRIX)('runs beside a project in Node whose files depend on each other', async () => {
    // The second rule looks in both projects, and matches in the browser only.
    const rules = [{ project: 'page' }, 'cart'].map((tests) => ({ tests, sequential: 'AllSucceed' }))
    const files = {
      'cart.test.ts': CART,
      'a.node.ts': `after({ files: './b.node.ts' }, () => { it('pays too', () => trace('a')) })`,
      'b.node.ts': `it('migrates', () => trace('b'))`,
      ...configFor({ rules }, true),
    }
    const run = await runIn(files, ['-p', 'pays'])
    expect(Object.values(run.file('cart.test.ts').outcomes)).toEqual(['passed', 'passed', 'skipped'])
    expect(run.trace).toEqual(['b', 'a'])
    expect(run.exitCode).toBe(0)
  })

  it.runIf(FULL_MATRIX)('refuses list and --last-failed', async () => {
    const project = host.project({ 'cart.test.ts': CART, ...configFor({}) }, { packages })
    for (const word of ['list', '--last-failed']) {
      const run = (await project.exec('aftertaste', [word])) as Run
      expect(run.output).toContain('cannot be used on "page", which runs in browser mode.')
      expect(run.exitCode).not.toBe(0)
      expectNoInternalStack(run.output)
    }
  })
})
