import {
  type CheckedRule,
  type FileName,
  keyOf,
  nameOfFile,
  nameOfRuleKey,
  type Selector,
  type Test,
} from '../../model/index.ts'
import { describeNoMatch, type Subject } from '../../pattern/index.ts'
import { count, nearest } from '../../util/index.ts'
import { subjectsOf } from '../dependencies.ts'
import type { Dependency } from '../graph.ts'
import { fileMatcherOf, folderOf, inclusionsOf, patternOf, picksTests, selectorOf } from '../selector.ts'
import { describeUnknownNames } from './names.ts'
import type { Problem } from './problem.ts'

const OUTSIDE_THE_ROOT =
  "That file is outside the root. Set Vitest's `root` or Jest's `rootDir`, in the top config, to a folder that holds it."

const HIDDEN =
  'A flag that selects projects or excludes files may hide it. To run without such a target, pass --no-deps.'

const NO_CLEAN_UPS =
  "A clean-up is a target only under AllFinish, or if a pattern, a name or its file's path alone picks it out."

/** For a target that matches none of `searched`, the tests that it was tried on. */
export function noMatchProblem(dependency: Dependency, searched: readonly Test[]): Problem {
  const selector = selectorOf(dependency.target)
  if (!selector) {
    return problemOf(dependency, [
      `${nameOfTarget(dependency)} holds no test outside the block. Give it a group that has tests.`,
    ])
  }
  const own = new Set(dependency.dependants)
  const others = searched.filter((test) => !own.has(test))
  const { pattern, except, fileMatcher, indexedFile } = dependency
  const matching = searched.filter((test) => pattern.matches(test))
  // What the pattern matches, and is no target, is a dependant or a clean-up.
  const isDependant = (test: Test): boolean =>
    own.has(test) || Boolean(except?.fileMatcher.covers(test) && except.pattern.matches(test))
  const hints = selector.name === undefined ? [] : describeUnknownNames(selector, searched)
  return problemOf(dependency, [
    `${nameOfTarget(dependency)} matches no test, out of ${count(others.length, 'test')}.`,
    ...(matching.some(isDependant) ? [whyNoTargets(dependency)] : []),
    ...(!picksTests(selector) && !matching.every(isDependant) ? [NO_CLEAN_UPS] : []),
    ...(except && !fileMatcher && indexedFile.file
      ? [`With no \`files\`, a rule's \`after\` looks only in ${indexedFile.file}. To look in others, add \`files\`.`]
      : []),
    ...(hints.length > 0 || (matching.length > 0 && !selector.pattern)
      ? hints
      : describeNoMatch([patternOf({ pattern: selector.pattern })], others)),
  ])
}

/**
 * For a target that has matches, and a list of names of which one fits no test. `searched` gives the tests that it looks
 * at, if all of them are known.
 */
export function unknownNameProblem(
  dependency: Dependency,
  searched: () => readonly Subject[] | undefined,
): Problem | undefined {
  const { target } = dependency
  if (typeof target === 'string' || 'id' in target || !Array.isArray(target.name)) return undefined
  const tests = searched()
  const lines = tests ? describeUnknownNames(target, tests) : []
  if (lines.length === 0) return undefined
  return problemOf(dependency, [`${nameOfTarget(dependency)} lists a name that matches no test.`, ...lines])
}

/** For a rule whose `tests` list a name that none of `tests`, which are all that it looks at, has. */
export function unknownNameError(rule: CheckedRule, tests: readonly Subject[]): string[] {
  const lines = describeUnknownNames(rule.tests, tests)
  const headline = `${nameOfRuleKey(rule, 'tests')} has a name that matches no test.`
  return lines.length > 0 ? [[headline, ...lines].join('\n')] : []
}

function whyNoTargets({ except, targetName }: Dependency): string {
  if (targetName)
    return 'The next entry matches its tests too. Leave them out of that one, by its `files` or a `pattern`.'
  return `The tests ${except ? 'of a rule' : 'inside the block'} are never its targets.`
}

function nameOfTarget({ label, targetName }: Dependency): string {
  return targetName ?? `The target of ${label}`
}

/** For a target whose `files` and `project` fit none of `suite`. */
export function noFileProblem(dependency: Dependency, suite: readonly FileName[], isNarrowed = false): Problem {
  const { files, project = dependency.indexedFile.project } = selectorOf(dependency.target) ?? {}
  if (!suite.some((name) => name.project === project)) {
    return problemOf(dependency, [
      `${nameOfTarget(dependency)} names the project ${JSON.stringify(project)}, which has no files in this run.`,
      `The run has ${projectsOf(suite)}. If a flag leaves it out, select it too.`,
    ])
  }
  const others = suite.filter((name) => keyOf(name) !== keyOf(dependency.indexedFile))
  return problemOf(dependency, [
    `${nameOfTarget(dependency)} matches no test file.`,
    ...(isNarrowed ? [HIDDEN] : []),
    ...(nearMiss(files, baseOf(dependency), project, others) ?? [
      ...nearestFile(files, project, others),
      `A glob starts at the root${dependency.except ? '' : ', or at the declaring file if it begins with ./ or ../'}.`,
    ]),
  ])
}

