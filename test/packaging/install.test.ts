import { existsSync, mkdtempSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, inject, it } from 'vitest'
import { CHECKOUT } from '../harness/hosts.ts'
import { FULL_MATRIX, type HostName } from '../harness/index.ts'
import { copyCheckout, installedVersion, PNPM_PACKAGE, PROJECT_FILES, prepare, ran, sh, write } from './consumer.ts'
import { typeErrors } from './types.ts'

const INSTALL_TIMEOUT = 600_000
const manifest = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'))
const NPM = 'npm install --prefer-offline --no-audit --no-fund'
const PNPM = `npx --yes ${PNPM_PACKAGE} install --prefer-offline --ignore-scripts`

const folder = mkdtempSync(join(inject('scratch'), 'packaging-'))
const repository = join(folder, 'repository')
const TARBALL = `file:${join(repository, `aftertaste-${manifest.version}.tgz`)}`
const GIT_URL = `git+${pathToFileURL(repository).href}`

beforeAll(() => {
  copyCheckout(repository)
  symlinkSync(join(CHECKOUT, 'node_modules'), join(repository, 'node_modules'), 'junction')
  prepare(repository, 'npm pack')
}, INSTALL_TIMEOUT)

function installProject(root: string, command: string, aftertaste: string, hosts: HostName[]): void {
  const versions = Object.fromEntries(hosts.map((host) => [host, installedVersion(host)]))
  const devDependencies = { aftertaste, typescript: '~5.9.0', ...versions }
  write(root, { 'package.json': JSON.stringify({ private: true, scripts: { test: hosts[0] }, devDependencies }) })
  for (const host of hosts) write(root, PROJECT_FILES[host])
  prepare(root, command)
}

describe.each<{ name: string; command: string; from: string; hosts: HostName[] }>([
  { name: 'npm, a tarball, only Vitest', command: NPM, from: TARBALL, hosts: ['vitest'] },
  { name: 'npm, a tarball, only Jest', command: NPM, from: TARBALL, hosts: ['jest'] },
  { name: 'npm, a git URL', command: NPM, from: GIT_URL, hosts: ['vitest', 'jest'] },
  { name: 'pnpm, a tarball', command: PNPM, from: TARBALL, hosts: ['jest', 'vitest'] },
])('installed with $name', ({ command, from, hosts }) => {
  const root = mkdtempSync(join(folder, 'my app '))
  // A git URL gives the same files in the same places as a tarball, so these checks add little there.
  const isRepeat = from === GIT_URL && !FULL_MATRIX
  beforeAll(() => installProject(root, command, from, hosts), INSTALL_TIMEOUT)

  it('holds only what is built, and brings no host with it', () => {
    const shipped = readdirSync(join(root, 'node_modules/aftertaste'))
    const ours = shipped.filter((name) => !['node_modules', 'README.md'].includes(name))
    expect(ours.sort()).toEqual(['LICENSE', 'dist', 'package.json', 'schema.json'])
    expect(['jest', 'vitest'].filter((host) => existsSync(join(root, 'node_modules', host)))).toEqual(hosts.toSorted())
  })

  it('has the same exports for import and for require', () => {
    const entries = ['aftertaste', 'aftertaste/core', ...hosts.map((host) => `aftertaste/${host}`)]
    write(root, {
      'exports.cjs': `
        Promise.all(${JSON.stringify(entries)}.map(async (entry) => [await import(entry), require(entry)]))
          .then((pairs) => console.log(JSON.stringify(pairs.map((pair) => pair.map((each) => Object.keys(each).sort())))))`,
    })
    const pairs: [string[], string[]][] = JSON.parse(sh(root, 'node exports.cjs').output)
    for (const [imported, required] of pairs) expect(required).toEqual(imported)
    expect(pairs[0]?.[0]).toEqual(expect.arrayContaining(['after', 'inOrderGroup', 'sequentialGroup']))
    expect(pairs[1]?.[0]).toEqual(expect.arrayContaining(['PatternError', 'parsePattern', 'printPattern']))
  })

  it.each(hosts)('runs a chain in %s, by the command and by the config', (host) => {
    expect(ran(sh(root, `npx --no -- aftertaste --host ${host} -p pays`))).toEqual(['opens', 'pays'])
    expect(ran(sh(root, `npx --no -- ${host} --config ${host}.setup.mjs`))).toEqual(['opens', 'pays'])
  })

  it.skipIf(isRepeat).each(hosts)('has a tree reporter that %s finds by name', (host) => {
    const flag = `--${host === 'jest' ? 'reporters' : 'reporter'}=aftertaste/${host}/reporter`
    const { status, output } = sh(root, `npx --no -- aftertaste --host ${host} -p pays ${flag}`)
    expect(output).toMatch(/^ {2}✓ cart\n {4}✓ opens .*pulled in\n {4}✓ pays/m)
    expect(status).toBe(0)
  })

  it.each(isRepeat ? hosts.slice(1) : hosts)('has types that resolve for a user of %s', (host) => {
    expect(typeErrors(root, host)).toEqual([])
  })

  it.skipIf(isRepeat)("takes our flags in the hosts' own commands between link and unlink", () => {
    prepare(root, 'npx --no -- aftertaste link')
    for (const host of hosts) expect(ran(sh(root, `npx --no -- ${host} --pattern pays`))).toEqual(['opens', 'pays'])
    expect(ran(sh(root, 'npm test -- --pattern pays --no-deps'))).toEqual(['pays'])
    prepare(root, 'npx --no -- aftertaste unlink')
    expect(ran(sh(root, 'npm test -- --pattern pays'))).toMatch(
      /Unknown option `--pattern`|Unrecognized option "pattern"/,
    )
  })

  it.skipIf(isRepeat)('gives the host the same NODE_PATH through the launcher', () => {
    write(root, {
      'node-path.cjs': `
        const { delimiter, resolve } = require('node:path')
        console.log(process.env.NODE_PATH?.split(delimiter).map((path) => resolve(path)) ?? 'not set')
        process.exit(0)`,
    })
    const nodePath = () => sh(root, `npx --no -- ${hosts[0]} --config node-path.cjs`)
    const before = nodePath()
    prepare(root, 'npx --no -- aftertaste link')
    const linked = nodePath()
    prepare(root, 'npx --no -- aftertaste unlink')
    expect(before.output).toContain(command === PNPM ? '.pnpm' : 'not set')
    expect(linked).toEqual(before)
  })
})

