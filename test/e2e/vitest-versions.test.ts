import { expect, it } from 'vitest'
import { VITEST } from '../../packages/vitest/src/versions.ts'
import { expectNoInternalStack, forEachHost } from '../harness/index.ts'

it('supports Vitest 3.2, 4.1 and 5, and no other', () => {
  const versions = ['2.1.9', '3.1.4', '3.2.0', '4.0.18', '4.1.0', '5.0.0-beta.1', '5.1.2', '6.0.0', 'unknown']
  expect(versions.filter((version) => VITEST.has(version))).toEqual(['3.2.0', '4.1.0', '5.0.0-beta.1', '5.1.2'])
})

forEachHost(
  'an unsupported Vitest is refused at start-up',
  async (host) => {
    const run = await host.run({
      'a.test.ts': `it('runs', () => trace('runs'))`,
      'vitest.config.mjs': `
        import { aftertaste } from 'aftertaste/vitest'
        const disguise = { name: 'disguise', configureVitest: ({ vitest }) => { vitest.version = '4.0.8' } }
        export default { plugins: [disguise, aftertaste()] }`,
    })
    expect(run).toMatchObject({ exitCode: 1, trace: [] })
    expect(run.stderr).toContain('cannot work with Vitest 4.0.8. The supported versions are Vitest 3.2, 4.1 and 5.')
    expectNoInternalStack(run.stderr)
  },
  'vitest',
)
