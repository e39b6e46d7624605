import { expect } from 'vitest'
import { expectInOrder, type Files, forOneHost, sharedRun, withAlias, withoutSkipped } from '../harness/index.ts'

const passing = (name: string): string => `it('${name}', () => trace('${name}'));`
const failing = (name: string): string => `it('${name}', () => { trace('${name}'); boom() });`

const DB = { 'db.test.ts': passing('migrates') + passing('other') }
const MIGRATED = `{ files: './db.test.ts', pattern: 'migrates' }`
const AFTER_DB = `export function afterDb(body) { after(${MIGRATED}, body) }`
const READS = `() => { ${passing('wanted')} }`

/** Ways to write one dependency as a literal. */
const LITERALS: Record<string, (folder: string) => Files> = {
  'in the file': () => ({ 'api.test.ts': `after(${MIGRATED}, ${READS})` }),
  'in a local function': () => ({
    'api.test.ts': `const afterDb = (body) => after(${MIGRATED}, body); afterDb(${READS})`,
  }),
  'in a helper': () => ({
    'needs.js': AFTER_DB,
    'api.test.ts': `import { afterDb } from './needs.js'; afterDb(${READS})`,
  }),
  'behind an alias and a barrel': (folder) => ({
    'needs.js': AFTER_DB,
    'index.js': `import { afterDb as inner } from './needs.js'; export const afterDb = inner`,
    'api.test.ts': `import { afterDb as withDb } from '@/../${folder}/index.js'; withDb(${READS})`,
  }),
  'in a method of a helper': () => ({
    'needs.js': `export const needs = { db(body) { after(${MIGRATED}, body) } }`,
    'api.test.ts': `import { needs } from './needs.js'; needs.db(${READS})`,
  }),
  'in a helper that declares the tests too': () => ({
    'suite.js': `export const apiSuite = () => after(${MIGRATED}, ${READS})`,
    'api.test.ts': `import { apiSuite } from './suite.js'; apiSuite()`,
  }),
  'in a module that is only imported': () => ({
    'suite.js': `after(${MIGRATED}, ${READS})`,
    'api.test.ts': `import './suite.js'`,
  }),
  'on a step that another pulls in': () => ({
    'api.test.ts': `sequentialGroup('api', () => { after(${MIGRATED}, () => { it('opens', () => {}) }); ${passing('wanted')} })`,
  }),
}

const SELECTIONS = { 'no filter': [], 'a path': ['api.test'], 'a pattern': ['-p', '$NF == "wanted"'] }

