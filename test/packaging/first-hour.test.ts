import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { beforeAll, describe, expect, inject, it } from 'vitest'
import { blocksOf, brokenShop, pasted, README_FILE, read, sourcesOf } from '../docs/pages.ts'
import { cleanEnv, FULL_MATRIX } from '../harness/index.ts'
import { installedVersion, PNPM_PACKAGE, prepare, sh, write } from './consumer.ts'

// The README, followed word for word from the packed package, in the two kinds of app that people start from.

const json = JSON.stringify
const ts = { '^.+\\.ts$': 'ts-jest' }

const APPS = {
  Vite: {
    host: 'vitest',
    'package.json': {
      type: 'module',
      scripts: { test: 'vitest' },
      dependencies: { react: '^18.3.1' },
      devDependencies: { vite: '^7', vitest: installedVersion('vitest') },
    },
    files: {
      'vite.config.ts': "import { defineConfig } from 'vite'\n\nexport default defineConfig({ plugins: [] })\n",
    },
  },
  NestJS: {
    host: 'jest',
    'package.json': {
      scripts: { test: 'jest', 'test:e2e': 'jest --config ./test/jest-e2e.json' },
      // ts-jest imports jest-util without depending on it, which Plug'n'Play refuses.
      devDependencies: {
        jest: installedVersion('jest'),
        'jest-util': '^30',
        '@types/jest': '^30',
        'ts-jest': '^29',
        typescript: '~5.9.0',
      },
      jest: { rootDir: 'src', testRegex: '\\.spec\\.ts$', transform: ts },
    },
    files: {
      'tsconfig.json': json({
        compilerOptions: { module: 'nodenext', target: 'es2023', strict: true, isolatedModules: true },
      }),
      'test/jest-e2e.json': json({ rootDir: '.', testRegex: '\\.e2e-spec\\.ts$', transform: ts }),
      'test/db.e2e-spec.ts': "it('migrates', () => {})",
      'test/api.e2e-spec.ts': "it('serves the checkout', () => {})",
      'test/aftertaste.json': json({ rules: [{ sequence: ['db.*', 'api.*'] }] }),
    },
  },
}

const MANAGERS = {
  npm: {},
  pnpm: { 'pnpm-workspace.yaml': 'strictDepBuilds: false' },
  Yarn: { 'yarn.lock': '' },
  'Yarn with node_modules': { 'yarn.lock': '', '.yarnrc.yml': 'nodeLinker: node-modules' },
}

const QUICK = ['Vite, Yarn', 'NestJS, npm']
const cases = Object.keys(APPS)
  .flatMap((app) => Object.keys(MANAGERS).map((manager) => ({ app, manager })))
  .filter(({ app, manager }) => FULL_MATRIX || QUICK.includes(`${app}, ${manager}`))

const folder = mkdtempSync(join(inject('scratch'), 'first-hour-'))
const PATH = [join(folder, 'tools/node_modules/.bin'), process.env.PATH].join(delimiter)
let tarball = ''
let registry = ''

beforeAll(() => {
  tarball = join(folder, prepare(folder, `npm pack --silent --ignore-scripts ../aftertaste`).trim())
  write(folder, { 'tools/package.json': '{}' })
  prepare(
    join(folder, 'tools'),
    `npm install --prefer-offline --no-audit --no-fund ${PNPM_PACKAGE} @yarnpkg/cli-dist@4.19.0`,
  )
  registry = prepare(folder, 'npm config get registry --silent').trim()
})

describe.skipIf(process.platform === 'win32').each(cases)('a $app app under $manager', ({ app, manager }) => {
  const { host, files, 'package.json': manifest } = APPS[app]
  const root = mkdtempSync(join(folder, 'app '))
  const row = read('README.md')
    .split('\n')
    .find((line) => line.startsWith(`| ${manager.split(' ')[0]} |`))
  const [install, command] = Array.from(row.matchAll(/`(.*?)`/g), ([, text]) => text)
  const run = (line) => sh(root, line, cleanEnv({ PATH }))
  const passes = (line) => {
    const { status, output } = run(line)
    expect(status, `${line}\n${output}`).toBe(0)
    return output
  }
  const adviceIn = (output, words) => new RegExp(`${words}: (.*)`).exec(output)[1]
  let outputs = []

  beforeAll(() => {
    write(root, { ...files, ...MANAGERS[manager], 'package.json': json(manifest) })
    const online = {
      PATH,
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_ENABLE_TELEMETRY: '0',
      npm_config_prefer_offline: 'true',
    }
    prepare(root, install.replace('<package>', tarball), online)
    write(root, { [README_FILE]: pasted(sourcesOf('README.md')[README_FILE], { name: host }) })
    const lines = blocksOf('README.md', 'sh')[0].text.match(/.+/g)
    outputs = lines.map((line) => passes(line.replace('npx aftertaste', command)))
  }, 600_000)

  it("runs the README's commands, and the one that init prints", () => {
    const [init, all, some] = outputs
    expect(all).toMatch(/Tests:? +4 passed/)
    expect(some).toMatch(/Tests:? .*3 passed.*1 test pulled in as a prerequisite/s)
    expect(passes(adviceIn(init, 'hold "checkout"'))).toContain('1 test pulled in as a clean-up')
  })

  it.runIf(app === 'NestJS')('sets up the second config, which has rules of its own', () => {
    const init = passes(adviceIn(outputs[0], 'set it up too'))
    expect(passes(adviceIn(init, 'hold "checkout"'))).toMatch(/2 passed.*1 test pulled in as a prerequisite/s)
  })

  it('blocks a test, and prints a rerun line that works', () => {
    write(root, { [README_FILE]: brokenShop({ name: host })[README_FILE].raw })
    const { status, output } = run(command)
    expect({ status, output }).toEqual({
      status: 1,
      output: expect.stringContaining('1 test blocked by checkout > orders'),
    })
    expect(run(adviceIn(output, 'rerun')).output).toMatch(/Tests:? +1 failed.* 2 passed/)
  })

  it.runIf(manager === 'npm')('prints no error in a production install', () => {
    expect(readFileSync(join(root, 'package.json'), 'utf8')).toContain('aftertaste link')
    rmSync(join(root, 'node_modules'), { recursive: true })
    const output = prepare(root, 'npm ci --omit=dev --no-audit --no-fund')
    expect(output.replace(/^> .*/gm, '')).not.toMatch(/aftertaste|not found|error/i)
  })
})