describe('installed from the tarball into a React 18 app', () => {
  const root = mkdtempSync(join(folder, 'react '))
  const modules = join(root, 'node_modules')
  let output = ''
  beforeAll(() => {
    const app = {
      name: 'app',
      version: '1.0.0',
      dependencies: { react: '^18.3.1' },
      devDependencies: { aftertaste: TARBALL },
    }
    write(root, { 'package.json': JSON.stringify(app) })
    ;({ output } = sh(root, NPM))
  }, INSTALL_TIMEOUT)

  it('brings at most 20 packages and 15 MB, React included', () => {
    const files = readdirSync(modules, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
    const bytes = files.reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0)
    expect(JSON.parse(sh(root, 'npm query "*:not(:root)"').output).length).toBeLessThanOrEqual(20)
    expect(bytes).toBeLessThanOrEqual(15_000_000)
  })

  it('has no install script', () => {
    // npm counts `prepare` as one for a package that does not come from a registry.
    const scripts = JSON.parse(sh(root, 'npm query "*"').output).flatMap(({ scripts = {} }) => Object.keys(scripts))
    expect(scripts).toContain('build')
    expect(scripts.filter((name) => /^(?:(?:pre|post)?install|prepare)$/.test(name))).toEqual([])
    expect(output).not.toMatch(/install.scripts/)
  })

  it.each(['npm ls --all', 'npm sbom --sbom-format cyclonedx'])('leaves `%s` working', (command) => {
    expect(sh(root, command)).toMatchObject({ status: 0, output: expect.stringContaining('aftertaste') })
  })
})

it.each(['index.js', 'index.cjs'])('builds %s, which test files load, with no import of a package', (name) => {
  const code = readFileSync(join(repository, 'dist', name), 'utf8')
  expect(code).toContain('sequentialGroup')
  expect(code).not.toMatch(/(?:^import .*|\brequire\(|\bimport\()"(?!node:)[^"]+"[;)]/m)
})

it('locks no registry, so that any mirror will do', () => {
  expect(readFileSync(join(CHECKOUT, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:|registry\./)
})
