import { behindGaps } from '@aftertaste/core/closure'
import { cycleProblem } from '@aftertaste/core/cycles'
import type { Link } from '@aftertaste/core/graph'
import { linkedGraph } from '@aftertaste/core/links'
import type { Test } from '@aftertaste/core/listing'
import { groupBy } from '@aftertaste/core/multimap'
import { keyOf } from '@aftertaste/core/names'
import { arrange } from '@aftertaste/core/order'
import type { Problem } from '@aftertaste/core/problem'
import type { Rule } from '@aftertaste/core/rule'
import type { Agenda } from './agenda.ts'
import type { Entry } from './entry.ts'

/** One file's part in the order of files that need each other. */
export interface KnotPart {
  readonly order: readonly Test[]
  /** Its skipped tests that must not pass order on. */
  readonly unordered: readonly Test[]
  /** The tests of these files that one of its links waits for, across targets that do not run. */
  behind(link: Link): (readonly [Entry, Test])[]
}

/**
 * One order for the selected tests of loaded files that need each other. Each file runs its tests one after another, so
 * orders chosen apart could deadlock where the tests themselves have no cycle.
 */
export function orderKnot(
  entries: readonly Entry[],
  { demand, waits }: Agenda,
  rules: readonly Rule[],
): Map<Entry, KnotPart> | Problem {
  const gaps = entries.flatMap((entry) =>
    [...demand.linksOf(entry).keys()].flatMap((link) => [...waits.of(entry, link).gaps]),
  )
  const involved = [...new Set([...entries, ...gaps])].filter((entry) => entry.isLoaded)
  const { graph } = linkedGraph(
    involved.map(({ outline }) => outline.listing),
    rules,
  )
  const problem = cycleProblem(graph)
  if (problem) return problem

  const homes = new Map(
    entries.flatMap((entry) => {
      const { tests } = demand.shareOf(entry)
      return entry.hostOrder.filter((test) => tests.has(test)).map((test) => [test, entry] as const)
    }),
  )
  const orders = groupBy(arrange(graph, [...homes.keys()]), keyOf)
  const partOf = (entry: Entry): KnotPart => ({
    order: orders.get(keyOf(entry.file)) ?? [],
    unordered: [...graph.unordered].filter((test) => keyOf(test) === keyOf(entry.file)),
    behind(link) {
      const searched = involved.filter((other) => other !== entry && link.reach?.covers(other.file))
      const idle = searched.flatMap((other) =>
        other.outline.matchesOf(link).tests.filter((test) => !demand.runs(other, test)),
      )
      return behindGaps(graph, idle, (test) => homes.has(test)).tests.map((test) => [homes.get(test) as Entry, test])
    },
  })
  return new Map(entries.map((entry) => [entry, partOf(entry)]))
}
