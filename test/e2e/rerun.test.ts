import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { FULL_MATRIX, forEachHost, hosts, type Project, startProcess } from '../harness/index.ts'

const rerunsIn = (stderr: string): string[] => [...stderr.matchAll(/^rerun: (.+)$/gm)].map(([, command]) => command)

/** Tests say `ran('x')`, which no code frame can be mistaken for. */
const RAN = `const ran = (id, fails) => { console.log('ran#' + id + '#'); if (fails) throw new Error('down') };`

/** Gives `command` to a real shell, and resolves with what ran. */
async function paste(project: Project, command: string): Promise<string[]> {
  const env = { TMPDIR: project.tmp, npm_config_offline: 'true', npm_config_update_notifier: 'false' }
  const { output } = await startProcess('sh', ['-c', command], { cwd: project.root, env }).done
  return [...output.matchAll(/ran#(\w+)#/g)].map(([, id]) => id)
}

const PATHS = [
  [`says "hi" and 'bye' for $HOME, \`id\` and C:\\dir\\!`],
  ['same'],
  ['same'],
  ['tab\there\nand a line 😀'],
  ['a.b', 'c'],
  ['a', 'b.c'],
  ['a', 'b', 'c'],
  ['caf\u00e9'],
  ['cafe\u0301'],
  ['--help'],
  ['-p'],
  ["it's"],
  ['wow!'],
  ['$1'],
  ['\\'],
  ['👩‍👩‍👧'],
  ['\x1b[31mred'],
  ['/usr/*'],
  ['a > b'],
  ['1 == 1'],
  ['list'],
  ['007'],
  [' '],
  ['%PATH% ^&'],
]

for (const [index, host] of hosts.entries()) {
  it(`each rerun line, given to a shell, runs exactly its own test (${host.label})`, { timeout: 0 }, async () => {
    const declare = ([name, ...rest]: string[], id: number): string =>
      rest.length === 0
        ? `it(${JSON.stringify(name)}, () => ran(${id}, true))`
        : `describe(${JSON.stringify(name)}, () => { ${declare(rest, id)} })`
    const project = host.project({ 'names.test.ts': `${RAN}\n${PATHS.map(declare).join('\n')}` }, { setup: 'none' })
    // Jest then reports tests in another order than that of their positions.
    const shuffle = host.pick({ vitest: [], jest: ['--randomize', '--seed=3'] })
    const commands = rerunsIn((await project.run({ cli: true, args: shuffle })).stderr)
    expect(commands).toHaveLength(PATHS.length)
    for (const id of FULL_MATRIX ? PATHS.keys() : [index % 2 ? 3 : 0, 2]) {
      expect(await paste(project, commands[id]), commands[id]).toEqual([String(id)])
    }
  })
}

forEachHost('a rerun keeps the config, tells files and projects apart, and pulls prerequisites in', async (host) => {
  const config = host.pick({
    vitest: `export default { test: { projects: ['one', 'two'].map((name) => ({ test: { name, include: ['*.check.ts'] } })) } }`,
    jest: `export default { projects: [1, 2].map((n) => ({ transform: {}, testMatch: ['**/*.check.ts'], globals: { n } })) }`,
  })
  const chain = (file: string) => `${RAN}
    sequentialGroup('cart', () => {
      it('opens', () => ran('${file}_opens'))
      it('pays', () => ran('${file}_pays', true))
      it('ships', () => ran('${file}_ships'))
    })`
  const project = host.project(
    { 'other.config.mjs': config, 'a.check.ts': chain('a'), 'data.check.ts': chain('data') },
    { setup: 'none', config: { pattern: 'nothing' } },
  )
  const args = ['--config', 'other.config.mjs', '-p', 'FILENAME == "a.check.ts"', 'a.check.ts']
  const commands = rerunsIn((await project.run({ cli: true, args })).stderr)
  expect(new Set(commands).size).toBe(2)
  expect(await paste(project, commands[1]), commands[1]).toEqual(['a_opens', 'a_pays'])
})

forEachHost('the summary comes last, on stderr, and names files that did not load', async (host) => {
  const slow = `class { async ${host.pick({ vitest: 'onTestRunEnd', jest: 'onRunComplete' })}() {
    await new Promise((resolve) => setTimeout(resolve, 20))
    console.error('the last reporter is done')
  } }`
  const project = host.project({
    'slow.mjs': `export default ${slow}`,
    'db.test.ts': `it('migrates', () => {}); throw new Error('no driver')`,
    'api.test.ts': `after({ files: 'db.test.ts' }, () => { it('lists', () => {}) })`,
    'shop.test.ts': `
      sequentialGroup('cart', () => {
        it('opens', () => { throw new Error('down') })
        it('pays', () => {})
      })`,
  })
  const { stdout, stderr } = await project.exec(
    host.name,
    host.pick({
      vitest: ['run', '--reporter=json', '--reporter=./slow.mjs'],
      jest: ['--json', '--reporters=./slow.mjs'],
    }),
  )
  // Vitest 5 writes the report to a file, and prints only where.
  const report = host.is('vitest-5.0', 'vitest-5')
    ? readFileSync(stdout.replace(/^JSON report written to |\n$/g, ''), 'utf8')
    : stdout
  expect(JSON.parse(report).numFailedTests).toBe(1)
  expect(stderr.split('the last reporter is done')[1].trim().split('\n')).toEqual([
    'aftertaste',
    'Failed: db.test.ts, which did not load',
    '  1 test blocked by db.test.ts:',
    '    lists (api.test.ts)',
    'rerun: npx aftertaste db.test.ts',
    'Failed: cart > opens (shop.test.ts)',
    '  1 test blocked by cart > opens:',
    '    cart > pays',
    'rerun: npx aftertaste shop.test.ts -p opens',
  ])
})

forEachHost(
  'under a wrapper that brings the config, the rerun line goes through the script',
  async (host) => {
    if (process.platform === 'win32') return
    const config = { transform: {}, testRegex: 'check.js$', testSequencer: 'aftertaste/jest/sequencer' }
    const project = host.project(
      {
        'node_modules/my-scripts/test.js': `require('jest').run(['--config', ${JSON.stringify(JSON.stringify(config))}])`,
        'a.check.js': `it('it is "one"', () => { trace('a'); boom() }); it('other', () => trace('other'))`,
        'b.check.js': `it('it is "one"', () => trace('b'))`,
      },
      { setup: 'none', packageJson: { scripts: { test: 'node node_modules/my-scripts/test.js' } } },
    )
    const [, line] = /^rerun: (.*)/m.exec((await project.shell('npm test')).stderr)
    expect(line).toMatch(/^AFTERTASTE_PATTERN=.* npm run test$/)
    expect((await project.shell(line)).trace).toEqual(['a'])
  },
  'jest',
)
