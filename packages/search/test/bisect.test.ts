import fc from 'fast-check'
import { expect, it } from 'vitest'
import { Bisector, Evidence } from '../src/index.ts'
import { RUNS, randomSuite } from './random-suites.ts'
import { SimulatedLab } from './simulated-suite.ts'

const bisect = (lab, target = lab.tests.at(-1)) => new Bisector(new Evidence(lab), lab.tests, target).run()

it('gives the right verdict for each test, with a set from which no test can be left out', async () => {
  const verdicts = new Set()
  await fc.assert(
    fc.asyncProperty(randomSuite({ isPolluted: true }), async (suite) => {
      const lab = new SimulatedLab(suite)
      for (const target of lab.tests) {
        const answer = await bisect(lab, target)
        const passesAfter = (tests) => lab.evaluate([...tests, target]).has(target)
        const [alone, inOrder] = [passesAfter([]), lab.evaluate(lab.tests).has(target)]
        const steady = alone === inOrder ? 'unaffected' : alone ? 'broken' : 'dependent'
        const { isFlaky } = lab.specs.get(target)

        // A test that is flaky only at other times may still show no difference.
        expect(isFlaky ? ['flaky', 'unaffected'] : [steady]).toContain(answer.is)
        verdicts
          .add(answer.is)
          .add(answer.tests?.length > 1 && 'set')
          .add(answer.theirs?.length > 0 && 'hasty')
        if (!answer.tests) continue
        expect(passesAfter(answer.tests)).toBe(inOrder)
        for (const at of answer.tests.keys()) expect(passesAfter(answer.tests.toSpliced(at, 1))).toBe(alone)
        expect(
          answer.tests.filter(
            (test) =>
              lab.specs.get(test).isFlaky && !lab.specs.get(test).home.setUp.length && !lab.specs.get(test).sets.length,
          ),
        ).toEqual([])
      }
    }),
    RUNS,
  )
  expect([...verdicts]).toEqual(expect.arrayContaining(['flaky', 'unaffected', 'broken', 'dependent', 'set', 'hasty']))
})

it('names the polluter that no cleaner has undone', async () => {
  const tests = [{ sets: ['dirt'] }, { clears: ['dirt'] }, {}, { sets: ['dirt'] }, {}, { forbids: ['dirt'] }]
  const lab = new SimulatedLab([{ file: 'a', tests }])
  expect(await bisect(lab)).toEqual({ is: 'broken', tests: [lab.tests[3]] })
})

it('prefers a cause in the same file', async () => {
  const lab = new SimulatedLab([
    { file: 'a', tests: [{ sets: ['user'] }] },
    { file: 'b', tests: [{}, { sets: ['user'] }, { needs: [['user']] }] },
  ])
  expect((await bisect(lab)).tests).toEqual([lab.tests[2]])
})

it('tells of a prerequisite that sets its state and then always fails', async () => {
  const tests = [{ sets: ['user'], needs: [['never']], isHasty: true }, {}, { needs: [['user']] }]
  const lab = new SimulatedLab([{ file: 'a', tests }])
  expect(await bisect(lab)).toEqual({ is: 'dependent', tests: [lab.tests[0]], theirs: [], failing: [lab.tests[0]] })
})