/** For a rule whose `tests` match nothing in the files of `suite`. */
export function unusedRuleError(rule: CheckedRule, suite: readonly FileName[], root?: string): string {
  const headline = `${nameOfRuleKey(rule, 'tests')}, ${JSON.stringify(rule.tests)}, matches no test, so the rule orders nothing.`
  return [headline, ...whyUnused(rule, suite, root)].join('\n')
}

/** For a rule whose `after` covers none of the files of `suite`. `project` is the project that was searched. */
export function noTargetFileError(
  rule: CheckedRule,
  project: string,
  suite: readonly FileName[],
  root: string,
): string {
  const headline = `${nameOfRuleKey(rule, 'after')}, ${JSON.stringify(rule.after)}, matches no test file.`
  return [headline, ...whyNoFile(rule, { ...rule.after, project }, suite, root)].join('\n')
}

/** For a rule whose globs under `key` match no file of any kind. `suite` is the part of the suite that the run sees. */
export function noFileOnDiskError(
  rule: CheckedRule,
  key: 'tests' | 'after',
  suite: readonly FileName[],
  root: string,
): string {
  const { project, ...selector } = rule[key] ?? {}
  const headline = `${nameOfRuleKey(rule, key)}, ${JSON.stringify(rule[key])}, matches no file.`
  return [headline, ...whyNoFile(rule, selector, suite, root)].join('\n')
}

function whyUnused(rule: CheckedRule, suite: readonly FileName[], root: string | undefined): string[] {
  if (suite.length === 0) return []
  if (!suite.some(subjectsOf(rule).fileMatcher.covers)) return whyNoFile(rule, rule.tests, suite, root)
  const { pattern = '', files } = rule.tests
  return files === undefined && /^[\w*.][^\s"']*(?:\/|\*|\.[cm]?[jt]sx?$)/.test(pattern)
    ? [
        `Text is a pattern, which looks at the names of tests. For files, write { "files": ${JSON.stringify(pattern)} }.`,
      ]
    : ['Check its pattern against the names of the tests, or remove it.']
}

function whyNoFile(
  rule: CheckedRule,
  { files, project }: Selector,
  suite: readonly FileName[],
  root: string | undefined,
): string[] {
  const searched = suite.filter((name) => project === undefined || name.project === project)
  if (searched.length === 0) return [`No project has that name. The run has ${projectsOf(suite)}.`]
  const included = inclusionsOf(files)
  const excluded = included.length > 0 && searched.find(fileMatcherOf({ files: included }, '', undefined).covers)
  if (excluded) {
    const why = rule.entry ? 'An entry leaves out the files that others name' : 'Its exclusions are too wide'
    return [`${why}, and none is left, not even ${excluded.file}. Widen it, or remove it.`]
  }
  const start = `A glob starts at the root${root ? `, which is ${root}` : ''}.`
  return nearMiss(files, '', project, suite) ?? [...nearestFile(files, project ?? '', searched), start]
}

/** Advice for two common mistakes: the globs name a file of another project, or a path with unescaped brackets. */
function nearMiss(
  files: Selector['files'],
  base: string,
  project: string | undefined,
  suite: readonly FileName[],
): string[] | undefined {
  if (files === undefined) return undefined
  const elsewhere = suite.find(fileMatcherOf({ files }, base, undefined).covers)
  if (elsewhere && project !== undefined) {
    return [
      `${elsewhere.file} is in another project. To look there, add \`project: ${JSON.stringify(elsewhere.project)}\`.`,
    ]
  }
  const escaped = [files].flat().map((glob) => glob.replace(/(?<!\\)[[\]{}]/g, '\\$&'))
  const literal = suite.find(fileMatcherOf({ files: escaped }, base, project).covers)
  if (!literal || elsewhere) return undefined
  const shown = JSON.stringify(typeof files === 'string' ? escaped[0] : escaped)
  return [`Brackets and braces are special in a glob. To match ${literal.file}, write ${shown}.`]
}

/** A warning for each glob in a list that matches none of `suite`, where others in the list do. */
export function idleGlobWarnings(
  label: string,
  { files }: Selector,
  base: string,
  suite: readonly FileName[],
): string[] {
  const globs = inclusionsOf(files)
  const idle =
    globs.length > 1 ? globs.filter((glob) => !suite.some(fileMatcherOf({ files: glob }, base, undefined).covers)) : []
  if (idle.length === globs.length) return []
  return idle.map(
    (glob) => `In ${label}, the glob ${JSON.stringify(glob)} matches no test file. Correct it or remove it.`,
  )
}

/** The folder at which a dependency's relative globs start: the root for a rule, or else the declaring file's. */
export function baseOf({ except, indexedFile }: Dependency): string {
  return except ? '' : folderOf(indexedFile.file)
}

function nearestFile(files: Selector['files'], project: string, suite: readonly FileName[]): string[] {
  const names = suite.map(nameOfFile)
  const near = nearest(nameOfFile({ file: [files ?? '**'].flat().join(' '), project }), names)
  if (near === undefined) return []
  const isOutside = suite[names.indexOf(near)]?.file.startsWith('../')
  return [`Nearest file: ${near}`, ...(isOutside ? [OUTSIDE_THE_ROOT] : [])]
}

function projectsOf(suite: readonly FileName[]): string {
  return [...new Set(suite.map(({ project }) => JSON.stringify(project)))].join(', ')
}

function problemOf(dependency: Dependency, lines: readonly string[]): Problem {
  return { message: lines.join('\n'), site: dependency.site, files: [dependency.indexedFile] }
}
