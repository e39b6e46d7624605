// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are sources
import fc from 'fast-check'

// `u` holds what only a run can know. In a template, `@` stands for a statement and `#` for a value.
const PRELUDE = `const u = JSON.parse(process.env.U), f = () => {}, o = { k: 'k' }, l = ['p'], m = new Map(), later = []
let a = 'a', n = 0, x = 'x', g = f;\n`
const VALUES = [
  "'s'",
  'a',
  'n',
  'x',
  'o.k',
  'l[0]',
  'l.length',
  'u.text',
  '`${a}-${n}`',
  "m.get('s')",
  'u.on',
  'n < 1',
  "a === 'a'",
]
const SIMPLE = [
  ...Array(6).fill("it('t' + (#), f)"),
  ...['a = #', 'n++', 'o.k = #', 'o[u.key] = #', 'l.push(#)', 'l.reverse()', 'l.pop()', 'm.set(#, #)', 'a ||= #'],
  ...['(u.on ? o : {}).k = #', 'Object.assign(o, { k: # })', 'g()', '[...later].forEach((h) => h())', 'o.run?.()'],
  ...["g = () => it('g' + a, f)", "later.push(() => it('h' + n, f))", "o.run = () => it('r' + o.k, f)"],
]
const COMPOUND = [
  ...['@; @', '@; @', '@; @; @', 'if (#) { @ } else { @ }', "describe('d' + (#), () => { @; @ })"],
  ...['for (const x of u.list) { @; @ }', 'for (const x of [...l]) { @ }', 'u.list.forEach((x) => { @ })'],
  ...['for (let x = 0; x < 2; x++) { @; if (#) continue; @ }', 'for (const x of [1, 2]) { @; if (#) break; @ }'],
  ...['((x) => { @; if (#) return; @ })(#)', 'try { @; if (#) throw 1; @ } catch { @ }'],
  ...[
    "switch (#) { case 's': { @ } case 'a': { @; break } default: { @ } }",
    'for (let x = 0; x < u.list.length; x++) { @ }',
  ],
]

const value = fc.constantFrom(...VALUES)
const fill = (templates, statement) =>
  fc
    .tuple(fc.constantFrom(...templates), fc.tuple(statement, statement, statement), fc.tuple(value, value))
    .map(([template, [...statements], [...values]]) =>
      template.replace(/[@#]/g, (mark) => (mark === '@' ? statements : values).pop()),
    )
const simple = fill(SIMPLE, fc.constant(''))
const statement = (depth) => (depth === 0 ? simple : fc.oneof(simple, fill(COMPOUND, statement(depth - 1))))
export const program = fc
  .array(statement(3), { minLength: 3, maxLength: 8 })
  .map((parts) => PRELUDE + parts.join(';\n'))
export const unknowns = fc.record({
  on: fc.boolean(),
  text: fc.constantFrom('', 's', 'a'),
  key: fc.constantFrom('k', 'other'),
  list: fc.array(fc.constantFrom('s', 'q'), { maxLength: 3 }),
})

/** The paths that the source declares. Vitest runs a group's body once the body around it has ended. */
export function load(source, u, host) {
  let children = []
  const enter = (group) => {
    const outer = children
    children = group.children = []
    group.body()
    children = outer
  }
  const describe = (name, body) => {
    const group = { name, body }
    children.push(group)
    if (host === 'jest') enter(group)
  }
  const run = new Function('describe', 'it', 'process', source)
  run(describe, (name) => children.push({ name }), { env: { U: JSON.stringify(u) } })
  const pathsOf = (node) => {
    if (node.body && !node.children) enter(node)
    return node.body ? node.children.flatMap(pathsOf).map((path) => `${node.name}/${path}`) : [node.name]
  }
  return children.flatMap(pathsOf)
}

const DECLARING = [
  "it('t' + (#), f)",
  "it.each(['s', 'q'])('e %s', f)",
  "it.each([[1, 's'], [-2, #]])('e %d %s', f)",
  "it.each([[1], 's'])('e %s', f)",
  "it.each([1, 1.5, '%s', '$a'])('e %i %s', f)",
  "it.each([7, 'it\\'s \"so\"', 'x'.repeat(30)])('e %s', f)",
  "it.each([{ a: 1, ab: 2 }, { a: 's', ab: # }])('e $a $ab', f)",
  "it.each([{ a: 1 }, { a: 's' }])('e $a', f)",
  "it.each([{ a: 1 }, 2])('e $a', f)",
  "it.each`a | b\n${1} | ${'s'}`('e $a, $b', f)",
  "it.each`\na | b\n${1} | ${'s'}`('e $a, $b', f)",
  "describe.each([3, 4])('d%i', (x) => { it('t' + x, f) })",
  "it.each(['s', ...u.list])('e %s', f)",
  "shared('h' + (#))",
  "const check = it; check('c' + (#), f)",
]
export const HELPER = "export function shared(name) { describe(name, () => { it('inner', () => {}) }) }"

/** For the real hosts, with tables, a helper and other names for `it`. It declares at least one test. */
export const richProgram = fc
  .tuple(fill(DECLARING, fc.constant('')), statement(1))
  .map(([first, rest]) => `import { shared } from './helper.js'\n${PRELUDE}${first};\n${rest}`)

/** One program for each of those styles. */
export const styles = DECLARING.map(
  (template) => `import { shared } from './helper.js'\n${PRELUDE}${template.replace(/(?<!%)#/g, 'a')}`,
)

/** Patterns that tell `path` from other paths in different ways. */
export function patternsFor(path, position) {
  const name = JSON.stringify(path.at(-1))
  return [
    `$NF == ${name}`,
    `$1 == ${JSON.stringify(path[0])} && NF == ${path.length}`,
    `$NF == ${name} && FNR == ${position}`,
    `/${path.join('.').replace(/[\\/]/g, '\\$&')}/`,
    `NF == ${path.length} && length($NF) == ${path.at(-1).length} && $NF !~ /zz/`,
  ]
}
