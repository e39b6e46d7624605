import { expect } from 'vitest'
import {
  type Files,
  forEachHost,
  type Host,
  type HostName,
  type Options,
  sharedRun,
  withoutSkipped,
} from '../harness/index.ts'

const passing = (name: string): string => `it('${name}', () => trace('${name}'));`

interface Way {
  options: (host: Host) => Options
  /** The start of the wanted test's declaration, up to its body. */
  wanted?: string
  /** It selects whole files, so the wanted file holds no other test. */
  byFile?: boolean
  only?: HostName
}

const WANTED_FILE = 'api/wanted.test.ts'

/** Each way selects the test on the first line of the wanted file. */
const WAYS: Record<string, Way> = {
  '--pattern': { options: () => ({ cli: true, args: ['--pattern', 'wanted'] }) },
  '-t': { options: () => ({ args: ['-t', 'wanted'] }) },
  '.only': { options: () => ({ args: [WANTED_FILE] }), wanted: `it.only('wanted',` },
  'a path': { options: () => ({ args: [WANTED_FILE] }), byFile: true },
  'file:line': { options: () => ({ args: [`${WANTED_FILE}:1`] }), only: 'vitest' },
  'a tag': {
    options: () => ({ hostConfig: { tags: [{ name: 'smoke' }] }, args: ['--tags-filter=smoke'] }),
    wanted: `it('wanted', { tags: ['smoke'] },`,
    only: 'vitest',
  },
  'changed files': {
    options: (host) => ({
      prepare: (project) => project.commit('.', `:!${WANTED_FILE}`),
      args: [host.pick({ vitest: '--changed', jest: '--onlyChanged' })],
    }),
    byFile: true,
  },
  '--findRelatedTests': { options: () => ({ args: ['--findRelatedTests', WANTED_FILE] }), byFile: true, only: 'jest' },
}

function suiteFor({ wanted = `it('wanted',`, byFile }: Partial<Way>): Files {
  return {
    [WANTED_FILE]: `after({ files: '../db/seed.test.ts', pattern: 'seeds' }, () => { after('AllFinish', { files: 'other.test.ts' }, () => { ${wanted} () => trace('wanted')) }) })
      ${byFile ? '' : `after({ files: 'other.test.ts' }, () => { ${passing('unselected')} })`}`,
    'db/seed.test.ts': `
      after({ files: './schema.test.ts', pattern: 'migrates' }, () => { ${passing('seeds')} })
      after({ files: 'other.test.ts' }, () => { ${passing('not needed')} })`,
    'db/schema.test.ts': `
      sequentialGroup('schema', () => {
        afterAll(() => trace('closes'))
        ${passing('connects')} ${passing('migrates')} ${passing('rolls back')}
      })
      describe('unused', () => { beforeAll(() => trace('unused hook')); ${passing('unused')} })`,
    'other.test.ts': passing('other'),
  }
}

const PULLED_IN = ['connects', 'migrates', 'closes', 'seeds', 'wanted']

for (const [name, way] of Object.entries(WAYS)) {
  forEachHost(
    `selecting by ${name} pulls in only the needed tests of other files`,
    async (host) => {
      // It has no tags.
      if (name === 'a tag' && host.is('vitest-3', 'vitest-4.0')) return
      const run = await host.run(suiteFor(way), way.options(host))
      expect(run, run.output).toMatchObject({ exitCode: 0, trace: PULLED_IN, json: { numPassedTests: 4 } })
      expect(run.stderr).toContain('3 tests pulled in')
    },
    way.only,
  )
}

sharedRun('with .only and no other filter', {}, ({ folder }) => {
  folder(
    'a target that .only leaves out of its own file is pulled in',
    {
      'db.test.ts': `${passing('migrates')} ${passing('other')} it.only('focused', () => {})`,
      'api.test.ts': `after({ files: './db.test.ts', pattern: 'migrates' }, () => { ${passing('reads')} })`,
    },
    ({ trace, outcomes }) => {
      expect(trace).toEqual(['migrates', 'reads'])
      expect(outcomes).toMatchObject({ focused: 'passed', other: 'skipped' })
    },
  )
})

sharedRun('--no-deps across files', { cli: true, args: ['--no-deps', '--pattern', 'wanted'] }, ({ folder }) => {
  const api = `after({ files: './db.test.ts' }, () => { ${passing('wanted dependant')} })`

  folder('pulls nothing in', { 'api.test.ts': api, 'db.test.ts': passing('migrates') }, ({ trace }) =>
    expect(trace).toEqual(['wanted dependant']),
  )

  folder(
    'still blocks among the selected tests',
    { 'api.test.ts': api, 'db.test.ts': `${passing('other')} it('wanted target', () => boom())` },
    ({ outcomes }) =>
      expect(outcomes).toEqual({ other: 'skipped', 'wanted target': 'failed', 'wanted dependant': 'blocked' }),
  )
})

const BREAKABLE: Files = {
  'schema.test.ts': passing('migrates') + passing('other'),
  'seed.test.ts': `
    after({ files: './schema.test.ts', pattern: 'migrates' }, () => {
      it('seeds', () => { trace('seeds'); if (process.env.BROKEN) boom() })
    })`,
  'api.test.ts': `after({ files: './seed.test.ts' }, () => { ${passing('reads')} }); ${passing('bystander')}`,
}

forEachHost('--last-failed runs everything, then what failed or was blocked, then nothing', async (host) => {
  const project = host.project({
    ...BREAKABLE,
    'unloaded.test.ts': `if (process.env.BROKEN) boom(); it('loads', () => {})`,
  })
  const lastFailed = { cli: true, args: ['--last-failed'] }

  const first = await project.run({ ...lastFailed, env: { BROKEN: '1' } })
  expect(first.exitCode).toBe(1)
  expect(first.outcomes).toEqual({
    migrates: 'passed',
    other: 'passed',
    seeds: 'failed',
    reads: 'blocked',
    bystander: 'passed',
  })

  const second = await project.run(lastFailed)
  expect(second).toMatchObject({ exitCode: 0, trace: ['migrates', 'seeds', 'reads'] })
  expect(Object.keys(withoutSkipped(second.outcomes)).sort()).toEqual(['loads', 'migrates', 'reads', 'seeds'])

  const third = await project.run({ env: { AFTERTASTE_LAST_FAILED: '1' } })
  expect(third, third.output).toMatchObject({ exitCode: 0, trace: [] })
  expect(withoutSkipped(third.outcomes)).toEqual({})
})

forEachHost(
  '--onlyFailures pulls in the prerequisites of a file that failed, and runs the files that were blocked',
  async (host) => {
    const project = host.project(BREAKABLE)
    expect((await project.run({ env: { BROKEN: '1' } })).outcomes.seeds).toBe('failed')
    expect(await project.run({ args: ['--onlyFailures'] })).toMatchObject({
      exitCode: 0,
      trace: ['migrates', 'seeds', 'reads', 'bystander'],
    })
  },
  'jest',
)
