import type { History, LastResult } from '@aftertaste/coordinator/cache'
import { type IndexedFile, keyOf } from '@aftertaste/core/model'
import { criticalPath } from './critical-path.ts'
import type { Diagram } from './diagram.ts'
import type { PageData } from './page-data.ts'

/** Adds each test's result from the last run, and the critical path, to a diagram. */
export function withLastRun(diagram: Diagram, indexedFiles: readonly IndexedFile[], history: History): PageData {
  const runs = new Map(
    indexedFiles.map((indexedFile) => [keyOf(indexedFile), history.lastRunOf(indexedFile, indexedFile.tests)]),
  )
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
