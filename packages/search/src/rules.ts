import {
  type DependencyType,
  type FileName,
  type GroupOrder,
  keyOf,
  type Selector,
  type TestId,
} from '@aftertaste/core/model'
import { globFor } from '@aftertaste/core/plan'
import { append, groupBy } from '@aftertaste/core/util'
import type { Findings, Predecessors } from './detect/findings.ts'
import type { TestNames } from './names.ts'

/** A rule as aftertaste.json spells it. */
export type FoundRule =
  | { tests: Selector; after?: Selector; type?: DependencyType; sequential?: GroupOrder; lock?: string }
  | { sequence: (string | Selector)[]; type?: DependencyType }

/** The rules that declare `findings`, with those about whole files first. */
export function rulesOf(findings: Findings, names: TestNames): FoundRule[] {
  const each = (files: readonly FileName[], keys: object): FoundRule[] =>
    selectorsOf(files).map((tests) => ({ tests, ...keys }))
  return [
    ...orderRules(findings.fileNeeds, 'AllSucceed'),
    ...orderRules(findings.fileOrder, 'AllFinish'),
    ...findings.locks.flatMap((files) => each(files, { lock: `shared with ${files[0]?.file}` })),
    ...each(findings.unsettled, { sequential: 'AllFinish' }),
    ...each(findings.ordered, { sequential: 'InOrder' }),
    ...needRules(findings.testNeeds, names),
  ]
}

/** Files that wait for the same files share a rule, and rules that follow on from each other become a `sequence`. */
export function orderRules(order: Predecessors<FileName>, type: DependencyType): FoundRule[] {
  const typed = type === 'AllSucceed' ? {} : { type }
  const chains: (readonly FileName[])[][] = []
  for (const alike of groupBy(order, ([, before]) => keysOf(before)).values()) {
    const [before, files] = [alike[0]?.[1] ?? [], alike.map(([file]) => file)]
    const hasProjects = [...before, ...files].some(({ project }) => project)
    const chain = hasProjects ? undefined : chains.find((steps) => keysOf(steps.at(-1) ?? []) === keysOf(before))
    if (chain) chain.push(files)
    else chains.push([before, files])
  }
  return chains.flatMap((steps): FoundRule[] => {
    const [before = [], files = []] = steps
    if (steps.length > 2) return [{ sequence: steps.flatMap((step) => selectorsOf(step)).map(entryOf), ...typed }]
    return selectorsOf(files).flatMap((tests) =>
      selectorsOf(before, tests.project).map((after) => ({ tests, after, ...typed })),
    )
  })
}

/** Within a pair of files, the prerequisites that the same tests need share a rule. */
export function needRules(needs: Predecessors<TestId>, names: TestNames): FoundRule[] {
  return [...groupBy(needs, ([test]) => keyOf(test)).values()].flatMap((inFile) => {
    const dependants = new Map<TestId, TestId[]>()
    for (const [test, before] of inFile) for (const each of before) append(dependants, each, test)
    const alike = groupBy(dependants, ([each, tests]) => `${keyOf(each)} ${tests.map(({ position }) => position)}`)
    return [...alike.values()].map((entries) => {
      const [first, tests] = entries[0] as [TestId, [TestId, ...TestId[]]]
      const [own] = selectorsOf(tests.slice(0, 1))
      const [other] = keyOf(first) === keyOf(tests[0]) ? [] : selectorsOf([first], own?.project)
      return {
        tests: { ...own, ...names.selectorOf(tests) },
        after: { ...other, ...names.selectorOf(entries.map(([each]) => each)) },
      }
    })
  })
}

/** One selector for each project. As a target of tests in `home`, one for a project with no name has to say so. */
function selectorsOf(files: readonly FileName[], home = ''): Selector[] {
  return Array.from(
    groupBy(files, ({ project }) => project),
    ([project, own]) => {
      const globs = own.map(({ file }) => globFor(file))
      return { files: globs.length === 1 ? (globs[0] as string) : globs, ...((project || home) && { project }) }
    },
  )
}

function entryOf(selector: Selector): string | Selector {
  return typeof selector.files === 'string' ? selector.files : selector
}

function keysOf(files: readonly FileName[]): string {
  return JSON.stringify(files.map(keyOf).sort())
}
