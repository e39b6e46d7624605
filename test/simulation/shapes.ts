import { HOLE } from '@aftertaste/core/model/sketch'

const test = (name) => ({ kind: 'test', name })
const after = (target, node, type = 'AllSucceed') => ({ kind: 'block', after: { type, target }, children: [node] })
const treeOf = (file, children) => ({ kind: 'file', file, project: '', children })
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at))

/** `seen` is what its source shows, if that is not all. */
function file(name, children, seen = children) {
  return { tree: treeOf(name, children), sketch: { tree: treeOf(name, seen) }, wanted: true }
}

function fan(size, dependant) {
  return [
    file('set-up.test.ts', [test('sets up')]),
    ...times(size - 2, (at) => dependant(`api/f${at}.test.ts`, test(`case ${at}`))),
    file('clean-up.test.ts', [after({ files: 'api/**' }, test('cleans up'), 'AllFinish')]),
  ]
}

function chains(size, length, seen = (node) => node) {
  return times(size, (at) => {
    const declare = (node) => (at % length === 0 ? node : after({ files: `./f${at - 1}.test.ts` }, node))
    return file(`f${at}.test.ts`, [declare(test(`case ${at}`))], [declare(seen(test(`case ${at}`)))])
  })
}

const SET_UP = { files: 'set-up.test.ts' }

/** Suites of `size` files for the toy host. Unless `tests` says otherwise, one test of each file runs. */
export const SHAPES = {
  'one set-up, many dependants, one clean-up': (size) => ({
    files: fan(size, (name, node) => file(name, [after(SET_UP, node)])),
  }),
  'one set-up, many dependants, one CleanUp': (size) => ({
    files: [
      ...fan(size, (name, node) => file(name, [after(SET_UP, node)])).slice(0, -1),
      { ...file('clean-up.test.ts', [after(SET_UP, test('cleans up'), 'CleanUp')]), showsCleanUp: true },
    ],
  }),
  'a third of the files hold a lock': (size) => ({
    files: times(size, (at) => file(`${at % 3 ? 'api' : 'db'}/f${at}.test.ts`, [test(`case ${at}`)])),
    rules: [{ tests: { files: 'db/**' }, lock: [{ name: 'db' }], index: 0 }],
  }),
  'chains of five': (size) => ({ files: chains(size, 5) }),
  'one chain': (size) => ({ files: chains(size, size) }),
  'a set-up that is looked for in every file': (size) => ({
    files: fan(size, (name, node) => file(name, [after({ files: '**', pattern: 'sets up' }, node)])),
  }),
  'dependencies that only loading shows': (size) => ({
    files: fan(size, (name, node) => file(name, [after(SET_UP, node)], [node])),
  }),
  'a skipped test in each dependant': (size) => ({
    files: fan(size, (name, node) =>
      file(name, [after(SET_UP, node), after(SET_UP, { ...test('later'), skip: true })]),
    ),
  }),
  'a rule that puts one half after the other': (size) => ({
    files: times(size, (at) => file(`${at % 2 ? 'api' : 'db'}/f${at}.test.ts`, [test(`case ${at}`)])),
    rules: [{ tests: { files: 'api/**' }, after: { files: 'db/**' }, index: 0 }],
  }),
  'a pattern, and chains of generated names': (size) => ({
    files: chains(size, 5, () => ({ ...test(`case ${HOLE}`), doubt: true })),
    patterns: ['case'],
  }),
  'pairs that need each other': (size) => ({
    files: times(size, (at) => {
      const other = { files: `./f${at ^ 1}.test.ts`, pattern: at % 2 ? 'first' : 'second' }
      return file(
        `f${at}.test.ts`,
        at % 2 ? [after(other, test('second'))] : [test('first'), after(other, test('third'))],
      )
    }),
    tests: size * 1.5,
  }),
}
