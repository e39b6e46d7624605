import { type Given, parsedPattern, settingsFrom } from '@aftertaste/coordinator/settings'
import { currentLaunch, noMatchError, patternFor } from '@aftertaste/coordinator/summary'
import type { FileName, TestId } from '@aftertaste/core/model'
import { AftertasteError, visible } from '@aftertaste/core/util'
import { rivalsOf } from './bisect-report.ts'
import type { HostLab, LabResult } from './host-lab.ts'
import type { SearchCall } from './protocol.ts'
import { wholeFiles } from './serial.ts'
import { failureLines, listed, MOST_LISTED } from './wording.ts'

/**
 * Runs the tests that `patterns` match, to find the one that is meant. `listing` is a result that has its file. If that
 * `isAlone`, nothing else was matched in it.
 */
export async function findTarget(
  lab: HostLab,
  files: readonly FileName[],
  patterns: readonly Given[],
  call: SearchCall,
): Promise<{ target: TestId; listing: LabResult; isAlone: boolean }> {
  const matchesIn = ({ order }: LabResult): TestId[] =>
    order.filter((test) => patterns.every((pattern) => parsedPattern(pattern).matches(test)))
  const filtered = await lab.perform({ ...wholeFiles(files, 'host'), patterns })
  // A file may need other tests even to load, and then fails alone.
  const isUnloaded = matchesIn(filtered).length === 0 && filtered.files.some(({ broken }) => broken)
  const listing = isUnloaded ? await lab.perform(wholeFiles(files, 'host')) : filtered
  const matches = matchesIn(listing)
  if (matches.length === 0) throw noTargetError(listing, patterns)
  const named = matches.filter(({ path }) => patterns.some(({ text }) => isWholeName(text, path)))
  const [target, ...others] = named.length === 1 ? named : matches
  if (!target || others.length > 0) throw manyTargetsError(matches, listing, call)
  return { target, listing, isAlone: !isUnloaded && matches.length === 1 }
}

/** Whether `text` is the name of the test, with or without the names of groups before it. */
function isWholeName(text: string, path: readonly string[]): boolean {
  return path.some((_, from) => [' > ', '.'].some((separator) => path.slice(from).join(separator) === text))
}

function noTargetError(result: LabResult, patterns: readonly Given[]): AftertasteError {
  const isMatched = result.files.some(({ note }) => note?.chosen)
  const lines = isMatched
    ? ['The pattern matches only skipped tests.']
    : noMatchError({ ...settingsFrom([]), patterns: [...patterns] }, result.files, []).filter(
        (line) => !line.includes('--passWithNoTests'),
      )
  return new AftertasteError([...lines.map(visible), ...failureLines(result, () => false)].join('\n'))
}

function manyTargetsError(matches: readonly TestId[], { files }: LabResult, { host }: SearchCall): AftertasteError {
  const { shell } = currentLaunch(host.name)
  const all = files.flatMap(({ tests }) => tests)
  const flagFor = (test: TestId): string =>
    `-p ${shell.quote(patternFor(test, { tests: rivalsOf(test, all), files: [] }, shell))}`
  return new AftertasteError(
    [
      `aftertaste bisect explains one test, and the pattern matches ${matches.length}. Choose one:`,
      ...listed(matches.map((test, at) => (at <= MOST_LISTED ? flagFor(test) : ''))),
    ].join('\n'),
  )
}
