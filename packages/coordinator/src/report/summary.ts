import { groupBy } from '@aftertaste/core/multimap'
import { count, nameOfTest } from '@aftertaste/core/names'
import type { FileResult } from '../results.ts'

const MAX_LISTED = 10

/** What the host's reporters cannot say. Empty if there is nothing. */
export function summarize(files: readonly FileResult[]): string[] {
  const tests = files.flatMap((file) => file.tests)
  const withheld = groupBy(
    tests.filter((test) => test.note?.reason),
    ({ note }) => (note?.blockedBy ? `blocked by ${nameOfTest(note.blockedBy)}` : `skipped, as ${note?.reason}`),
  )
  const pulledIn = tests.filter((test) => test.note?.pulledIn).length
  return [
    ...[...withheld].flatMap(([reason, held]) => [
      `${count(held.length, 'test')} ${reason}:`,
      ...held.slice(0, MAX_LISTED).map((test) => `  ${nameOfTest(test, test.note?.blockedBy)}`),
      ...(held.length > MAX_LISTED ? [`  and ${held.length - MAX_LISTED} more`] : []),
    ]),
    ...(pulledIn > 0
      ? [`${count(pulledIn, 'test')} pulled in as ${pulledIn === 1 ? 'a prerequisite' : 'prerequisites'}.`]
      : []),
  ]
}
