import type { Reach } from '@aftertaste/core/reach'
import type { Entry } from './entry.ts'
import type { Suite } from './suite.ts'

/** `entries`, and the files that their links look in, and so on. It grows as files are loaded. */
export function inspected(suite: Suite, entries: readonly Entry[]): Entry[] {
  const reached = new Set(entries)
  for (const entry of reached) {
    for (const link of entry.isLoaded ? suite.linksOf(entry) : []) {
      for (const other of suite.coveredBy(link.reach as Reach)) reached.add(other)
    }
  }
  return [...reached]
}
