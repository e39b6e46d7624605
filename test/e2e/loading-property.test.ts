import { join } from 'node:path'
import { SketchCache } from '@aftertaste/coordinator/cache/sketches'
import { Prefilter } from '@aftertaste/coordinator/suite/prefilter'
import { parsePattern } from '@aftertaste/core/pattern/pattern'
import { quoteLiteral, quoteString } from '@aftertaste/core/pattern/quote'
import fc from 'fast-check'
import { expect } from 'vitest'
import { FULL_MATRIX, forEachHost } from '../harness/index.ts'
import { generatedFiles, SUPPORT } from './generated-files.ts'

const SEED = Number(process.env.PROPERTY_SEED ?? 13)
const MIXED_FILES = Number(process.env.PROPERTY_RUNS ?? (FULL_MATRIX ? 200 : 40))

/** Patterns that tell `path` from other paths in different ways. */
const patternsFor = (path) => [
  `$NF == ${quoteString(path.at(-1))}`,
  `$1 == ${quoteString(path[0])} && NF == ${path.length}`,
  `$${path.length} == ${quoteString(path.at(-1))} && $(NF - 1) != "other"`,
  `$0 == ${quoteString(path.join('.'))}`,
  quoteLiteral(path.join('.')),
  `NF == ${path.length} && length($NF) == ${path.at(-1).length} && tolower($NF) !~ /zz/`,
]

forEachHost('selecting with the reader equals selecting with --load-all, for generated files', async (host) => {
  const files = generatedFiles(host.pick({ vitest: 'vitest', jest: '@jest/globals' }), MIXED_FILES, SEED)
  const hostConfig = host.pick({
    vitest: { isolate: false, globals: true, setupFiles: ['./set-up.js'] },
    jest: { setupFilesAfterEnv: ['./set-up.js'] },
  })
  const project = host.project({ ...files, ...SUPPORT }, { hostConfig })
  async function list(...args) {
    const run = await project.exec('aftertaste', ['list', '--json', ...args])
    expect(run.exitCode, run.stderr).toBe(0)
    return JSON.parse(run.stdout)
  }

  // Each real test, with many patterns: the file that holds it is never skipped.
  const all = await list()
  const sketches = new SketchCache(project.root, host.name)
  const suite = Object.keys(files).map((file) => ({ file, project: '', path: join(project.root, file) }))
  for (const { file, path } of all) {
    for (const text of patternsFor(path)) {
      const { is } = new Prefilter([parsePattern(text)], sketches).prospectOf(suite.find((each) => each.file === file))
      expect(is, `${text} in ${files[file]}`).toBe('kept')
    }
  }
  const absent = new Prefilter([parsePattern('$NF == "absent"')], sketches)
  expect(suite.filter((file) => absent.prospectOf(file).is === 'skipped').length).toBeGreaterThan(suite.length / 3)

  // A sample of them, through the command.
  const sample = fc.sample(fc.constantFrom(...all), { seed: SEED, numRuns: 20 })
  const pattern = sample.map(({ path }) => patternsFor(path)[3]).join(' || ')
  const read = await list('-p', pattern)
  expect(read).toEqual(await list('-p', pattern, '--load-all'))
  expect(read).toEqual(expect.arrayContaining(sample))
})
