import { expect } from 'vitest'
import { expectNoInternalStack, type Files, forEachHost, type Host, passing } from '../harness/index.ts'

/** A monorepo whose packages `a` and `b` each give aftertaste a config of their own. */
function monorepo(host: Host, configs: { top?: object; a: object; b: object }): Files {
  const [top, a, b] = [configs.top, configs.a, configs.b].map((config) => JSON.stringify(config) ?? 'undefined')
  const vitest = (config: string, test: object) =>
    `import { aftertaste } from 'aftertaste/vitest'; export default { plugins: [aftertaste(${config})], test: ${JSON.stringify(test)} }`
  const jest = (config: string, own: object) =>
    `module.exports = require('aftertaste/jest').withAftertaste(${JSON.stringify({ transform: {}, ...own })}, ${config})`
  const projects = ['./a', './b']
  const tests = ['a', 'b'].flatMap((name) => [
    [`${name}/db/seed.test.ts`, `it('seeds', () => trace('${name} seeds'))`],
    [`${name}/api.test.ts`, `it('reads', () => trace('${name} reads')); it('is slow', () => trace('${name} is slow'))`],
  ])
  return {
    ...Object.fromEntries(tests),
    ...host.pick<Files>({
      vitest: {
        'vitest.config.mjs': vitest(top, { projects }),
        'a/vitest.config.mjs': vitest(a, { name: 'a' }),
        'b/vitest.config.mjs': vitest(b, { name: 'b' }),
      },
      jest: {
        'jest.config.js': jest(top, { projects }),
        'a/jest.config.js': jest(a, { displayName: 'a' }),
        'b/jest.config.js': jest(b, { displayName: 'b' }),
      },
    }),
  }
}

forEachHost("a project's own rules and pattern apply to that project, from either root", async (host) => {
  const a = { rules: [{ tests: { files: 'api.test.ts' }, after: { files: './db/**' } }] }
  const project = host.project(monorepo(host, { a, b: { pattern: '!/slow/' } }))
  const run = await project.run({ args: ['api.test'] })
  expect(run.exitCode, run.output).toBe(0)
  expect(run.trace.filter((event) => event.startsWith('a '))).toEqual(['a seeds', 'a reads', 'a is slow'])
  expect(run.trace.filter((event) => event.startsWith('b '))).toEqual(['b reads'])
  expect((await project.run({ args: ['api.test'], cwd: 'a' })).trace).toEqual(['a seeds', 'a reads', 'a is slow'])
})

forEachHost("a project's package.json counts as its own config, and its pattern must match there", async (host) => {
  const manifest = (aftertaste: object) => JSON.stringify({ aftertaste })
  const run = await host.run({
    ...monorepo(host, { a: {}, b: {} }),
    'a/package.json': manifest({ rules: [{ tests: { files: 'api.*' }, after: { files: 'db/*' } }] }),
    'b/package.json': manifest({ pattern: 'typo' }),
  })
  expect(run, run.output).toMatchObject({ exitCode: 1, trace: ['a seeds', 'a reads', 'a is slow'] })
  expect(run.stderr).toContain('of the project "b", "typo", matches none of that project\'s tests')
})

forEachHost(
  'projects with no name keep their own configs, and one that Jest would ignore says so',
  async (host) => {
    const files = monorepo(host, { a: { pattern: 'seeds' }, b: {} })
    for (const name of ['a/jest.config.js', 'b/jest.config.js'])
      files[name] = String(files[name]).replace(/,"displayName":"."/, '')
    const project = host.project(files)
    expect((await project.run()).trace.toSorted()).toEqual(['a seeds', 'b is slow', 'b reads', 'b seeds'])
    const replaced = await project.run({ args: ['--testSequencer=./own.js'], cwd: 'a' })
    expect(replaced).toMatchObject({
      exitCode: 1,
      trace: [],
      stderr: expect.stringContaining('--testSequencer takes the place of aftertaste'),
    })
    project.write({ 'jest.config.js': `module.exports = { projects: ['./a', './b'] }` })
    expect((await project.run()).stderr).toContain(
      'Warning: The rules and pattern given to withAftertaste() had no effect',
    )
  },
  'jest',
)

