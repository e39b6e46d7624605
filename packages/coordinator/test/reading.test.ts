// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are sources
import { describe, expect, it } from 'vitest'
import { read } from './reading-project.ts'

// In these sources `f` is a test's body, and `u` is a value that reading cannot know.
const PRELUDE = 'const f = () => {}, u = JSON.parse(process.env.U);\n'

function table(title, rows, hosts = ['vitest', 'jest']) {
  describe.each(hosts)(`${title} in %s`, (host) => {
    it.each(rows)('%s', (source, lines) => {
      expect(read(PRELUDE + source, host).lines).toEqual(lines)
    })
  })
}

table("the host's functions", [
  [`describe('a', () => { it('b', f); test('c', f, 100) })`, ['a > b', 'a > c']],
  [`import { test as t, suite } from 'vitest'; suite('a', () => t('b', f))`, ['a > b']],
  [`import * as j from '@jest/globals'; j.it('a', f)`, ['a']],
  [`const { it: spec } = require('@jest/globals'); spec('a', f); globalThis.test('b', f)`, ['a', 'b']],
  [`const t = test.extend({ db: async () => it('no', f) }); t.concurrent.fails('a', f)`, ['a']],
  [
    `it.skip('a', f); it.todo('b'); xit('c', f); xdescribe('d', () => it('e', f))`,
    ['a (skip)', 'b (skip)', 'c (skip)', 'd > e (skip)'],
  ],
  [`it.skipIf(1)('a', f); it.runIf(1)('b', f); it.skipIf(u)('c', f)`, ['a (skip)', 'b', 'c ~']],
  [`(u ? describe : describe.skip)('a', () => it('b', f))`, ['a > b ~']],
  [`beforeAll(() => it('no', f)); it('a', () => it('no', f))`, ['a']],
  [`class Cart {}; describe(Cart, () => it(7, f))`, ['Cart > 7']],
  [`function it() {}; it('no', f); [1].forEach((test) => test); test('a', f)`, ['a']],
  [`it.each([1, 2])('adds %i to $a.b, %#', f)`, ['adds ? to ?, ?', 'adds ? to ?, ?']],
  [`it.each(u)('adds %s', f)`, ['adds ? ~']],
  [`describe.each([['x', 1], ['y', 2]])('%s', (a, b) => it(a + b, f))`, ['x > x1', 'y > y2']],
  ['describe.each`\na | b\n${1} | ${"x"}`("$a", ({ b }) => it(b, f))', ['1 > x']],
  [`describe.for([['x', 1]])('g', ([a]) => it(a, f))`, ['g > x']],
])

table(
  'options and late bodies',
  [
    [
      `it('a'); it('b', { skip: true }, f); it('c', { retry: 1 }, f); it('d', u, f)`,
      ['a (skip)', 'b (skip)', 'c', 'd ~'],
    ],
    [`describe('a', { todo: true }, (t) => t('b', f))`, ['a > b (skip)']],
    [`let n = 'x'; describe('a', () => it(n, f)); n = 'y'`, ['a > y']],
    [`describe('a', async () => { await u; it('b', f) })`, ['a > b']],
    [`it.each([1])('100% of', f)`, ['100% of?']],
    [
      `describe.only('a', () => { it('b', f); describe('c', () => it.only('d', f)) })`,
      ['a > b (focus no)', 'a > c > d'],
    ],
    [`it('a', { only: true }, f); it('b', f)`, ['a', 'b (focus no)']],
  ],
  ['vitest'],
)

table(
  'immediate bodies',
  [
    [`let n = 'x'; describe('a', () => it(n, f)); n = 'y'`, ['a > x']],
    [`describe.only('a', () => { it('b', f); describe('c', () => it.only('d', f)) })`, ['a > b', 'a > c > d']],
    [`describe.skip('a', () => fit('b', f)); it('c', f)`, ['a > b (skip)', 'c']],
    [`it.each([{ 'a-b': 1 }])('is $a-b!', f)`, ['is ?!']],
  ],
  ['jest'],
)

table('focus', [
  [`it.only('a', f); it('b', f)`, ['a', 'b (focus no)']],
  [`fdescribe('a', () => { it('b', f) }); it('c', f)`, ['a > b', 'c (focus no)']],
  [`if (u) it.only('a', f); it('b', f)`, ['a ~ (focus maybe)', 'b (focus maybe)']],
])

