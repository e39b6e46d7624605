import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { Reader } from '../src/reading/index.ts'
import { project, read } from './reading-project.ts'

const OURS = `import { after, inOrderGroup, sequentialGroup } from 'aftertaste'; const f = () => {}, u = process.env.U;\n`
const HELPER = `export const check = (name) => it(name, () => {})`

describe('modules', () => {
  it.each([
    ['.js for .ts', { 'a.test.ts': `import { check } from './h.js'; check('a')`, 'h.ts': HELPER }, ['a']],
    [
      'an index and re-exports',
      {
        'a.test.ts': `import main, * as h from './h'; h.check('a'); h.renamed('b'); h.all.check('c'); main()`,
        'h/index.ts': `export * from './c'; export { check as renamed } from './c'; export * as all from './c'
          export default function () { it('d', () => {}) }`,
        'h/c.mts': HELPER,
      },
      ['a', 'b', 'c', 'd'],
    ],
    [
      'CommonJS',
      {
        'a.test.js': `const { one } = require('./one'); one(); require('./two')(); require.resolve('./two'); return`,
        'one.js': `exports.one = () => it('a', () => {})`,
        'two.cjs': `module.exports = () => it('b', () => {})`,
      },
      ['a', 'b'],
    ],
    [
      'CommonJS from an import',
      { 'a.test.ts': `import h, { n } from './h.cjs'; it(h.n + n, () => {})`, 'h.cjs': `module.exports = { n: 'x' }` },
      ['xx'],
    ],
    [
      'a top level, once, in a cycle',
      {
        'a.test.ts': `it('c', () => {}); import './a'; import './b'`,
        'a.ts': `import './b'; it('b', () => {})`,
        'b.ts': `import './a'; it('a', () => {})`,
      },
      ['a', 'b', 'c'],
    ],
    [
      'a list that other modules fill',
      {
        'a.test.ts': `import { names } from './names'; import './more'; for (const n of names) it(n, () => {})`,
        'names.ts': `export const names = ['a']`,
        'more.ts': `import { names } from './names'; names.push('b')`,
      },
      ['a', 'b'],
    ],
    [
      'JSON, styles and types',
      {
        'a.test.ts': `import l from './l.json'; import './s.css'; import { T } from './t'; it(l[0].n, () => {})`,
        'l.json': '[{ "n": "a" }]',
        't.d.ts': '',
      },
      ['a'],
    ],
    ['an awaited import', { 'a.test.ts': `const { check } = await import('./h'); check('a')`, 'h.ts': HELPER }, ['a']],
    [
      'a mocked module',
      {
        'a.test.ts': `import { n } from './h'; vi.mock('./h', () => ({ n: 'b' })); it(n, () => {})`,
        'h.ts': `export const n = 'a'`,
      },
      ['?'],
    ],
    ['JSX', { 'a.test.tsx': `const e = <A b={it('a', () => {})}>c</A>` }, ['a']],
    ['a broken helper', { 'a.test.ts': `import './h'; it('a', () => {})`, 'h.ts': 'const (' }, ['…', 'a']],
  ])('follows %s', (_, files, lines) => {
    expect(read(files).lines).toEqual(lines)
  })
})

describe('doubts', () => {
  it.each([
    [`import { runSuite } from 'foo'\nrunSuite()`, 'calls runSuite() of the package foo at line 2'],
    [
      { 'a.test.ts': `import './h'`, 'h.ts': `\n\nrequire('foo').go()` },
      'calls go() of the package foo at line 3 of h.ts',
    ],
    [`import '@/x'`, 'imports @/x at line 1, which is neither a file nor an installed package'],
    [`\nit('a', (`, 'the file has a syntax error at line 2'],
    [`if (process.env.CI)\n it('a', () => {})`, 'depends on a condition at line 1'],
  ])('explains %j', (files, doubt) => {
    expect(read(files).tests[0].doubt).toBe(doubt)
  })

  it('stands for a file that cannot be read', () => {
    const { root } = project('')
    const { tree } = new Reader({ host: 'jest' }).sketch({ path: join(root, 'no.ts'), file: 'no.ts', project: 'api' })
    expect(tree).toMatchObject({
      file: 'no.ts',
      project: 'api',
      children: [{ open: true, doubt: 'the file cannot be read' }],
    })
  })
})

