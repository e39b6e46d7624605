import { expect, it } from 'vitest'
import { ALL_HOST_VERSIONS } from '../harness/hosts.ts'
import { expectInOrder, expectNoInternalStack, forEachHost, Host, withoutSkipped } from '../harness/index.ts'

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
for (const key of ['vitest-3', 'vitest-5', 'jest-29']) {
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
  'an unsupported Jest is refused at start-up',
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
