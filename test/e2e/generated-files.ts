// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are sources
import fc from 'fast-check'

// In a template, `@` stands for a statement, `§` for a word that no other place has, and `¤` for a name.
const NAMES = [
  "'§'",
  "'§'",
  "'§'",
  '`§`',
  "'§ ' + u.text",
  '`${u.text} § ${u.list}`',
  'u.text',
  "'§ 100% $a'",
  "'é § > .'",
]

const SIMPLE = [
  ...['it(¤, f)', 'it(¤, f)', 'it(¤, f)', 'test(¤, f, 100)', 'it.concurrent(¤, async () => {})', 'check(¤, f)'],
  ...['step(¤, f)', '(u.on ? it : it.skip)(¤, f)', 'it.skip(¤, f)', 'beforeEach(f)', 'const made = make()'],
  "it.each(['s', 'q'])('§ %s', f)",
  "it.each([[1, 's'], [-2, u.text]])('§ %d %s', f)",
  "it.each([[1], 's'])('§ %s', f)",
  "it.each([1, 1.5, '%s', '$a', null])('§ %i %s', f)",
  "it.each([7, 'it\\'s \"so\"', 'a text that is longer than any host would show in full, were it to cut it short'])('§ %s', f)",
  "it.each([[1, 2, 3]])('§ 100% %% %# %j', f)",
  "it.each([{ a: 1, ab: 2 }, { a: 's', ab: u.text }])('§ $a $ab', f)",
  "it.each([{ a: 'x y' }, { a: 'it\\'s' }, { a: 'a text that is longer than any host would show in full' }])('§ ($a), $a.length', f)",
  "it.each([{ a: 1 }, 2])('§ $a', f)",
  "it.each([{ 'a-b': 1, 'c d': 2 }])('§ $a-b $c d', f)",
  "it.each([['s', 1]])('§ $0 %s', f)",
  "it.each`\na | b\n${1} | ${'s'}\n`('§ $a, $b', f)",
  'it.each(u.list)(`§ %s ${u.text}`, f)',
  'shared(¤)',
  'helpers.shared(¤)',
  'u.on && shared(¤)',
  'fromSetUp(¤)',
  'it.call(null, ¤, f)',
  'const alias = it; alias(¤, f)',
  'const result = u.list.map(() => it(¤, f))',
]

const COMPOUND = [
  ...[
    '@; @',
    '@; @; @',
    'describe(¤, () => { @; @ })',
    'describe(¤, () => { @; @ })',
    'describe(¤, function () { @ })',
  ],
  ...['sequentialGroup(¤, () => { @; @ })', "withLock('a', () => { @ })", 'if (u.on) { @ } else { @ }'],
  ...["describe.each([3, 's'])('§ %s', () => { @ })", 'for (const x of u.list) { @ }', '[1, 2].forEach(() => { @ })'],
  ...['u.list.forEach(() => { @ })', 'Object.keys(u).slice(3).map(() => { @ })', 'try { @ } finally { @ }'],
  ...['(() => { @; if (u.on) return; @ })()', 'switch (u.text) { case 1: break; default: @ }', 'inGroup(() => { @ })'],
  ...['function local() { @ } describe(¤, () => { local() }); local()', 'const body = () => { @ }; describe(¤, body)'],
  ...['const wrap = (body) => describe(¤, body); wrap(() => { @ })', 'const o = { run() { @ } }; describe(¤, o.run)'],
  ...['const wrapped = inGroup(() => { it(¤, f); @ })', 'class A { run() { @ } } describe(¤, () => { new A().run() })'],
  'const it = (name) => test(name + " §", f); it(¤)',
]

const PRELUDE = `import { it as check } from 'HOST'; import { helpers, inGroup, make, shared } from './helpers.js'
const u = { on: true, text: 'ü', list: ['p', 'q'] }, f = () => {};\n`

/** What the generated files need. It keeps the reader's assumptions: importing it declares no test. */
export const SUPPORT = {
  'helpers.js': `export function shared(name) { describe(name, () => { it('inner', () => {}) }) }
    export function inGroup(body) { describe('wrapper', body) }
    export function make() { return {} }
    export const helpers = { shared }`,
  'set-up.js': "globalThis.fromSetUp = (name) => it('set-up ' + name, () => {})",
}

const name = fc.constantFrom(...NAMES)
const fill = (templates, statement) =>
  fc
    .tuple(fc.constantFrom(...templates), fc.tuple(statement, statement, statement), fc.tuple(name, name))
    .map(
      ([template, [...statements], [...names]]) =>
        `{ ${template.replace(/[@¤]/g, (mark) => (mark === '@' ? statements : names).pop())} }`,
    )
const simple = fill(SIMPLE, fc.constant(''))
const statement = (depth) => (depth === 0 ? simple : fc.oneof(simple, fill(COMPOUND, statement(depth - 1))))

/** One file for each style alone, and `count` that mix them. `host` is the module that exports `it`. */
export function generatedFiles(host, count, seed) {
  const alone = [...SIMPLE, ...COMPOUND].flatMap((template) =>
    fc.sample(fill([template], fc.constant("it('§', f)")), { seed, numRuns: 1 }),
  )
  const mixed = fc.sample(fill(COMPOUND, statement(2)), { seed, numRuns: count })
  let words = 0
  return Object.fromEntries(
    [...alone, ...mixed].map((source, index) => [
      `${index}.test.ts`,
      `${PRELUDE.replace('HOST', host)}it('§', f); ${source}`.replaceAll('§', () => `w${words++}x`),
    ]),
  )
}
