import { HOLE } from '@aftertaste/core/model/sketch'
import fc from 'fast-check'

const FILES = 8
const fileName = (index) => `${index % 2 ? 'odd' : 'even'}/f${index}`
const rarely = (value, usual, odds = 6) => fc.nat(odds - 1).map((roll) => (roll === odds - 1 ? value : usual))

const need = fc.record({
  pick: fc.nat(),
  type: fc.constantFrom('AllSucceed', 'AllSucceed', 'AllFinish'),
  files: fc.constantFrom('file', 'file', 'file', 'folder', 'all'),
  /** A dependency with no pattern, or on a later test, can close a cycle. */
  aim: fc.constantFrom(...Array(12).fill('earlier'), 'earlier group', 'earlier group', 'any', 'everything', 'nothing'),
})

const step = fc.record({
  file: fc.nat(FILES - 1),
  fate: fc.constantFrom(...Array(10).fill('passes'), 'skip', 'skip', 'fails', 'kills'),
  needs: fc.array(need, { maxLength: 2 }),
})

const file = fc.record({
  reading: fc.constantFrom('exact', 'exact', 'exact', 'exact', 'vague', 'incomplete', 'blind', 'renamed', 'overread'),
  wanted: fc.constantFrom(true, true, true, true, false, 'skipped'),
  isChain: rarely(true, false),
  isBroken: rarely(true, false, 20),
  stage: rarely(1, 0),
  pool: rarely('other', 'usual'),
})

const rule = fc.record({
  tests: fc.constantFrom({ files: 'odd/**' }, { files: 'odd/*', pattern: '/t1/' }),
  after: fc.constantFrom({ files: '**', pattern: '$NF == "t0."' }, { files: fileName(0) }, { files: 'even/*' }),
  type: fc.constantFrom('AllSucceed', 'AllFinish'),
  index: fc.constant(0),
})

/** Suites for the toy host, with all that can make the scheduler change its mind. Many of them cannot be honoured. */
export const unrulySuite = fc
  .record({
    steps: fc.array(step, { minLength: 2, maxLength: 18, size: 'max' }),
    files: fc.array(file, { minLength: FILES, maxLength: FILES }),
    options: fc.record({
      workers: fc.integer({ min: 1, max: 4 }),
      patterns: fc.constantFrom([], [], ['/t1/'], ['/3./ || /6./ || /7./']),
      deps: rarely(false, true, 10),
      rules: fc.oneof({ arbitrary: fc.constant([]), weight: 5 }, { arbitrary: fc.tuple(rule), weight: 1 }),
      keepsOrder: rarely(true, false),
    }),
  })
  .map(({ steps, files, options }) => ({ options, files: files.map((each, index) => buildFile(each, index, steps)) }))

function targetOf({ pick, files, aim }, from, steps) {
  const to = pick % (aim === 'any' ? steps.length : Math.max(from, 1))
  const name = fileName(steps[to].file)
  const patterns = { 'earlier group': `/t${String(to)[0]}/`, everything: undefined, nothing: 'no such test' }
  return {
    files: { file: name, folder: name.replace(/f\d+$/, '*'), all: '**' }[files],
    pattern: aim in patterns ? patterns[aim] : `$NF == "t${to}."`,
  }
}

function buildFile({ reading, isChain, ...rest }, index, steps) {
  const own = [...steps.entries()].filter(([, { file }]) => file === index)
  const treeOf = (children) => ({ kind: 'file', file: fileName(index), project: '', children })
  const wrap = (node, needs, at) =>
    needs.reduce(
      (inner, each) => ({
        kind: 'block',
        after: { type: each.type, target: targetOf(each, at, steps) },
        children: [inner],
      }),
      node,
    )
  const declare = (changes, extraNeeds = []) => {
    const children = own.map(([at, { fate, needs }]) =>
      wrap({ kind: 'test', name: `t${at}.`, [fate]: true, ...changes }, [...(at > 0 ? needs : []), ...extraNeeds], at),
    )
    return treeOf(isChain ? [{ kind: 'group', name: 'chain', order: 'AllSucceed', children }] : children)
  }
  const open = treeOf([{ kind: 'test', name: HOLE, open: 'unknown' }])
  const sketch = {
    exact: { tree: declare() },
    vague: { tree: declare({ name: `t${HOLE}`, doubt: true, skip: false }) },
    incomplete: { tree: open, incomplete: true },
    blind: { tree: open },
    renamed: { tree: declare({ name: 'other' }) },
    overread: { tree: declare({}, [{ pick: index * 5, type: 'AllSucceed', files: 'file', aim: 'any' }]) },
  }[reading]
  // No two paths through the files take equally long, so urgency alone decides which starts first.
  return { ...rest, tree: declare(), sketch, duration: 2 ** index }
}
