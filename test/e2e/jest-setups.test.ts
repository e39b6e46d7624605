import { join } from 'node:path'
import { expect } from 'vitest'
import { type Files, FULL_MATRIX, forEachHost, type Options, type Project } from '../harness/index.ts'

interface SetUp extends Options {
  /** Code at the top of both test files. */
  head?: string
  /** What the chain's first test asserts, to show that the set-up is in force. */
  proof: string
  /** Whether the test files keep their `import` statements, for the set-up to deal with. */
  imports?: boolean
  files?: Files
  check?(project: Project): void
}

const IMPORTS = `
  import { expect, it } from '@jest/globals'
  import { after, sequentialGroup } from 'aftertaste'
  import { boom, trace } from 'scenario'`

const TYPED = {
  imports: true,
  head: 'enum Size { Small = 1 }',
  proof: 'const size: Size = Size.Small; expect(size).toBe(1)',
}
const PRICE = { 'price.js': 'exports.price = () => 3' }
const transform = (name: string, options: object) => ({ transform: { '\\.ts$': [name, options] } })

const SETUPS: Record<string, SetUp> = {
  jsdom: {
    packages: ['jest-environment-jsdom'],
    hostConfig: { testEnvironment: 'jsdom' },
    proof: `expect(document.createElement('p').tagName).toBe('P')`,
  },
  'a preset': {
    hostConfig: { preset: 'shop-preset' },
    files: { 'node_modules/shop-preset/jest-preset.json': JSON.stringify({ globals: { SHOP: 'open' } }) },
    proof: `expect(SHOP).toBe('open')`,
  },
  'ts-jest': {
    ...TYPED,
    packages: ['ts-jest', 'typescript'],
    hostConfig: transform('ts-jest', {}),
    files: {
      'tsconfig.json': JSON.stringify({
        compilerOptions: { target: 'es2022', module: 'commonjs', esModuleInterop: true, isolatedModules: true },
      }),
    },
  },
  '@swc/jest': {
    ...TYPED,
    packages: ['@swc/jest', '@swc/core'],
    hostConfig: transform('@swc/jest', {}),
  },
  Babel: {
    ...TYPED,
    packages: ['@babel/preset-typescript', '@babel/plugin-transform-modules-commonjs'],
    hostConfig: { transform: undefined },
    files: {
      '.babelrc': JSON.stringify({
        presets: ['@babel/preset-typescript'],
        plugins: ['@babel/plugin-transform-modules-commonjs'],
      }),
    },
  },
  'native ES modules': {
    imports: true,
    hostConfig: { extensionsToTreatAsEsm: ['.ts'] },
    env: { NODE_OPTIONS: '--experimental-vm-modules' },
    head: 'const url = await Promise.resolve(import.meta.url)',
    proof: `expect(url).toMatch(/^file:/)`,
  },
  ...Object.fromEntries(['babel', 'v8'].map((provider) => [`coverage by ${provider}`, coverage(provider)])),
  'fake timers': {
    hostConfig: { fakeTimers: { enableGlobally: true, now: 0 } },
    proof: 'jest.advanceTimersByTime(5); expect(Date.now()).toBe(5)',
  },
  resetModules: {
    hostConfig: { resetModules: true },
    files: PRICE,
    head: `const first = require('./price.js')`,
    proof: `expect(require('./price.js')).not.toBe(first)`,
  },
  automock: {
    hostConfig: { automock: true, unmockedModulePathPatterns: ['/scenario/'] },
    files: PRICE,
    proof: `expect(require('./price.js').price()).toBeUndefined()`,
  },
  'a start in a subfolder': {
    cwd: 'src',
    files: { 'src/empty.js': '' },
    proof: 'expect(process.cwd()).toMatch(/src$/)',
  },
  'the command in a subfolder': {
    setup: 'none',
    cli: true,
    cwd: 'src',
    files: { 'src/empty.js': '' },
    proof: 'expect(process.cwd()).toMatch(/src$/)',
  },
}

function coverage(coverageProvider: string): SetUp {
  return {
    hostConfig: { transform: undefined, collectCoverage: true, coverageReporters: ['json-summary'], coverageProvider },
    files: PRICE,
    proof: `expect(require('./price.js').price()).toBe(3)`,
    check(project) {
      const summary = JSON.parse(project.read('coverage/coverage-summary.json'))
      expect(summary[join(project.root, 'price.js')].lines).toMatchObject({ total: 1, covered: 1 })
    },
  }
}

