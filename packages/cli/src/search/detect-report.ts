import { join, relative } from 'node:path'
import { CONFIG_FILE } from '@aftertaste/coordinator/settings'
import { type FileName, keyOf, nameOfFile, type TestId } from '@aftertaste/core/model'
import { count, visible } from '@aftertaste/core/util'
import type { Findings, FoundRule, SerialSuite } from '@aftertaste/search'
import type { HostLab, LabResult } from './host-lab.ts'
import { jsonOf, ruleLines } from './rules-text.ts'
import { isClean } from './serial.ts'
import { failureLines, indented, listed, listedTests, timeOf } from './wording.ts'

/** What `detect` has found. */
export interface Detection {
  readonly suite: SerialSuite
  readonly findings: Findings
  /** Those that aftertaste.json does not have yet. */
  readonly rules: readonly FoundRule[]
  /** The last runs: of the whole suite under `rules`, on `workers`. */
  readonly checks: readonly LabResult[]
  readonly workers: number
  readonly isComplete: boolean
  readonly isFilesOnly: boolean
  readonly flaky: readonly TestId[]
  /** How many files no experiment could run. */
  readonly others: number
  /** Each as its lines. */
  readonly warnings: readonly (readonly string[])[]
  readonly root: string
  readonly hasReset: boolean
  readonly runs: number
  /** In milliseconds. */
  readonly duration: number
}

interface DetectionReport extends Detection {
  readonly writes: boolean
  readonly isWritten: boolean
  readonly isInterrupted: boolean
}

export function detectionLines(report: DetectionReport): string[] {
  const { rules, suite, runs, duration } = report
  const searched = `${count(suite.tests.length, 'test')} in ${count(new Set(suite.tests.map(keyOf)).size, 'file')}`
  const found = rules.length > 0 ? `Found ${count(rules.length, 'rule')}` : 'Found no new rule'
  const sections = [
    [`${found} for ${searched}, in ${count(runs, 'run')} and ${timeOf(duration)}${rules.length > 0 ? ':' : '.'}`],
    indented(ruleLines(rules)),
    unsettledLines(report),
    doubtLines(report),
    ...report.warnings,
    [...gainLines(report), ...checkLines(report)],
    closingLines(report),
  ]
  return sections.filter(({ length }) => length > 0).flatMap((lines, at) => (at > 0 ? ['', ...lines] : lines))
}

export function detectionJson(report: DetectionReport): string {
  const { rules, findings, checks } = report
  const idsOf = (tests: Iterable<TestId>): object[] =>
    Array.from(tests, ({ project, file, path }) => ({ project, file, path }))
  const namesOf = (files: readonly FileName[]): object[] => files.map(({ project, file }) => ({ project, file }))
  return jsonOf(
    {
      rules,
      written: report.isWritten,
      complete: report.isComplete,
      runs: report.runs,
      duration: Math.round(report.duration),
      serialTime: Math.round(findings.gain.serial),
      criticalPath: Math.round(findings.gain.criticalPath),
      flaky: idsOf(report.flaky),
      unexplained: idsOf(findings.unexplained),
      unsettled: namesOf(findings.unsettled),
      untriedPairs: findings.untriedPairs,
      warnings: report.warnings.map((lines) => lines.join('\n')),
      workers: report.workers,
      checks: checks.map((result) => ({
        passed: isClean(result),
        duration: Math.round(result.duration),
        failed: idsOf(result.failed),
        errors: [
          ...result.errors,
          ...result.files.flatMap(({ errors = [] }) => errors),
          ...result.strayErrors.map(({ text }) => text),
        ],
      })),
    },
    2,
  )
}

