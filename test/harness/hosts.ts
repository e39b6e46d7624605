import { join } from 'node:path'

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

export const HOST_VERSIONS: HostVersion[] = [
  { name: 'vitest', label: 'Vitest 4.1', folder: join(CHECKOUT, 'node_modules/vitest'), node: process.execPath },
  { name: 'jest', label: 'Jest 30', folder: join(CHECKOUT, 'node_modules/jest'), node: process.execPath },
]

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
