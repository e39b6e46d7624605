// Suites with clean-ups, locks and tests that run alone. The simulation runs them on the toy host, the soak on real ones.
import fc from 'fast-check'

export const POOL_SIZE = 2

const FILES = 4
const BLOCKS = 2
const oneIn = (odds) => fc.nat(odds - 1).map((roll) => roll === odds - 1)

const lock = fc.record({ name: fc.constantFrom('db', 'pool'), shared: oneIn(3) })
const locks = fc.uniqueArray(lock, { minLength: 1, maxLength: 2, selector: ({ name }) => name })
const rarely = (arbitrary, odds) => fc.tuple(oneIn(odds), arbitrary).map(([is, value]) => (is ? value : undefined))

const need = (...types) =>
  fc.record({
    pick: fc.nat(),
    type: fc.constantFrom(...types),
    form: fc.constantFrom('block', 'block', 'block', 'rule', 'sequence'),
    mayBeCleanUp: oneIn(5),
  })

const step = fc.record({
  file: fc.nat(FILES - 1),
  /** The last value stands for no block. */
  block: fc.nat(BLOCKS),
  fails: oneIn(8),
  isMatched: oneIn(3),
  cleansUp: rarely(need('CleanUp'), 3),
  needs: fc.array(need('AllSucceed', 'AllSucceed', 'AllFinish'), { maxLength: 2 }),
})

const file = fc.record({
  blocks: fc.array(fc.record({ locks: rarely(locks, 2), alone: oneIn(8), isOrdered: oneIn(3) }), {
    minLength: BLOCKS,
    maxLength: BLOCKS,
  }),
  locks: rarely(locks, 4),
  alone: oneIn(12),
  isReversed: oneIn(3),
})

/** Pass what it draws to `tidySuite`. */
export const tidyDraw = fc.record({
  steps: fc.array(step, { minLength: 3, maxLength: 14, size: 'max' }),
  files: fc.array(file, { minLength: FILES, maxLength: FILES }),
})

/**
 * A test waits only for earlier steps, so there is no cycle. Every name starts with `id`, so suites can share a run.
 * Each test has its `needs`, its `setUp` if it is a clean-up, the `locks` that it holds, and whether it runs `alone`.
 */
export function tidySuite({ steps, files }, id) {
  const fileName = (at) => `${id}-f${at}.test.js`
  const own = (given = []) => given.map(({ name, shared }) => ({ name: `${id}-${name}`, shared }))
  const tests = []
  for (const [at, { file, block, fails, isMatched, cleansUp, needs }] of steps.entries()) {
    const around = [files[file], files[file].blocks[block] ?? {}]
    const resolve = ({ pick, type, form, mayBeCleanUp }) => {
      const earlier = tests.filter(({ setUp }) => !setUp || (mayBeCleanUp && type !== 'CleanUp'))
      return earlier.length > 0 ? { target: earlier[pick % earlier.length], type, form } : []
    }
    // Most clean-ups have no other dependency.
    const declared = (cleansUp ? [cleansUp, ...needs.slice(1)] : needs).flatMap(resolve)
    tests.push({
      name: `${id}t${String(at).padStart(2, '0')}`,
      file: fileName(file),
      block,
      fails,
      isMatched,
      declared,
      // In a sequence, a clean-up only waits.
      needs: declared
        .filter(({ type }) => type !== 'CleanUp')
        .map((each) =>
          each.form === 'sequence' && declared[0].type === 'CleanUp' ? { ...each, type: 'AllFinish' } : each,
        ),
      setUp: declared.find(({ type }) => type === 'CleanUp')?.target,
      locks: around.flatMap(({ locks }) => own(locks)),
      alone: around.some(({ alone }) => alone),
    })
  }

  const trees = files.flatMap(({ blocks, isReversed }, at) => {
    const testsIn = (block) => tests.filter((test) => test.file === fileName(at) && test.block === block)
    const children = [
      ...blocks.flatMap((block, index) =>
        blockOf({ ...block, locks: block.locks && own(block.locks) }, testsIn(index)),
      ),
      ...testsIn(BLOCKS).map(nodeOf),
    ]
    const tree = { kind: 'file', file: fileName(at), project: '', children: isReversed ? children.reverse() : children }
    return children.length > 0 ? tree : []
  })
  const lockRules = files.flatMap(({ locks, alone }, at) =>
    (locks || alone) && trees.some(({ file }) => file === fileName(at))
      ? { tests: { files: fileName(at) }, ...(locks && { lock: own(locks) }), ...(alone && { alone }) }
      : [],
  )
  const rules = [...tests.flatMap(rulesOf), ...lockRules]
  const sources = (it = 'it') => Object.fromEntries(trees.map((tree) => [tree.file, sourceOf(tree, tests, it)]))
  const matched = () => `The pattern matches ${tests.flatMap(({ name, isMatched }) => (isMatched ? name : []))}.`
  const shown = () => ['', ...Object.entries(sources()).flat(), ...rules.map((rule) => JSON.stringify(rule)), matched()]
  const capacities = { [`${id}-pool`]: POOL_SIZE }
  return { tests, trees, rules, capacities, sources, [fc.toStringMethod]: () => shown().join('\n') }
}

