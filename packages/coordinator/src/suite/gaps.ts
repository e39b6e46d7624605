import { behindGaps } from '@aftertaste/core/closure'
import type { Test } from '@aftertaste/core/listing'
import type { Reach } from '@aftertaste/core/reach'
import type { Demand } from './demand.ts'
import type { Entry } from './entry.ts'
import type { Suite } from './suite.ts'

/** What a wait comes to through the targets that do not run, since order holds across those. */
export interface Gaps {
  /** The files with a test on the way that does not run. */
  readonly through: ReadonlySet<Entry>
  /** The files with a test at the end of the way that has yet to settle. */
  readonly pending: ReadonlySet<Entry>
}

/** `targets` are tests that do not run, by file. */
export function followGaps(
  suite: Suite,
  demand: Demand,
  targets: readonly (readonly [Entry, readonly Test[]])[],
): Gaps {
  const found = { through: new Set<Entry>(), pending: new Set<Entry>() }
  const seen = new Set<Test>()
  const reach = (entry: Entry, test: Test): void => {
    const hasSettled = !demand.needed.has(entry) && entry.settlements.get(test.position)
    if (!hasSettled && !entry.failure) found.pending.add(entry)
  }
  const queue = [...targets]
  for (const [entry, tests] of queue) {
    const fresh = tests.filter((test) => !seen.has(test))
    const mayLeadOn = suite.mayWait(entry) || demand.needed.has(entry) || entry.phase === 'running'
    if (fresh.length === 0 || !mayLeadOn || entry.failure) continue
    for (const test of fresh) seen.add(test)
    found.through.add(entry)
    const behind = behindGaps(entry.outline.graph, fresh, (test) => demand.runs(entry, test))
    for (const test of behind.tests) reach(entry, test)
    for (const link of behind.links) {
      for (const other of suite.coveredBy(link.reach as Reach).filter((each) => each !== entry)) {
        const matches = other.outline.matchesOf(link).tests
        for (const test of matches) if (demand.runs(other, test)) reach(other, test)
        queue.push([other, matches.filter((test) => !demand.runs(other, test))])
      }
    }
  }
  return found
}
