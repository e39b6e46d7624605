import type { RunnerTask, RunnerTestFile } from 'vitest'
import type { Reporter, Vitest } from 'vitest/node'
import { VITEST } from '../../versions.ts'

/**
 * Lets `rewrite` replace the files of blob reports before any reporter gets them. Vitest keeps the list that it has
 * read in `state.blobs`, calls each reporter's `onInit`, and then replays that same list.
 */
export function rewriteBlobFiles(
  vitest: Vitest,
  rewrite: (files: readonly RunnerTestFile[]) => RunnerTestFile[],
): Reporter {
  let expected: number | undefined
  return {
    onInit() {
      const { blobs } = vitest.state as { blobs?: { files?: RunnerTestFile[] } }
      if (!blobs && !vitest.config.mergeReports) return
      const files = blobs?.files
      if (!Array.isArray(files)) throw VITEST.lacks('it does not show the reports that it merges')
      for (const file of rewrite(files.splice(0))) files.push(file)
      expected = files.length
    },
    onTestRunStart(specifications) {
      if (expected !== undefined && specifications.length !== expected) {
        throw VITEST.lacks('it does not report the merged files as expected')
      }
      expected = undefined
    },
  }
}

/** The reason given to `context.skip()`. */
export function skipNoteOf({ result }: RunnerTask): string | undefined {
  return result && 'note' in result && typeof result.note === 'string' ? result.note : undefined
}