function suiteFor({ head = '', proof, imports, files }: SetUp): Files {
  const file = (body: string) => (imports ? { raw: `${IMPORTS}\n${head}\n${body}` } : `${head}\n${body}`)
  return {
    'a.test.ts': file(`
      after({ files: './b.test.ts' }, () => {
        sequentialGroup('cart', () => {
          it('opens', () => { ${proof}; trace('opens') })
          it('pays', async () => { await null; trace('pays'); boom() })
          it('ships', () => trace('ships'))
        })
      })`),
    'b.test.ts': file(`it('migrates', () => trace('migrates'))`),
    ...files,
  }
}

for (const [name, setUp] of Object.entries(SETUPS)) {
  if (!FULL_MATRIX && name !== 'automock') continue
  forEachHost(
    `a chain waits for another file with ${name}`,
    async (host) => {
      const project = host.project(suiteFor(setUp), setUp)
      const run = await project.run(setUp)
      expect(run.outcomes, run.output).toEqual({
        migrates: 'passed',
        'cart.opens': 'passed',
        'cart.pays': 'failed',
        'cart.ships': 'blocked',
      })
      expect(run.trace).toEqual(['migrates', 'opens', 'pays'])
      expect(run.exitCode).toBe(1)
      expect(run.output + run.failures['cart.pays']).not.toContain('jest-test-runner')
      setUp.check?.(project)
    },
    'jest',
  )
}

forEachHost(
  'no frame of ours shows in the stack of a failure',
  async (host) => {
    const run = await host.run({
      'plain.test.ts': `it('plain', () => boom())`,
      'broken.test.ts': `boom('on load')`,
      'chain.test.ts': `
        sequentialGroup('cart', 'AllFinish', () => {
          it('serial', () => boom())
          it.concurrent('concurrent', async () => boom())
        })`,
    })
    expect(Object.keys(run.failures)).toEqual(['cart.serial', 'cart.concurrent', 'plain'])
    for (const failure of Object.values(run.failures)) expect(failure).toMatch(/at .*\.test\.ts:\d+/)
    expect(run.file('broken.test.ts').message).toContain('on load')
    expect(run.output + Object.values(run.failures).join()).not.toContain('jest-test-runner')
  },
  'jest',
)

if (FULL_MATRIX) {
  forEachHost(
    'concurrent tests that wait keep their snapshots, timeouts and `failing`',
    async (host) => {
      const project = host.project({
        'a.test.ts': `
          after('opens', () => {
            for (const name of ['tea', 'jam']) {
              it.concurrent(name, async () => { await meet('both'); expect(name).toMatchSnapshot() })
            }
            it.concurrent('hangs', () => forever(), 50)
            describe('apart', () => { it.concurrent.failing('throws', async () => boom()) })
          })
          it('opens', () => {})
          after('AllFinish', 'hangs', () => { it('closes', () => expect('closes').toMatchSnapshot()) })`,
      })
      const run = await project.run({ args: ['-u'] })
      expect(Object.keys(run.failures)).toEqual(['hangs'])
      expect(run.failures.hangs).toContain('Exceeded timeout of 50 ms')
      expect(project.read('__snapshots__/a.test.ts.snap').match(/^exports.*/gm)).toEqual(
        ['closes', 'jam', 'tea'].map((name) => `exports[\`${name} 1\`] = \`"${name}"\`;`),
      )
    },
    'jest',
  )
}

forEachHost(
  'exits with its verdict though a file that was loaded, and ran no afterAll, keeps the process open',
  async (host) => {
    const project = host.project({
      'a.test.js': `it('pays', () => boom())`,
      'b.test.js': `
        import { createServer } from 'node:net'
        const server = createServer().listen(0, '127.0.0.1')
        afterAll(() => server.close())
        it('ships', () => {})`,
    })
    const run = await project.run({
      cli: true,
      workers: 'serial',
      args: ['-p', 'pays', '--load-all'],
      deadline: 30_000,
    })
    expect(run).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('aftertaste ends Jest') })
    const listed = await project.exec('aftertaste', ['list', '--runInBand'], { deadline: 30_000 })
    expect(listed).toMatchObject({ exitCode: 0, output: 'a.test.js > pays\nb.test.js > ships\n' })
  },
  'jest',
)
