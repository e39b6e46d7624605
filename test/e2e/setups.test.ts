import { expect } from 'vitest'
import { type Files, forEachHost, type Host, type Options, type Run } from '../harness/index.ts'

const SETUPS: Record<string, Options> = {
  'one line of config': { setup: 'line' },
  withAftertaste: { setup: 'wrapper' },
  'aftertaste run on an untouched config': { setup: 'none', cli: true },
}

const chain = (name: string): string => `
  after('opens', () => { it('${name} waits', () => trace('${name} waits')) })
  sequentialGroup('${name}', () => {
    it('opens', () => trace('${name} opens'))
    it('adds', () => boom())
    it('pays', () => {})
  })`

function expectChain(run: Run, name: string): void {
  const file = run.file(`${name}.test.ts`)
  expect(file.trace.filter((event) => event.startsWith(`${name} `))).toEqual([`${name} opens`, `${name} waits`])
  expect(file.reasons).toEqual({ [`${name}.pays`]: `blocked by ${name} > adds` })
  expect(run.stderr).toContain(`blocked by ${name} > adds`)
  expect(run.exitCode).toBe(1)
}

const chains = { 'a.test.ts': chain('a'), 'b.test.ts': chain('b') }

for (const [name, options] of Object.entries(SETUPS)) {
  const only = options.setup === 'wrapper' ? 'jest' : undefined

  forEachHost(
    `${name} orders, blocks and reports in workers`,
    async (host) => {
      const run = await host.run(chains, { ...options, workers: 2 })
      expectChain(run, 'a')
      expectChain(run, 'b')
    },
    only,
  )
}

for (const pool of ['threads', 'vmThreads']) {
  forEachHost(
    `the ${pool} pool orders and blocks`,
    async (host) => expectChain(await host.run(chains, { hostConfig: { pool } }), 'a'),
    'vitest',
  )
}

forEachHost('test files may use globals', async (host) => {
  const imports = host.pick({
    vitest: `import { after, sequentialGroup } from 'aftertaste'; import { boom, trace } from 'scenario'`,
    jest: `const { after, sequentialGroup } = require('aftertaste'); const { boom, trace } = require('scenario')`,
  })
  const hostConfig = host.pick({ vitest: { globals: true }, jest: {} })
  expectChain(await host.run({ 'a.test.ts': { raw: imports + chain('a') } }, { hostConfig }), 'a')
})

forEachHost(
  'test files may be native ES modules, with no globals',
  async (host) => {
    const imports = `
      import { it } from '@jest/globals'
      import { after, sequentialGroup } from 'aftertaste'
      import { boom, trace } from 'scenario'`
    const run = await host.run(
      { 'a.test.ts': { raw: imports + chain('a') } },
      {
        hostConfig: { injectGlobals: false, extensionsToTreatAsEsm: ['.ts'] },
        env: { NODE_OPTIONS: '--experimental-vm-modules' },
      },
    )
    expectChain(run, 'a')
  },
  'jest',
)

/** A config whose every replaceable part is the user's own, and says so in the trace. Files run in reverse order. */
function ownParts(host: Host, { setup }: Options): Files {
  const plugins = setup === 'none' ? '' : `(await import('aftertaste/vitest')).aftertaste()`
  // Step by step, since the packages of another installed Jest may be hoisted within reach.
  const fromJest = (name: string) =>
    `require(['jest', '@jest/core', 'jest-config', '${name}'].reduce((from, id) => require.resolve(id, { paths: [from] }), __dirname))`
  const isOld = host.is('vitest-3', 'vitest-4.0')
  return host.pick<Files>({
    vitest: {
      'vitest.config.mjs': `
        import { BaseSequencer } from 'vitest/node'
        class Reversed extends BaseSequencer {
          async sort(files) { return files.toSorted((a, b) => b.moduleId.localeCompare(a.moduleId)) }
        }
        export default {
          plugins: [${plugins}],
          test: {
            sequence: { sequencer: Reversed },
            runner: './runner.js',
            environment: './environment.js',
            setupFiles: ['./setup.js'],
          },
        }`,
      'runner.js': `
        ${isOld ? `import { VitestTestRunner as TestRunner } from 'vitest/runners'` : `import { TestRunner } from 'vitest'`}
        export default class extends TestRunner {
          onBeforeRunTask(task) { trace('runner'); return super.onBeforeRunTask(task) }
        }`,
      'environment.js': `
        export default { name: 'own', ${isOld ? 'transformMode' : 'viteEnvironment'}: 'ssr', setup() { trace('environment'); return { teardown() {} } } }`,
      'setup.js': `trace('setup file')`,
    },
    jest: {
      'sequencer.js': `
        module.exports = class extends ${fromJest('@jest/test-sequencer')}.default {
          sort(tests) { return tests.toSorted((a, b) => b.path.localeCompare(a.path)) }
        }`,
      'runner.js': `
        module.exports = class extends ${fromJest('jest-runner')}.default {
          runTests(...args) { trace('runner'); return super.runTests(...args) }
        }`,
      'environment.js': `
        module.exports = class extends ${fromJest('jest-environment-node')}.default {
          handleTestEvent(event) { if (event.name === 'test_done') trace('environment') }
        }`,
      'setup.js': `trace('setup file')`,
    },
  })
}

const JEST_PARTS = {
  testSequencer: './sequencer.js',
  runner: './runner.js',
  testEnvironment: './environment.js',
  setupFilesAfterEnv: ['./setup.js'],
}

for (const [name, options] of Object.entries(SETUPS)) {
  forEachHost(
    `the user's sequencer, runner, environment and setup file keep working with ${name}`,
    async (host) => {
      const run = await host.run({ ...chains, ...ownParts(host, options) }, { ...options, hostConfig: JEST_PARTS })
      expectChain(run, 'a')
      expect(run.trace).toEqual(expect.arrayContaining(['runner', 'environment', 'setup file']))
      // Jest has room for one sequencer, and the one-line set-up is that one.
      if (host.name === 'jest' && options.setup === 'line') return
      expect(run.trace.filter((event) => event.endsWith('opens'))).toEqual(['b opens', 'a opens'])
    },
    options.setup === 'wrapper' ? 'jest' : undefined,
  )
}

forEachHost(
  "withAftertaste keeps a preset's sequencer, runner and reporter",
  async (host) => {
    const inPreset = Object.entries({ testSequencer: 'sequencer', runner: 'runner' })
      .map(([key, file]) => `${key}: require.resolve('../${file}.js')`)
      .join(', ')
    const run = await host.run(
      {
        ...chains,
        ...ownParts(host, {}),
        'reporter.js': `module.exports = class { onRunComplete() { trace('reporter') } }`,
        'preset/jest-preset.js': `module.exports = { ${inPreset}, reporters: [require.resolve('../reporter.js')] }`,
      },
      { setup: 'wrapper', hostConfig: { preset: './preset/jest-preset.js' } },
    )
    expectChain(run, 'a')
    expect(run.trace).toEqual(expect.arrayContaining(['runner', 'reporter']))
    expect(run.trace.filter((event) => event.endsWith('opens'))).toEqual(['b opens', 'a opens'])
  },
  'jest',
)