/** A filter may load a file ahead of its prerequisites, to learn whether they have to run. */
export function loadWarning({ unloaded, unsteady }: HostLab, { testNeeds, fileNeeds }: Findings): string[] {
  const changing = new Set([...unloaded, ...Array.from(unsteady, keyOf)])
  const crossing = [...testNeeds].filter(([test, before]) => before.some((each) => keyOf(each) !== keyOf(test)))
  const files = [...crossing, ...fileNeeds].flatMap(([name]) => (changing.has(keyOf(name)) ? nameOfFile(name) : []))
  if (files.length === 0) return []
  return [
    'Warning: these files seem to need other tests in order to load, or to name their own:',
    ...listed([...new Set(files)]),
    'A pattern may load them first, and then fail or miss a test. Select them by path, or move that code into a hook.',
  ]
}

function unsettledLines({ findings, isComplete, isInterrupted }: DetectionReport): string[] {
  const files = listed(findings.unsettled.map(nameOfFile))
  if (isComplete) {
    const why =
      'A rule cannot pick out a test whose name is shared or changes, so in these files each test pulls in all before it:'
    return files.length > 0 ? [why, ...files] : []
  }
  return [
    `${isInterrupted ? 'The search was interrupted' : 'The budget ended the search'}, so the rules leave in order what it had not settled.`,
    ...(findings.areFilesUnsettled ? ['The files still run one after another.'] : []),
    ...(files.length > 0 ? ['In these files, each test pulls in all before it:', ...files] : []),
    'A later search takes rules as given. Remove these before it, or it will not look behind them.',
  ]
}

function doubtLines({ findings, flaky, others, hasReset, isComplete, isFilesOnly }: DetectionReport): string[] {
  const { unexplained, untriedPairs, width } = findings
  const cause = hasReset ? '' : ', or depend on state that no --reset restores'
  return [
    ...(flaky.length > 0
      ? [
          `Flaky${cause}. These passed and failed in the same experiment, and no rule is for them:`,
          ...listedTests(flaky),
        ]
      : []),
    ...(unexplained.length > 0
      ? ['No earlier tests were found that make these pass alone:', ...listedTests(unexplained)]
      : []),
    ...(isComplete && width > 1
      ? [
          `To save runs, up to ${width} ${isFilesOnly ? 'files' : 'tests'} were proved at once. One may yet need any of several others.`,
        ]
      : []),
    ...(untriedPairs > 0 ? [`${count(untriedPairs, 'pair')} of files may overlap, and were never forced to.`] : []),
    ...(others > 0 ? [`Left out: ${count(others, 'file')} that the host runs by itself, as in a browser.`] : []),
  ]
}

function gainLines({ findings: { gain } }: DetectionReport): string[] {
  const ratio = gain.serial / (gain.criticalPath || 1)
  const outlook =
    ratio >= 1.05 ? `enough workers are up to ${ratio.toFixed(1)} times as fast` : 'more workers gain nothing'
  return [`Serial time: ${timeOf(gain.serial)}. Critical path: ${timeOf(gain.criticalPath)}, so ${outlook}.`]
}

function checkLines({ checks, workers, rules }: DetectionReport): string[] {
  if (checks.length === 0) return ['The suite has not been run under these rules.']
  const failed = checks.filter((result) => !isClean(result))
  const [first] = failed
  const subject = `${rules.length > 0 ? 'Under these rules, the' : 'The'} suite`
  const runs = `of ${count(checks.length, 'run')} on ${count(workers, 'worker')}`
  const why =
    'Rules cannot mend a flaky test, a race that seldom shows, or files that share memory, as with isolate: false.'
  if (first)
    return [
      `${subject} FAILED ${failed.length} ${runs}. In the first:`,
      ...failureLines(first),
      ...(first.errors.length > 0 ? [] : [why]),
    ]
  return [
    `${subject} passed ${checks.length} ${runs}, in ${checks.map(({ duration }) => timeOf(duration)).join(', ')}.`,
  ]
}

function closingLines({ rules, writes, isWritten, root }: DetectionReport): string[] {
  const path = visible(relative('', join(root, CONFIG_FILE)))
  if (rules.length === 0) return []
  if (isWritten) return [`Added ${count(rules.length, 'rule')} to ${path}.`]
  return [`Nothing was written. Paste the rules into "rules" in ${path}${writes ? '' : ', or run again with --write'}.`]
}
