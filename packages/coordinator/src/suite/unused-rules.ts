import { type CheckedRule, type FileName, keyOf } from '@aftertaste/core/model'
import type { Pattern } from '@aftertaste/core/pattern'
import {
  fileMatcherOf,
  holdsSubject,
  noFileOnDiskError,
  noTargetFileError,
  picksTests,
  type RuleSubjects,
  subjectsOf,
  unknownNameError,
  unusedRuleError,
} from '@aftertaste/core/plan'
import type { FileResult } from '../results.ts'
import type { RunOptions } from '../run-options.ts'
import { findManifest, readManifest } from '../settings/manifest.ts'
import type { Settings } from '../settings/types.ts'
import { filesOnDisk } from '../util/glob.ts'
import type { ProbeRequest } from './probe-request.ts'
import type { Suite } from './suite.ts'
import type { TestFileState } from './test-file.ts'

const FOR_ONE_CONFIG =
  "The rules in package.json hold for every config. Put those of one config in an aftertaste.json in that config's root."

/** Errors for the rules that name files or a project that the suite does not have. The suite must be complete. */
export function rulesWithoutFiles(suite: Suite, { isNarrowed, others, root }: RunOptions): string[] {
  const { rules } = suite.settings
  const all = rules.length === 0 ? [] : [...suite.files, ...others.all]
  const errors = (all.length > 0 ? rules : []).flatMap((rule) => {
    if (isNarrowed) return globsWithoutFiles(rule, all, root)
    const { after } = rule
    const projects = [...new Set(all.filter(subjectsOf(rule).fileMatcher.covers).map(({ project }) => project))]
    if (projects.length === 0) return unusedRuleError(rule, all, root)
    if (!after || projects.some((project) => all.some(fileMatcherOf(after, '', project).covers))) return []
    return noTargetFileError(rule, after.project ?? (projects[0] as string), all, root)
  })
  // An entry of a sequence is the `tests` of one rule and the `after` of the next.
  const distinct = [...new Map(errors.map((error) => [error.split(', ', 1)[0], error])).values()]
  return distinct.length > 0 && rules.some(({ site, owner }) => !site && !owner) && hasRulesInManifest(root)
    ? [...distinct, FOR_ONE_CONFIG]
    : distinct
}

function hasRulesInManifest(root: string): boolean {
  const path = findManifest(root)
  return path !== undefined && Object(readManifest(path).fields.aftertaste).rules !== undefined
}

/** Where a flag hides part of the suite, only the disk can tell a mistyped glob from one for the hidden part. */
function globsWithoutFiles(rule: CheckedRule, all: readonly FileName[], root: string): string[] {
  return (['tests', 'after'] as const).flatMap((key) => {
    const files = rule[key]?.files
    if (
      files === undefined ||
      all.some(fileMatcherOf({ files }, '', undefined).covers) ||
      !filesOnDisk(root, files).next().done
    )
      return []
    return noFileOnDiskError(rule, key, all, root)
  })
}

/** Errors for the rules that are known to hold back no test. The suite must be complete. */
export function unusedRules(suite: Suite, options: RunOptions, results: readonly FileResult[]): string[] {
  const all = [...suite.files, ...options.others.all]
  return selectorsOf(suite.settings).flatMap(({ rule, origin }) => {
    if (isPartlyHidden(rule, suite, options)) return []
    const { fileMatcher, pattern } = subjectsOf(rule)
    const unknown = options.others.all.some(fileMatcher.covers) ? [] : unknownNames(rule, suite)
    if (unknown.length > 0) return unknown
    const isUsed =
      suite
        .coveredBy(fileMatcher)
        .some((testFile) => !picksTests(rule.tests) || !testFile.isLoaded || mayHold(subjectsOf(rule), testFile)) ||
      mayMatchElsewhere(options.others.all.filter(fileMatcher.covers), pattern, results)
    if (isUsed || (origin && (options.passWithNoTests || !all.some(fileMatcher.covers)))) return []
    if (origin)
      return `${origin}, ${JSON.stringify(rule.tests.pattern)}, matches none of that project's tests, so none of them ran.`
    return unusedRuleError(rule, all, options.root)
  })
}

/** Errors for the names in a rule's `tests` that no test has. Only loading all its files can show that. */
function unknownNames(rule: CheckedRule, suite: Suite): string[] {
  const covered = rule.tests.name === undefined ? [] : suite.coveredBy(subjectsOf(rule).fileMatcher)
  if (covered.length === 0 || covered.some(({ isLoaded, failure }) => !isLoaded || failure)) return []
  return unknownNameError(
    rule,
    covered.flatMap(({ knownTests }) => knownTests.indexedFile.tests),
  )
}

/** The files to load before a rule is called unused, since their source could hide its tests. */
export function probesForRules(suite: Suite, options: RunOptions): ProbeRequest {
  const searched = selectorsOf(suite.settings)
    .filter(({ rule }) => picksTests(rule.tests) && !isPartlyHidden(rule, suite, options))
    .map(({ rule }) => subjectsOf(rule))
  let unmatched = searched
  return {
    list() {
      unmatched = searched.filter(
        (subjects) => !suite.coveredBy(subjects.fileMatcher).some((each) => mayHold(subjects, each)),
      )
      return unmatched.flatMap(({ fileMatcher }) => suite.coveredBy(fileMatcher).filter(({ isLoaded }) => !isLoaded))
    },
    isEndedBy: (testFile) => unmatched.some((subjects) => mayHold(subjects, testFile)),
  }
}

/**
 * Whether a flag may hide some of a rule's tests. A flag that only selects projects hides none if it selects all of the
 * rule's projects.
 */
function isPartlyHidden(
  { tests, owner }: CheckedRule,
  suite: Suite,
  { isNarrowed, cutsProjects }: RunOptions,
): boolean {
  if (!isNarrowed) return false
  // Where projects share a name, or have none, the name does not show which of them is selected.
  const projects = tests.project === undefined ? !owner?.folders && owner?.projects : tests.project && [tests.project]
  return (
    cutsProjects || !projects || !projects.every((name) => suite.testFiles.some(({ file }) => file.project === name))
  )
}

/** The rules, and then each project's own pattern, which must match a test of that project just as a rule must. */
function selectorsOf({ rules, patterns }: Settings): { rule: CheckedRule; origin?: string }[] {
  const ofProjects = patterns.flatMap(({ own, origin }) =>
    own ? { rule: { tests: { pattern: own.text }, index: 0, owner: own.owner }, origin } : [],
  )
  return [...rules.map((rule) => ({ rule })), ...ofProjects]
}

/** A file that has failed may have held any test. */
function mayHold(subjects: RuleSubjects, testFile: TestFileState): boolean {
  if (testFile.failure) return subjects.fileMatcher.covers(testFile.file)
  const { indexedFile, judge } = testFile.knownTests
  return holdsSubject(subjects, indexedFile, judge)
}

/** The files that the host runs by itself are not read, so only their results can rule them out. */
function mayMatchElsewhere(files: readonly FileName[], pattern: Pattern, results: readonly FileResult[]): boolean {
  if (files.length === 0) return false
  const unmatched = results.filter(({ broken, tests }) => !broken && !tests.some((test) => pattern.matches(test)))
  const keys = new Set(unmatched.map(keyOf))
  return files.some((file) => !keys.has(keyOf(file)))
}
