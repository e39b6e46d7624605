import fc from 'fast-check'
import { expect, it } from 'vitest'
import { RUNS, randomSuite } from './random-suites.ts'
import { RuleModel } from './rule-model.ts'
import { byFile, detectIn, SimulatedLab, suiteWithPrerequisites } from './simulated-suite.ts'

const show = (tests) => tests.map(({ file, position }) => `${file}:${position}`).join(' ')

/** The rules let each of `selections` pass in any order that they allow, and keep clashing files apart. */
function expectSufficient(lab, rules, selections) {
  const model = new RuleModel(lab, rules)
  for (const matched of selections) {
    for (const order of model.runsOf(matched)) {
      const passed = lab.evaluate(order)
      expect(show(order.filter((test) => !passed.has(test))), `selecting ${show(matched)} ran ${show(order)}`).toBe('')
    }
  }
  const clashes = lab.suite.flatMap(({ file, resource }, at) =>
    lab.suite
      .slice(0, at)
      .filter((other) => resource && other.resource === resource && model.mayOverlap(file, other.file)),
  )
  expect(clashes).toEqual([])
}

const selectionsOf = (lab) => [...lab.tests.map((test) => [test]), ...byFile(lab.tests).values(), lab.tests]

/** A clash shows in a file's last test, and a flaky test's failure shows nothing. */
const withSteadyEnds = randomSuite().map((suite) =>
  suite.map((file) => (file.tests.at(-1).isFlaky ? { ...file, resource: undefined } : file)),
)

it('finds rules under which each test, each file and the whole suite pass, and blames no flaky test', async () => {
  await fc.assert(
    fc.asyncProperty(withSteadyEnds, async (suite) => {
      const lab = new SimulatedLab(suite)
      const { rules, findings, flaky } = await detectIn(lab)

      expectSufficient(lab, rules, selectionsOf(lab))
      expect(findings.unexplained).toEqual([])
      const specOf = (test) => lab.specs.get(test)
      expect([...flaky].filter((test) => !specOf(test).isFlaky)).toEqual([])
      // A flaky test may be the only way to a hook, or to what it sets.
      const isUseful = ({ sets, home }) =>
        sets.length > 0 || (home.setUp.length > 0 && home.tests.every(({ isFlaky }) => isFlaky))
      const prerequisites = [...findings.testNeeds.values()].flat().filter((test) => !isUseful(specOf(test)))
      expect([...findings.testNeeds.keys(), ...prerequisites].filter((test) => specOf(test).isFlaky)).toEqual([])
    }),
    RUNS,
  )
})

it('finds no rule in a suite whose only fault is flaky tests', async () => {
  await fc.assert(
    fc.asyncProperty(randomSuite(), async (suite) => {
      const plain = suite.map(({ file, tests }) => ({ file, tests: tests.map(({ isFlaky }) => ({ isFlaky })) }))
      expect((await detectIn(new SimulatedLab(plain))).rules).toEqual([])
    }),
    RUNS,
  )
})

it('with only files, finds rules for whole files under which each file and the whole suite pass', async () => {
  await fc.assert(
    fc.asyncProperty(withSteadyEnds, async (suite) => {
      const lab = new SimulatedLab(suite)
      const { rules } = await detectIn(lab, { isFilesOnly: true })

      expectSufficient(lab, rules, [...byFile(lab.tests).values(), lab.tests])
      expect(JSON.stringify(rules)).not.toMatch(/"name"|"sequential"/)
    }),
    RUNS,
  )
})

it('leaves in order what it has not settled, wherever it is stopped', async () => {
  await fc.assert(
    fc.asyncProperty(withSteadyEnds, fc.double({ min: 0, max: 1, noNaN: true }), async (suite, share) => {
      const whole = new SimulatedLab(suite)
      await detectIn(whole)
      const lab = new SimulatedLab(suite)
      lab.budget = Math.max(1, Math.floor(share * whole.runs))
      const { rules } = await detectIn(lab)

      expectSufficient(lab, rules, [lab.tests])
    }),
    RUNS,
  )
})

it('finds exactly the prerequisites of a large suite, whose tests share runs', async () => {
  const lab = new SimulatedLab(suiteWithPrerequisites({ files: 30, size: 10, share: 0.05, across: 0.3, seed: 1 }))
  const { findings } = await detectIn(lab)
  const closureOf = (direct) => {
    const walk = (test) => direct(test).flatMap((each) => [each, ...walk(each)])
    return lab.tests.map((test) => show(lab.tests.filter((each) => walk(test).includes(each))))
  }
  const truth = (test) => (lab.specs.get(test).needs ?? []).map(([fact]) => lab.tests[Number(fact.split(' ')[1])])

  expect(closureOf((test) => findings.testNeeds.get(test) ?? [])).toEqual(closureOf(truth))
  expect(findings.width).toBeGreaterThan(1)
  expect(lab.runs).toBeLessThan(lab.tests.length)
})