table('values', [
  ['const a = "x" as const; it(`${a}-${u}` + 1, f)', ['x-?1']],
  [`const o = { a: 'x', ...{ b: 'y' } }, { a, c = 'z', ...r } = o; it(a + c + r.b, f)`, ['xzy']],
  [`const [a, ...r] = [...['x', 'y'], 'z']; it(a + r.join('+').toUpperCase(), f)`, ['xY+Z']],
  [`enum E { A = 'x', B = 1, C }; it(E.A + E.C + E[1], f)`, ['x2B']],
  [`const o = { get a() { return this.b }, b: 'x' }; it(o.a, f)`, ['x']],
  [
    `class A { n = 'x'; run(s) { it(this.n + s, f) } }; class B extends A { constructor(public m) { super() } run() { super.run(this.m) } }; new B('y').run()`,
    ['xy'],
  ],
  [`it.bind(null, 'a')(f); it.call(null, 'b', f); it.apply(null, ['c', f])`, ['a', 'b', 'c']],
])

table('loops and conditions', [
  [`for (const a of ['x', 'y']) it(a, f)`, ['x', 'y']],
  [`for (let i = 0; i < 3; i++) { if (i === 1) continue; describe('g', () => it('t' + i, f)) }`, ['g > t0', 'g > t2']],
  [`for (const k in { b: 1, 2: 1 }) it(k, f)`, ['2', 'b']],
  [`Object.entries({ a: 1, b: 0 }).filter(([, v]) => v).map(([k]) => k).forEach((k, i) => it(k + i, f))`, ['a0']],
  [`Array.from({ length: 2 }, (_, i) => it('t' + i, f))`, ['t0', 't1']],
  [`for (const a of new Set(['x', 'x'])) it(a, f); new Map([['k', 'v']]).forEach((v, k) => it(k + v, f))`, ['x', 'kv']],
  [`const l = ['x']; l.push('y'); for (const a of l) it(a, f)`, ['x', 'y']],
  [
    `switch ('b') { case 'a': it('a', f); case 'b': it('b', f); case 'c': it('c', f); break; default: it('d', f) }`,
    ['b', 'c'],
  ],
  [`if (u) it('a', f); else it('b', f); u && it('c', f); it('d', f)`, ['a ~', 'b ~', 'c ~', 'd']],
  [`for (const a of u) it('is ' + a, f); it('b', f)`, ['is ? ~', 'b']],
  [`u.forEach((a) => describe(a.title(), () => it('b', f)))`, ['? > b ~']],
  [`describe('a', () => { if (u) return; it('b', f) }); it('c', f)`, ['a > b ~', 'c']],
  [`for (const a of ['x', 'y']) { it(a, f); if (u) break }; it('z', f)`, ['x', 'y ~', 'z']],
  [`switch (u) { case 1: it('a', f); break; default: it('b', f) }; it('c', f)`, ['a ~', 'b ~', 'c']],
  [`try { it('a', f) } catch { it('b', f) } finally { it('c', f) }`, ['a ~', 'b ~', 'c']],
  [`describe('g', () => { o: for (const a of ['x', 'y']) { for (;;) continue o; return } it('z', f) })`, ['g > z ~']],
])

table('changes that are not certain', [
  [`let n = 'x'; if (u) n = 'y'; it(n, f)`, ['?']],
  [`let n = 0; while (u) it('t' + n++, f)`, ['t? ~']],
  [`let n = 0; for (const _ of u) describe('g', () => it('t' + n++, f))`, ['g > t? ~']],
  [`let a = false, b = false; while (u) { if (b) it('t', f); b = a; a = true }`, ['t ~']],
  [`const l = ['x']; if (u) l.push('y'); l.forEach((a) => it(a, f))`, ['? ~']],
  [`const l = ['y', 'x']; l.sort(); it(l[0], f)`, ['?']],
  [`const l = ['x']; [].push.apply(l, u); l.forEach((a) => it(a, f))`, ['? ~']],
  [`const o = { a: 'x' }, p = u ? o : {}; p.a = 'y'; it(o.a, f)`, ['?']],
  [`const o = { a: 'x' }; o[u] = 'y'; it(o.a, f)`, ['?']],
  [`const o = { a: 'x' }; delete o.a; it(String(o.a), f)`, ['?']],
  [`const m = new Map(); m.set(u, () => it('a', f)); describe('g', () => m.get('k')())`, ['g > a ~']],
  [`u.run = () => it('a', f); describe('g', () => u.run())`, ['g > a ~']],
  [`const o = Object.fromEntries([[u, () => it('a', f)]]); o.run()`, ['a ~']],
])

