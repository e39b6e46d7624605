import {
  type CheckedRule,
  describeMarks,
  type FileName,
  keyOf,
  type Marks,
  nameOfFile,
  nameOfRule,
  nameOfTest,
  type TestId,
} from '@aftertaste/core/model'
import type { Pattern } from '@aftertaste/core/pattern'
import { type Dependency, subjectsOf } from '@aftertaste/core/plan'
import { groupBy, remember } from '@aftertaste/core/util'
import { type FileResult, type HostTestResult, hasFailure, keyOfResult, testsWhere } from '../results.ts'
import { listed } from './lists.ts'

/** What was asked of a run that was not interrupted, and what the host reported. */
export interface Accounts {
  /** The files that the host selected, less those that a pattern, a shard or `--last-failed` left out. */
  readonly due: readonly (FileName & { readonly isTypeCheck?: boolean })[]
  readonly results: readonly FileResult[]
  readonly patterns: readonly Pattern[]
  readonly rules: readonly CheckedRule[]
  /** Whether every test of the file that matches the patterns was asked for. */
  isAskedWhole(name: FileName): boolean
  /** Whether a result comes from tests that ran, and not from a type check or a linter. */
  isRun(result: FileResult): boolean
  /** The dependencies on other files that pull their targets in. */
  readonly dependencies: readonly CheckedDependency[]
  /** By position from 0, the locks that the tests of a file are to hold. Empty if there are none, or that is unknown. */
  locksIn(name: FileName): readonly Marks[]
  /** Whether the run has failed for something that is in no result. */
  readonly hasOtherFailure: boolean
}

export interface CheckedDependency {
  readonly dependency: Dependency
  /** Equal for dependencies with the same targets. */
  readonly key: string
  targets(): TestId[]
}

/**
 * The last check of a run. It uses the host's results and not the scheduler's state, so that a bug in aftertaste, or an
 * unforeseen set-up, fails the run. Returns the errors.
 */
export function checkAccounts(accounts: Accounts): string[] {
  const { results, due } = accounts
  const byFile = groupBy(results, keyOfResult)
  const hasFailed = accounts.hasOtherFailure || results.some(hasFailure)
  const unfinished = results.flatMap((result) =>
    result.broken ? [] : result.tests.filter((test) => test.isUnfinished),
  )
  const names = (places: readonly HostTestResult[]): string[] => places.map((test) => nameOfTest(test))
  return [
    ...error(
      'The host selected these files, and reported no result for them',
      due.filter((name) => !byFile.has(keyOfResult(name))).map(nameOfFile),
    ),
    ...error('These tests were selected, and have no result', names(unfinished)),
    ...error(
      'These tests were selected, and aftertaste left them out',
      names(results.flatMap((result) => wronglyLeftOut(result, accounts))),
    ),
    ...error(
      'These files ran out of the reach of aftertaste, under a runner or pool that does not load it',
      results.flatMap((result) => unapplied(result, accounts)),
    ),
    ...error(
      'These tests ran without a lock, or not alone',
      results.flatMap((result) => unlocked(result, accounts)),
    ),
    ...(hasFailed ? [] : error('These tests ran, though none of their prerequisites passed', unmet(accounts, byFile))),
    ...(hasFailed
      ? []
      : error(
          'These tests were blocked, though the host reports no failure',
          names(testsWhere(results, ({ note }) => note?.blockedBy)),
        )),
  ]
}

function wronglyLeftOut(result: FileResult, { patterns, isAskedWhole }: Accounts): HostTestResult[] {
  if (!result.note?.leftOut || !isAskedWhole(result)) return []
  const positions = new Set(result.note.leftOut)
  return result.tests.filter((test) => positions.has(test.position) && patterns.every((each) => each.matches(test)))
}

/**
 * Names the file if it ran without the patterns or rules that apply to it. Only a file that aftertaste planned has a
 * note.
 */
function unapplied(result: FileResult, { patterns, rules, isRun }: Accounts): string[] {
  if (result.note || patterns.length + rules.length === 0 || !isRun(result)) return []
  const ran = result.tests.filter(({ outcome }) => outcome !== 'skipped')
  const ignored = [
    ...(ran.some((test) => patterns.some((pattern) => !pattern.matches(test))) ? ['the pattern'] : []),
    ...rules.flatMap((rule) => {
      const { fileMatcher, pattern } = subjectsOf(rule)
      return fileMatcher.covers(result) && ran.some((test) => pattern.matches(test)) ? nameOfRule(rule) : []
    }),
  ]
  return ignored.length > 0 ? [`${nameOfFile(result)}, without ${[...new Set(ignored)].join(' and ')}`] : []
}

/** A worker notes a test's locks on its result only once the coordinator has granted them. */
function unlocked(result: FileResult, { locksIn }: Accounts): string[] {
  const due = result.note && !result.isTypeCheck ? locksIn(result) : []
  return (due.length > 0 ? result.tests : []).flatMap((test) => {
    const held = describeMarks(test.note ?? {})
    const missing = describeMarks(due[test.position - 1] ?? {}).filter((mark) => !held.includes(mark))
    return test.outcome === 'passed' && missing.length > 0 ? `${nameOfTest(test)}, ${missing.join(', ')}` : []
  })
}

function unmet({ dependencies }: Accounts, byFile: ReadonlyMap<string, readonly FileResult[]>): string[] {
  const hasPassed = (test: TestId): boolean =>
    byFile.get(keyOf(test))?.some(({ tests }) => tests[test.position - 1]?.outcome === 'passed') ?? false
  const met = new Map<string, boolean>()
  return dependencies.flatMap(({ dependency, key, targets }) => {
    const ran = dependency.dependants.find(hasPassed)
    return ran && !remember(met, key, () => targets().some(hasPassed)) ? `${nameOfTest(ran)}, ${dependency.label}` : []
  })
}

function error(headline: string, names: readonly string[]): string[] {
  return names.length > 0 ? [[`${headline}:`, ...listed(names)].join('\n')] : []
}