for (const [selection, args] of Object.entries(SELECTIONS)) {
  const options = (host) => ({ ...withAlias(host), cli: true, args, countLoads: true, workers: 2 })

  sharedRun(`with ${selection}`, options, ({ add, folder, overall }) => {
    add({ 'src/empty.js': '' })
    for (const [style, filesIn] of Object.entries(LITERALS)) {
      folder(
        `a literal target ${style} costs no second load`,
        (name) => ({ ...DB, ...filesIn(name) }),
        ({ trace, loads }) => {
          expectInOrder(trace, ['migrates', 'wanted'])
          expect(loads).toEqual({ 'db.test.ts': 1, 'api.test.ts': 1 })
        },
      )
    }

    folder(
      'files that all look in each other for one test are loaded once',
      {
        ...DB,
        ...Object.fromEntries(
          ['a', 'b', 'c'].map((name) => [
            `${name}-api.test.ts`,
            `after({ files: './*', pattern: 'migrates' }, () => { it('wanted', () => trace('${name}')) })`,
          ]),
        ),
      },
      ({ trace, loads }) => {
        for (const name of ['a', 'b', 'c']) expectInOrder(trace, ['migrates', name])
        expect(Object.values(loads)).toEqual([1, 1, 1, 1])
      },
    )

    folder(
      'a hint that is wrong pulls nothing in and is no error',
      {
        'db.test.ts': `${passing('migrates')} after({ files: './api.test.ts' }, () => { ${passing('closes')} })`,
        'needs.js': `${AFTER_DB}
          export const afterNothing = (body) => after({ files: './missing/**', pattern: '$1 ==' }, body)
          export function perhaps(body) { if (process.env.NEVER) afterDb(body); else body() }`,
        'api.test.ts': `import { perhaps } from './needs.js'; perhaps(${READS})
          for (const name of []) after({ files: './missing.test.ts' }, ${READS})
          after({ files: './db.test.ts', pattern: 'migrates' }, () => { it.skip('wanted', () => {}) })`,
      },
      ({ trace }) => expect(trace.toSorted()).toEqual(args.length > 0 ? ['wanted'] : ['closes', 'migrates', 'wanted']),
    )

    overall('the run passes', (run) => expect(run.exitCode, run.output).toBe(0))
  })

  const API = `after({ files: './db/**', pattern: 'migrates' }, ${READS})`
  const isBlocked = ({ outcomes, trace }) => {
    expect(outcomes).toMatchObject({ 'migrates billing': 'failed', 'migrates views': 'passed', wanted: 'blocked' })
    expect(trace).not.toContain('wanted')
  }

  sharedRun(
    `a prerequisite that the source does not show, with ${selection}`,
    (host) => ({ ...options(host), ...withAlias(host, { setUp: './set-up.js' }) }),
    ({ add, folder }) => {
      add({
        'set-up.js': `import { schemas } from '@/registry.js'; schemas.push('billing')
          if (expect.getState().testPath.includes('setup-file/db/schemas')) { ${failing('migrates billing')} }`,
        'src/registry.js': 'export const schemas = []',
      })
      const suite = { 'api.test.ts': API, 'db/views.test.ts': passing('migrates views') }

      folder(
        'is named by state',
        {
          ...suite,
          'db/schemas.test.ts': `import { schemas } from '@/registry.js'; it.each(schemas)('migrates %s', () => boom())`,
        },
        isBlocked,
      )
      folder(
        'is declared by an import',
        {
          ...suite,
          'db/shared.js': `${failing('migrates billing')} export const name = 1`,
          'db/schemas.test.ts': `import { name } from './shared.js'; it('other', () => expect(name).toBe(1))`,
        },
        isBlocked,
      )
      folder('is declared by a setup file', { ...suite, 'db/schemas.test.ts': passing('other') }, isBlocked)
      folder(
        'may be in a file that does not load',
        {
          'api.test.ts': API,
          'db/schemas.test.ts': `import { name } from './missing.js'; it('other', () => expect(name).toBe(1))`,
        },
        ({ outcomes }) => expect(outcomes.wanted).toBe('blocked'),
      )
    },
  )
}

forOneHost('a dependency that may not apply costs a second load only where it does apply', async (host) => {
  const generated = (name) => `for (const name of ['${name}'].values()) it(name, () => trace(name))`
  const project = host.project(
    {
      ...DB,
      'a.test.ts': `after({ files: 'db.test.ts' }, () => { ${generated('a')} })`,
      'b.test.ts': `after({ files: 'db.test.ts' }, () => { ${generated('wanted')} })`,
      'c.test.ts': `after({ files: 'seed.test.ts' }, () => { ${generated('c')} })`,
      'seed.test.ts': `${passing('free seed')} after(${MIGRATED}, () => { ${passing('seeds')} })`,
      'free.test.ts': passing('free'),
    },
    { countLoads: true },
  )
  for (const [pattern, ran, twice] of [
    ['$1 == "free"', ['free'], []],
    ['$1 == "wanted"', ['migrates', 'other', 'wanted'], ['b.test.ts']],
    ['$1 == "c" || /free/', ['c', 'free', 'free seed', 'migrates', 'seeds'], ['c.test.ts']],
  ]) {
    const run = await project.run({ cli: true, workers: 1, args: ['-p', pattern] })
    expect([run.exitCode, run.trace.toSorted()]).toEqual([0, ran])
    expect(Object.keys(run.loads).filter((file) => run.loads[file] > 1)).toEqual(twice)
  }
})

const HIDES = (name: string): Files => ({
  'shared.js': `${passing(name)} export const name = 1`,
  'hides.test.ts': `import { name } from './shared.js'; it('other', () => expect(name).toBe(1))`,
})

