import { HOLE } from '@aftertaste/core/model/sketch'
import { readConfigRules } from '@aftertaste/core/validate/rules'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { disorderIn, overlapsIn, selectedOf, startedOf } from './tidy-model.ts'
import { tidyDraw, tidySuite } from './tidy-suites.ts'
import { simulate } from './toy-host.ts'

// A test that is to run alone waits until the other files have reported that they only wait, which takes up to a second.
vi.mock('@aftertaste/runtime/natives', async (original) => ({
  ...(await original()),
  setTimeout: (callback, milliseconds) => setTimeout(callback, milliseconds / 100),
}))

const RUNS = {
  seed: Number(process.env.PROPERTY_SEED ?? 20261225),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 150),
}

const scenario = fc.record({
  suite: tidyDraw.map((draw) => tidySuite(draw, 's')),
  workers: fc.integer({ min: 1, max: 4 }),
  selection: fc.constantFrom('everything', 'pattern', 'paths'),
  wanted: fc.array(fc.boolean(), { minLength: 4, maxLength: 4 }),
  readings: fc.array(fc.constantFrom('exact', 'exact', 'exact', 'vague', 'incomplete'), { minLength: 4, maxLength: 4 }),
  keepsOrder: fc.nat(5).map((roll) => roll === 5),
  dice: fc.infiniteStream(fc.nat(999)),
  isLaggy: fc.boolean(),
})

const mapTests = (node, change) =>
  node.kind === 'test' ? change(node) : { ...node, children: node.children.map((child) => mapTests(child, change)) }

/** A file with a clean-up must show it in its source. */
function sketchOf(tree, reading, hasCleanUp) {
  if (reading === 'exact') return { tree }
  if (reading === 'vague' || hasCleanUp)
    return { tree: mapTests(tree, () => ({ kind: 'test', name: `st${HOLE}`, doubt: true })) }
  return { tree: { ...tree, children: [{ kind: 'test', name: HOLE, open: 'unknown' }] }, incomplete: true }
}

/** With `killer`, the test at that place takes its worker down. */
async function run({ suite, selection, wanted, readings, dice, ...options }, { killer, ...more } = {}) {
  const { tests, trees, rules, capacities } = suite
  const isWanted = (file) => selection !== 'paths' || wanted[trees.findIndex((tree) => tree.file === file)]
  const matched = tests.filter((test) => isWanted(test.file) && (selection !== 'pattern' || test.isMatched))
  const victim = tests[killer % tests.length]
  const files = trees.map((plain, at) => {
    const tree = mapTests(plain, (node) => ({ ...node, kills: node.name === victim?.name }))
    const showsCleanUp = tests.some(({ file, setUp }) => file === tree.file && setUp)
    return { tree, showsCleanUp, sketch: sketchOf(plain, readings[at], showsCleanUp), wanted: isWanted(tree.file) }
  })
  const result = await simulate(files, {
    ...options,
    ...more,
    patterns:
      selection === 'pattern' ? [['/none/', ...matched.map(({ name }) => `$NF == "${name}"`)].join(' || ')] : [],
    rules: readConfigRules(rules, 'the config'),
    locks: capacities,
    roll: (sides) => dice.next().value % sides,
  })
  expect([...result.refusals, ...result.problems]).toEqual([])
  const events = result.events
    .filter(({ is }) => is !== 'withheld')
    .map(({ name, is, slots = [] }) => ({
      name,
      is: is === 'started' ? 'start' : 'end',
      slots: Object.fromEntries(slots),
    }))
  expect(overlapsIn(tests, events)).toEqual([])
  const started = tests.filter((test) => events.some(({ name }) => name === test.name))
  return { tests, matched, victim, events, started, reported: result.events }
}

const namesOf = (tests) => [...tests].map(({ name }) => name).sort()

it('under any selection, the right tests run, each set-up has its clean-up once and last, and holders keep apart', async () => {
  const seen = { pulledIn: 0, skipped: 0, byItself: 0, secondSlot: 0 }
  await fc.assert(
    fc.asyncProperty(scenario, async (given) => {
      const { tests, matched, events, started, reported } = await run(given)
      const selected = selectedOf(tests, matched)
      expect(disorderIn(tests, events)).toEqual([])
      expect(namesOf(started)).toEqual(namesOf(startedOf(selected)))
      expect(namesOf(reported.filter(({ is }) => is === 'started' || is === 'withheld'))).toEqual(namesOf(selected))
      for (const test of [...selected].filter(({ setUp }) => setUp)) {
        seen.pulledIn += Number(!matched.includes(test))
        seen.skipped += Number(!started.includes(test))
        seen.byItself += Number(!selected.has(test.setUp))
      }
      seen.secondSlot += Number(events.some(({ slots }) => slots['s-pool'] === 1))
    }),
    { ...RUNS, numRuns: 2 * RUNS.numRuns },
  )
  for (const [what, count] of Object.entries(seen)) expect(count, what).toBeGreaterThan(0)
})

