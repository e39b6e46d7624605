import type { ExperimentResult } from '@aftertaste/coordinator/experiment'
import type { HostTestResult } from '@aftertaste/coordinator/results'
import { show } from '@aftertaste/coordinator/summary'
import { nameOfFile, type Place } from '@aftertaste/core/model'
import { abbreviate, visible } from '@aftertaste/core/util'
import { plainLines } from '../plain-lines.ts'
import { withUserFrames } from '../stack.ts'

export const MOST_LISTED = 10
const MOST_LINES = 30
const ERROR_LINES = 6

/** As in `850ms`, `42s` and `1h 5m`. */
export function timeOf(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Math.round(milliseconds)}ms`
  if (milliseconds < 9950) return `${(milliseconds / 1000).toFixed(1)}s`
  const seconds = Math.round(milliseconds / 1000)
  if (seconds < 60) return `${seconds}s`
  const minutes = Math.floor(seconds / 60)
  return minutes < 60 ? `${minutes}m ${seconds % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`
}

/** An indented line for each of the first items. */
export function listed(items: readonly string[], most = MOST_LISTED): string[] {
  const shown = items.slice(0, items.length === most + 1 ? undefined : most).map((item) => `  ${visible(item)}`)
  return items.length > shown.length ? [...shown, `  and ${items.length - shown.length} more`] : shown
}

export function listedTests(tests: Iterable<Place>, most?: number): string[] {
  return listed(
    Array.from(tests, (test) => show(test)),
    most,
  )
}

/** The end of a program's output, indented. */
export function lastLines(output: string): string[] {
  return output.trim() ? indented(plainLines(output.trim()).slice(-MOST_LINES)) : []
}

/** The start of an error, indented. */
export function errorLines(error: string): string[] {
  const lines = plainLines(withUserFrames(plainLines(error).join('\n'))).filter((line) => line.trim())
  return indented(lines.slice(0, ERROR_LINES).map((line) => abbreviate(line, 200)))
}

/** What failed in a run, with the errors of the first few. `isWanted` picks the tests. */
export function failureLines(
  { files, errors, strayErrors }: Pick<ExperimentResult, 'files' | 'errors' | 'strayErrors'>,
  isWanted: (test: HostTestResult) => boolean = () => true,
): string[] {
  const failures = [
    ...errors.map((error) => ({ title: 'The run was refused', error })),
    ...files.flatMap((file) => [
      ...(file.broken ? [{ title: `${nameOfFile(file)}, outside its tests`, error: file.errors?.[0] }] : []),
      ...file.tests
        .filter((test) => test.outcome === 'failed' && isWanted(test))
        .map((test) => ({ title: show(test), error: test.errors?.[0] })),
    ]),
    ...strayErrors.map(({ file, text }) => ({
      title: `An error outside any test${file ? `, from ${file}` : ''}`,
      error: text,
    })),
  ]
  return listed(failures.map(({ title }) => title)).flatMap((line, at) => [
    line,
    ...(at < 3 ? indented(errorLines(failures[at]?.error ?? '')) : []),
  ])
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`.trimEnd())
}