forOneHost('list shows a prerequisite that the source does not', async (host) => {
  const project = host.project({
    ...DB,
    ...HIDES('migrates too'),
    'api.test.ts': `after({ files: '**', pattern: 'migrates' }, ${READS})`,
  })
  const { stdout } = await project.exec('aftertaste', ['list', '-p', 'wanted'])
  expect(stdout).toContain('hides.test.ts > migrates too (pulled in)')
})

forOneHost('a hidden prerequisite in a file that waits for its dependant fails the run', async (host) => {
  const files = HIDES('migrates too')
  const run = await host.run({
    ...DB,
    ...files,
    'hides.test.ts': `${files['hides.test.ts']}; after({ files: 'api.test.ts' }, () => { ${passing('later')} })`,
    'api.test.ts': `after({ files: '**', pattern: 'migrates' }, ${READS})`,
  })
  expect(run.exitCode).toBe(1)
  expect(run.stderr).toContain('api.test.ts did not wait for hides.test.ts')
})

/** Reasons to load `hides.test.ts`, whose source shows no match for the pattern. */
const LOADED_ANYWAY = {
  'a prerequisite': { target: `{ files: 'hides.test.ts', pattern: 'other' }`, ran: ['wanted too', 'wanted'] },
  'an AllSucceed target that covers it': {
    target: `{ files: '{db,hides}.test.ts', pattern: 'migrates' }`,
    ran: ['wanted too'],
  },
  'an AllFinish target that seems to match nothing': {
    target: `'AllFinish', { files: 'hides.test.ts', pattern: 'too' }`,
    ran: ['wanted too', 'wanted'],
  },
  'a rule that seems unused': { rules: [{ tests: 'too', sequential: 'AllSucceed' }], ran: ['wanted too'] },
}

for (const [reason, { target, rules = [], ran }] of Object.entries(LOADED_ANYWAY)) {
  forOneHost(`a skipped file that is loaded for ${reason} runs the match that it hides`, async (host) => {
    const project = host.project(
      {
        ...DB,
        ...HIDES('wanted too'),
        'shared.js': `${failing('wanted too')} export const name = 1`,
        'api.test.ts': target ? `after(${target}, ${READS})` : passing('wanted'),
      },
      { config: { rules } },
    )
    const run = await project.run({ cli: true, workers: 2, args: ['-p', 'wanted'] })
    expect(run).toMatchObject({ exitCode: 1, outcomes: { wanted: 'passed', 'wanted too': 'failed' } })
    expectInOrder(run.trace, ran)
    const { stdout } = await project.exec('aftertaste', ['list', '-p', 'wanted'])
    expect(stdout).toContain('hides.test.ts > wanted too\n')
  })
}

forOneHost('the only match runs though its file was first loaded for a target', async (host) => {
  const project = host.project({
    ...HIDES('migrates'),
    'api.test.ts': `after({ files: 'hides.test.ts', pattern: 'migrates' }, () => { it(String(1), () => {}) })`,
  })
  const run = await project.run({ cli: true, args: ['-p', 'migrates'] })
  expect([run.exitCode, run.trace]).toEqual([0, ['migrates']])
  expect((await project.exec('aftertaste', ['list', '-p', 'migrates'])).stdout).toBe('hides.test.ts > migrates\n')
})

forOneHost('a hidden match that turns up after its clean-up has started fails the run', async (host) => {
  const run = await host.run(
    { ...HIDES('wanted too'), 'api.test.ts': `after('AllFinish', { files: 'hides.test.ts' }, ${READS})` },
    { config: { rules: [{ tests: 'too', sequential: 'AllSucceed' }] }, cli: true, args: ['-p', 'wanted'] },
  )
  expect(run.exitCode).toBe(1)
  expect(run.stderr).toMatch(/api.test.ts did not wait for hides.test.ts.*--load-all/)
})

forOneHost('a rule is called unused only once its files are loaded', async (host) => {
  const files = { ...HIDES('hidden'), 'api.test.ts': passing('wanted') }
  const runWith = (tests) =>
    host.run(files, { config: { rules: [{ tests, sequential: 'AllSucceed' }] }, cli: true, args: ['-p', 'wanted'] })
  const used = await runWith('hidden')
  expect([used.exitCode, withoutSkipped(used.outcomes)]).toEqual([0, { wanted: 'passed' }])
  expect(await runWith('absent')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('so the rule orders nothing'),
  })
})
