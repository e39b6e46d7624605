import { readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { CHECKOUT } from '../harness/hosts.ts'
import { type Files, forEachHost, hosts, type Project } from '../harness/index.ts'
import { PLAIN, STACK_FRAME, UNTOUCHED } from './suite.ts'

function vitestProject(files: Files = {}): Project {
  const host = hosts.find(({ name }) => name === 'vitest')
  if (!host) throw new Error('The harness has no Vitest')
  return host.project(files, UNTOUCHED)
}

it('prints its help and its version, also with no host installed', async () => {
  const project = vitestProject()
  rmSync(join(project.root, 'node_modules/vitest'))
  const help = await project.exec('aftertaste', ['run', '--help'])
  expect(help.exitCode).toBe(0)
  for (const word of ['unlink', '-p, --pattern', '--no-deps', '--host', 'AFTERTASTE_PATTERN', 'AFTERTASTE_DEPS']) {
    expect(help.stdout).toContain(word)
  }
  const { version } = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'))
  expect(await project.exec('aftertaste', ['--version'])).toMatchObject({ exitCode: 0, stdout: `${version}\n` })
  expect(await project.exec('aftertaste', [])).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('Cannot find vitest or jest'),
  })
})

it.each([
  [['-p', '/foo/bar/'], 'Cannot read -p: unexpected `bar` after /foo/'],
  [['--pattern', '$2', '==', '"Two"'], 'it was split over several arguments'],
  [['run', '--pattern'], '--pattern needs a value'],
  [['--deps=maybe'], 'Cannot read --deps: expected 1, 0, true or false'],
  [['--host', 'mocha'], 'Cannot read --host: expected vitest or jest, but got "mocha"'],
  [['--host=jest'], 'Cannot find jest in node_modules'],
  [['link', 'vitest'], 'aftertaste link takes only --host, but got vitest'],
  [['unlink', '--no-deps'], 'aftertaste unlink takes only --host, but got --no-deps'],
  [['run', '--maxWorkers'], 'Vitest refused the arguments'],
  [['help', 'grpah'], 'Did you mean `aftertaste help graph`?'],
  [['init', '--dryrun'], 'Did you mean --dry-run?'],
  [['graph', '--fromat=dot'], 'Unknown flag --fromat. Did you mean --format?'],
  [['--dry-run', 'init'], 'wrong order: the command comes first. Write: aftertaste init --dry-run'],
  [['-p', 'a b', '--format', 'dot', 'graph'], "Write: aftertaste graph -p 'a b' --format dot"],
  [['--config', 'vitest.config.mjs', 'list'], 'Write: aftertaste list --config vitest.config.mjs'],
])('refuses %j without a stack trace', async (args, message) => {
  const run = await vitestProject(PLAIN).exec('aftertaste', args)
  expect(run).toMatchObject({ exitCode: 1, trace: [], stdout: '', stderr: expect.stringContaining(message) })
  expect(run.stderr).not.toMatch(STACK_FRAME)
})

it('has help for each command', async () => {
  const project = vitestProject(PLAIN)
  const general = await project.exec('aftertaste', ['help'])
  expect(general).toMatchObject({ exitCode: 0, trace: [], stdout: expect.stringMatching(/^Commands:.*^Variables:/ms) })
  const init = await project.exec('aftertaste', ['help', 'init'])
  expect(init.stdout).toMatch(/^Usage: aftertaste init .*--config <file>/s)
  expect(init.stdout).not.toContain('--pattern')
  expect(await project.exec('aftertaste', ['init', '--help'])).toMatchObject({ stdout: init.stdout })
})

forEachHost('names a misspelt or misplaced word, unless it is a path or a value', async (host) => {
  const project = host.project({ 'lint.test.js': `it('list', () => trace('lint'))` }, UNTOUCHED)
  for (const [args, message] of [
    [['uninstall'], 'Did you mean `aftertaste unlink`?'],
    [['lsit'], 'Did you mean `aftertaste list`?'],
    [['lint', 'explain'], 'wrong order: the command comes first. Write: aftertaste explain lint'],
    [['--json', 'list'], 'Write: aftertaste list --json'],
    [['--patern', 'x'], 'Unknown flag --patern. Did you mean --pattern?'],
    [['--coverge'], 'Did you mean --coverage?'],
  ]) {
    const run = await project.exec('aftertaste', args)
    expect(run).toMatchObject({ exitCode: 1, trace: [], stderr: expect.stringContaining(message) })
    expect(run.stderr).not.toMatch(STACK_FRAME)
  }
  expect(await project.exec('aftertaste', ['lint', '-t', 'list'])).toMatchObject({ exitCode: 0, trace: ['lint'] })
  await project.exec('aftertaste', ['link'])
  expect((await project.exec(host.name, ['--lastfaled'])).stderr).toContain('Did you mean --last-failed?')
  const short = await project.exec(host.name, ['-p', 'x'])
  expect(short.stderr.includes('write --pattern for -p')).toBe(!host.is('vitest-5.0', 'vitest-5'))
})

it("says that a project uses Plug'n'Play, rather than that it lacks a host", async () => {
  const project = vitestProject({ '.pnp.cjs': '' })
  rmSync(join(project.root, 'node_modules/vitest'))
  const { exitCode, stderr } = await project.exec('aftertaste', ['init'])
  expect({ exitCode, stderr }).toEqual({
    exitCode: 1,
    stderr: expect.stringMatching(/Plug'n'Play.*: yarn aftertaste\n$/),
  })
})

forEachHost('refuses a malformed variable without a stack trace', async (host) => {
  const run = await host.run(PLAIN, { ...UNTOUCHED, cli: true, env: { AFTERTASTE_PATTERN: '/foo/bar/' } })
  expect(run).toMatchObject({
    exitCode: 1,
    trace: [],
    stderr: expect.stringContaining('Cannot read AFTERTASTE_PATTERN'),
  })
  expect(run.stderr).not.toMatch(STACK_FRAME)
})

forEachHost('names the supported version when the host is not as expected', async (host) => {
  const project = host.project(PLAIN, UNTOUCHED)
  rmSync(join(project.root, 'node_modules', host.name))
  project.write({
    [`node_modules/${host.name}/package.json`]: JSON.stringify({ version: '99.0.0', bin: 'bin.js' }),
    [`node_modules/${host.name}/bin.js`]: '',
  })
  const run = await project.exec('aftertaste', [])
  expect(run.exitCode).toBe(1)
  expect(run.stderr).toMatch(/cannot start \w+ 99\.0\.0 .*\nThe supported versions are /)
})

it('chooses between two hosts by config, then by dependency, and never guesses', async () => {
  const project = vitestProject()
  symlinkSync(realpathSync(join(CHECKOUT, 'node_modules/jest')), join(project.root, 'node_modules/jest'))
  const chosen = async (...args: string[]): Promise<string> => {
    const { output } = await project.exec('aftertaste', [...args, '--nonsense'])
    if (output.includes('Vitest refused')) return 'vitest'
    return output.includes('Unrecognized CLI Parameter') ? 'jest' : output
  }

  project.write({ 'package.json': '{ "devDependencies": { "jest": "*" } }' })
  expect(await chosen()).toBe('vitest')
  project.write({ 'jest.config.json': '{}' })
  expect(await chosen()).toContain('Choose one with --host vitest or --host jest')
  expect(await chosen('--host', 'jest')).toBe('jest')
  for (const config of ['jest.config.json', 'vitest.config.mjs']) rmSync(join(project.root, config))
  expect(await chosen()).toBe('jest')
})
