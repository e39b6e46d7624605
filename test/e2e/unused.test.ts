import { expect } from 'vitest'
import { type Files, forEachHost, JEST_PARTS, passing, type Run, vitestConfig } from '../harness/index.ts'

const files = {
  'plain.test.ts': `
    beforeAll(() => trace('beforeAll'))
    afterEach(() => trace('afterEach'))
    describe('maths', () => {
      afterAll(() => trace('afterAll'))
      it.each([1, 2, 3, 4, 5, 6])('counts %i', (n) => trace('counts ' + n))
      it('fails', () => boom())
      it.skip('is skipped', () => {})
      it.todo('is to do')
    })
    describe('broken', () => {
      beforeAll(() => boom())
      it('never runs', () => trace('never runs'))
    })
    describe('together', () => {
      it.concurrent('a', () => meet('together'))
      it.concurrent('b', () => meet('together'))
    })`,
  'focused.test.ts': `
    it('is left out', () => trace('is left out'))
    it.only('is focused', () => trace('is focused'))`,
}

function resultsOf(run: Run): object {
  const perFile = run.files.map((name) => run.file(name))
  return {
    exitCode: run.exitCode,
    files: perFile.map(({ name, failed, outcomes, reasons, trace }) => ({ name, failed, outcomes, reasons, trace })),
  }
}

forEachHost('a suite that declares nothing has the same results and order', async (host) => {
  const shuffled = host.pick({
    vitest: ['--sequence.shuffle.tests', '--sequence.seed=3'],
    jest: ['--randomize', '--seed=3'],
  })
  for (const args of [[], shuffled]) {
    const alone = await host.run(files, { setup: 'none', args })
    expect(alone.outcomes).toMatchObject({ 'maths.fails': 'failed', 'together.a': 'passed', 'is focused': 'passed' })
    expect(resultsOf(await host.run(files, { args }))).toEqual(resultsOf(alone))
  }
})

forEachHost('a green run that declares nothing prints nothing extra', async (host) => {
  const green = { 'green.test.ts': `it('passes', () => {})` }
  // Times and temporary folders differ between runs, and a host lists a test only if it was slow.
  const shapeOf = ({ output }: Run): string[] =>
    output
      .split('\n')
      .filter((line) => !line.includes('passes'))
      .map((line) => line.replace(/\S*[\d/].*/, '').trim())
      .sort()

  const alone = await host.run(green, { setup: 'none' })
  const run = await host.run(green, { setup: 'wrapper' })
  expect(run.exitCode).toBe(0)
  expect(shapeOf(run)).toEqual(shapeOf(alone))
})

