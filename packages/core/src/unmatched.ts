import type { Link } from './graph.ts'
import { patternOf, selectorOf, subjectsOf } from './links.ts'
import { count, type FileName, keyOf, nameOfFile } from './names.ts'
import { nearest } from './nearest.ts'
import { describeNoMatch, type Subject } from './pattern/index.ts'
import type { Problem } from './problem.ts'
import { nameOfRule, type Rule } from './rule.ts'
import type { Selector } from './tree.ts'

const OUTSIDE_THE_ROOT =
  "That file is outside the root. Set Vitest's `root` or Jest's `rootDir`, in the top config, to a folder that holds it."

/** For a target that matches none of `searched`, the tests that it was tried on. */
export function noMatchProblem(link: Link, searched: readonly Subject[]): Problem {
  if (!selectorOf(link.target)) {
    return problemOf(link, [
      `The target of ${link.label} holds no test outside the block. Give it a group that has tests.`,
    ])
  }
  const own = new Set<Subject>(link.dependants)
  const others = searched.filter((test) => !own.has(test))
  const pattern = patternOf(link)
  const matchesItself = searched.some((test) => pattern.matches(test))
  return problemOf(link, [
    `The target of ${link.label} matches no test, out of ${count(others.length, 'test')}.`,
    ...(matchesItself ? [`The tests ${link.except ? 'of a rule' : 'inside the block'} are never its targets.`] : []),
    ...describeNoMatch([pattern], others),
  ])
}

/** For a target whose `files` and `project` fit none of `suite`. */
export function noFileProblem(link: Link, suite: readonly FileName[]): Problem {
  const { files, project = link.listing.project } = selectorOf(link.target) ?? {}
  if (!suite.some((name) => name.project === project)) {
    return problemOf(link, [
      `The target of ${link.label} names the project ${JSON.stringify(project)}, which has no files in this run.`,
      `The run has ${projectsOf(suite)}. If a flag leaves it out, select it too.`,
    ])
  }
  const others = suite.filter((name) => keyOf(name) !== keyOf(link.listing))
  return problemOf(link, [
    `The target of ${link.label} matches no test file.`,
    ...nearestFile(files, project, others),
    `A glob starts at the root${link.except ? '' : ', or at the declaring file if it begins with ./ or ../'}.`,
  ])
}

/** For a rule whose `tests` match nothing in the files of `suite`. */
export function unusedRuleError(rule: Rule, index: number, suite: readonly FileName[], root?: string): string {
  const headline = `${nameOfRule(rule, index)}.tests, ${JSON.stringify(rule.tests)}, matches no test, so the rule orders nothing.`
  return [headline, ...whyUnused(rule, suite, root)].join('\n')
}

/** For a rule whose `after` looks in none of the files of `suite`. `project` is the one that it looks in. */
export function noTargetFileError(
  rule: Rule,
  index: number,
  project: string,
  suite: readonly FileName[],
  root: string,
): string {
  const headline = `${nameOfRule(rule, index)}.after, ${JSON.stringify(rule.after)}, matches no test file.`
  return [headline, ...whyNoFile({ ...rule.after, project }, suite, root)].join('\n')
}

/** For a rule whose globs under `key` match no file of any kind. `suite` is the part of the suite that the run sees. */
export function noFileOnDiskError(
  rule: Rule,
  index: number,
  key: 'tests' | 'after',
  suite: readonly FileName[],
  root: string,
): string {
  const { project, ...selector } = rule[key] ?? {}
  const headline = `${nameOfRule(rule, index)}.${key}, ${JSON.stringify(rule[key])}, matches no file.`
  return [headline, ...whyNoFile(selector, suite, root)].join('\n')
}

function whyUnused(rule: Rule, suite: readonly FileName[], root: string | undefined): string[] {
  if (suite.length === 0) return []
  if (suite.some(subjectsOf(rule).reach.covers))
    return ['Check its pattern against the names of the tests, or remove it.']
  return whyNoFile(rule.tests, suite, root)
}

function whyNoFile({ files, project }: Selector, suite: readonly FileName[], root: string | undefined): string[] {
  const searched = suite.filter((name) => project === undefined || name.project === project)
  if (searched.length === 0) return [`No project has that name. The run has ${projectsOf(suite)}.`]
  return [
    ...nearestFile(files, project ?? '', searched),
    `A glob starts at the root${root ? `, which is ${root}` : ''}.`,
  ]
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

function problemOf(link: Link, lines: readonly string[]): Problem {
  return { message: lines.join('\n'), site: link.site, files: [link.listing] }
}
