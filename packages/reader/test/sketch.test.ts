// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are sources

import { indexFile } from '@aftertaste/core/model/indexed-file'
import { HOLE } from '@aftertaste/core/model/sketch'
import { describe, expect, it } from 'vitest'
import { sketchOf } from '../src/sketcher.ts'
import { SourceFile } from '../src/source.ts'

const read = (text, name = 'a.test.tsx') => sketchOf({ source: new SourceFile(name, text) })
const testsOf = ({ children }) => indexFile({ kind: 'file', file: '', children }).tests

/** Each test's path, with `?` for a hole, `…` for unknown groups or any tests at all, and `~` if it is in doubt. */
function linesOf(reading) {
  return testsOf(reading).map(({ path, node }) => {
    const last = node.open ? `…${node.name.slice(1)}` : node.name
    return [...path.slice(0, -1), last].join(' > ').replaceAll(HOLE, '?') + (node.doubt ? ' ~' : '')
  })
}

function table(title, rows) {
  describe(title, () => {
    it.each(rows)('%s', (source, lines) => expect(linesOf(read(source))).toEqual(lines))
  })
}

table('test functions', [
  [`describe('a', () => { it('b', f); test('c', f, 100) })`, ['a > b', 'a > c']],
  [`import { test as t, suite } from 'vitest'; suite('a', () => t('b', f))`, ['a > b']],
  [`import * as j from '@jest/globals'; j.it('a', f)`, ['a']],
  [`const { it: spec } = require('@jest/globals'); spec('a', f); globalThis.test('b', f)`, ['a', 'b']],
  [`var ours = require('aftertaste'); ours.sequentialGroup('a', 'AllFinish', () => ours.step('b', f))`, ['a > b']],
  [`import { test } from './fixtures'; import it from './it'; test('a', f); it('b', f)`, ['a', 'b']],
  [`const { test } = await import('./fixtures'); test('a', f)`, ['a']],
  [`import { test as base } from 'vitest'; const test = base.extend({}); test.concurrent.fails('a', f)`, ['a']],
  [`test.describe('a', () => { test.beforeEach(f); test.scoped({}); test('b', f) })`, ['a > b']],
  [`it.skip('a', f); it.todo('b'); xdescribe('c', () => it.skipIf(u)('d', f))`, ['a ~', 'b ~', 'c > d ~']],
  [`const maybe = u ? describe : describe.skip; maybe('a', () => it('b', f))`, ['a > b ~']],
  [`describe('a', { retry: 1 }, () => { it('b', { skip: u }, f); it('c', { retry: 1 }, f) })`, ['a > b ~', 'a > c']],
  [`it.only('a', f); it('b', f)`, ['a', 'b ~']],
  [`withLock('db', () => withResource(open, close, () => it('a', f)))`, ['a']],
  [`(it as Check)!('a', f); describe<T>('b', async () => { await u; it('c', f) })`, ['a', 'b > c']],
])

describe('configureGroup', () => {
  const TARGET = `{ files: './a.test.ts' }`
  const after = { type: 'AllSucceed', target: { files: './a.test.ts' } }

  it('declares no test, and orders its group or the file', () => {
    const reading = read(`describe('a', () => { it('b', f); configureGroup({ sequential: 'InOrder', lock: u }) })
      configureGroup({ sequential: true })`)
    expect(linesOf(reading)).toEqual(['a > b'])
    expect(reading).toMatchObject({ order: 'AllSucceed', incomplete: false, children: [{ order: 'InOrder' }] })
  })

  it('gives its target to the tests before it too', () => {
    const reading = read(`const wait = () => configureGroup({ after: ${TARGET}, type: 'CleanUp' })
      describe('a', () => { it('b', f); withLock('c', () => wait()) })`)
    const [block] = reading.children[0].children
    expect(block).toMatchObject({ after: { ...after, type: 'CleanUp' }, children: [{ name: 'b' }] })
  })

  it.each([
    [`configureGroup(u)`, true],
    [`configureGroup({ ...u })`, true],
    [`configureGroup({ after: u })`, true],
    [`configureGroup({ after: ${TARGET}, type: u })`, true],
    [`if (u) configureGroup({ after: ${TARGET} })`, true],
    [`u(() => configureGroup({ after: ${TARGET} }))`, true],
    [`if (u) configureGroup({ after: 'a', sequential: true })`, false],
  ])('%s gives no hint', (source, incomplete) => {
    const reading = read(`${source}; it('a', f)`)
    expect(JSON.stringify(reading)).not.toMatch(/"(?:after|order)"/)
    expect(reading.incomplete).toBe(incomplete)
  })
})