forEachHost('one name for a resource in two projects is an error if their modules differ', async (host) => {
  const config = { resources: { db: './db.mjs' } }
  const run = await host.run({ ...monorepo(host, { a: config, b: config }), 'a/db.mjs': '', 'b/db.mjs': '' })
  expect(run).toMatchObject({
    exitCode: 1,
    trace: [],
    stderr: expect.stringMatching(/`resources.db` in .* is both .*db\.mjs and /),
  })
})

forEachHost('a variable that a program deletes after one run does not reach its next', async (host) => {
  const once = host.pick({
    vitest: `await (await import('vitest/node')).startVitest('test', [], { watch: false })`,
    jest: `await (await import('node:module')).createRequire(import.meta.url)('jest').runCLI({ runInBand: true }, ['.'])`,
  })
  const project = host.project({
    'a.test.ts': `${passing('one')} ${passing('two')}`,
    'run.mjs': `process.env.AFTERTASTE_PATTERN = 'one'; ${once}; ${once}; delete process.env.AFTERTASTE_PATTERN; ${once}`,
  })
  const run = await project.shell('node run.mjs')
  expect(run.trace, run.output).toEqual(['one', 'one', 'one', 'two'])
})

forEachHost('settings that cannot be merged stop the run, and name both places', async (host) => {
  const run = await host.run(
    monorepo(host, { top: { locks: { db: 2 } }, a: { locks: { db: 2 } }, b: { locks: { db: 3 } } }),
  )
  expect(run).toMatchObject({ exitCode: 1, trace: [] })
  expect(run.stderr).toContain(
    '`locks.db` has one value in the top config, and another in the aftertaste config of the project "b".',
  )
  expectNoInternalStack(run.stderr)
})

forEachHost("a rule's target that matches no file stops the run before any test, and names the root", async (host) => {
  const files = { 'api.test.ts': passing('reads'), 'db.test.ts': passing('migrates') }
  const project = host.project(files, {
    config: { rules: [{ tests: { files: 'api.*' }, after: { files: 'bd.test.ts' } }] },
  })
  const run = await project.run()
  expect(run).toMatchObject({ exitCode: 1, trace: [] })
  expect(run.stderr).toMatch(/rules\[0\]\.after, .* matches no test file\.\s+Nearest file: db\.test\.ts/)
  expect(run.stderr).toContain(`A glob starts at the root, which is ${project.root}.`)
  expectNoInternalStack(run.stderr)
})

forEachHost('a mistyped glob stops a run of one project, and a glob for another project does not', async (host) => {
  const args = [host.pick({ vitest: '--project=a', jest: '--selectProjects=a' })]
  const configs = (tests: string, after: string) =>
    monorepo(host, {
      top: { rules: [{ tests: { files: tests }, after: { files: after }, type: 'AllFinish' }] },
      a: {},
      b: {},
    })
  const project = host.project(configs('b/api.test.ts', '**/b/{db,sql}/*'))
  expect((await project.run({ args })).trace.toSorted()).toEqual(['a is slow', 'a reads', 'a seeds'])
  for (const [key, files] of Object.entries({ tests: configs('a/apy.*', 'b/**'), after: configs('a/**', '**/bd/*') })) {
    project.write(files)
    const run = await project.run({ args })
    expect(run, run.output).toMatchObject({ exitCode: 1, trace: [] })
    expect(run.stderr).toMatch(new RegExp(`rules\\[0\\]\\.${key}, .* matches no file\\.`))
    expect(run.stderr).toContain(`A glob starts at the root, which is ${project.root}.`)
  }
})

forEachHost(
  "a project's own rule that matches no test fails a run of that project, and not of another",
  async (host) => {
    const a = { rules: [{ tests: { files: 'api.test.ts', pattern: 'raeds' }, after: { files: 'db/**' } }] }
    const project = host.project(monorepo(host, { a, b: {} }))
    const only = (name: string) => host.pick({ vitest: `--project=${name}`, jest: `--selectProjects=${name}` })
    const run = await project.run({ args: [only('a')] })
    expect(run.exitCode, run.output).toBe(1)
    expect(run.stderr).toContain('matches no test, so the rule orders nothing.')
    expect((await project.run({ args: [only('b')] })).exitCode).toBe(0)
  },
)