table('what cannot be followed', [
  [`import { run } from 'foo'; describe('a', () => { run() }); it('b', () => run())`, ['a > …', 'b']],
  [`import { wrap } from 'foo'; wrap(() => it('a', f))`, ['…']],
  [`import { Base } from 'foo'; class A extends Base {}; it('a', f); new A()`, ['a', '…']],
  [`import { mark } from 'foo'; class A { @mark b }`, ['…']],
  [`import { body } from 'foo'; describe('a', body); it.each(body)('b', f)`, ['a > …', 'b ~']],
  [`import { fill } from 'foo'; const o = { a: 'x' }; fill(o); describe('g', () => it(o.a, f))`, ['…', 'g > ?']],
  [`import x from '@/alias'; import type y from '@/types'; it('a', f)`, ['…', 'a']],
  [`require(u)`, ['…']],
  [`fromSetupFile('a', f)`, ['…']],
  [`eval(u)`, ['…']],
  [`new Function(u)()`, ['…']],
  [`[it, describe][u]('a', f)`, ['…']],
  [`it[u]('a', f)`, ['…']],
  [`it(...u)`, ['…']],
  [`u.forEach(it)`, ['…']],
  [`function* g() { it('a', f) }; describe('b', () => [...g()])`, ['…']],
  [`describe('a', () => { setTimeout(() => it('b', f)) })`, ['…', 'a > b ~']],
  [`(async () => { await u; it('a', f) })()`, ['…', 'a ~']],
  [`const walk = (n) => { it(n.name, f); n.kids.forEach(walk) }; walk(u)`, ['?', '…']],
])

table('what declares nothing', [
  [
    `import fs from 'node:fs'; import { x } from 'foo'; const d = fs.readFileSync('a').toString().split('\\n'); it('a', () => x(d))`,
    ['a'],
  ],
  [
    `import { x } from 'foo'; const m = vi.fn(() => x()).mockReturnValue(1); jest.spyOn(console, 'log'); it('a', f)`,
    ['a'],
  ],
  [`const size = (n) => (n ? 1 + size(n.next) : 0); it('is ' + size(u), f)`, ['is ?']],
  [`const l = ['x']; console.log(l, JSON.stringify(l)); l.forEach((a) => it(a, f))`, ['x']],
  [`globalThis.store ??= { name: () => 'x' }; store.name(); it('a', f)`, ['a']],
])

describe('limits', () => {
  it.each([
    ['an endless loop', `for (;;) {}; it('a', f)`, ['a']],
    ['endless recursion', `const r = () => r(); r(); it('a', f)`, ['a']],
    ['branching recursion', `const r = (n) => n && r(n - 1) + r(n - 1); r(80)`, ['…']],
    ['a text that doubles', `let s = 'x'; for (let i = 0; i < 99; i++) s += s; it(s, f)`, ['?']],
    ['a list that doubles', `let l = [1]; for (let i = 0; i < 99; i++) l = l.concat(l)`, ['…']],
    ['deep brackets', `${'['.repeat(100_000)}${']'.repeat(100_000)}`, ['…']],
    ['a long sum', `it(${'1 + '.repeat(200_000)}1, f)`, ['…']],
    ['a long chain of calls', `u${'.a()'.repeat(100_000)}`, ['…']],
    ['a pile of prefixes', `${'!'.repeat(200_000)}u`, ['…']],
    ['a pile of functions', `${'a => '.repeat(100_000)}u`, ['…']],
  ])('gets past %s', (_, source, lines) => {
    expect(read(PRELUDE + source).lines).toEqual(lines)
  })

  it('expands ten thousand tests', () => {
    const { lines } = read(`${PRELUDE}for (let i = 0; i < 10000; i++) it('t' + i, f)`)
    expect([lines.length, lines.at(-1)]).toEqual([10_000, 't9999'])
  })
})
