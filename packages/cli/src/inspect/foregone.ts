import type { Test } from '@aftertaste/core/listing'
import type { SuitePlan } from '@aftertaste/core/suite-plan'
import { Tracker } from '@aftertaste/core/tracker'

/** The selected tests that are skipped even if every test passes, each with the reason. */
export function foregone({ graph, selection }: SuitePlan): Map<Test, string> {
  const ready: Test[] = []
  const reasons = new Map<Test, string>()
  const tracker: Tracker = new Tracker(graph, selection.tests, {
    ready: (test) => ready.push(test),
    withheld: (test) => reasons.set(test, tracker.withheld(test)?.reason ?? ''),
  })
  tracker.begin()
  for (const test of ready) tracker.end(test, 'passed')
  return reasons
}
