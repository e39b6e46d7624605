import type { FileResult } from '@aftertaste/coordinator/results'
import { relativeName } from '@aftertaste/core/relative'
import type { JestFileResult } from '../host-types.ts'

export function resultOf(root: string, result: JestFileResult): FileResult {
  const name = { file: relativeName(root, result.testFilePath), project: result.displayName?.name ?? '' }
  return {
    ...name,
    broken: Boolean(result.testExecError),
    note: result.aftertaste,
    tests: result.testResults.map(({ ancestorTitles, title, status, meta }, index) => ({
      ...name,
      path: [...ancestorTitles, title],
      position: index + 1,
      outcome: status === 'passed' || status === 'failed' ? status : 'skipped',
      note: meta?.aftertaste,
    })),
  }
}
