import { join } from 'node:path'
import { Reader } from '@aftertaste/coordinator/reading/index'
import { Sieve } from '@aftertaste/coordinator/suite/sieve'
import { parsePattern } from '@aftertaste/core/pattern/index'
import fc from 'fast-check'
import { expect } from 'vitest'
import { HELPER, patternsFor, richProgram, styles } from '../../packages/coordinator/test/reading-programs.ts'
import { FULL_MATRIX, forEachHost } from '../harness/index.ts'

const FILES = {
  'a.test.ts': "it('adds', () => {}); it.each([1, 2])('row %i', () => {})",
  'b.test.ts': "after({ files: 'c.test.ts' }, () => { it('pays', () => {}) })",
  'c.test.ts': "it('opens', () => {})",
  'd.test.ts': "describe('env', () => { it('is ' + process.env.NODE_ENV, () => {}) })",
}
const SAY_PARSER = `process.on('exit', () => {
  if (Object.keys(require.cache).some((path) => path.includes('oxc-parser'))) console.error('parser loaded')
})`

forEachHost('a pattern loads the files that may match and their prerequisites', async (host) => {
  const project = host.project({ ...FILES, 'say.cjs': SAY_PARSER })
  const env = { NODE_OPTIONS: '--require ./say.cjs' }
  const cold = await project.run({ cli: true, env, args: ['-p', '$1 == "pays"'] })
  expect(cold.outcomes).toEqual({ pays: 'passed', opens: 'passed' })
  expect(cold.output).toContain('parser loaded')

  const warm = await project.run({ cli: true, env, args: ['-p', 'row 2'] })
  expect(warm.files).toEqual(['a.test.ts', 'd.test.ts'])
  expect(warm.outcomes['row 2']).toBe('passed')
  expect(warm.output).not.toContain('parser loaded')

  const explained = await project.exec('aftertaste', ['explain', '-p', 'row 2'])
  expect(explained.stdout).toContain(
    '1 file had to be loaded to rule out a match:\n  d.test.ts: the name "env > is …" is only partly known',
  )
})

forEachHost('a pattern that selects nothing is judged on every file', async (host) => {
  const project = host.project(FILES)
  for (const command of ['run', 'list']) {
    const run = await project.exec('aftertaste', [command, '-p', 'opems'])
    expect(run.exitCode).toBe(1)
    expect(run.output).toContain('selects none of the 6 tests')
    expect(run.output).toContain('opens')
  }
})

forEachHost('selection by reading equals selection by loading, for generated files', async (host) => {
  const sources = [...styles, ...fc.sample(richProgram, { seed: 6, numRuns: FULL_MATRIX ? 100 : 4 })]
  const files = Object.fromEntries(sources.map((source, index) => [`${index}.test.ts`, source]))
  const hostConfig = host.pick({ vitest: { isolate: false, globals: true }, jest: {} })
  const project = host.project({ ...files, 'helper.js': HELPER }, { hostConfig })
  const env = { U: JSON.stringify({ on: true, text: 's', key: 'k', list: ['q'] }) }
  const list = async (...args) =>
    JSON.parse((await project.exec('aftertaste', ['list', '--json', ...args], { env })).stdout)

  const all = await list()
  expect(new Set(all.map(({ file }) => file)).size).toBe(sources.length)
  const reader = new Reader({ host: host.name })
  for (const file of Object.keys(files)) {
    for (const [index, { path }] of all.filter((test) => test.file === file).entries()) {
      for (const text of patternsFor(path, index + 1)) {
        const sieve = new Sieve(reader, [parsePattern(text)])
        expect(sieve.keeps({ file, path: join(project.root, file) }), `${text} in ${files[file]}`).toBe(true)
      }
    }
  }
  const pattern = parsePattern('$NF == "e s" || $1 == "d4" || $2 == "inner"')
  expect(await list('-p', pattern.text)).toEqual(all.filter((test) => pattern.matches(test)))
})
