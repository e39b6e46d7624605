import { cycleProblem } from '@aftertaste/core/cycles'
import { linkedGraph } from '@aftertaste/core/links'
import type { Test } from '@aftertaste/core/listing'
import { groupBy } from '@aftertaste/core/multimap'
import { keyOf } from '@aftertaste/core/names'
import { arrange } from '@aftertaste/core/order'
import type { Problem } from '@aftertaste/core/problem'
import type { Rule } from '@aftertaste/core/rule'
import type { Demand } from './demand.ts'
import type { Entry } from './entry.ts'

/**
 * One order for the selected tests of loaded files that need each other, by the key of each file. Each file runs its
 * tests one after another, so orders chosen apart could deadlock where the tests themselves have no cycle.
 */
export function orderKnot(
  entries: readonly Entry[],
  demand: Demand,
  rules: readonly Rule[],
): Map<string, Test[]> | Problem {
  const listings = entries.map(({ outline }) => outline.listing)
  const { graph } = linkedGraph(listings, rules)
  const selected = entries.flatMap((entry) => {
    const { tests } = demand.shareOf(entry)
    return entry.hostOrder.filter((test) => tests.has(test))
  })
  return cycleProblem(graph) ?? groupBy(arrange(graph, selected), keyOf)
}
