import type { Test } from '@aftertaste/core/model'
import type { SuitePlan } from '@aftertaste/core/plan'
import { Tracker } from '@aftertaste/core/schedule'

/** The selected tests that are skipped even if every test passes, each with the reason. */
export function alwaysSkipped({ graph, selection, dependencies }: SuitePlan): Map<Test, string> {
  const ready: Test[] = []
  const reasons = new Map<Test, string>()
  // The plan is valid, so a target with no match must be in files that a flag leaves out.
  const leftOut = dependencies.filter((dependency) => graph.joinOf(dependency).needs.length === 0)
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
  for (const dependency of leftOut) tracker.settleRemote(dependency, { present: true })
  for (const test of ready) tracker.end(test, 'passed')
  return reasons
}
