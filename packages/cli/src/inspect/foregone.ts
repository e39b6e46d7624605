import type { Test } from '@aftertaste/core/listing'
import type { SuitePlan } from '@aftertaste/core/suite-plan'
import { Tracker } from '@aftertaste/core/tracker'

/** The selected tests that are skipped even if every test passes, each with the reason. */
export function foregone({ graph, selection, links }: SuitePlan): Map<Test, string> {
  const ready: Test[] = []
  const reasons = new Map<Test, string>()
  // In a plan that holds, a target with no match is in files that a flag leaves out.
  const leftOut = links.filter((link) => graph.joinOf(link).needs.length === 0)
  const tracker: Tracker = new Tracker(
    graph,
    selection.tests,
    {
      ready: (test) => ready.push(test),
      withheld: (test) => reasons.set(test, tracker.withheld(test)?.reason ?? ''),
    },
    leftOut,
  )
  tracker.begin()
  for (const link of leftOut) tracker.settleRemote(link, { present: true })
  for (const test of ready) tracker.end(test, 'passed')
  return reasons
}