/** Each test traces `<name> start`, `<name> slots <JSON>` and `<name> end`. */
function sourceOf(node, tests, it) {
  if (node.kind === 'test') {
    const { name, locks, fails } = tests.find((test) => test.name === node.name)
    const slots = [...new Set(locks.filter(({ shared }) => !shared).map((lock) => lock.name))]
    const shown = `JSON.stringify({ ${slots.map((lock) => `'${lock}': lockSlot('${lock}')`).join(', ')} })`
    return `${it}('${name}', () => span('${name}', () => { trace('${name} slots ' + ${shown})${fails ? '; boom()' : ''} }))`
  }
  const inside = node.children.map((child) => sourceOf(child, tests, it)).join('\n')
  const call = (name, ...args) =>
    `${name}(${args.map((arg) => `${JSON.stringify(arg)}, `).join('')}() => {\n${inside}\n})`
  if (node.after) return call('after', node.after.type, node.after.target)
  if (node.locks) return call('withLock', node.locks)
  if (node.alone) return call('runAlone')
  return node.kind === 'file' ? inside : call(node.order ? 'sequentialGroup' : 'describe', node.name)
}

const selectorOf = ({ file, name }) => ({ files: `./${file}`, name })

function nodeOf(test) {
  const targetOf = (target) => (target.file === test.file ? { name: target.name } : selectorOf(target))
  return test.declared
    .filter(({ form }) => form === 'block')
    .reduce(
      (child, { type, target }) => ({ kind: 'block', after: { type, target: targetOf(target) }, children: [child] }),
      {
        kind: 'test',
        name: test.name,
        fails: test.fails,
      },
    )
}

function rulesOf(test) {
  return test.declared
    .filter(({ form }) => form !== 'block')
    .map(({ type, target, form }) =>
      form === 'sequence' && type !== 'CleanUp'
        ? { sequence: [selectorOf(target), selectorOf(test)], type }
        : { tests: selectorOf(test), after: selectorOf(target), type },
    )
}

/** Also adds to the `needs` of an ordered group's steps. A clean-up is no step. */
function blockOf({ locks, alone, isOrdered }, tests) {
  if (tests.length === 0) return []
  const steps = isOrdered ? tests.filter(({ setUp }) => !setUp) : []
  for (const [at, test] of steps.slice(1).entries())
    test.needs.push({ target: steps[at], type: 'AllSucceed', isStep: true })
  let node = {
    kind: 'group',
    name: `around ${tests[0].name.replace(/t(\d+)$/, 'g$1')}`,
    hooks: true,
    ...(steps.length > 0 && { order: 'AllSucceed' }),
    children: tests.map(nodeOf),
  }
  if (alone) node = { kind: 'block', alone, children: [node] }
  return locks ? { kind: 'block', locks, children: [node] } : node
}
