import { expect } from 'vitest'
import { forEachHost } from '../harness/index.ts'
import { CHAIN, PLAIN, STACK_FRAME, UNTOUCHED } from './suite.ts'

forEachHost('brings the adapter in on an untouched config', async (host) => {
  const run = await host.project(CHAIN, UNTOUCHED).exec('aftertaste', ['-p', '$2 == "pays"'])
  expect(run).toMatchObject({ exitCode: 0, trace: ['opens', 'pays'] })
})

forEachHost('works beside the adapter in the config, and its flags replace the variables', async (host) => {
  const run = await host.run(CHAIN, {
    cli: true,
    setup: 'wrapper',
    args: ['--pattern', 'cart', '--pattern=pays', '--no-deps'],
    env: { AFTERTASTE_PATTERN: 'searches', AFTERTASTE_DEPS: '1' },
  })
  expect(run).toMatchObject({ exitCode: 0, trace: ['pays'] })
})

forEachHost('reads the variables, and hides them and its flags from tests', async (host) => {
  const files = {
    'env.test.js': `
      it('looks', () => trace(JSON.stringify([process.env.AFTERTASTE_PATTERN, process.argv.includes('--no-deps')])))
      it('is left out', () => boom())`,
  }
  const run = await host.run(files, {
    ...UNTOUCHED,
    cli: true,
    args: ['--no-deps'],
    env: { AFTERTASTE_PATTERN: 'looks' },
  })
  expect(run).toMatchObject({ exitCode: 0, trace: ['[null,false]'] })
})

forEachHost("passes on the host's flags and paths, and its exit code", async (host) => {
  const files = {
    'list.test.js': `it('a "b" $c', () => { trace('chosen'); boom() }); it('other', () => trace('other'))`,
    'rest.test.js': `it('a "b" $c', () => trace('rest'))`,
  }
  const own = host.pick({ vitest: [], jest: ['--testFailureExitCode=7'] })
  const run = await host.project(files, UNTOUCHED).exec('aftertaste', ['run', 'list', '-t', 'a "b" \\$c', ...own])
  expect(run).toMatchObject({ exitCode: host.pick({ vitest: 1, jest: 7 }), trace: ['chosen'] })
})

forEachHost('lets the host refuse a flag that nobody knows', async (host) => {
  const run = await host.project(PLAIN, UNTOUCHED).exec('aftertaste', ['run', '--patern', 'cart'])
  expect(run).toMatchObject({ exitCode: 1, trace: [], stderr: expect.stringContaining('patern') })
  expect(run.output).not.toMatch(STACK_FRAME)
})

forEachHost('is the host itself, so a signal ends it as it ends the host', async (host) => {
  const files = { 'wait.test.js': `it('waits', async () => { trace('waiting'); await forever() }, 60_000)` }
  const project = host.project(files, UNTOUCHED)
  const endings = []
  for (const cli of [false, true]) {
    const started = project.start({ cli })
    await started.traced('waiting')
    started.kill('SIGTERM', 'group')
    const { exitCode, signal } = await started.done
    endings.push({ exitCode, signal })
  }
  expect(endings[1]).toEqual(endings[0])
  expect(endings[1]?.exitCode).not.toBe(0)
})

forEachHost('reads the config once, in its own process', async (host) => {
  const note = `console.log('config read by', process.ppid)\n`
  const config = host.pick({
    vitest: { 'vitest.config.mjs': `${note}export default {}` },
    jest: { 'jest.config.js': `${note}module.exports = { transform: {} }` },
  })
  const run = await host.project({ ...PLAIN, ...config }, UNTOUCHED).exec('aftertaste', ['-p', 'opens'])
  expect(run.trace).toEqual(['opens'])
  expect(run.stdout.match(/config read by \d+/g)).toEqual([`config read by ${process.pid}`])
})

forEachHost(
  'runs once where Vitest would watch, unless asked to watch',
  async (host) => {
    const project = host.project(PLAIN, { ...UNTOUCHED, hostConfig: { watch: true } })
    expect(await project.exec('aftertaste', ['-p', 'opens'])).toMatchObject({ exitCode: 0, trace: ['opens'] })

    const watching = project.start({ cli: true, args: ['--watch', '-p', 'opens'] })
    await expect.poll(watching.output, { timeout: 60_000 }).toContain('Waiting for file changes')
    expect((await watching.nextRun()).trace).toEqual(['opens'])
    project.write({ 'shop.test.js': `it('searches', () => trace('searches')); it('opens', () => trace('again'))` })
    expect((await watching.nextRun()).trace).toEqual(['again'])
    watching.kill('SIGTERM', 'group')
    expect((await watching.done).trace).toEqual([])
  },
  'vitest',
)

forEachHost(
  "reads paths, lines, --exclude and commands as Vitest's command does",
  async (host) => {
    const project = host.project(
      {
        'lib.js': 'export const one = () => 1',
        'a/one.test.js': `import { one } from '../lib.js'; it('x', () => trace('one:' + one()))\nit('y', () => trace('one:2'))`,
        'a/two.test.js': `it('z', () => trace('two'))`,
        'node_modules/dep/own.test.js': `it('is excluded by default', () => trace('dep'))`,
      },
      UNTOUCHED,
    )
    const traceOf = async (...args: string[]) => (await project.exec('aftertaste', args)).trace
    expect(await traceOf('run', './a\\one.test.js:2')).toEqual(['one:2'])
    expect(await traceOf('run', '--exclude', '**/one.*')).toEqual(['two'])
    expect(await traceOf('--maxWorkers=1', 'related', 'lib.js', '-p', 'x')).toEqual(['one:1'])
    expect(await project.exec('aftertaste', ['list', 'two'])).toMatchObject({
      stdout: 'a/two.test.js > z\n',
      trace: [],
    })
  },
  'vitest',
)

forEachHost(
  'fails when its flags could have no effect',
  async (host) => {
    const project = host.project(PLAIN, UNTOUCHED)
    await project.exec('aftertaste', ['link'])
    const run = await project.exec('vitest', ['list', '--pattern', 'cart'])
    expect(run).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('--pattern had no effect') })
  },
  'vitest',
)

forEachHost(
  "keeps the sequencer of the user's preset",
  async (host) => {
    const files = {
      'preset/jest-preset.js': `module.exports = { testSequencer: require.resolve('./by-name.js') }`,
      'preset/by-name.js': `module.exports = class {
        sort(tests) { return tests.toSorted((left, right) => left.path.localeCompare(right.path)) }
        cacheResults() {}
      }`,
      // Jest's own sequencer starts with the largest file.
      'a.test.js': `it('kept', () => trace('a'))`,
      'b.test.js': `it('kept', () => trace('b')); it('left out', () => trace('left out'))`,
    }
    const hostConfig = { preset: './preset/jest-preset.js' }
    const run = await host.run(files, { ...UNTOUCHED, hostConfig, cli: true, args: ['-p', 'kept'] })
    expect(run).toMatchObject({ exitCode: 0, trace: ['a', 'b'] })
  },
  'jest',
)
