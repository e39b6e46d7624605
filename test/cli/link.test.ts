import { lstatSync, readdirSync, readFileSync, readlinkSync, realpathSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { forEachHost, type Project } from '../harness/index.ts'
import { CHAIN, PLAIN, STACK_FRAME, UNTOUCHED } from './suite.ts'

/** Each entry of .bin, as its link's target or its text. */
function binFolder({ root }: Project): Record<string, string> {
  const folder = join(root, 'node_modules/.bin')
  const describe = (path: string) =>
    lstatSync(path).isSymbolicLink() ? readlinkSync(path) : readFileSync(path, 'utf8')
  return Object.fromEntries(readdirSync(folder).map((name) => [name, describe(join(folder, name))]))
}

forEachHost("after link, the host's command takes our long flags on an untouched config", async (host) => {
  const project = host.project(CHAIN, UNTOUCHED)
  await project.exec('aftertaste', ['link'])
  const run = (...args: string[]) => project.exec(host.name, args)
  expect(await run('--pattern', '$2 == "pays"')).toMatchObject({ exitCode: 0, trace: ['opens', 'pays'] })
  expect(await run('--no-deps', '--', '--pattern=pays')).toMatchObject({ exitCode: 0, trace: ['pays'] })
  expect(await run('--pattern', 'cart', '--help')).toMatchObject({ exitCode: 0, trace: [] })
  expect(await run('-p', 'cart')).toMatchObject({ exitCode: 1, trace: [] })

  const malformed = await run('--pattern', '/foo/bar/')
  expect(malformed).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('Cannot read --pattern') })
  expect(malformed.stderr).not.toMatch(STACK_FRAME)
})

forEachHost('with none of our flags, or with aftertaste gone, the launcher is the host', async (host) => {
  const project = host.project(PLAIN, {
    ...UNTOUCHED,
    packageJson: { type: host.pick({ vitest: 'module', jest: 'commonjs' }) },
  })
  const version = await project.exec(host.name, ['--version'])
  await project.exec('aftertaste', ['link'])
  const everything = { exitCode: 0, trace: ['opens', 'pays', 'searches'] }
  // The bare host knows nothing of the variable.
  expect(await project.exec(host.name, [], { env: { AFTERTASTE_PATTERN: 'opens' } })).toMatchObject(everything)

  rmSync(join(project.root, 'node_modules/aftertaste'), { recursive: true })
  expect((await project.exec(host.name, ['--version'])).stdout).toBe(version.stdout)
  expect(await project.exec(host.name, [])).toMatchObject(everything)
  expect(await project.exec(host.name, ['--pattern', 'cart'])).toMatchObject({ exitCode: 1, trace: [] })
})

forEachHost("link leaves the host's package alone and can be repeated, and unlink undoes it", async (host) => {
  const project = host.project({ [`node_modules/.bin/${host.name}.cmd`]: 'the original shim' }, UNTOUCHED)
  const hostBin = realpathSync(join(project.root, 'node_modules/.bin', host.name))
  const hostSource = readFileSync(hostBin, 'utf8')
  const before = binFolder(project)

  expect((await project.exec('aftertaste', ['link'])).stdout).toContain('Linked')
  const linked = binFolder(project)
  expect(linked[`${host.name}.cmd`]).toContain(`node "%~dp0${host.name}" %*\r\n`)
  expect(linked[`${host.name}.ps1`]).toContain(`node "$PSScriptRoot/${host.name}" $args`)
  expect(readFileSync(hostBin, 'utf8')).toBe(hostSource)

  expect((await project.exec('aftertaste', ['link'])).stdout).toContain('already linked')
  expect(binFolder(project)).toEqual(linked)

  expect((await project.exec('aftertaste', ['unlink'])).stdout).toContain('Restored')
  expect(binFolder(project)).toEqual(before)
  expect(await project.exec('aftertaste', ['unlink'])).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('is not linked'),
  })
  expect(binFolder(project)).toEqual(before)
})

forEachHost('the newest command that a package manager wrote is the one that unlink leaves', async (host) => {
  const project = host.project({}, UNTOUCHED)
  const upgrade = (text: string): void => {
    rmSync(join(project.root, 'node_modules/.bin', host.name))
    project.write({ [`node_modules/.bin/${host.name}`]: text })
  }
  await project.exec('aftertaste', ['link'])
  upgrade('second')
  await project.exec('aftertaste', ['link'])
  await project.exec('aftertaste', ['unlink'])
  expect(binFolder(project)).toEqual({ aftertaste: expect.any(String), [host.name]: 'second' })

  await project.exec('aftertaste', ['link'])
  upgrade('third')
  await project.exec('aftertaste', ['unlink'])
  expect(binFolder(project)).toEqual({ aftertaste: expect.any(String), [host.name]: 'third' })
})
