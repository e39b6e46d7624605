import { expect, it } from 'vitest'
import { conform } from '../conformance/conform.ts'
import { suites as known } from '../conformance/suites.ts'
import { expectationOf } from './model.ts'
import { randomSuite } from './random-suite.ts'

const SEED = Number(process.env.SOAK_SEED ?? 1)
const SUITES = Number(process.env.SOAK_SUITES ?? 200)
const BATCH = 12
const WORKER_COUNTS = [1, 2, 4]
const DEADLINE_MILLISECONDS = 120_000

it('the model agrees with every conformance suite', () => {
  for (const suite of known) {
    const modelled = expectationOf(suite)
    if ('error' in suite.expect) expect(modelled, suite.id).toEqual(suite.expect)
    else {
      const { outcomes, before } = suite.expect
      const ordered = before.filter((pair) => pair.every((test) => test in outcomes))
      expect(modelled, suite.id).toEqual({ outcomes, before: expect.arrayContaining(ordered) })
    }
  }
})

const suites = Array.from({ length: SUITES }, (_, index) => randomSuite(SEED, index + 1))

for (let batch = 0; batch * BATCH < SUITES; batch++) {
  const workers = WORKER_COUNTS[batch % WORKER_COUNTS.length]
  conform(`seed ${SEED}, batch ${batch + 1}, ${workers} at a time`, suites.slice(batch * BATCH, (batch + 1) * BATCH), {
    concurrent: batch % 2 === 1,
    options: () => ({ workers, deadline: DEADLINE_MILLISECONDS }),
  })
}

const mutual = suites.filter(({ kind }) => kind === 'files-mutual').length
const filtered = suites.filter(({ pattern }) => pattern !== '').length
const failing = suites.filter(
  (suite) => 'outcomes' in suite.expect && Object.values(suite.expect.outcomes).includes('failed'),
).length
console.log(
  `Seed ${SEED}: ${SUITES} suites, ${mutual} with mutual files, ${filtered} with a pattern, ${failing} with a failure.`,
)
