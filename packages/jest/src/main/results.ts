import type { FileResult, HostTestResult } from '@aftertaste/coordinator/results'
import type { FileName } from '@aftertaste/core/model'
import type { JestFileResult } from '../host-types.ts'

/** How each of jest-worker's errors for a worker that died begins. */
const WORKER_DIED = /^(?:A )?jest worker /i

const isWorkerDeath = (message: unknown): boolean => WORKER_DIED.test(String(message))

/** The result of a file for which the runner gave only an error. */
export function failureOf(name: FileName, error: unknown): FileResult {
  const lostWorker = isWorkerDeath(Object(error).message)
  return { ...name, broken: true, lostWorker, errors: [errorText(error)], tests: [] }
}

export function errorText(error: unknown): string {
  const { message, stack }: Partial<Error> = error ?? {}
  return stack || message || String(error)
}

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
    lostWorker: isWorkerDeath(result.testExecError?.message),
    errors: result.testExecError ? [result.failureMessage?.trim() ?? ''] : [],
    duration: result.perfStats?.runtime,
    note: result.aftertaste,
    tests: tests.sort((left, right) => left.position - right.position),
  }
}