it('after --bail, each set-up that started still has its clean-up, and no other has', async () => {
  let stopped = 0
  await fc.assert(
    fc.asyncProperty(scenario, async (given) => {
      const { tests, matched, events, started } = await run(given, { bail: true })
      const selected = selectedOf(tests, matched)
      expect(disorderIn(tests, events)).toEqual([])
      expect(namesOf(startedOf(selected))).toEqual(expect.arrayContaining(namesOf(started)))
      const isNeeded = (test) => started.some(({ needs }) => needs.some(({ target }) => target === test))
      const idle = started.filter(
        (test) => selected.has(test.setUp) && !started.includes(test.setUp) && !isNeeded(test),
      )
      expect(namesOf(idle)).toEqual([])
      stopped += Number(started.length < startedOf(selected).length)
    }),
    RUNS,
  )
  expect(stopped).toBeGreaterThan(RUNS.numRuns / 10)
})

it('with --no-deps, only matched tests run, and a matched clean-up still comes last', async () => {
  await fc.assert(
    fc.asyncProperty(scenario, fc.boolean(), async (given, bail) => {
      const { tests, matched, events, started } = await run(given, { deps: false, bail })
      expect(disorderIn(tests, events, { isExcused: (test) => !matched.includes(test) })).toEqual([])
      expect(namesOf(matched)).toEqual(expect.arrayContaining(namesOf(started)))
    }),
    RUNS,
  )
})

it('when a worker dies, its locks are free again, and the clean-ups in other files run', async () => {
  await fc.assert(
    fc.asyncProperty(scenario, fc.nat(), async (given, killer) => {
      const { tests, victim, events } = await run(given, { killer })
      const isLost = (test) => test.file === victim.file && !events.some(({ name }) => name === test.name)
      expect(disorderIn(tests, events, { isLost, isExcused: isLost })).toEqual([])
    }),
    RUNS,
  )
})

/** A suite of `steps`, as `tidyDraw` would give them. The files at `locked` hold one lock by a rule. */
function suiteOf(steps, locked = []) {
  const need = (pick, type) => ({ pick, type, form: 'block' })
  const draw = {
    steps: steps.map(({ needs = [], type = 'AllSucceed', cleansUp, ...step }) => ({
      ...step,
      block: 0,
      cleansUp: cleansUp === undefined ? undefined : need(cleansUp, 'CleanUp'),
      needs: [cleansUp ?? [], needs].flat().map((pick) => need(pick, type)),
    })),
    files: [0, 1, 2].map((at) => ({ blocks: [{}, {}], locks: locked.includes(at) ? [{ name: 'db' }] : undefined })),
  }
  return tidySuite(draw, 's')
}

const withDice = (check) => fc.assert(fc.asyncProperty(fc.infiniteStream(fc.nat(999)), check), { ...RUNS, numRuns: 60 })

it('a lock is given up if --bail withholds the test that it was taken for, and a clean-up must wait', async () => {
  const suite = suiteOf(
    [
      { file: 0 },
      { file: 0, needs: [0] },
      { file: 1 },
      { file: 2, needs: [0], fails: true },
      { file: 0, needs: [1, 2, 3] },
      { file: 0, cleansUp: 1 },
      { file: 1, cleansUp: 0 },
    ],
    [0, 1],
  )
  await withDice(async (dice) => {
    const { tests, events } = await run(
      { suite, selection: 'everything', readings: Array(3).fill('exact'), workers: 3, dice },
      { bail: true },
    )
    expect(disorderIn(tests, events)).toEqual([])
  })
})

it('a clean-up waits for a dependant that needs the lock which its own file is about to give up', async () => {
  const suite = suiteOf([{ file: 0 }, { file: 1, needs: [0] }, { file: 0, cleansUp: 0 }, { file: 2 }], [0, 1, 2])
  const given = { suite, selection: 'everything', readings: Array(3).fill('exact'), isLaggy: true }
  await withDice(async (dice) => {
    const { tests, events, started } = await run({ ...given, workers: 1 + (dice.next().value % 3), dice })
    expect([started.length, disorderIn(tests, events)]).toEqual([4, []])
  })
})

it('the prerequisite of a clean-up does not run for a set-up that only seemed to be selected', async () => {
  const suite = suiteOf([{ file: 2 }, { file: 0 }, { file: 1, cleansUp: 1, needs: [0] }])
  await withDice(async (dice) => {
    const { started } = await run({
      suite,
      selection: 'pattern',
      readings: ['vague', 'exact', 'exact'],
      workers: 2,
      dice,
    })
    expect(started).toEqual([])
  })
})

it('an AllFinish dependant waits for a target that only a hidden dependency pulls in', async () => {
  const suite = suiteOf([{ file: 0 }, { file: 1, needs: [0], type: 'AllFinish' }, { file: 2, needs: [0] }])
  const given = { suite, selection: 'paths', wanted: [false, true, true], readings: ['exact', 'exact', 'incomplete'] }
  await withDice(async (dice) => {
    const { tests, events, started } = await run({ ...given, workers: 2, dice })
    expect([started.length, disorderIn(tests, events)]).toEqual([3, []])
  })
})
