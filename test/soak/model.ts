// What a suite must do, worked out pair by pair from the manual's table. It shares no code with the product.
import type { Node, Suite } from '../conformance/suites.ts'
import type { Outcome } from '../harness/index.ts'

interface Test {
  name: string
  file: string
  path: string[]
  fails: boolean
  /** The files that the targets of its own blocks look in. */
  looksIn: string[]
  needs: { test: Test; blocks: boolean; pulls: boolean }[]
}

export function expectationOf({ files, pattern }: Pick<Suite, 'files' | 'pattern'>): Suite['expect'] {
  const tests = testsOf(files)
  if (tests.some((test) => reach(prerequisitesOf(test), prerequisitesOf).has(test))) return { error: 'cycle' }

  const chosen = tests.filter((test) => matches(pattern, test))
  const selected = reach(chosen, ({ needs }) => needs.filter(({ pulls }) => pulls).map(({ test }) => test))
  const blockers = ({ needs }: Test): Test[] => needs.filter(({ blocks }) => blocks).map(({ test }) => test)
  const outcomeOf = (test: Test): Outcome => {
    if ([...reach(blockers(test), blockers)].some(({ fails }) => fails)) return 'blocked'
    return test.fails ? 'failed' : 'passed'
  }
  return {
    outcomes: Object.fromEntries([...selected].map((test) => [test.name, outcomeOf(test)])),
    before: [...selected].flatMap((test) =>
      [...reach(prerequisitesOf(test), prerequisitesOf)]
        .filter((each) => selected.has(each))
        .map(({ name }): [string, string] => [name, test.name]),
    ),
  }
}

/** What holds of one test in any run, whatever is selected and whatever breaks. */
export interface Promises {
  file: string
  isMatched: boolean
  /** It starts only after these have passed. */
  needs: string[]
  /** Those of these that run at all end before it starts. */
  follows: string[]
  /** A fault in any other file does not change its outcome. */
  hangsOn: string[]
}

export function promisesOf({ files, pattern }: Pick<Suite, 'files' | 'pattern'>): Map<string, Promises> {
  const promises = (test: Test): Promises => {
    const behind = [...reach(prerequisitesOf(test), prerequisitesOf)]
    return {
      file: test.file,
      isMatched: matches(pattern, test),
      needs: test.needs.filter(({ blocks }) => blocks).map((need) => need.test.name),
      follows: behind.map(({ name }) => name),
      hangsOn: [test, ...behind].flatMap(({ file, looksIn }) => [file, ...looksIn]),
    }
  }
  return new Map(testsOf(files).map((test) => [test.name, promises(test)]))
}

/** Whether some files need each other's tests. */
export function hasMutualFiles({ files }: Pick<Suite, 'files'>): boolean {
  const tests = testsOf(files)
  const neededBy = (name: string): string[] =>
    tests
      .filter(({ file }) => file === name)
      .flatMap((test) => prerequisitesOf(test).map(({ file }) => file))
      .filter((file) => file !== name)
  return Object.keys(files).some((name) => reach(neededBy(name), neededBy).has(name))
}

export const namesIn = (node: Node): string[] => ('test' in node ? [node.test] : node.children.flatMap(namesIn))

function testsOf(files: Suite['files']): Test[] {
  const tests = new Map<string, Test>()
  const within = (nodes: Node[]): Test[] => nodes.flatMap(namesIn).map((name) => tests.get(name) as Test)

  function list(node: Node, file: string, groups: string[] = []): void {
    if ('test' in node)
      tests.set(node.test, {
        name: node.test,
        file,
        path: [...groups, node.test],
        fails: node.fails ?? false,
        looksIn: [],
        needs: [],
      })
    else for (const child of node.children) list(child, file, [...groups, ...namesOfGroup(node)])
  }

  function tie(node: Node, file: string): void {
    if ('test' in node) return
    const blocks = 'type' in node && node.type === 'AllSucceed'
    if ('after' in node) {
      const own = within([node])
      const isSearched = (test: Test) => node.files?.some((glob) => fits(glob, test.file)) ?? test.file === file
      const targets = [...tests.values()].filter(
        (test) => isSearched(test) && matches(node.after, test) && !own.includes(test),
      )
      hold(own, targets, blocks, blocks)
      for (const { looksIn } of own) looksIn.push(...[...tests.values()].filter(isSearched).map((test) => test.file))
    } else if (!('describe' in node)) {
      const steps = stepsOf(node.children)
      for (const [at, step] of steps.entries()) {
        hold(within([step]), within(steps.slice(0, at)), blocks, 'sequentialGroup' in node)
      }
    }
    for (const child of node.children) tie(child, file)
  }

  for (const visit of [list, tie]) {
    for (const [file, nodes] of Object.entries(files)) for (const node of nodes) visit(node, file)
  }
  return [...tests.values()]
}

function hold(dependants: Test[], prerequisites: Test[], blocks: boolean, pulls: boolean): void {
  for (const { needs } of dependants) needs.push(...prerequisites.map((test) => ({ test, blocks, pulls })))
}

const prerequisitesOf = ({ needs }: Test): Test[] => needs.map(({ test }) => test)

const stepsOf = (nodes: Node[]): Node[] => nodes.flatMap((node) => ('after' in node ? stepsOf(node.children) : node))

function namesOfGroup(node: Node): string[] {
  if ('describe' in node) return [node.describe]
  if ('sequentialGroup' in node) return [node.sequentialGroup]
  return 'inOrderGroup' in node ? [node.inOrderGroup] : []
}

function reach<T>(start: T[], next: (item: T) => T[]): Set<T> {
  const seen = new Set(start)
  for (const item of seen) for (const other of next(item)) seen.add(other)
  return seen
}

/** A glob names one file, or all the files of its suite. */
const fits = (glob: string, file: string): boolean => glob.includes('*') || glob === `./${file}`

/** A pattern is empty, `$(NF-1) == "name"`, or a choice among names on the path. */
function matches(pattern: string, test: Test): boolean {
  const names = pattern.match(/s\d+[gt]\d+/g)
  if (!names) return true
  return names.some((name) => (pattern.startsWith('$(NF-1)') ? test.path.at(-2) === name : test.path.includes(name)))
}
