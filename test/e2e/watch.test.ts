import { expect } from 'vitest'
import { forEachHost, withoutSkipped } from '../harness/index.ts'

const passing = (name: string): string => `it('${name}', () => trace('${name}'));`
const seed = (body: string): string =>
  `after({ files: './schema.test.ts', pattern: 'migrates' }, () => { it('seeds', () => { trace('seeds'); ${body} }) })`

forEachHost('in watch mode a change reruns the file, its prerequisites and its dependants', async (host) => {
  const project = host.project({
    'schema.test.ts': passing('migrates') + passing('other'),
    'seed.test.ts': seed(''),
    'api.test.ts': `after({ files: './seed.test.ts' }, () => { ${passing('reads')} })`,
    'unrelated.test.ts': passing('unrelated'),
  })
  project.commit('.', ':!*.test.ts')
  const started = project.start({ watch: true, deadline: 60_000 })
  expect((await started.nextRun()).json).toMatchObject({ success: true, numTotalTests: 5, numPassedTests: 5 })

  /** Jest reruns all that differs from the last commit. */
  function change(file: string, source: string) {
    project.commit('.')
    project.write({ [file]: source })
    return started.nextRun()
  }

  const broken = await change('seed.test.ts', seed('boom()'))
  expect(broken.trace).toEqual(['migrates', 'seeds'])
  expect(withoutSkipped(broken.outcomes)).toEqual({ migrates: 'passed', seeds: 'failed', reads: 'blocked' })

  const api = `after({ files: './seed.test.ts' }, () => { ${passing('reads')} }) // edited`
  expect((await change('api.test.ts', api)).trace).toEqual(['migrates', 'seeds'])

  const mended = await change('seed.test.ts', seed(''))
  expect(mended.trace).toEqual(['migrates', 'seeds', 'reads'])
  expect(mended.files).toEqual(['api.test.ts', 'schema.test.ts', 'seed.test.ts'])
  expect(mended.json).toMatchObject({ success: true, numTotalTests: 4, numPassedTests: 3 })

  const rewired = await change('api.test.ts', `after({ files: './unrelated.test.ts' }, () => { ${passing('reads')} })`)
  expect(rewired.trace).toEqual(['unrelated', 'reads'])

  started.kill('SIGINT', 'group')
  const { output } = await started.done
  const totals = [...output.matchAll(/(?:Test Files|Test Suites:) +(.*)/g)].map(([, counts]) => counts)
  expect(totals[2], 'a failed file that is pulled in again counts once').toMatch(/^1 failed.*(\(3\)|3 total)$/)
  expect(await project.leftovers()).toEqual([])
})
