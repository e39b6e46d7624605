import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { DIALECTS } from '../harness/hosts.ts'
import { FULL_MATRIX, forEachHost } from '../harness/index.ts'
import { CHAIN, STACK_FRAME, UNTOUCHED } from './suite.ts'

forEachHost('init previews, and then sets a project up', async (host) => {
  const project = host.project(CHAIN, UNTOUCHED)
  const { configFile } = DIALECTS[host.name]
  const state = () => [configFile, 'package.json', `node_modules/.bin/${host.name}`].map((name) => project.read(name))
  const before = state()

  const preview = await project.exec('aftertaste', ['init', '--dry-run'])
  expect(preview.exitCode).toBe(0)
  expect(preview.stdout).toMatch(new RegExp(`^\\+.*aftertaste/${host.name}.*^\\+\\+\\+ package.json`, 'ms'))
  expect(state()).toEqual(before)

  const init = await project.exec('aftertaste', ['init'])
  expect(init).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('Linked'), stderr: '' })
  // With none of our flags the launcher is the bare host, so it is the config that reads the variable.
  const run = await project.run({ env: { AFTERTASTE_PATTERN: 'pays' } })
  expect(run).toMatchObject({ exitCode: 0, trace: ['opens', 'pays'] })
})

forEachHost('init leaves an unsafe config alone, does the rest, and prints the lines to add', async (host) => {
  const { configFile } = DIALECTS[host.name]
  const config = `export { default } from './base.mjs'\n`
  const project = host.project({ [configFile]: config }, UNTOUCHED)
  const init = await project.exec('aftertaste', ['init'])
  expect(init).toMatchObject({ exitCode: 1, stdout: expect.stringMatching(/Edited package.json.\nLinked/) })
  expect(init.stderr).toContain(`Cannot safely edit ${configFile}`)
  expect(init.stderr).toContain(`from 'aftertaste/${host.name}'`)
  expect(init.stderr).not.toMatch(STACK_FRAME)
  expect(project.read(configFile)).toBe(config)
})

if (FULL_MATRIX) {
  forEachHost('init creates a config that works, and then has nothing to do', async (host) => {
    const project = host.project(CHAIN, UNTOUCHED)
    const config = join(project.root, DIALECTS[host.name].configFile)
    rmSync(config)
    expect(await project.exec('aftertaste', ['init', '--force'])).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('takes only --host, --dry-run, --config, but got --force'),
    })
    expect(existsSync(config)).toBe(false)
    expect((await project.exec('aftertaste', ['init'])).stdout).toContain('Created')
    expect((await project.exec('aftertaste', ['init'])).stdout).toMatch(/already set up.*already linked/s)
    const run = await project.run({ env: { AFTERTASTE_PATTERN: 'pays' } })
    expect(run).toMatchObject({ exitCode: 0, trace: ['opens', 'pays'] })
  })
}