table('functions that only look like them', [
  [`import { check as it } from './wrap'; it('a', f)`, ['…']],
  [`import { it as check } from './wrap'; check('a', f)`, ['…']],
  [`const it = wrap(); it('a', f)`, ['…']],
  [`describe('a', (test) => test('b', f))`, ['a > …']],
  [`if (u) { var it = wrap() } it('a', f)`, ['…']],
  [`try {} catch (it) { it('a', f) }`, ['… ~']],
  [`for (const it of u) it('a', f); it('b', f)`, ['… ~', 'b']],
  [`function it() {} it('a', f); test('b', f)`, ['b']],
  [`it.prop([u])('a', f)`, ['…']],
  [`it[u]('a', f)`, ['…']],
  [`it(...u)`, ['…']],
  [`const check = wrap(it); describe('a', () => it('b', f))`, ['…', 'a > b']],
  [`globalThis.it = u; it('a', f)`, ['…', 'a']],
  [`let check = it; check = u; check('a', f)`, ['…', 'a']],
])

table('names', [
  ['it(`a`, f); it(7, f); it("a" + "b", f)', ['a', '7', 'ab']],
  ['it(`is ${u} now`, f); it(u + "!", f); it(1 + 2 + "x", f)', ['is ? now', '?!', '??x']],
  [`const name = 'a'; describe(Cart, () => it(name, f))`, ['? > ?']],
  [`it('%s and $a', f)`, ['%s and $a']],
  [`it.each(u)('adds %i to $a.b, %#', f)`, ['adds ? to ? ?']],
  [`it.each([[1, 'x'], [2, u]])('%d is %s', f)`, ['1 is x', '2 is ?']],
  [`describe.each(['x', 'y'] as const)('%s', (name) => it('a', f))`, ['x > a', 'y > a']],
  [`it.each([[1], 'x'])('is %s', f); it.each(['x', ...u])('has %s', f)`, ['is ?', 'has ?']],
  [`it.each(['%s', 1.5])('is %s', f); it.each(['x'])('has %j', f)`, ['is ?', 'has ?']],
  [`it.each([{ a: 1 }, { a: u }])('is $a, too', f)`, ['is ? too']],
  [`it.each([1])('100% of', f)`, ['100? of?']],
  [`it.each([{ 'a b': 1 }])('is $a b now', f)`, ['is ?']],
])

table('loops, conditions and functions', [
  ['for (const a of u) it(`is ${a}`, f); for (const a of [1]) it("b", f)', ['is ? ~', 'b']],
  [`for (const [a] of Object.entries(load())) it('a', f)`, ['a ~']],
  [`const all = [u]; describe('a', () => all.filter(f).forEach(() => it('b', f)))`, ['a > b ~']],
  [`Object.keys(u).map(() => it('a', f)); [1].forEach(() => it('b', f))`, ['a ~', 'b']],
  [`describe('a', () => u.forEach(() => it('b', f)))`, ['a > …', 'a > …b ~']],
  [`if (isReady()) it('a', f); else it('b', f); u && it('c', f)`, ['a ~', 'b ~', 'c ~']],
  [`describe('a', () => { if (u) return; it('b', f) }); it('c', f)`, ['a > b ~', 'c']],
  [`describe('a', () => { shared() }); function shared() { it('b', f) }`, ['a > b']],
  [`const body = () => it('b', f); describe('a', body)`, ['a > b']],
  [`const inA = (body) => describe('a', body); inA(() => it('b', f))`, ['a > b']],
  [`const setUp = () => { beforeEach(f) }; setUp(); it('a', f)`, ['a']],
  [`const setUp = () => { runSuite() }; describe('a', () => setUp())`, ['a > …']],
  [`const all = { run() { describe('a', () => it('b', f)) } }`, ['…b ~']],
  [`const made = wrap(() => { it('a', f); runSuite() })`, ['…a ~', '… ~']],
  [`class A { static { it('a', f) } run = () => it('b', f) }`, ['a', '…b ~']],
  [`function walk(n) { it('a', f); n.kids.forEach(walk) } walk(u)`, ['a', '…', '…a ~', '… ~']],
])

