import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect } from 'vitest'
import { CHECKOUT } from '../harness/hosts.ts'
import { forEachHost } from '../harness/index.ts'

// What an editor's run button does: read a file's tests from its source, and pass one's whole name as `-t`.

const SHOP = `sequentialGroup('checkout', () => {
  step('signs up', () => trace('signs up'))
  it('orders (twice)', () => trace('orders'))
  describe('pays', () => {
    inOrderGroup('by', () => {
      it('card', () => trace('card'))
      it('cash', () => trace('cash'))
    })
  })
})
describe('admin', () => {
  configureGroup({ sequential: true })
  it('signs in', () => trace('signs in'))
  it('bans', () => trace('bans'))
})`

const exactly = (path, separator) => `^${path.join(separator).replace(/[()]/g, '\\$&')}$`
const separatorOf = (host) => (host.is('vitest-5.0', 'vitest-5') ? ' > ' : ' ')

forEachHost(
  'each button of jest-editor-support runs its test',
  async (host) => {
    const { parse } = createRequire(join(CHECKOUT, 'test/hosts/extras/package.json'))('jest-editor-support')
    const project = host.project({ 'shop.test.js': SHOP })
    const pathsIn = ({ type, name, children = [] }, around) =>
      type === 'it'
        ? [[...around, name]]
        : children.flatMap((child) => pathsIn(child, type === 'describe' ? [...around, name] : around))
    const paths = pathsIn(parse(join(project.root, 'shop.test.js')).root, [])
    const traces = {}
    for (const path of paths.filter((each) => !/cash|signs in/.test(each.at(-1)))) {
      const run = await project.run({ args: ['-t', exactly(path, ' '), '--runTestsByPath', 'shop.test.js'] })
      traces[path.join(' ')] = run.trace
    }
    expect(traces).toEqual({
      'orders (twice)': ['signs up', 'orders'],
      'pays card': ['signs up', 'orders', 'card'],
      'admin bans': ['signs in', 'bans'],
    })
  },
  'jest',
)

forEachHost('-t is tried again without the names of ordered groups', async (host) => {
  const project = host.project({
    'seed.test.ts': `it('seeds', () => trace('seeds'))`,
    'shop.test.ts': `after({ files: './seed.test.ts' }, () => { ${SHOP} })`,
    'real.test.ts': `describe('pays', () => { it('card', () => trace('real')) })
      sequentialGroup('hidden', () => { describe('pays', () => { it('card', () => trace('never')) }) })`,
    'focused.test.ts': `inOrderGroup('g', () => { describe('pays', () => { it('card', () => trace('never')) }) })
      it.only('other', () => trace('never'))`,
  })
  const traceOf = async (...args) => (await project.run({ args })).trace
  const separator = separatorOf(host)
  const pays = await traceOf('-t', exactly(['pays', 'card'], separator))
  expect(pays.filter((event) => event !== 'real')).toEqual(['seeds', 'signs up', 'orders', 'card'])
  expect(pays).toContain('real')
  // An editor that sees one of two ordered groups.
  expect(await traceOf('-t', exactly(['checkout', 'pays', 'cash'], separator), 'shop')).toContain('cash')

  const excluding = await project.run({ args: ['-t', '^(?!checkout|admin)', 'shop'] })
  expect(excluding.trace).toEqual([])
  expect(excluding.exitCode).toBe(0)
  expect(excluding.output).toContain('Warning: No test ran: -t ^(?!checkout|admin) matches nothing')
})

/** Does what the Vitest extension does: parses, then runs one test on the same instance. */
const EXTENSION = `
import { createVitest } from 'vitest/node'
const vitest = await createVitest('test', { watch: false, includeTaskLocation: true, reporters: [{}] })
await (vitest.standalone ?? vitest.init).call(vitest)
const specs = await vitest.globTestSpecifications()
const parse = () => (vitest.parseSpecifications ?? vitest.experimental_parseSpecifications).call(vitest, specs)
const seen = (await parse()).flatMap((file) => [...file.children.allTests()].map((test) => test.fullName + ':' + test.location.line))
console.log(JSON.stringify(seen.sort()))
vitest.setGlobalTestNamePattern('^\\\\s?checkout( > | )orders')
await vitest.runTestSpecifications(specs)
await vitest.close()`

forEachHost(
  "Vitest's static parser sees groups and steps",
  async (host) => {
    if (host.is('vitest-3')) return
    const project = host.project({
      'shop.test.ts': SHOP,
      'mocks.test.ts': `import { sequentialGroup as chain } from 'aftertaste'
        import { step } from './allure.ts'
        vi.mock('./allure.ts')
        chain.each([1])('mocked', () => {
          it('one', () => step('no test', () => {}))
        })`,
      'allure.ts': 'export function step() {}',
      'extension.mjs': EXTENSION,
    })
    const run = await project.shell('node extension.mjs')
    expect(JSON.parse(run.stdout.split('\n')[0])).toEqual([
      'admin > bans:14',
      'admin > signs in:13',
      'checkout > orders (twice):3',
      'checkout > pays > by > card:6',
      'checkout > pays > by > cash:7',
      'checkout > signs up:2',
      'mocked > one:5',
    ])
    expect(run.trace, run.output).toEqual(['signs up', 'orders'])
    expect(run.exitCode).toBe(0)
    if (host.is('vitest-4.0')) return

    const list = await project.exec('vitest', ['list', '--static-parse'])
    expect(list.stdout).toContain('shop.test.ts > checkout > signs up')
    const preParsed = await project.run({ args: ['--experimental.preParse', '-t', '^orders'] })
    expect(preParsed.trace).toEqual(['signs up', 'orders'])
  },
  'vitest',
)

forEachHost('a pattern that selects only skipped tests says that none ran', async (host) => {
  const project = host.project({
    'a.test.ts': `describe.skip('db', () => { it('writes', () => {}) }); it('other', () => {})`,
  })
  const run = await project.run({ cli: true, args: ['-p', 'writes'] })
  expect(run.exitCode).toBe(0)
  expect(run.stderr).toContain('Warning: No test ran: each test that the pattern selects is skipped.')
})