forEachHost('a glob that misses for a project, brackets or a flag names that cause', async (host) => {
  const waiting = (target: object) => `after(${JSON.stringify(target)}, () => { ${passing('waits')} })`
  const project = host.project({
    ...monorepo(host, { a: {}, b: {} }),
    'a/[id]/page.test.ts': passing('page'),
    'a/abroad.test.ts': waiting({ files: '../b/db/*' }),
    'a/brackets.test.ts': waiting({ files: './[id]/*' }),
    'a/mended.test.ts': waiting({ files: './\\[id\\]/*' }),
  })
  const run = await project.run()
  expect(run.file('a/abroad.test.ts').message).toContain(
    'b/db/seed.test.ts is in another project. To look there, add `project: "b"`.',
  )
  expect(run.file('a/brackets.test.ts').message).toContain(
    String.raw`To match a/[id]/page.test.ts, write "./\\[id\\]/*".`,
  )
  expect(run.trace).toContain('waits')
  const excluded = await host.run(
    { 'db.test.ts': passing('db'), 'api.test.ts': waiting({ files: './db.test.ts' }) },
    { args: [host.pick({ vitest: '--exclude=db.test.ts', jest: '--testPathIgnorePatterns=db.test.ts' })] },
  )
  expect(excluded.file('api.test.ts').message).toContain('A flag that selects projects or excludes files may hide it.')
})

forEachHost('a glob that adds nothing to its list gets a warning', async (host) => {
  const files = {
    'db.test.ts': passing('db'),
    'api.test.ts': `after({ files: ['./db.*', './sead/**', '!none'] }, () => { ${passing('api')} })`,
  }
  const run = await host.run(files, { config: { rules: [{ tests: { files: ['bd.*', 'api.*'] }, lock: 'db' }] } })
  expect(run, run.output).toMatchObject({ exitCode: 0, trace: ['db', 'api'] })
  expect(run.stderr.match(/^Warning: .* matches no test file/gm)).toEqual([
    'Warning: In an after() of api.test.ts, the glob "./sead/**" matches no test file',
    'Warning: In rules[0].tests, the glob "bd.*" matches no test file',
  ])
})

forEachHost(
  'a target in a project that a flag leaves out is an error only where it would be pulled in',
  async (host) => {
    const project = host.project({
      ...monorepo(host, { a: {}, b: {} }),
      'a/clean.test.ts': `after('AllFinish', { project: 'b' }, () => { ${passing('cleans')} })`,
      'a/needy.test.ts': `after({ project: 'b' }, () => { ${passing('needs')} })`,
    })
    const only = host.pick({ vitest: '--project=a', jest: '--selectProjects=a' })
    const run = await project.run({ cli: true, args: ['clean', 'needy', only] })
    expect(run, run.output).toMatchObject({ exitCode: 1, trace: ['cleans'] })
    expect(run.file('a/needy.test.ts').message).toContain('If a flag leaves it out, select it too.')
    const list = await project.exec('aftertaste', ['list', '--no-deps', only])
    expect(list, list.output).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('needs') })
  },
)

forEachHost(
  'runs of several configs in one process each have their own, in turn or at once',
  async (host) => {
    const wrapped = (pattern: string) =>
      `module.exports = require('aftertaste/jest').withAftertaste({ transform: {} }, { pattern: '${pattern}' })`
    const project = host.project({
      'x.test.ts': `it('one', () => {}); it('two', () => {})`,
      'one.config.js': wrapped('one'),
      'two.config.js': wrapped('two'),
      'run.cjs': `
        const run = async (name) => {
          const { results } = await require('jest').runCLI({ config: name + '.config.js', maxWorkers: '1', reporters: ['summary'] }, [__dirname])
          return results.testResults[0].testResults.filter(({ status }) => status === 'passed').map(({ title }) => title).join('+')
        }
        ;(async () => {
          const names = ['one', 'two', 'jest', 'one']
          for (const name of names) console.log(await run(name))
          console.log((await Promise.all(names.map(run))).join())
        })()`,
    })
    const run = await project.shell('node run.cjs')
    expect(run.stdout.trim().split('\n'), run.output).toEqual(['one', 'two', 'one+two', 'one', 'one,two,one+two,one'])
  },
  'jest',
)
