import { prerequisitesOf } from '@aftertaste/core/closure'
import type { Test } from '@aftertaste/core/listing'
import type { StepValue } from '@aftertaste/core/protocol'
import { idOf } from '@aftertaste/core/status'
import { stepsMatching } from '@aftertaste/core/step-selector'
import type { Selector } from '@aftertaste/core/tree'
import type { Entry } from './entry.ts'
import type { Suite } from './suite.ts'

/** The steps that `selector` matches among all that a running test depends on, in any file. */
export function stepValues(suite: Suite, reader: Entry, position: number, selector: Selector): StepValue[] {
  const found = new Map<Test, Entry>()
  const queue: [Entry, readonly Test[]][] = [[reader, reader.outline.listing.tests.slice(position - 1, position)]]
  for (const [entry, tests] of queue) {
    const behind = prerequisitesOf(entry.outline.graph, tests)
    for (const test of behind.tests) found.set(test, entry)
    for (const link of behind.links) {
      for (const other of link.reach ? suite.coveredBy(link.reach) : []) {
        const matches = other === entry ? [] : other.outline.matchesOf(link).tests.filter((test) => !found.has(test))
        for (const test of matches) found.set(test, other)
        if (matches.length > 0) queue.push([other, matches])
      }
    }
  }
  return stepsMatching(found.keys(), selector, reader.file).map((step) => {
    const entry = found.get(step) as Entry
    const hasPassed = entry.settlements.get(step.position)?.cause === undefined
    return { step: idOf(step), parcel: hasPassed ? entry.values.get(step.position) : undefined }
  })
}
