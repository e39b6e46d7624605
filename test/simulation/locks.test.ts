import { LockTable } from '@aftertaste/core/schedule/lock-table'
import { keepExtras } from '@aftertaste/runtime/collect/extras'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { CAPACITIES, expectSafeSharing, lockedSuite } from './locked-suites.ts'
import { simulate } from './toy-host.ts'

const RUNS = { seed: 20261221, numRuns: Number(process.env.PROPERTY_RUNS ?? 250) }

it('random locks, dependencies and failures: no holders overlap, the run ends, and all is released', async () => {
  const dice = fc.infiniteStream(fc.nat(999))
  await fc.assert(
    fc.asyncProperty(lockedSuite, fc.integer({ min: 1, max: 3 }), dice, async (suite, workers, stream) => {
      const events = []
      const addResources = (node) => {
        const note = (is) => () => events.push({ name: node.resource, is })
        if (node.resource)
          keepExtras(node, { resource: { cell: {}, acquire: note('acquire'), release: note('release') } })
        node.children?.forEach(addResources)
      }
      suite.trees.forEach(addResources)
      const files = suite.trees.map((tree) => ({ tree, sketch: { tree }, wanted: true }))
      const roll = (sides) => stream.next().value % sides
      const { refusals, problems } = await simulate(files, { workers, roll, locks: CAPACITIES, events })

      expect([...refusals, ...problems]).toEqual([])
      expect(events.filter(({ is }) => is === 'started' || is === 'withheld')).toHaveLength(suite.tests.length)
      const words = { started: 'start', passed: 'end', failed: 'end', acquire: 'acquire', release: 'release' }
      expectSafeSharing(
        suite,
        events.filter(({ is }) => words[is]).map(({ name, is }) => `${name} ${words[is]}`),
      )
    }),
    RUNS,
  )
})

it('a claim is not overtaken by a later one that shares a name, and others pass it', () => {
  const table = new LockTable()
  const granted = []
  const claim = (who, ...names) =>
    table.claim(
      names.map((name) => ({ name })),
      () => granted.push(who),
    )
  const first = claim('first', 'a')
  const both = claim('both', 'a', 'b')
  claim('late', 'b')
  claim('unrelated', 'c')
  expect(granted).toEqual(['first', 'unrelated'])
  first()
  first()
  expect(granted).toEqual(['first', 'unrelated', 'both'])
  both()
  expect(granted).toEqual(['first', 'unrelated', 'both', 'late'])
})

it('a holder that comes back gets its own slot, and one that is both shared and plain overlaps nobody', () => {
  const table = new LockTable({ pool: 2 })
  const granted = []
  const claim = (who, more) => table.claim([{ name: 'pool', ...more }], ([slot]) => granted.push(`${who} ${slot}`))
  const first = claim('first')
  const back = claim('back', { slot: 0 })
  expect(granted).toEqual(['first 0'])
  first()
  const sole = claim('sole', { isSole: true })
  back()
  claim('last')
  expect(granted).toEqual(['first 0', 'back 0', 'sole 0'])
  sole()
  expect(granted.at(-1)).toBe('last 0')
})

it('the slot of a holder that will return is the last to go to another', () => {
  const table = new LockTable({ pool: 2 })
  const slots = []
  const claim = () => table.claim([{ name: 'pool' }], ([slot]) => slots.push(slot))
  const away = claim()
  away(true)
  claim()()
  const second = claim()
  claim()()
  second()
  away()
  claim()
  expect(slots).toEqual([0, 1, 1, 0, 0])
})

const READER = { locks: [{ name: 'db', shared: true }] }
const WRITER = { locks: [{ name: 'db' }] }

it.each(
  [
    ['a writer among readers', WRITER, READER],
    ['a reader among writers', READER, WRITER],
    ['a test that runs alone among free ones', { alone: true }, {}],
  ].flatMap((row) => ['block', 'rule'].map((form) => [form, ...row])),
)('by a %s, %s does not starve', async (form, _, odd, usual) => {
  const [size, place, workers] = [40, 5, 4]
  const marksOf = (at) => (at === place ? odd : usual)
  const files = Array.from({ length: size }, (_, at) => {
    const test = { kind: 'test', name: `t${at}` }
    const children = [form === 'block' ? { kind: 'block', ...marksOf(at), children: [test] } : test]
    const tree = { kind: 'file', file: `f${at}`, project: '', children }
    return { tree, sketch: { tree }, wanted: true }
  })
  const rules = files.map(({ tree }, index) => {
    const { locks: lock, alone } = form === 'rule' ? marksOf(index) : {}
    return { tests: { files: tree.file }, lock, alone, index }
  })
  let rolls = 0
  const { events, problems } = await simulate(files, { workers, rules, roll: (sides) => (rolls++ * 7) % sides })
  const started = events.filter(({ is }) => is === 'started').map(({ name }) => name)
  expect([problems, started.length]).toEqual([[], size])
  expect(started.indexOf(`t${place}`)).toBeLessThanOrEqual(place + workers)
})
