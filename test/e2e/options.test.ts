import { expect } from 'vitest'
import { forEachHost, sharedRun } from '../harness/index.ts'

const config = {
  options: {
    headless: { type: 'boolean', default: true, help: 'Hide the browser.' },
    slowMo: { type: 'duration', default: '2s' },
    label: { type: 'string', default: 'plain' },
  },
}
const SHOW = { 'show.test.ts': `it('shows', () => trace(askOption('headless') + ' ' + askOption('slowMo')))` }

sharedRun(
  'options',
  { setup: 'wrapper', config, cli: true, args: ['--label', 'flag'], env: { AFTERTASTE_SLOW_MO: '1m' } },
  ({ scenario }) => {
    scenario(
      'come from a flag, a variable and a default',
      `it('asks', () => trace([askOption('label'), askOption('slowMo'), askOption('headless'), process.env.AFTERTASTE_SLOW_MO].join()))`,
      (file) => expect(file.trace).toEqual(['flag,60000,true,']),
    )

    scenario(
      'are those of the nearest block, wherever they are asked for',
      `const say = (place) => trace(place + ' ' + askOption('label') + ' ' + askOption('headless'))
      say('top')
      withOptions({ label: 'outer', headless: false }, () => {
        describe('group', () => {
          say('body')
          beforeAll(() => say('beforeAll'))
          afterAll(() => say('afterAll'))
          it('one', () => say('one'))
          withOptions({ label: 'inner' }, () => {
            beforeEach(() => say('beforeEach'))
            it('two', async () => { await sleep(1); say('two') })
          })
        })
      })
      it('outside', () => say('outside'))`,
      (file) =>
        expect(file.trace).toEqual([
          'top flag true',
          'body outer false',
          'beforeAll outer false',
          'one outer false',
          'beforeEach inner false',
          'two inner false',
          'afterAll outer false',
          'outside flag true',
        ]),
    )

    scenario(
      'stay apart in concurrent tests',
      `let arrived = 0, open
      const both = new Promise((resolve) => { open = resolve })
      for (const label of ['a', 'b']) withOptions({ label }, () => {
        it.concurrent(label, async () => {
          if (++arrived === 2) open()
          await both
          trace(label + ' ' + askOption('label'))
        })
      })`,
      (file) => expect(file.trace.toSorted()).toEqual(['a a', 'b b']),
    )

    scenario(
      'set the timeout of a subtree',
      `withOptions({ timeout: '20ms' }, () => {
        it('direct', () => sleep(400))
        describe('nested', () => { it('slow', () => sleep(400)) })
        it('own', () => sleep(100), 30_000)
      })
      it('outside', () => sleep(100))`,
      (file) =>
        expect(file.outcomes).toEqual({ direct: 'failed', 'nested.slow': 'failed', own: 'passed', outside: 'passed' }),
    )

    scenario(
      'refuse an unknown name and a bad value',
      `const tell = (work) => { try { work() } catch (error) { trace(error.message) } }
      tell(() => withOptions({ timeout: 'soon' }, () => {}))
      it('asks', () => tell(() => askOption('headles')))`,
      (file) =>
        expect(file.trace).toEqual([
          expect.stringMatching(/duration .* timeout, but got .soon/),
          expect.stringMatching(/headles\b.*headless/s),
        ]),
    )
  },
)

forEachHost("the project's flags reach the help, list and the launcher", async (host) => {
  const project = host.project(SHOW, { config })
  const help = await project.exec('aftertaste', ['--help'])
  expect(help.stdout).toMatch(/--\[no-\]headless +Hide the browser\. Default: true\..*AFTERTASTE_SLOW_MO/s)
  const list = await project.exec('aftertaste', ['--slow-mo', '1s', 'list', '--headless', 'show'])
  expect(list).toMatchObject({ exitCode: 0, stdout: 'show.test.ts > shows\n' })

  await project.exec('aftertaste', ['link'])
  expect(await project.exec(host.name, ['--no-headless', 'show'])).toMatchObject({ exitCode: 0, trace: ['false 2000'] })
  const unknown = await project.exec(host.name, ['--headles'])
  expect(unknown).toMatchObject({ exitCode: 1, trace: [] })
  expect(unknown.stderr).toContain(host.pick({ vitest: 'Unknown option', jest: 'Unrecognized option' }))
})

forEachHost("an option named as one of the host's flags is refused", async (host) => {
  const run = await host.run(SHOW, { cli: true, config: { options: { maxWorkers: { type: 'number' } } } })
  expect(run).toMatchObject({ exitCode: 1, trace: [] })
  expect(run.output).toContain(`--max-workers is a flag of ${host.pick({ vitest: 'Vitest', jest: 'Jest' })}`)
})

forEachHost(
  "the project's flags reach the plugin after --",
  async (host) => {
    const run = await host.run(SHOW, { setup: 'wrapper', config, args: ['--', '--no-headless', '--slow-mo=5ms'] })
    expect(run).toMatchObject({ exitCode: 0, trace: ['false 5'] })
  },
  'vitest',
)

forEachHost("a rerun line repeats the project's own flags", async (host) => {
  const options = { slowMo: { type: 'duration' }, headless: { type: 'boolean', default: true } }
  const run = await host.run(
    { 'a.test.ts': `it('fails', () => boom())` },
    { cli: true, config: { options }, args: ['--slow-mo', '3s', '--no-headless'] },
  )
  expect(run.stderr).toContain('rerun: npx aftertaste --slow-mo=3s --no-headless -p fails')
})
