import { expect } from 'vitest'
import { forEachHost } from '../harness/index.ts'

const SEQUENCE = JSON.stringify({ rules: [{ sequence: ['z.test.ts', 'a.test.ts'] }] }, undefined, 2)

forEachHost('two configs with different roots have their own rules', async (host) => {
  const project = host.project({
    'src/unit.test.ts': `it('unit', () => trace('unit'))`,
    'test/a.test.ts': `it('a', () => trace('a'))`,
    'test/z.test.ts': `it('z', () => { trace('z'); boom() })`,
    'test/aftertaste.json': `\uFEFF${SEQUENCE.replaceAll('\n', '\r\n')}`,
  })
  const runIn = (root) =>
    project.run({
      args: host.pick({ vitest: ['--root', root, '--config', '../vitest.config.mjs'], jest: ['--rootDir', root] }),
    })
  expect(await runIn('test')).toMatchObject({ exitCode: 1, trace: ['z'], outcomes: { a: 'blocked' } })
  expect(await runIn('src')).toMatchObject({ exitCode: 0, trace: ['unit'] })

  project.write({ 'src/aftertaste.json': SEQUENCE })
  const misplaced = await runIn('src')
  expect(misplaced).toMatchObject({ exitCode: 1, trace: [] })
  expect(misplaced.output).toContain('aftertaste.json:3 rules[0].sequence[1]')

  project.write({ 'src/aftertaste.json': '{}', 'package.json': `{ "aftertaste": ${SEQUENCE} }` })
  expect((await runIn('src')).output).toContain("Put those of one config in an aftertaste.json in that config's root")
})

forEachHost('watch mode follows a change of aftertaste.json', async (host) => {
  const project = host.project({
    'a.test.ts': `it('a', () => trace('a'))`,
    'z.test.ts': `it('z', () => boom())`,
    'aftertaste.json': '{}',
  })
  project.commit('package.json')
  const watching = project.start({ watch: true })
  expect((await watching.nextRun()).outcomes.a).toBe('passed')
  project.write({ 'aftertaste.json': SEQUENCE })
  expect((await watching.nextRun()).outcomes.a).toBe('blocked')
})

forEachHost('aftertaste.json does not pass for the package unnoticed', async (host) => {
  const project = host.project(
    {
      'a.test.ts': `configureGroup({ sequential: true }); it('a', () => boom()); it('b', () => {})`,
      'aftertaste.json': '{}',
      // What `resolve.tsconfigPaths` does with a `baseUrl` in Vite 8.
      'vitest.config.mjs': `import { aftertaste } from 'aftertaste/vitest'
        const resolveId = (id) => (id === 'aftertaste' ? process.cwd() + '/aftertaste.json' : undefined)
        export default { plugins: [{ name: 'base-url', enforce: 'pre', resolveId }, aftertaste()] }`,
    },
    { hostConfig: { moduleDirectories: ['<rootDir>', 'node_modules'] } },
  )
  const run = await project.run()
  // Jest 29 looks for a package's `exports` first.
  if (!host.label.startsWith('Jest 30')) expect(run.outcomes).toEqual({ a: 'failed', b: 'blocked' })
  else expect(run.stderr).toMatch(/gives .*aftertaste\.json, and not the package\. Put 'node_modules' first/)
})
