import { type FileName, keyOf, type TestId } from '@aftertaste/core/model'
import { groupBy } from '@aftertaste/core/util'

/** What a search runs or leaves out as one: a file, or a single test. */
export interface Unit extends FileName {
  /** Its place in the order in which the suite is known to pass. */
  readonly rank: number
  readonly tests: readonly TestId[]
}

export function fileUnits(tests: readonly TestId[]): Unit[] {
  return [...groupBy(tests, keyOf).values()].map(unitOf)
}

export function testUnits(files: readonly Unit[]): Unit[] {
  return testsIn(files).map((test, rank) => unitOf([test], rank))
}

function unitOf(tests: readonly TestId[], rank: number): Unit {
  const { file, project } = tests[0] as TestId
  return { file, project, rank, tests }
}

export function testsIn(units: readonly Unit[]): TestId[] {
  return units.flatMap(({ tests }) => tests)
}

/** Each once, in the order that is known to pass. */
export function ranked(units: Iterable<Unit>): Unit[] {
  return [...new Set(units)].sort((left, right) => left.rank - right.rank)
}

/** Equal for equal lists. */
export function ranksOf(units: readonly Unit[]): string {
  return units.map(({ rank }) => rank).join()
}
