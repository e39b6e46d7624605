import type { FileResult, HostTestResult } from '@aftertaste/coordinator/results'
import type { FileName } from '@aftertaste/core/model'
import type { JestFileResult } from '../host-types.ts'

/** How each of jest-worker's errors for a worker that died begins. */
const WORKER_DIED = /^(?:A )?jest worker /i

export function resultOf({ file, project }: FileName, result: JestFileResult): FileResult {
  const tests = result.testResults.map(
    ({ ancestorTitles, title, status, duration, failureMessages, meta }, index): HostTestResult => ({
      file,
      project,
      path: [...ancestorTitles, title],
      position: result.aftertastePositions?.[index] || index + 1,
      outcome: status === 'passed' || status === 'failed' ? status : 'skipped',
      duration: duration ?? undefined,
      errors: failureMessages,
      note: meta?.aftertaste,
    }),
  )
  return {
    file,
    project,
    broken: Boolean(result.testExecError),
    lostWorker: WORKER_DIED.test(String(result.testExecError?.message)),
    errors: result.testExecError ? [result.failureMessage?.trim() ?? ''] : [],
    duration: result.perfStats?.runtime,
    note: result.aftertaste,
    tests: tests.sort((left, right) => left.position - right.position),
  }
}
