import { describe, expect, it } from 'vitest'
import { expectInOrder, type Files, type FolderResults, FULL_MATRIX, hosts, sharedRun } from '../harness/index.ts'

/** A chain in one file, and a file that waits for it. Both start with `head`, and every test runs `check`. */
function suite(head: string, check: string): Files {
  return {
    'a-later.test.ts': `${head}
      after({ files: './z-chain.test.ts', pattern: 'second' }, () => { it('follows', async () => { ${check}; trace('follows') }) })
      after({ files: './z-chain.test.ts', pattern: 'breaks' }, () => { it('is held too', () => {}) })`,
    'z-chain.test.ts': `${head}
      withLock('db', () => withResource(() => 1, () => {}, () => sequentialGroup('chain', () => {
        it('first', async () => { ${check}; trace('first') })
        it('second', async () => { ${check}; trace('second') })
        it('breaks', () => boom())
        it('is held', () => {})
      })))`,
  }
}

function expectHonoured({ outcomes, trace }: FolderResults): void {
  expect(outcomes).toEqual({
    'chain.first': 'passed',
    'chain.second': 'passed',
    'chain.breaks': 'failed',
    'chain.is held': 'blocked',
    follows: 'passed',
    'is held too': 'blocked',
  })
  expect(trace).toEqual(['first', 'second', 'follows'])
}

const inFolder = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, source]) => [`${folder}/${name}`, source]))

// Vitest looks for this comment anywhere in a file, this one included.
const environment = (name: string): string => `// @vitest-${'environment'} ${name}`

const EVERYTHING = `['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'setImmediate', 'clearImmediate',
  'Date', 'hrtime', 'performance', 'queueMicrotask']`

sharedRun(
  "Vitest's set-ups",
  { packages: ['jsdom'], workers: 2 },
  ({ folder, add }) => {
    folder('fake timers', suite('vi.useFakeTimers()', 'expect(vi.isFakeTimers()).toBe(true)'), expectHonoured)

    folder(
      'fixtures',
      {
        'extended.js': `
          import { test as base } from 'vitest'
          export const it = base.extend({ db: async ({ task }, use) => { trace('open'); await use(task.name); trace('close') } })`,
        'a.test.ts': `
          import { it } from './extended.js'
          after({ files: './b.test.ts', pattern: 'first' }, () => {
            beforeEach(() => trace('hook'))
            it('follows', ({ db }) => trace(db))
          })`,
        'b.test.ts': `
          import { it } from './extended.js'
          after('AllFinish', 'chain', () => { it('breaks', () => boom()) })
          after('breaks', () => { it('is held', ({ db }) => trace(db)) })
          sequentialGroup('chain', () => withLock('fixtures', () => {
            it('first', ({ db }) => trace(db))
            it('second', ({ db }) => trace(db))
          }))`,
      },
      (run) => {
        expect(run.file('b.test.ts').trace).toEqual(['open', 'first', 'close', 'open', 'second', 'close'])
        expect(run.file('a.test.ts').trace).toEqual(['hook', 'open', 'follows', 'close'])
        expect(run.trace.indexOf('close')).toBeLessThan(run.trace.indexOf('hook'))
        expect(run.outcomes['is held']).toBe('blocked')
      },
    )

    folder(
      'reset modules and automocking',
      {
        'tax.js': 'export const rate = () => 20',
        ...suite(
          `import { rate } from './tax.js'; vi.mock('./tax.js'); vi.resetModules(); beforeEach(() => { vi.resetModules() })`,
          `expect(rate()).toBeUndefined(); (await import('aftertaste')).reportProgress('reloaded')`,
        ),
      },
      expectHonoured,
    )

    if (!FULL_MATRIX) return
    folder(
      'jsdom',
      suite(environment('jsdom'), `expect(document.createElement('p').tagName).toBe('P')`),
      expectHonoured,
    )
    folder(
      'every timer faked',
      suite(`vi.useFakeTimers({ toFake: ${EVERYTHING} })`, 'expect(vi.isFakeTimers()).toBe(true)'),
      expectHonoured,
    )

    add({
      'node_modules/vitest-environment-moon/package.json': '{ "type": "module", "main": "index.js" }',
      'node_modules/vitest-environment-moon/index.js': `export default {
        name: 'moon', viteEnvironment: 'ssr', transformMode: 'ssr',
        setup(global) { global.gravity = 1.6; return { teardown() {} } },
      }`,
    })
    folder('a custom environment', suite(environment('moon'), 'expect(gravity).toBe(1.6)'), expectHonoured)
  },
  'vitest',
)

for (const host of hosts.filter(({ name }) => name === 'vitest')) {
  describe.runIf(FULL_MATRIX)(`Vitest's set-ups that need a run of their own (${host.label})`, { timeout: 0 }, () => {
    // Threads are the pool in which Vitest lets `nextTick` be faked.
    it('fakes nextTick as well, in threads', async () => {
      const head = `beforeAll(() => { vi.useFakeTimers({ toFake: [...${EVERYTHING}, 'nextTick'] }) })`
      const files = suite(head, 'expect(vi.isFakeTimers()).toBe(true)')
      expectHonoured(await host.run(files, { hostConfig: { pool: 'threads' }, workers: 2 }))
    })

    // The provider must be of the host's own version.
    it.runIf(host.label === 'Vitest 4.1')('counts the coverage of every file, and none of our own', async () => {
      const coverage = { enabled: true, reporter: ['json-summary'], reportOnFailure: true }
      const project = host.project(
        {
          'sums.js': ['a-later', 'z-chain'].map((name) => `export function ${name[0]}() { return 1 }`).join('\n'),
          ...suite(`import * as sums from './sums.js'`, `sums[import.meta.url.split('/').at(-1)[0]]()`),
        },
        { packages: ['@vitest/coverage-v8'], hostConfig: { coverage } },
      )
      expectHonoured(await project.run({ workers: 2 }))
      const { total, ...files } = JSON.parse(project.read('coverage/coverage-summary.json'))
      expect(Object.keys(files)).toEqual([expect.stringMatching(/sums\.js$/)])
      expect(total.functions).toMatchObject({ total: 2, covered: 2 })
    })

    it('orders the projects of a monorepo that are given by path', async () => {
      const run = await host.run(
        {
          'pnpm-workspace.yaml': 'packages: [packages/*]',
          'packages/db/package.json': '{ "name": "db" }',
          'packages/db/vitest.config.mjs': 'export default {}',
          ...inFolder('packages/db', suite('', '')),
          'packages/api/package.json': '{ "name": "api" }',
          'packages/api/api.test.ts': `
            after({ project: 'db', files: '../db/*.test.ts', pattern: 'follows' }, () => { it('serves', () => trace('serves')) })`,
        },
        { hostConfig: { projects: ['packages/*'] }, workers: 2 },
      )
      expectHonoured(run.folder('packages/db'))
      expectInOrder(run.trace, ['follows', 'serves'])
    })

    it('pulls in prerequisites when started in a subfolder', async () => {
      const run = await host.run(inFolder('sub', suite('', '')), { cwd: 'sub', cli: true, args: ['-p', 'follows'] })
      expect(run.trace).toEqual(['first', 'second', 'follows'])
      expect(run.exitCode).toBe(0)
    })

    it('keeps the order when the host is started in a subfolder', async () => {
      expectHonoured(await host.run(inFolder('sub', suite('', '')), { cwd: 'sub', args: ['--root=..'] }))
    })
  })
}
