import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'

export type HostName = 'vitest' | 'jest'

/**
 * How a project's config brings aftertaste in. `line` is Vitest's plugin or Jest's `testSequencer` line, `wrapper` is
 * Jest's `withAftertaste` (and the plugin again), and `none` leaves the config untouched.
 */
export type Setup = 'line' | 'wrapper' | 'none'

export interface HostVersion {
  name: HostName
  label: string
  /** The host's installed package. */
  folder: string
  /** The Node binary that runs it. */
  node: string
}

interface ConfigParts {
  setup: Setup
  config: object | undefined
  hostConfig: object
}

/** What differs between the hosts, whatever their version. */
export interface Dialect {
  bin: string
  /** The arguments that make the host run once, when it is called directly. */
  runArgs: string[]
  watchArgs: string[]
  /** The host's own way to run one file at a time. */
  serialArg: string
  reportArgs(reportFile: string): string[]
  /** The config's key for modules that run before each load of a test file. */
  setupFilesKey: string
  configFile: string
  configSource(parts: ConfigParts): string
  /** Whether this set-up has a place for aftertaste's config. If not, it goes in package.json. */
  takesConfig(setup: Setup): boolean
  modules: 'esm' | 'commonjs'
  testApi: { module: string; names: string[] }
}

export const CHECKOUT = join(import.meta.dirname, '../..')

const installed = (folder: string, name: string): string => join(CHECKOUT, folder, 'node_modules', name)

/** Vitest 5 needs a newer Node than the project does. The copy from npm is a third party's, so it comes last. */
function node24(): string {
  if (process.env.NODE_24) return resolve(process.env.NODE_24)
  if (process.versions.node.startsWith('24.')) return process.execPath
  const names = [`node-${process.platform}-${process.arch}`, `node-bin-${process.platform}-${process.arch}`]
  return names.map((name) => installed('test/hosts/node-24', `${name}/bin/node`)).find(existsSync) ?? process.execPath
}

const node = process.execPath

export const ALL_HOST_VERSIONS: Record<string, HostVersion> = {
  'vitest-3': { name: 'vitest', label: 'Vitest 3.2', folder: installed('test/hosts/vitest-3', 'vitest'), node },
  'vitest-4.0': { name: 'vitest', label: 'Vitest 4.0', folder: installed('test/hosts/vitest-4.0', 'vitest'), node },
  'vitest-4': { name: 'vitest', label: 'Vitest 4.1', folder: installed('.', 'vitest'), node },
  'vitest-5.0': {
    name: 'vitest',
    label: 'Vitest 5.0',
    folder: installed('test/hosts/vitest-5.0', 'vitest'),
    node: node24(),
  },
  'vitest-5': {
    name: 'vitest',
    label: 'Vitest 5.1',
    folder: installed('test/hosts/vitest-5', 'vitest'),
    node: node24(),
  },
  'jest-29': { name: 'jest', label: 'Jest 29.7', folder: installed('test/hosts/jest-29', 'jest'), node },
  'jest-30.0': { name: 'jest', label: 'Jest 30.0', folder: installed('test/hosts/jest-30.0', 'jest'), node },
  'jest-30': { name: 'jest', label: 'Jest 30.5', folder: installed('.', 'jest'), node },
}

/** `HOSTS` is `all`, or keys of the table with commas between. */
export const HOST_VERSIONS: HostVersion[] = chooseVersions(process.env.HOSTS || 'vitest-4,jest-30')

function chooseVersions(keys: string): HostVersion[] {
  if (keys === 'all') return Object.values(ALL_HOST_VERSIONS)
  return keys.split(',').map((key) => {
    if (key in ALL_HOST_VERSIONS) return ALL_HOST_VERSIONS[key]
    throw new Error(`HOSTS has no ${key}. It takes all, or any of ${Object.keys(ALL_HOST_VERSIONS).join(',')}.`)
  })
}

const TEST_API = ['describe', 'it', 'test', 'expect', 'beforeAll', 'afterAll', 'beforeEach', 'afterEach']

const json = (value: object | undefined): string => (value ? JSON.stringify(value) : '')

export const DIALECTS: Record<HostName, Dialect> = {
  vitest: {
    bin: 'vitest.mjs',
    runArgs: ['run'],
    watchArgs: ['watch'],
    serialArg: '--no-file-parallelism',
    setupFilesKey: 'setupFiles',
    reportArgs: (reportFile) => ['--reporter=default', '--reporter=json', `--outputFile.json=${reportFile}`],
    configFile: 'vitest.config.mjs',
    configSource: ({ setup, config, hostConfig }) =>
      setup === 'none'
        ? `export default { test: ${json(hostConfig)} }\n`
        : `import { aftertaste } from 'aftertaste/vitest'\n` +
          `export default { plugins: [aftertaste(${json(config)})], test: ${json(hostConfig)} }\n`,
    takesConfig: (setup) => setup !== 'none',
    modules: 'esm',
    testApi: { module: 'vitest', names: [...TEST_API, 'vi'] },
  },
  jest: {
    bin: 'bin/jest.js',
    runArgs: [],
    watchArgs: ['--watch'],
    serialArg: '--runInBand',
    setupFilesKey: 'setupFilesAfterEnv',
    reportArgs: (reportFile) => ['--json', `--outputFile=${reportFile}`],
    configFile: 'jest.config.js',
    configSource({ setup, config, hostConfig }) {
      // With no transform Jest never loads Babel, and runs a `.ts` file as the JavaScript that it holds.
      const own = { transform: {}, watchman: false, ...hostConfig }
      if (setup === 'none') return `module.exports = ${json(own)}\n`
      if (setup === 'line') return `module.exports = ${json({ ...own, testSequencer: 'aftertaste/jest/sequencer' })}\n`
      return `module.exports = require('aftertaste/jest').withAftertaste(${json(own)}, ${json(config)})\n`
    },
    takesConfig: (setup) => setup === 'wrapper',
    modules: 'commonjs',
    // `jest` is already in scope in a CommonJS module, and declaring it again is a syntax error.
    testApi: { module: '@jest/globals', names: TEST_API },
  },
}