describe.each(['vitest', 'jest'])('our declarations in %s', (host) => {
  it('gives orders, targets, handles, sites and lines', () => {
    const source = `\ufeff${OURS}const g = sequentialGroup('é😀', 'AllFinish', () => {
  it('a', f) })
/* 😀 */ after(g, () => inOrderGroup.skip('b', () => it('c', f)))`
    const { tree, path, unsettled } = read(source.replaceAll('\n', '\r\n'), host)
    const c = { kind: 'test', name: 'c', skip: true, lines: [4, 4] }
    expect(unsettled).toBeUndefined()
    expect(tree.children).toEqual([
      {
        ...{ kind: 'group', name: 'é😀', order: 'AllFinish', id: 0, site: `${path}:2:11` },
        children: [{ kind: 'test', name: 'a', lines: [2, 3] }],
      },
      {
        ...{ kind: 'block', after: { type: 'AllSucceed', target: { id: 0 } }, site: `${path}:4:10` },
        children: [{ kind: 'group', name: 'b', order: 'InOrder', id: 1, site: `${path}:4:38`, children: [c] }],
      },
    ])
  })

  it.each([
    [`after('AllFinish', 'a' + 1, body)`, { type: 'AllFinish', target: 'a1' }, 't'],
    [`const files = ['./x']; after({ files, project: undefined }, body)`, { target: { files: ['./x'] } }, 't'],
    [`if (u) after('a', body)`, { target: 'a' }, 't ~'],
    [`for (const _ of u) after({ pattern: 'a' }, body)`, { target: { pattern: 'a' } }, 't ~'],
    [`require('aftertaste').after('a', body)`, { target: 'a' }, 't'],
  ])('settles %s', (source, after, line) => {
    const { tree, lines, unsettled } = read(`${OURS}const body = () => it('t', f); ${source}`, host)
    expect(tree.children.map((node) => node.after)).toEqual([{ type: 'AllSucceed', ...after }])
    expect([lines, unsettled]).toEqual([[line], undefined])
  })

  it.each([
    [`after('a' + u, () => it('t', f))`, ['t'], true],
    [`after(u, 'a', () => it('t', f))`, ['t'], true],
    [`after({ files: ['a', u] }, () => it('t', f))`, ['t'], true],
    [`import { run } from '@acme/steps'; run()`, ['…'], true],
    [`import { run } from 'foo'; run(() => after('a', f))`, ['…'], true],
    [`import { unheardOf } from 'aftertaste'; unheardOf()`, ['…'], true],
    [`it('a', (`, ['…'], true],
    [`import { run } from 'foo'; run(() => it('a', f))`, ['…'], false],
    [`import { run } from '@acme/steps'; it('a', () => run())`, ['a'], false],
    [`sequentialGroup.each(u)('g %s', () => it('a', f))`, ['g ? > a ~'], false],
  ])('knows whether an after may be missing from %s', (source, lines, isUnsettled) => {
    const sketch = read(OURS + source, host)
    expect([sketch.lines, sketch.unsettled !== undefined]).toEqual([lines, isUnsettled])
  })
})

describe('mayDeclare', () => {
  it.each([
    [`import {\n after,\n} from "aftertaste"`, true],
    ['const a = require(`aftertaste`)', true],
    [`import '@acme/steps/deep'`, true],
    [{ 'a.test.ts': `import './h.js'`, 'h.ts': `export * from './i'`, 'i/index.js': `import('aftertaste')` }, true],
    [{ 'a.test.js': `jest.requireActual('./h')`, 'h.js': `require('aftertaste')` }, true],
    [`import 'foo'; import 'aftertaste/core'; import './missing'; it('has an aftertaste')`, false],
  ])('of %j is %s', (files, answer) => {
    expect(new Reader({ host: 'vitest' }).mayDeclare(project(files).path)).toBe(answer)
  })

  it('answers for each file of a cycle from what it has read', () => {
    const { root } = project({ 'a.ts': `import './b'; import './c'`, 'b.ts': `import './a'`, 'c.ts': OURS })
    const reader = new Reader({ host: 'jest' })
    expect(reader.mayDeclare(join(root, 'a.ts'))).toBe(true)
    rmSync(join(root, 'b.ts'))
    expect(reader.mayDeclare(join(root, 'b.ts'))).toBe(true)
  })
})
