import { noMatchError } from '@aftertaste/coordinator/report/no-match'
import type { FileResult } from '@aftertaste/coordinator/results'
import type { Settings } from '@aftertaste/coordinator/settings/index'
import { subjectsOf } from '@aftertaste/core/links'
import { type FileName, keyOf } from '@aftertaste/core/names'
import { relativeName } from '@aftertaste/core/relative'
import type { Rule } from '@aftertaste/core/rule'
import type { TestProject, TestSpecification, Vitest } from 'vitest/node'
import { isForeign } from '../../main/specs.ts'
import { isInBrowser } from './projects.ts'

/** Keeps the place of a rule, since messages name the others by their index. */
const NO_EFFECT: Rule = { tests: {} }

/** The checks that the coordinator would make of a run, for the browser's files, which it does not know. */
export interface BrowserRun {
  /** For the coordinator, which would take a rule that is only about the browser's files for a mistake. */
  readonly settings: Settings
  /** The lines of what must fail the run. */
  errorsIn(results: readonly FileResult[]): string[]
}

export async function prepareBrowserRun(
  vitest: Vitest,
  settings: Settings,
  specs: readonly TestSpecification[],
  afterChange: boolean,
): Promise<BrowserRun> {
  const projects = settings.rules.length > 0 ? vitest.projects : []
  const inBrowser = await filesOf(projects.filter(isInBrowser))
  const inNode = await filesOf(projects.filter((project) => !isInBrowser(project)))
  const isOurs = (rule: Rule): boolean => covered(rule, inBrowser).length > 0 && covered(rule, inNode).length === 0
  const placeholder = inNode.length > 0 ? [NO_EFFECT] : []
  const isAlone = specs.every(isForeign) && specs.some(({ project }) => isInBrowser(project))
  const mustMatch = isAlone && !afterChange && !vitest.config.passWithNoTests
  return {
    settings: { ...settings, rules: settings.rules.flatMap((rule) => (isOurs(rule) ? placeholder : [rule])) },
    errorsIn: (results) => [
      ...settings.rules.flatMap((rule, index) =>
        isOurs(rule) && isUnused(rule, inBrowser, results) ? unusedError(rule, index) : [],
      ),
      ...(mustMatch ? noMatchError(settings, results) : []),
    ],
  }
}

async function filesOf(projects: readonly TestProject[]): Promise<FileName[]> {
  const lists = projects.map(async (project) => {
    const { testFiles } = await project.globTestFiles()
    return testFiles.map((path) => ({ file: relativeName(project.vitest.config.root, path), project: project.name }))
  })
  return (await Promise.all(lists)).flat()
}

function covered(rule: Rule, files: readonly FileName[]): FileName[] {
  return files.filter(subjectsOf(rule).reach.covers)
}

/** That is known only if every file that the rule looks in has loaded. */
function isUnused(rule: Rule, files: readonly FileName[], results: readonly FileResult[]): boolean {
  const { pattern } = subjectsOf(rule)
  const unmatched = results.filter(({ broken, tests }) => !broken && !tests.some((test) => pattern.matches(test)))
  const keys = new Set(unmatched.map(keyOf))
  return covered(rule, files).every((file) => keys.has(keyOf(file)))
}

function unusedError({ tests }: Rule, index: number): string {
  return `rules[${index}].tests, ${JSON.stringify(tests)}, matches no test, so the rule orders nothing.`
}
