import type { FileName } from '@aftertaste/core/model'
import { describeNoFile, describeNoMatch, noMatchHeadline } from '@aftertaste/core/pattern'
import { abbreviate, count, MAX_QUOTED } from '@aftertaste/core/util'
import type { SuiteFile } from '../host.ts'
import type { FileResult } from '../results.ts'
import { parsedPattern } from '../settings/patterns.ts'
import type { Settings } from '../settings/types.ts'

/**
 * The lines of the error for patterns that matched nothing in `files`, or no lines if there was a match. The `excluded`
 * files were never loaded.
 */
export function noMatchError(
  { patterns }: Settings,
  files: readonly FileResult[],
  excluded: readonly FileName[],
): string[] {
  if (patterns.length === 0 || files.some((file) => (file.note?.chosen ?? 0) > 0)) return []
  const tests = files.flatMap((file) => file.tests)
  const parsed = patterns.map(parsedPattern)
  const matching = tests.filter((test) => parsed.every((pattern) => pattern.matches(test)))
  // A test that ran is a match too, since a type check leaves no note, nor does a pool that does not load aftertaste.
  if (matching.some(({ outcome, note }) => outcome !== 'skipped' && !note?.pulledIn)) return []
  const unread = files.filter((file) => file.broken && !file.note)
  // The file that holds the match has failed already, with an error of its own.
  if (matching.some((test) => unread.some((file) => file.tests.includes(test)))) return []

  const given = patterns.map(({ text, origin }) => `  ${abbreviate(text, MAX_QUOTED)}  (from ${origin})`)
  const advice = 'To allow a run with no tests, pass --passWithNoTests.'
  if (files.length === 0 && excluded.length > 0) {
    return [
      noMatchHeadline(patterns.length, excluded.length, 'test file'),
      ...given,
      ...describeNoFile(parsed, excluded),
      advice,
    ]
  }
  return [
    noMatchHeadline(patterns.length, tests.length),
    ...given,
    ...(matching.length > 0
      ? [`It matches ${count(matching.length, 'test')}, but another filter, such as -t or .only, leaves that out.`]
      : describeNoMatch(parsed, tests)),
    ...(unread.length > 0 ? [`${count(unread.length, 'file')} did not load, and may hold a match.`] : []),
    ...(excluded.length > 0 ? [`FILENAME or PROJECT rules out ${count(excluded.length, 'more file')}.`] : []),
    advice,
  ]
}

/**
 * The hosts pass a run in which no test runs. It gets a warning if a pattern selects only skipped tests, or if its files
 * declare an order and `-t` matches nothing: an editor may have missed a group in a way that `editorFilter` cannot mend.
 */
export function idleRunWarnings(
  { patterns }: Settings,
  asked: readonly SuiteFile[],
  files: readonly FileResult[],
): string[] {
  const name = asked.find(({ filter }) => filter.name)?.filter.name
  const isIdle = ({ broken, tests }: FileResult): boolean =>
    !broken && tests.every(({ outcome, note }) => outcome === 'skipped' && !note)
  if (!files.some(({ note }) => note) || !files.every(isIdle)) return []
  if (name) {
    return [
      `No test ran: -t ${abbreviate(name.source, MAX_QUOTED)} matches nothing, or only skipped tests. \`aftertaste list\` shows the names.`,
    ]
  }
  const isMatched = patterns.length > 0 && files.some(({ note }) => (note?.chosen ?? 0) > 0)
  return isMatched ? ['No test ran: each test that the pattern selects is skipped.'] : []
}
