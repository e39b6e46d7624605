import { expect } from 'vitest'
import { forEachHost } from '../harness/index.ts'

const files = {
  'paint.test.ts': `
    it('primer', () => trace('primer'))
    after('primer', () => {
      it('red', () => trace('red'))
      it('green', () => trace('green'))
      it('blue', () => trace('blue'))
    })`,
}

forEachHost('the command line replaces the variable, which replaces the config', async (host) => {
  const project = host.project(files, { setup: 'wrapper', config: { pattern: 'red', deps: false } })
  expect((await project.run()).trace).toEqual(['red'])

  const env = { AFTERTASTE_PATTERN: 'green', AFTERTASTE_DEPS: 'true' }
  expect((await project.run({ env })).trace).toEqual(['primer', 'green'])
  expect((await project.run({ env, cli: true, args: ['--pattern', 'blue', '--no-deps'] })).trace).toEqual(['blue'])
})

forEachHost('an empty pattern on the command line selects everything', async (host) => {
  const run = await host.run(files, { env: { AFTERTASTE_PATTERN: 'red' }, cli: true, args: ['--pattern', ''] })
  expect(run.trace).toEqual(['primer', 'red', 'green', 'blue'])
})

forEachHost('the config may stand in package.json, and variables reach workers', async (host) => {
  const run = await host.run(
    { ...files, 'other.test.ts': `it('other', () => trace('other'))` },
    { packageJson: { aftertaste: { pattern: 'blue' } }, env: { AFTERTASTE_DEPS: '0' }, workers: 2 },
  )
  expect(run).toMatchObject({ exitCode: 0, trace: ['blue'] })
})

forEachHost(
  'flags after -- reach the plugin',
  async (host) => {
    const run = await host.run(files, { args: ['--', '--pattern', 'green'] })
    expect(run).toMatchObject({ exitCode: 0, trace: ['primer', 'green'] })
  },
  'vitest',
)

forEachHost('a run that a test starts does not inherit flags', async (host) => {
  const args = [`node_modules/.bin/${host.name}`, ...host.pick({ vitest: ['run'], jest: [] }), 'paint']
  const project = host.project({
    ...files,
    'outer.test.ts': `
      import { execFileSync } from 'node:child_process'
      const args = ${JSON.stringify(args)}
      it('starts a run', () => { execFileSync(process.execPath, args) }, 60_000)
      it('starts a run with a copy of its environment', () => {
        execFileSync(process.execPath, args, { env: { ...process.env } })
      }, 60_000)`,
  })
  const everything = ['primer', 'red', 'green', 'blue']

  const byFlag = await project.run({ cli: true, args: ['--pattern', 'starts', '--no-deps', 'outer'] })
  expect(byFlag).toMatchObject({ exitCode: 0, trace: [...everything, ...everything] })

  const byVariable = await project.run({ env: { AFTERTASTE_PATTERN: 'copy' }, args: ['outer'] })
  expect(byVariable).toMatchObject({ exitCode: 0, trace: everything })
})
