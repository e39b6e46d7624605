import { mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { type Files, forEachHost, forOneHost, sharedRun, withAlias, withoutSkipped } from '../harness/index.ts'

const FILES = {
  'a.test.ts': "it('adds', () => {}); it.each([1, 2])('row %i', () => {})",
  'b.test.ts': "after({ files: 'c.test.ts' }, () => { it('pays', () => {}) })",
  'c.test.ts': "it('opens', () => {})",
  'd.test.ts': "describe('env', () => { it('is ' + process.env.NODE_ENV, () => {}) })",
}
const SAY_PARSER = `process.on('exit', () => {
  if (Object.keys(require.cache).some((path) => path.includes('oxc-parser'))) console.error('parser loaded')
})`

/** It breaks an assumption of the reader: an import that binds a name declares a test. */
const HIDDEN: Files = {
  'contract.js': "it('wanted too', () => boom()); export const name = 'contract'",
  'hidden.test.ts': "import { name } from './contract.js'; it('other', () => expect(name).toBe('contract'))",
}

const loadedBy = ({ loads }) => Object.keys(loads).sort()

forEachHost('a pattern loads the files that may match and their prerequisites, and counts the rest', async (host) => {
  const project = host.project({ ...FILES, 'say.cjs': SAY_PARSER }, { countLoads: true })
  const env = { NODE_OPTIONS: '--require ./say.cjs' }
  const cold = await project.run({ cli: true, env, args: ['-p', '$1 == "pays"'] })
  expect(cold.outcomes).toEqual({ pays: 'passed', opens: 'passed' })
  expect(cold.loads).toEqual({ 'b.test.ts': 1, 'c.test.ts': 1 })
  expect(cold.stderr).toMatch(/^Skipped 2 files .* --load-all\b.*$/m)
  expect(cold.output).toContain('parser loaded')

  const warm = await project.run({ cli: true, env, args: ['-p', 'row 2'] })
  expect(warm.files).toEqual(['a.test.ts', 'd.test.ts'])
  expect(warm.outcomes['row 2']).toBe('passed')
  expect(warm.output).not.toContain('parser loaded')

  const explained = await project.exec('aftertaste', ['explain', '-p', 'row 2'])
  expect(explained.stdout).toContain(
    '1 file had to be loaded to rule out a match:\n  d.test.ts: the name "env > is …" is only partly known',
  )
  expect(explained.stdout).toContain('Skipped 2 files')
})

forOneHost('explain does not call a file that holds a prerequisite a needless load', async (host) => {
  const project = host.project({ ...FILES, 'c.test.ts': "it('opens ' + process.env.NODE_ENV, () => {})" })
  const { stdout } = await project.exec('aftertaste', ['explain', '-p', 'pays'])
  expect(stdout).toContain('1 file had to be loaded to rule out a match:\n  d.test.ts')
})

forOneHost('with no parser every file is loaded, and nothing is kept for the next run', async (host) => {
  const broken = `const Module = require('node:module'), { _load } = Module
    Module._load = (name, ...rest) => name.startsWith('oxc-parser') ? require('./no-such-binary') : _load(name, ...rest)`
  const project = host.project({ ...FILES, 'broken.cjs': broken })
  const options = { cli: true, args: ['-p', '$1 == "pays"'] }
  const run = await project.run({ ...options, env: { NODE_OPTIONS: '--require ./broken.cjs' } })
  expect([run.exitCode, withoutSkipped(run.outcomes)]).toEqual([0, { pays: 'passed', opens: 'passed' }])
  expect(run.stderr).not.toContain('Skipped')
  expect((await project.run(options)).stderr).toContain('Skipped 2 files')
})

forOneHost('a pattern that selects nothing is judged on every file', async (host) => {
  const project = host.project(FILES)
  for (const command of ['run', 'list']) {
    const run = await project.exec('aftertaste', [command, '-p', 'opems'])
    expect(run.exitCode).toBe(1)
    expect(run.output).toContain('selects none of the 6 tests')
    expect(run.output).toContain('opens')
    expect(run.output).not.toContain('--load-all')
  }
})

forOneHost('a match that the reader cannot see is found if nothing else matches', async (host) => {
  const project = host.project({ ...FILES, ...HIDDEN })
  for (const args of [
    ['-p', 'wanted'],
    ['-p', '$NF == "wanted too"', '--passWithNoTests'],
  ]) {
    const run = await project.run({ cli: true, args })
    expect([run.exitCode, withoutSkipped(run.outcomes)]).toEqual([1, { 'wanted too': 'failed' }])
  }
})

forOneHost('--load-all, its variable, its key and CI each turn skipping off', async (host) => {
  const files = { ...HIDDEN, 'plain.test.ts': "it('wanted', () => {})" }
  const project = host.project(files)
  const configured = host.project(files, { config: { loadAll: true } })
  const ways = [
    [project, [], {}, false],
    [project, ['--load-all'], {}, true],
    [project, [], { AFTERTASTE_LOAD_ALL: '1' }, true],
    [project, [], { CI: 'true' }, true],
    [project, ['--no-load-all'], { CI: 'true' }, false],
    [configured, [], {}, true],
  ]
  for (const [where, args, env, loadsAll] of ways) {
    const run = await where.run({ cli: true, args: ['-p', 'wanted', ...args], env })
    expect([run.exitCode, run.files.length, run.stderr.includes('Skipped 1 file ')], run.output).toEqual(
      loadsAll ? [1, 2, false] : [0, 1, true],
    )
  }
})

forEachHost('FILENAME rules files out with no reading, even under CI and when nothing matches', async (host) => {
  const files = { ...FILES, 'opaque.test.ts': "require('./missing')", 'say.cjs': SAY_PARSER }
  const project = host.project(files, { countLoads: true })
  const env = { NODE_OPTIONS: '--require ./say.cjs' }
  for (const more of [{}, { CI: '1' }]) {
    const run = await project.run({ cli: true, env: { ...env, ...more }, args: ['-p', 'FILENAME == "c.test.ts"'] })
    expect([run.exitCode, run.loads]).toEqual([0, { 'c.test.ts': 1 }])
    expect(run.output).not.toMatch(/parser loaded|--load-all/)
  }

  const typo = await project.run({ cli: true, args: ['-p', 'glob("{a,c}.*") && /opems/'] })
  expect([typo.exitCode, loadedBy(typo)]).toEqual([1, ['a.test.ts', 'c.test.ts']])
  expect(typo.stderr).toMatch(/none of the 4 tests.*opens.*FILENAME or PROJECT rules out 3 more files/s)

  for (const command of ['run', 'list']) {
    const none = await project.exec('aftertaste', [command, '-p', 'FILENAME ~ /opaqe/'])
    expect([none.exitCode, none.loads]).toEqual([1, {}])
    expect(none.stderr).toMatch(/selects none of the 5 test files:.*Nearest files:\s+opaque\.test\.ts/s)
    expect(none.output).not.toContain('code 0')
  }
})

const PACKAGE: Files = {
  'node_modules/schema/package.json': '{}',
  'node_modules/schema/index.js': { raw: 'exports.config = exports.string = () => ({ rows: [] })' },
}

sharedRun(
  'in an application',
  (host) => ({
    ...withAlias(host, { setUp: './set-up.js' }),
    cli: true,
    args: ['-p', 'wanted'],
  }),
  ({ add, scenario, overall }) => {
    add({
      ...PACKAGE,
      'set-up.js': "import '@/one.js'; import { config } from 'schema'; config()",
      'src/one.js': 'export const one = 1',
      'src/user.js': "import { string } from 'schema'; export const user = string()",
      'src/rows.js': `import { string } from 'schema'
        let all = []
        for (const x of string().rows.entries()) all = [...all, { label: x.map((y) => y.map(String)), get: () => x }]
        export const rows = all.sort((a, b) => a.label - b.label)`,
      'alias.test.ts': "import { one } from '@/one.js'; it('is one', () => expect(one).toBe(1))",
      'package-call.test.ts': "import { user } from '@/user.js'; it('is a user', () => expect(user).toBeDefined())",
      'loops.test.ts': "import { rows } from './src/rows.js'; it('has no rows', () => expect(rows).toEqual([]))",
    })
    scenario('the match runs', "it('wanted', () => {})", ({ outcomes }) =>
      expect(outcomes).toEqual({ wanted: 'passed' }),
    )
    overall('no alias, package call, setup file or loop in a module gets another file loaded', (run) => {
      expect([run.exitCode, run.files]).toEqual([0, ['the-match-runs.test.ts']])
      expect(run.stderr).toContain('Skipped 3 files')
    })
  },
)

sharedRun(
  'names that only loading shows',
  (host) => ({
    hostConfig: host.pick({
      vitest: { setupFiles: ['./set-up.js'], globals: true, env: { DB: 'postgres' } },
      jest: { setupFilesAfterEnv: ['./set-up.js'], globals: { DB: 'postgres' } },
    }),
    prepare({ root }) {
      mkdirSync(join(root, 'node_modules'), { recursive: true })
      symlinkSync(join(root, 'packages/contract'), join(root, 'node_modules/contract'), 'junction')
    },
    cli: true,
    args: ['-p', 'postgres'],
  }),
  ({ host, add, scenario }) => {
    const finds =
      (name) =>
      ({ outcomes }) =>
        expect(withoutSkipped(outcomes)).toEqual({ [name]: 'passed' })
    const load = (specifier) => host.pick({ vitest: `await import(${specifier})`, jest: `require(${specifier})` })
    const body = host.pick({ vitest: 'async ()', jest: '()' })
    add({
      'set-up.js': `import { adapters } from './registry.js'
        adapters.push('postgres')
        globalThis.itEmits = (name) => it('emits ' + name, () => {})
        globalThis.DB ??= process.env.DB`,
      'registry.js': "export const adapters = ['memory']",
      'shared.js': "it('saves', () => {})",
      'packages/contract/package.json': '{ "name": "contract" }',
      'packages/contract/index.js': { raw: "it('meets the contract', () => {})" },
    })
    scenario('a plain match, so that no file is loaded for want of one', "it('postgres', () => {})", finds('postgres'))
    scenario(
      'a global of the config',
      "globalThis.DB ??= 'sqlite'; it('saves to ' + DB, () => {})",
      finds('saves to postgres'),
    )
    scenario(
      'a global function of a setup file',
      "describe('pool', () => { it('opens', () => {}); itEmits('postgres') })",
      finds('pool.emits postgres'),
    )
    scenario(
      'state that a setup file changed',
      "import { adapters } from './registry.js'; describe.each(adapters)('%s', () => { it('connects', () => {}) })",
      finds('postgres.connects'),
    )
    scenario(
      'a module that is loaded again',
      `for (const driver of ['sqlite', 'postgres']) {
        describe(driver, ${body} => { ${host.pick({ vitest: 'vi', jest: 'jest' })}.resetModules(); ${load("'./shared.js'")} })
      }`,
      finds('postgres.saves'),
    )
    scenario(
      'a linked package',
      `it('loads', () => {}); describe('postgres', ${body} => { ${load("'contract'")} })`,
      finds('postgres.meets the contract'),
    )
  },
)

forOneHost('the cache grows with the test files, not with what they import', async (host) => {
  const ids = [...Array(200).keys()]
  const project = host.project({
    ...Object.fromEntries(ids.map((id) => [`src/${id}.js`, `export const fn${id} = () => ${id}`])),
    ...Object.fromEntries(
      ids.map((id) => [
        `${id}.test.ts`,
        `import { all } from './src/index.js'; it('fn${id} adds', () => expect(all).toBeDefined())`,
      ]),
    ),
    'src/index.js': `${ids.map((id) => `import { fn${id} } from './${id}.js'`).join('\n')}\nexport const all = []`,
  })
  const run = await project.run({ cli: true, args: ['-p', 'fn77 adds'] })
  expect(run.outcomes).toEqual({ 'fn77 adds': 'passed' })
  const cache = join(project.root, 'node_modules/.cache/aftertaste')
  const bytes = readdirSync(cache).reduce((sum, name) => sum + statSync(join(cache, name)).size, 0)
  expect(bytes / ids.length).toBeLessThan(500)
})
