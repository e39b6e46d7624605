import type { Test, Truth } from '@aftertaste/core/model'
import type { Pattern } from '@aftertaste/core/pattern'
import { crossesFiles, matchesEditorName, matchTests } from '@aftertaste/core/plan'
import { Namesakes, type StableName } from '../cache/namesakes.ts'
import type { HostFilter } from '../host.ts'
import { isVague, type KnownTests, sketched, targetKeyOf } from './known-tests.ts'

/** Every filter that the run applies to the tests of one file. A test is matched if all of them keep it. */
export interface Criteria {
  readonly patterns: readonly Pattern[]
  readonly filter: HostFilter
  /** From `--last-failed`. */
  readonly failed?: readonly StableName[] | undefined
  /** The target keys of the clean-ups whose set-ups run in other shards. They run here only if they are pulled in. */
  readonly cleanUpsElsewhere?: ReadonlySet<string> | undefined
}

export interface MatchedTests {
  readonly tests: readonly Test[]
  /** Those of `tests` that surely exist and are surely matched. */
  readonly sure: readonly Test[]
}

export function isUnfiltered({ patterns, filter, failed, cleanUpsElsewhere }: Criteria): boolean {
  return patterns.length === 0 && !filter.name && !filter.lines && !filter.opaque && !failed && !cleanUpsElsewhere
}

/** `keptByHost` is given if the file has been loaded. */
export function matchFile(
  known: KnownTests,
  criteria: Criteria,
  keptByHost: ReadonlySet<number> | undefined,
): MatchedTests {
  const matched = keptByHost ? matchLoaded(known, criteria, keptByHost) : matchSketched(known, criteria)
  const { cleanUpsElsewhere: keys } = criteria
  if (!keys) return matched
  const isHere = (test: Test): boolean =>
    !known.cleanUpsWith(test).some((each) => crossesFiles(each) && keys.has(targetKeyOf(each)))
  return { tests: matched.tests.filter(isHere), sure: matched.sure.filter(isHere) }
}

function matchLoaded({ indexedFile }: KnownTests, criteria: Criteria, keptByHost: ReadonlySet<number>): MatchedTests {
  const failed = criteria.failed && findAgain(indexedFile.tests, criteria.failed)
  const tests = matchTests(failed ?? indexedFile.tests, ({ position }) => keptByHost.has(position), criteria.patterns)
  return { tests, sure: tests }
}

function matchSketched({ indexedFile, judge }: KnownTests, { patterns, filter, failed }: Criteria): MatchedTests {
  const failedTests = failed && findAgain(indexedFile.tests, failed)
  const linesKnown = filter.lines?.every((line) =>
    indexedFile.tests.some((test) => sketched(test).lines?.includes(line)),
  )
  const matchedTests: { tests: Test[]; sure: Test[] } = { tests: [], sure: [] }
  for (const test of indexedFile.tests) {
    const { doubt, lines } = sketched(test)
    const truths: Truth[] = [doubt || filter.opaque ? 'maybe' : 'yes', ...patterns.map((each) => judge(each, test))]
    if (filter.name) truths.push(isVague(test) ? 'maybe' : isNamed(test, filter.name, filter.separators))
    if (filter.lines)
      truths.push(linesKnown && lines ? truthOf(lines.some((at) => filter.lines?.includes(at))) : 'maybe')
    if (failed) truths.push(failedTests && !isVague(test) ? truthOf(failedTests.includes(test)) : 'maybe')
    if (truths.includes('no')) continue
    matchedTests.tests.push(test)
    if (!truths.includes('maybe')) matchedTests.sure.push(test)
  }
  return matchedTests
}

function isNamed(test: Test, name: RegExp, separators: readonly string[] = [' ']): Truth {
  const found = separators.map((separator) => test.path.join(separator).search(name) >= 0)
  if (!found.includes(false)) return 'yes'
  return found.includes(true) || matchesEditorName(test, name, separators) ? 'maybe' : 'no'
}

function truthOf(holds: boolean): Truth {
  return holds ? 'yes' : 'no'
}

/**
 * Finds the remembered tests among `tests`. Returns `undefined` if one is gone, or the number of tests with its path
 * has changed: the test may have been renamed or moved, so the whole file is worth running.
 */
function findAgain(tests: readonly Test[], remembered: readonly StableName[]): Test[] | undefined {
  const namesakes = new Namesakes(tests)
  const found = new Set(remembered.map((name) => namesakes.find(name)))
  return found.has(undefined) ? undefined : tests.filter((test) => found.has(test))
}