forEachHost('a sequencer that drops files and repeats others is asked once, and obeyed', async (host) => {
  const sort = `sort(files) { trace('sort'); const [a, b] = [...files].sort((x, y) => (x.path ?? x.moduleId).localeCompare(y.path ?? y.moduleId)); return [b, a, b] }`
  const own = host.pick<Files>({
    jest: {
      ...JEST_PARTS,
      'own.cjs': `const { trace } = require('scenario'); module.exports = class extends require('./jest-parts.cjs').Sequencer { ${sort} }`,
    },
    vitest: vitestConfig(
      `{ plugins: [aftertaste()], test: { sequence: { sequencer: class extends BaseSequencer { ${sort} } } } }`,
      `import { BaseSequencer } from 'vitest/node'; import scenario from 'scenario'; const { trace } = scenario`,
    ),
  })
  const tests = Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.test.ts`, passing(name)]))
  const run = await host.run({ ...own, ...tests }, { setup: 'wrapper', hostConfig: { testSequencer: './own.cjs' } })
  expect(run, run.output).toMatchObject({ exitCode: 0, trace: ['sort', 'b', 'a', 'b'] })
})

forEachHost(
  'the main process gets no listener for a signal, and tests see no global of the config',
  async (host) => {
    const files = {
      'reporter.cjs': `const { emit } = process; module.exports = class { onTestResult() {
        require('scenario').trace(JSON.stringify([process.listenerCount('SIGINT'), process.listenerCount('SIGTERM'), process.emit === emit]))
      } }`,
      'a.test.ts': `it('looks', () => trace(Object.keys(globalThis).filter((key) => /aftertaste/i.test(key)).join()))`,
    }
    const options = { args: ['--reporters=./reporter.cjs'], workers: 'serial' as const }
    const alone = await host.run(files, { ...options, setup: 'none' })
    expect(alone.trace).toHaveLength(2)
    expect((await host.run(files, { ...options, setup: 'wrapper' })).trace).toEqual(alone.trace)
  },
  'jest',
)

forEachHost(
  'a runner that drops files and changes results has its way',
  async (host) => {
    const files = {
      ...JEST_PARTS,
      'runner.cjs': `module.exports = class extends require('./jest-parts.cjs').Runner {
        runTests(tests, ...rest) { return super.runTests(tests.filter(({ path }) => !path.includes('dropped')), ...rest) }
        on(event, listener) { return super.on(event, (args) => listener(event === 'test-file-success' ? [args[0], { ...args[1], numFailingTests: 0 }] : args)) }
      }`,
      'dropped.test.ts': passing('dropped'),
      'excused.test.ts': `it('fails', () => boom())`,
    }
    const options = { hostConfig: { runner: './runner.cjs' } }
    const alone = await host.run(files, { ...options, setup: 'none' })
    const run = await host.run(files, options)
    expect(alone).toMatchObject({ exitCode: 0, files: ['excused.test.ts'] })
    expect(resultsOf(run)).toEqual(resultsOf(alone))
    expect(run.json).toMatchObject({ numTotalTestSuites: 2 })
  },
  'jest',
)

forEachHost(
  "a testRunner of the project's own is loaded through its transforms",
  async (host) => {
    const files = {
      ...JEST_PARTS,
      'transform.cjs': `exports.process = (source) => ({ code: source.replace('CIRCUS HERE', 'circus') })`,
      'own.cjs': `
        const circus = require(require.resolve('jest-circus/runner', { paths: [require('./jest-parts.cjs').configPath] }))
        module.exports = (...args) => { require('scenario').trace('own'); return (CIRCUS HERE.default ?? circus)(...args) }`,
      'a.test.ts': passing('a'),
    }
    const run = await host.run(files, {
      hostConfig: { testRunner: './own.cjs', transform: { 'own\\.cjs$': './transform.cjs' } },
    })
    expect(run, run.output).toMatchObject({ exitCode: 0, trace: ['own', 'a'] })
  },
  'jest',
)

forEachHost(
  'runs and listings that an editor queues in one process each get their own results',
  async (host) => {
    const project = host.project({
      'a.test.ts': passing('a'),
      'b.test.ts': `after({ files: './a.test.ts' }, () => { ${passing('b')} })`,
      'c.test.ts': `it('c', () => { trace('c'); boom() })`,
      'editor.mjs': `
        import { createVitest } from 'vitest/node'
        const ended = (modules) => console.log('ended', modules.map((each) => each.moduleId.at(-9) + ' ' + each.state()).sort().join())
        const vitest = await createVitest('test', { watch: false, maxWorkers: 1, reporters: [{ onTestRunEnd: ended }] })
        const specs = await vitest.globTestSpecifications()
        const only = (name) => specs.filter(({ moduleId }) => moduleId.endsWith(name + '.test.ts'))
        await Promise.all([vitest.runTestSpecifications(only('b')), vitest.collectTests(only('c')), vitest.runTestSpecifications(only('c')), vitest.runTestSpecifications(only('a'))])
        await vitest.close()`,
    })
    const run = await project.shell('node editor.mjs')
    expect(run.stdout.trim().split('\n'), run.output).toEqual([
      'ended a passed,b passed',
      'ended c failed',
      'ended a passed',
    ])
    expect(run.trace).toEqual(['a', 'b', 'c', 'a'])
  },
  'vitest',
)