table('any tests at all', [
  [`describe('a', () => { runSuite(db) }); it('b', f)`, ['a > …', 'b']],
  [`ruleTester.run('a', rule, {})`, ['…']],
  ...[
    `require('./shared')`,
    `await import('./shared')`,
    `import './shared'`,
    `import {} from './shared'`,
    `export * from './shared'`,
    `jest.requireActual('./shared')`,
    `jest.isolateModules(() => { require('./shared') })`,
    `vi.hoisted(() => runSuite())`,
    `new Suite()`,
    'suiteFor`db`',
    `void db?.run()`,
    `result = runSuite()`,
    `export default runSuite()`,
    `const spy = vi.fn(runSuite); spy()`,
  ].map((statement) => [`${statement}; it('a', f)`, ['…', 'a']]),
  [`describe('a', body); describe('b', makeBody())`, ['a > …', 'b > …']],
  [`describe('a', () => {})`, ['…']],
  [`export const a = 1`, ['…']],
  [`it('a', f); if (import.meta.vitest) {}`, ['…']],
  [`it('a', (`, ['…']],
])

table('what declares nothing', [
  ...[
    `import { a } from '@/alias'; import type {} from './types'; const b = require('b')`,
    `const schema = z.object({ a: z.string() }), app = new App()`,
    `@Module({}) class A extends mixin(B) { run() { runSuite() } }`,
    `const make = () => { app.use(u) }; const made = make()`,
    `beforeAll(() => runSuite()); afterEach(cleanUp)`,
    `vi.mock('./a', () => { runSuite() }); jest.spyOn(a, 'b').mockReturnValue(make())`,
    `expect.extend({}); console.log(load()); globalThis.fetch = vi.fn(); process.env.TZ = 'UTC'`,
    `const mocks = vi.hoisted(() => ({ a: make() }))`,
    `type It = typeof it; const a: typeof test = u.it, b = { it: 1 }, c = <A it="" />`,
  ].map((statement) => [`${statement}; it('a', () => { runSuite() })`, ['a']]),
])

it.each([
  [`\n\ndescribe('a', () => {\n  ruleTester.run('b')\n})`, 'it calls ruleTester.run at line 4'],
  [`import './shared'`, `it runs import './shared' at line 1`],
  [`\r\nit('a', (`, 'it has a syntax error at line 2'],
  [`const all = [\n() => it('a', f)]`, 'it declares tests in a function at line 2'],
  [undefined, 'it cannot be read'],
])('says why %j may hold any test', (source, why) => expect(testsOf(read(source))[0].node.open).toBe(why))

it('reads CommonJS and JSX in a .js file, and no other language', () => {
  expect(linesOf(read(`it('a', () => <A />); return`, 'a.test.js'))).toEqual(['a'])
  expect(linesOf(read(`it('a', f)`, 'a.test.coffee'))).toEqual(['…'])
})

describe('dependencies', () => {
  it('keeps orders, handles and lines', () => {
    const [group, block] = read(
      `const g = sequentialGroup('é😀', () => {\n it('a', f) })\nafter(g, () => it('b', f))`,
    ).children
    expect(group).toMatchObject({ order: 'AllSucceed', children: [{ name: 'a', lines: [1, 2] }] })
    expect(block).toMatchObject({ after: { type: 'AllSucceed', target: { id: group.id } }, children: [{ lines: [3] }] })
    expect(group.id).toBeTypeOf('number')
  })

  it.each([
    [`after('a', body)`, { type: 'AllSucceed', target: 'a' }, false],
    [
      `after('AllFinish', { files: ['a'], project: 'b' }, body)`,
      { type: 'AllFinish', target: { files: ['a'], project: 'b' } },
      false,
    ],
    [`after('a' + u, body)`, undefined, false],
    [`after({ pattern: u }, body)`, undefined, false],
    [`after({ files: ['a', u] }, body)`, undefined, true],
    [`after({ ...u }, body)`, undefined, true],
    [`after(u, { files: 'a' }, body)`, undefined, true],
    [`after(u, body)`, undefined, true],
    [`wrap(after)`, undefined, true],
    [`wrap(ours)`, undefined, true],
  ])('reads %s', (source, after, incomplete) => {
    const reading = read(`import * as ours from 'aftertaste'; ${source}`)
    expect([reading.children[0].after, reading.incomplete]).toEqual([after, incomplete])
  })
})

it.each([
  ['deep brackets', `${'['.repeat(100_000)}${']'.repeat(100_000)}`],
  ['a long sum', `it(${'1 + '.repeat(200_000)}1, f)`],
  ['a long chain of calls', `u${'.a()'.repeat(100_000)}`],
  ['a pile of prefixes', `${'!'.repeat(200_000)}u`],
  ['a pile of functions', `${'a => '.repeat(100_000)}u`],
  [
    'calls that multiply',
    `${Array.from({ length: 60 }, (_, n) => `function f${n}() { f${n + 1}(); f${n + 1}() }`).join('')} f0()`,
  ],
])('takes %s for any tests', (_, source) => expect(linesOf(read(`it('a', f); ${source}`))).toEqual(['…']))
