import { count, groupBy, visible } from '@aftertaste/core/util'
import { type FileResult, hasBlocked, hasFailure } from '../results.ts'
import type { History, Recorded } from './history.ts'

/** Those of `files` that `--last-failed` runs, and what the user should be told of that. */
export function lastFailedAmong(
  history: History,
  files: readonly Recorded[],
): { kept: Set<Recorded>; notes: string[] } {
  if (history.isEmpty) {
    return { kept: new Set(files), notes: ['--last-failed found no record of an earlier run, so every test ran.'] }
  }
  const { failing } = history
  const failingPaths = new Set(failing.map(({ file }) => file))
  const whyUnplaced = (name: Recorded): string | undefined =>
    !history.has(name) && failingPaths.has(name.file)
      ? 'they failed in a project of another name'
      : history.whyFailed(name)
  const failed = files.filter((name) => history.failedIn(name) || whyUnplaced(name))
  const kept = failed.length > 0 ? failed : files.filter((name) => history.whySuspect(name))
  const reasons = groupBy(kept, (name) => (failed.length > 0 ? whyUnplaced(name) : history.whySuspect(name)))
  const notes = [...reasons].flatMap(([why, { length }]) =>
    why ? `--last-failed ran ${count(length, 'whole file')}, as ${visible(why)}.` : [],
  )
  if (kept.length > 0) return { kept: new Set(kept), notes }
  const note =
    failing.length > 0
      ? `--last-failed: ${count(failing.length, 'file')} failed outside this selection, and none in it, so nothing ran.`
      : '--last-failed: nothing failed last time, so nothing ran.'
  return { kept: new Set(), notes: [note] }
}

/**
 * A note on the files that passed under `--last-failed` and still have a failure on record. Call it after `results` are
 * recorded.
 */
export function unclearedNotes(history: History, results: readonly FileResult[]): string[] {
  const [first, ...rest] = results.filter((file) => history.failedIn(file) && !hasFailure(file) && !hasBlocked(file))
  if (!first) return []
  const files = `${visible(first.file)}${rest.length > 0 ? ` and ${count(rest.length, 'more file')}` : ''}`
  return [
    `--last-failed did not run all that is on record in ${files}. A test is skipped, or a filter such as -t or .only leaves it out.`,
  ]
}
