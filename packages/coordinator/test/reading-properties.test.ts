// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are sources
import { listFile } from '@aftertaste/core/listing'
import { HOLE } from '@aftertaste/core/sketch'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { read } from './reading-project.ts'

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
const program = fc.array(statement(3), { minLength: 3, maxLength: 8 }).map((parts) => PRELUDE + parts.join(';\n'))
const unknowns = fc.record({
  on: fc.boolean(),
  text: fc.constantFrom('', 's', 'a'),
  key: fc.constantFrom('k', 'other'),
  list: fc.array(fc.constantFrom('s', 'q'), { maxLength: 3 }),
})

/** The paths that the source declares. Vitest runs a group's body once the body around it has ended. */
function load(source, u, host) {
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

it.each(['vitest', 'jest'])('a sketch stands for what loading declares in %s', (host) => {
  let exact = 0
  const property = fc.property(program, fc.array(unknowns, { minLength: 4, maxLength: 4 }), (source, runs) => {
    const sketched = listFile(read(source, host).tree).tests.map(({ path, node }) => {
      const text = path.join('/').replace(/[.[\]]/g, '\\$&')
      return { node, form: new RegExp(`^${text.replaceAll(HOLE, node.open ? '.*' : '[^/]*')}$`) }
    })
    const certain = sketched.filter(({ node }) => !node.doubt)
    if (certain.length === sketched.length) exact++
    for (const u of runs) {
      const paths = load(source, u, host)
      expect(paths.filter((path) => !sketched.some(({ form }) => form.test(path)))).toEqual([])
      const found = paths.reduce((count, path) => count + Number(certain[count]?.form.test(path) ?? false), 0)
      expect(found).toBe(certain.length)
      if (certain.length === sketched.length) expect(paths).toHaveLength(certain.length)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
  expect(exact).toBeGreaterThan(50)
})
