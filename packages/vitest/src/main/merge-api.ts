import { AftertasteError } from '@aftertaste/core/errors'
import type { RunnerTask, RunnerTestFile } from 'vitest'
import type { Vitest } from 'vitest/node'
import { SUPPORTED } from '../unsupported.ts'

/**
 * Lets `rewrite` replace the files of blob reports before any reporter hears of them. Vitest keeps the list that it has
 * read in `state.blobs`, calls each reporter's `onInit`, and then replays that same list.
 */
export function rewriteBlobFiles(
  vitest: Vitest,
  rewrite: (files: readonly RunnerTestFile[]) => RunnerTestFile[],
): void {
  let expected: number | undefined
  vitest.config.reporters.push({
    onInit() {
      const { blobs } = vitest.state as { blobs?: { files?: RunnerTestFile[] } }
      if (!blobs && !vitest.config.mergeReports) return
      const files = blobs?.files
      if (!Array.isArray(files)) throw unsupported('it does not show the files that it has read')
      for (const file of rewrite(files.splice(0))) files.push(file)
      expected = files.length
    },
    onTestRunStart(specifications) {
      if (expected !== undefined && specifications.length !== expected) {
        throw unsupported('it does not report the files that it shows')
      }
      expected = undefined
    },
  })
}

/** The reason given to `context.skip()`. */
export function skipNoteOf({ result }: RunnerTask): string | undefined {
  return result && 'note' in result && typeof result.note === 'string' ? result.note : undefined
}

function unsupported(what: string): Error {
  return new AftertasteError(`aftertaste cannot merge reports with this Vitest: ${what}. ${SUPPORTED}`)
}
