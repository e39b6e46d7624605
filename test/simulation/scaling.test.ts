import { JobQueue } from '@aftertaste/coordinator/scheduler/jobs'
import { Wait } from '@aftertaste/coordinator/scheduler/wait'
import { afterEach, expect, it, vi } from 'vitest'
import { SHAPES } from './shapes.ts'
import { simulate } from './toy-host.ts'

afterEach(() => vi.restoreAllMocks())

/** How often a job is made, or a file's targets are worked out. `npm run bench scaling` measures the time. */
async function workFor(shape, size) {
  const spies = [vi.spyOn(JobQueue.prototype, 'makeJob'), vi.spyOn(Wait.prototype, 'set')]
  const { files, tests = size, ...options } = SHAPES[shape](size)
  const { events, problems, refusals } = await simulate(files, { ...options, workers: 8, roll: () => 0 })
  expect([...problems, ...refusals]).toEqual([])
  expect(events.filter(({ is }) => is === 'passed')).toHaveLength(tests)
  const calls = spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0)
  vi.restoreAllMocks()
  return calls
}

it.each(Object.keys(SHAPES))('%s: five times the files take under six times the steps', async (shape) => {
  const [few, many] = [await workFor(shape, 50), await workFor(shape, 250)]
  expect(few).toBeGreaterThan(50)
  expect(many / few).toBeLessThan(6)
})
