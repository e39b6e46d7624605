import type { History, LastResult } from '@aftertaste/coordinator/history'
import type { Listing } from '@aftertaste/core/listing'
import { keyOf } from '@aftertaste/core/names'
import { criticalPath } from './critical-path.ts'
import type { Diagram } from './diagram.ts'
import type { PageData } from './page-data.ts'

export function withLastRun(diagram: Diagram, listings: readonly Listing[], history: History): PageData {
  const runs = new Map(listings.map((listing) => [keyOf(listing), history.lastRunOf(listing, listing.tests)]))
  const results: Record<number, LastResult> = {}
  const broken: number[] = []
  let run: ReturnType<History['lastRunOf']>
  // A file's tests come straight after it.
  for (const [id, part] of diagram.parts.entries()) {
    if (part.kind === 'file') run = runs.get(keyOf(part))
    if (part.kind === 'file' && run?.broken) broken.push(id)
    const result = part.kind === 'test' && run?.results[part.position - 1]
    if (result) results[id] = result
  }
  return { ...diagram, results, broken, criticalPath: criticalPath(diagram.arrows, (id) => results[id]?.duration) }
}
