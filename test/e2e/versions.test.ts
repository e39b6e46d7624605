import { JEST } from '@aftertaste/jest/versions'
import { VITEST } from '@aftertaste/vitest/versions'
import { expect, it } from 'vitest'
import { ALL_HOST_VERSIONS } from '../harness/hosts.ts'
import {
  expectInOrder,
  expectNoInternalStack,
  type Files,
  forEachHost,
  Host,
  JEST_PARTS,
  passing,
  vitestConfig,
  withoutSkipped,
} from '../harness/index.ts'

const SUITE = {
  'a.test.ts': `
    after({ files: './b.test.ts', pattern: 'migrates' }, () => {
      sequentialGroup('cart', () => {
        it('opens', () => trace('opens'))
        describe('adds', () => {
          it.concurrent('tea', () => span('tea', () => meet('adds')))
          it.concurrent('jam', () => span('jam', () => meet('adds')))
        })
        it('pays', () => { trace('pays'); boom() })
        it('ships', () => trace('ships'))
      })
    })
    it('is left out', () => trace('left out'))`,
  'b.test.ts': `
    it('migrates', () => trace('migrates'))
    it('is left out too', () => trace('left out'))`,
}

// The other scenarios run on these only when HOSTS names them.
for (const key of ['vitest-3', 'vitest-4.0', 'vitest-5.0', 'vitest-5', 'jest-29', 'jest-30.0']) {
  const host = new Host(ALL_HOST_VERSIONS[key])

  it(`a pattern pulls in a chain and another file, and a failure blocks (${host.label})`, async () => {
    const run = await host.run(SUITE, { cli: true, args: ['--pattern', 'ships'], workers: 2 })
    expect(withoutSkipped(run.outcomes), run.output).toEqual({
      migrates: 'passed',
      'cart.opens': 'passed',
      'cart.adds.tea': 'passed',
      'cart.adds.jam': 'passed',
      'cart.pays': 'failed',
      'cart.ships': 'blocked',
    })
    for (const item of ['tea', 'jam']) {
      expectInOrder(run.trace, ['migrates', 'opens', `${item} start`, `${item} end`, 'pays'])
    }
    expect(run.trace).toHaveLength(7)
    expect(run.stderr).toContain('blocked by cart > pays')
    expect(run.exitCode).toBe(1)
  })
}

forEachHost(
  'a Jest that is too old is refused at start-up',
  async (host) => {
    const disguise = `
      const from = (path, name) => require.resolve(name, { paths: [path] })
      const core = require.cache[from(require.resolve('jest'), '@jest/core')]
      core.exports = { ...core.exports, getVersion: () => '29.6.4' }
      module.exports = { transform: {}, testSequencer: 'aftertaste/jest/sequencer' }`
    const run = await host.run({ ...SUITE, 'jest.config.js': disguise })
    expect(run).toMatchObject({ exitCode: 1, trace: [] })
    expect(run.stderr).toContain('cannot work with Jest 29.6.4. The supported versions are Jest 29.7 and 30.')
    expectNoInternalStack(run.stderr)
  },
  'jest',
)

it('refuses only versions that are too old', () => {
  const vitest = ['2.1.9', '3.1.4', '3.2.0', '4.0.0', '5.0.0-beta.1', '6.0.0']
  expect(vitest.filter((version) => VITEST.isTooOld(version))).toEqual(['2.1.9', '3.1.4'])
  expect(['28.1.3', '29.6.4', '29.7.0', '30.0.0', '31.0.0'].filter((version) => JEST.isTooOld(version))).toEqual([
    '28.1.3',
    '29.6.4',
  ])
})

const beforeOurs = (hook: string): Files =>
  vitestConfig(
    `{ plugins: [{ name: 'disguise', enforce: 'pre', configResolved: async () => { ${hook} } }, aftertaste()] }`,
  )

/** Vitest's class, which it does not export. */
const VITEST_CLASS = `
  const { distDir } = await import('vitest/node')
  const chunk = (await import('node:fs')).readdirSync(distDir + '/chunks').filter((name) => name.startsWith('cli-api.'))
  const exported = (await Promise.all(chunk.map((name) => import(distDir + '/chunks/' + name)))).flatMap(Object.values)
  const { prototype } = exported.find((each) => each?.name === 'Vitest');`

const disguisedAs = (version: string): Files =>
  beforeOurs(`${VITEST_CLASS} const { resolveProjects: step = prototype._attachProjectServers } = prototype
    const name = prototype.resolveProjects ? 'resolveProjects' : '_attachProjectServers'
    prototype[name] = function (...args) { this.version = '${version}'; return step.apply(this, args) }`)

forEachHost(
  'a Vitest that is too old is refused at start-up',
  async (host) => {
    const run = await host.run({ ...SUITE, ...disguisedAs('3.1.4') })
    expect(run).toMatchObject({ exitCode: 1, trace: [] })
    expect(run.stderr).toContain('cannot work with Vitest 3.1.4. The supported versions are Vitest 3.2, 4 and 5.')
    expectNoInternalStack(run.stderr)
  },
  'vitest',
)

const jestConfig = (change: string): Files => ({
  ...JEST_PARTS,
  'jest.config.js': `
    const core = require.cache[require('./jest-parts.cjs').corePath]
    core.exports = { ...core.exports, ${change} }
    module.exports = { transform: {}, testSequencer: 'aftertaste/jest/sequencer' }`,
})

forEachHost('a newer major version is tried', async (host) => {
  const newer = host.pick({ vitest: disguisedAs('99.0.0'), jest: jestConfig(`getVersion: () => '99.0.0'`) })
  const run = await host.run({ ...SUITE, ...newer }, { args: ['-t', 'ships'] })
  expect(run.outcomes, run.output).toMatchObject({
    migrates: 'passed',
    'cart.adds.tea': 'passed',
    'cart.ships': 'blocked',
  })
})

forEachHost(
  'without a private part, a run that asks for nothing goes on with one warning, and any other fails',
  async (host) => {
    const [gone, part] = host.pick<[Files, string]>({
      jest: [jestConfig('createTestScheduler: undefined'), 'its test scheduler is not as expected'],
      // It still has the method, but no longer where aftertaste looks for it.
      vitest: [
        beforeOurs(`${VITEST_CLASS} const { resolveProjects: step = prototype._attachProjectServers, report } = prototype
        const name = prototype.resolveProjects ? 'resolveProjects' : '_attachProjectServers'
        delete prototype.report
        prototype[name] = function (...args) { this.report = report; return step.apply(this, args) }`),
        'it does not call its reporters as expected',
      ],
    })
    const project = host.project({
      ...gone,
      'plain.test.ts': passing('plain'),
      'group.test.ts': `inOrderGroup('g', () => { ${passing('ordered')} })`,
    })
    const plain = await project.run({ args: ['plain'] })
    expect(plain, plain.output).toMatchObject({ exitCode: 0, trace: ['plain'] })
    expect(plain.stderr.match(/^Warning: .*/gm)).toEqual([expect.stringContaining(part)])
    const declared = await project.run({ args: ['group'] })
    expect(declared).toMatchObject({ exitCode: 1, trace: [] })
    expect(declared.file('group.test.ts').message).toContain(part)
    const filtered = await project.run({ args: ['plain'], env: { AFTERTASTE_PATTERN: 'plain' } })
    expect(filtered).toMatchObject({ exitCode: 1, trace: [], stderr: expect.stringContaining(part) })
  },
)
