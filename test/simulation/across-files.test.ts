import { HOLE } from '@aftertaste/core/model/sketch'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { simulate } from './toy-host.ts'

const RUNS = { seed: 20261221, numRuns: Number(process.env.PROPERTY_RUNS ?? 250) }

const step = fc.record({
  file: fc.nat(4),
  fate: fc.nat(11),
  needs: fc.array(fc.record({ pick: fc.nat(), strict: fc.boolean(), everywhere: fc.boolean() }), { maxLength: 2 }),
})

const scenario = fc.record({
  steps: fc.array(step, { minLength: 2, maxLength: 14, size: 'max' }),
  readings: fc.array(fc.constantFrom('exact', 'exact', 'vague', 'incomplete', 'blind'), { minLength: 5, maxLength: 5 }),
  wanted: fc.array(fc.nat(3), { minLength: 5, maxLength: 5 }),
  workers: fc.integer({ min: 1, max: 3 }),
  dice: fc.infiniteStream(fc.nat(999)),
})

/** A test waits only for earlier steps, so there is no cycle. Each file declares its tests backwards. */
function build({ steps, readings, wanted }, faults) {
  const tests = steps.map(({ file, fate }, index) => ({
    kind: 'test',
    name: `t${index}`,
    file: `f${file}`,
    fails: fate === 10,
    kills: faults && fate === 11,
  }))
  const needs = new Map(
    tests.map((test, index) => [
      test,
      steps[index].needs.filter(() => index > 0).map((need) => ({ ...need, target: tests[need.pick % index] })),
    ]),
  )
  const wrap = (test, node) =>
    needs.get(test).reduce((inner, { target, strict, everywhere }) => {
      const selector = { files: everywhere ? '**' : target.file, pattern: `$1 == "${target.name}"` }
      return {
        kind: 'block',
        after: { type: strict ? 'AllSucceed' : 'AllFinish', target: selector },
        children: [inner],
      }
    }, node)

  const files = readings.map((reading, index) => {
    const own = tests.filter((test) => test.file === `f${index}`).reverse()
    const treeOf = (children) => ({ kind: 'file', file: `f${index}`, project: '', children })
    const tree = treeOf(own.map((test) => wrap(test, test)))
    const open = treeOf([{ kind: 'test', name: HOLE, open: 'unknown' }])
    const sketch = {
      exact: { tree },
      vague: { tree: treeOf(own.map((test) => wrap(test, { kind: 'test', name: `t${HOLE}`, doubt: true }))) },
      incomplete: { tree: open, incomplete: true },
      blind: { tree: open },
      renamed: { tree: treeOf(own.map((test) => wrap(test, { kind: 'test', name: 'other' }))) },
    }[faults ? reading : 'exact']
    return { tree, sketch, wanted: wanted[index] > 0 }
  })
  return { tests, needs, files }
}

function neededOf({ tests, needs, files }) {
  const needed = new Set(tests.filter((test) => files.find(({ tree }) => tree.file === test.file).wanted))
  for (const test of needed) for (const { target, strict } of needs.get(test)) if (strict) needed.add(target)
  return needed
}

const rollOf = (dice) => (sides) => dice.next().value % sides

it('with files that read plainly, each is loaded once, and exactly the needed tests run, in order', async () => {
  await fc.assert(
    fc.asyncProperty(scenario, async (given) => {
      const suite = build(given, false)
      const { events, refusals, problems, loads } = await simulate(suite.files, { ...given, roll: rollOf(given.dice) })
      const needed = neededOf(suite)
      const at = (test, ...kinds) => events.findIndex(({ name, is }) => name === test.name && kinds.includes(is))
      const isBlocked = (test) =>
        suite.needs.get(test).some(({ target, strict }) => strict && (target.fails || isBlocked(target)))

      // Order holds across a test that is blocked or not needed, so this goes on through those.
      const behind = (test) =>
        suite.needs.get(test).flatMap(({ target }) => [...(needed.has(target) ? [target] : []), ...behind(target)])

      expect([...refusals, ...problems]).toEqual([])
      expect(Math.max(...loads)).toBeLessThanOrEqual(1)
      expect(events.filter(({ is }) => is === 'started' || is === 'withheld')).toHaveLength(needed.size)
      for (const test of needed) {
        expect(at(test, isBlocked(test) ? 'withheld' : 'started')).not.toBe(-1)
        if (isBlocked(test)) continue
        for (const target of behind(test)) expect(at(target, 'passed', 'failed')).toBeLessThan(at(test, 'started'))
      }
    }),
    RUNS,
  )
})

it('with sources that read badly and workers that die, the run ends and no test runs without its prerequisites', async () => {
  await fc.assert(
    fc.asyncProperty(scenario, async (given) => {
      const suite = build(given, true)
      const { events, refusals, problems } = await simulate(suite.files, { ...given, roll: rollOf(given.dice) })

      expect([...refusals, ...problems]).toEqual([])
      for (const [at, { name }] of [...events.entries()].filter(([, { is }]) => is === 'started')) {
        const test = suite.tests.find((each) => each.name === name)
        for (const { target } of suite.needs.get(test).filter(({ strict }) => strict)) {
          expect(events.slice(0, at)).toContainEqual({ name: target.name, is: 'passed' })
        }
      }
      if (suite.tests.some((test) => test.kills)) return
      const seen = new Set(events.map(({ name }) => name))
      expect([...neededOf(suite)].filter((test) => !seen.has(test.name))).toEqual([])
    }),
    RUNS,
  )
})

it('with sources that hide their tests, no prerequisite is dropped: it runs first, or the run says that it did not', async () => {
  const outcomes = { ordered: 0, reported: 0 }
  await fc.assert(
    fc.asyncProperty(scenario, async (given) => {
      const readings = given.readings.map((reading) => (reading === 'exact' ? reading : 'renamed'))
      const steps = given.steps.map((each) => ({ ...each, fate: 0 }))
      const suite = build({ ...given, steps, readings }, true)
      const { events, refusals, problems } = await simulate(suite.files, { ...given, roll: rollOf(given.dice) })

      expect([...refusals, ...problems.filter((problem) => !problem.includes('did not wait for'))]).toEqual([])
      outcomes[problems.length > 0 ? 'reported' : 'ordered']++
      if (problems.length > 0) return
      const at = (test, kind) => events.findIndex(({ name, is }) => name === test.name && is === kind)
      for (const test of neededOf(suite)) {
        expect(at(test, 'passed')).not.toBe(-1)
        for (const { target, strict } of suite.needs.get(test)) {
          if (strict) expect(at(target, 'passed')).toBeLessThan(at(test, 'started'))
        }
      }
    }),
    RUNS,
  )
  expect(outcomes.ordered).toBeGreaterThan(4 * outcomes.reported)
})
