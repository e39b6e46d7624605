import fc from 'fast-check'
import { expect } from 'vitest'

export const CAPACITIES = { wide: 2 }

const FILES = 3
const BLOCKS = 2
const locks = fc.subarray(['a', 'b', 'wide'], { minLength: 1, maxLength: 2 })

const named = (names) => names.map((name) => ({ name }))

const step = fc.record({
  file: fc.nat(FILES - 1),
  /** In no block, in one of the outer blocks, or in the block inside it. */
  block: fc.nat(BLOCKS),
  isInner: fc.boolean(),
  fails: fc.nat(7).map((roll) => roll === 7),
  needs: fc.array(fc.record({ pick: fc.nat(), strict: fc.boolean() }), { maxLength: 1 }),
})

/**
 * Files with nested locks around resources. A test waits only for earlier steps, in any file, so there is no cycle,
 * though files and blocks often need each other.
 */
export const lockedSuite = fc
  .record({
    steps: fc.array(step, { minLength: 4, maxLength: 14, size: 'max' }),
    locks: fc.array(fc.tuple(locks, locks), { minLength: FILES * BLOCKS, maxLength: FILES * BLOCKS }),
  })
  .map(({ steps, locks }) => {
    const tests = steps.map((each, index) => {
      const [outer = [], inner = []] = each.block < BLOCKS ? locks[each.file * BLOCKS + each.block] : []
      return { ...each, name: `t${index}`, holds: [...outer, ...(each.isInner ? inner : [])] }
    })
    const nodeOf = (test) =>
      test.needs
        .filter(() => test !== tests[0])
        .reduce(
          (child, { pick, strict }) => {
            const { file, name } = tests[pick % tests.indexOf(test)]
            const target = { files: `./f${file}.test.ts`, pattern: `$1 == "${name}"` }
            return { kind: 'block', after: { type: strict ? 'AllSucceed' : 'AllFinish', target }, children: [child] }
          },
          { kind: 'test', name: test.name, fails: test.fails },
        )
    const trees = Array.from({ length: FILES }, (_, file) => {
      const own = (block, isInner) =>
        tests.filter(
          (test) => test.file === file && test.block === block && (block === BLOCKS || test.isInner === isInner),
        )
      const blocks = Array.from({ length: BLOCKS }, (_, block) => {
        const [outer, inner] = locks[file * BLOCKS + block]
        const nested = { kind: 'block', hooks: true, locks: named(inner), children: own(block, true).map(nodeOf) }
        const children = [nested, ...own(block, false).map(nodeOf)]
        const resource = { kind: 'block', hooks: true, resource: `r${file}${block}`, children }
        return { kind: 'block', hooks: true, locks: named(outer), children: [resource] }
      })
      return { kind: 'file', file: `f${file}.test.ts`, project: '', children: [...blocks, ...own(BLOCKS).map(nodeOf)] }
    })
    return { tests, trees: trees.filter((_, file) => tests.some((test) => test.file === file)) }
  })

/** `events` are `<test> start`, `<test> end`, `<resource> acquire` and `<resource> release`, in their order. */
export function expectSafeSharing({ tests }, events) {
  const holders = new Map()
  for (const event of events) {
    const [name, what] = event.split(' ')
    for (const lock of new Set(tests.find((test) => test.name === name)?.holds)) {
      holders.set(lock, (holders.get(lock) ?? 0) + (what === 'start' ? 1 : -1))
      expect(holders.get(lock), `holders of ${lock} at ${event}`).toBeLessThanOrEqual(CAPACITIES[lock] ?? 1)
    }
  }
  const ran = tests.filter(({ name }) => events.includes(`${name} start`))
  const used = new Set(ran.filter(({ block }) => block < BLOCKS).map(({ file, block }) => `r${file}${block}`))
  for (const what of ['acquire', 'release']) {
    expect(events.filter((event) => event.endsWith(what)).sort()).toEqual(
      [...used].map((name) => `${name} ${what}`).sort(),
    )
  }
  for (const { name, file, block } of ran.filter(({ block }) => block < BLOCKS)) {
    expect(events.indexOf(`r${file}${block} acquire`)).toBeLessThan(events.indexOf(`${name} start`))
    expect(events.indexOf(`r${file}${block} release`)).toBeGreaterThan(events.indexOf(`${name} end`))
  }
}
