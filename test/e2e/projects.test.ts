import { expect } from 'vitest'
import { expectInOrder, type Files, forEachHost, type Host, withoutSkipped } from '../harness/index.ts'

const passing = (name: string): string => `it('${name}', () => trace('${name}'));`

const FILES: Files = {
  'db/schema.test.ts': `${passing('migrates')} it('breaks', () => boom())`,
  'api/orders.test.ts': `
    after({ project: 'store', pattern: 'migrates' }, () => { ${passing('reads')} })
    after({ project: 'store', files: 'db/*.test.ts' }, () => { ${passing('writes')} })
    after({ files: '**', pattern: '/breaks/ || /signs up/' }, () => { ${passing('stays in its project')} })`,
  'api/users.test.ts': passing('signs up'),
}

const NAMES = { api: 'web', db: 'store' }

/** In each layout only the root config mentions aftertaste. */
const LAYOUTS: Record<string, (host: Host) => { projects: unknown[]; configs: Files }> = {
  inline: (host) => ({
    projects: Object.entries(NAMES).map(([folder, name]) =>
      host.pick<object>({
        vitest: { test: { name, include: [`${folder}/*.test.ts`] } },
        jest: { displayName: name, testMatch: [`<rootDir>/${folder}/*.test.ts`], transform: {} },
      }),
    ),
    configs: {},
  }),
  'by path': (host) => ({
    projects: Object.keys(NAMES).map((folder) => host.pick({ vitest: folder, jest: `<rootDir>/${folder}` })),
    configs: Object.fromEntries(
      Object.entries(NAMES).map(([folder, name]) =>
        host.pick({
          vitest: [`${folder}/vitest.config.mjs`, `export default { test: { name: '${name}' } }`],
          jest: [`${folder}/jest.config.js`, `module.exports = { displayName: '${name}', transform: {} }`],
        }),
      ),
    ),
  }),
}

function projectOf(host: Host, layout: string, files: Files) {
  const { projects, configs } = LAYOUTS[layout](host)
  return host.project({ ...files, ...configs }, { hostConfig: { projects } })
}

for (const layout of Object.keys(LAYOUTS)) {
  forEachHost(`projects given ${layout} depend on each other, and PROJECT selects among them`, async (host) => {
    const project = projectOf(host, layout, FILES)
    const whole = await project.run({ workers: 2 })
    expect(whole.outcomes).toEqual({
      migrates: 'passed',
      breaks: 'failed',
      reads: 'passed',
      writes: 'blocked',
      'signs up': 'passed',
      'stays in its project': 'passed',
    })
    expectInOrder(whole.trace, ['migrates', 'reads'])
    expectInOrder(whole.trace, ['signs up', 'stays in its project'])
    expect(whole.reasons.writes).toMatch(/^blocked by breaks.*store/)

    const part = await project.run({ env: { AFTERTASTE_PATTERN: 'PROJECT == "web" && /reads/ || PROJECT == ""' } })
    expect(part).toMatchObject({ exitCode: 0, trace: ['migrates', 'reads'] })
  })
}

forEachHost('a target in a project that the host was told not to load is an error', async (host) => {
  const run = await projectOf(host, 'inline', FILES).run({
    args: ['-t', 'reads', host.pick({ vitest: '--project=web', jest: '--selectProjects=web' })],
  })
  expect(run, run.output).toMatchObject({ exitCode: 1, trace: [] })
  expect(run.output).toContain('If a flag leaves it out, select it too.')
})

forEachHost(
  'a file in two projects waits in each for its own project, and an unknown project is an error',
  async (host) => {
    const projects = ['old', 'new'].map((name) =>
      host.pick<object>({
        vitest: { test: { name, env: { EDITION: name } } },
        jest: { displayName: name, globals: { EDITION: name }, transform: {} },
      }),
    )
    const edition = `(globalThis.EDITION ?? process.env.EDITION)`
    const run = await host.run(
      {
        'db.test.ts': `it('migrates', () => { if (${edition} === 'old') boom(); trace('migrates') })`,
        'api.test.ts': `after({ files: './db.test.ts' }, () => { it('reads', () => trace('reads ' + ${edition})) })`,
        'lost.test.ts': `after({ project: 'nwe' }, () => { ${passing('lost')} })`,
      },
      { hostConfig: { projects }, workers: 2 },
    )
    expect(run.trace).toEqual(['migrates', 'reads new'])
    expect(Object.values(withoutSkipped(run.file('api.test.ts').outcomes)).sort()).toEqual(['blocked', 'passed'])
    expect(run.file('lost.test.ts')).toMatchObject({ failed: true, message: expect.stringContaining('nwe') })
  },
)
