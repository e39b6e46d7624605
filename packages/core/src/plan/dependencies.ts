import {
  type CheckedRule,
  type DeclaredBlock,
  type DependencyType,
  type IndexedFile,
  isTest,
  type Member,
  nameOfRule,
  type Scope,
  type Selector,
  type Target,
  type Test,
  type Truth,
  testsOf,
} from '../model/index.ts'
import { type Pattern, parsePattern } from '../pattern/index.ts'
import { append, bisect, isUserError, remember } from '../util/index.ts'
import { type Dependency, type EdgeKind, Graph, type RuleSubjects } from './graph.ts'
import type { Problem } from './problems/problem.ts'
import { type FileMatcher, fileMatcherOf, folderOf } from './selector.ts'
import { TargetIndex } from './target-index.ts'

/** Whether a pattern matches a test. The answer can be `maybe` only for a test from a sketch. */
export type TestMatcher = (pattern: Pattern, test: Test) => Truth

/** The matcher for loaded tests, whose names are known in full. */
export const EXACTLY: TestMatcher = (pattern, test) => (pattern.matches(test) ? 'yes' : 'no')

export interface DependencyGraph {
  /** Built when it is first read. */
  readonly graph: Graph
  /** File by file: the `after` blocks in the order of declaration, then the rules. */
  readonly dependencies: readonly Dependency[]
  /** One for each target whose pattern does not parse. Such dependencies are left out of `dependencies`. */
  readonly problems: readonly Problem[]
}

/** If a file has fewer distinct target patterns, trying each on every test costs less than a `TargetIndex`. */
const MIN_INDEXED = 8

/** The graph of `indexedFiles`. Each dependency waits for the tests in those files that match its target, or may. */
export function dependencyGraph(
  indexedFiles: readonly IndexedFile[],
  rules: readonly CheckedRule[],
  judge: TestMatcher = EXACTLY,
): DependencyGraph {
  const fromRules = indexedFiles.map((indexedFile) => applyRules(indexedFile, rules, judge))
  const problems: Problem[] = []
  const isReadable = (dependency: Dependency): boolean => {
    try {
      return Boolean(patternOf(dependency))
    } catch (error) {
      if (!isUserError(error)) throw error
      problems.push({ message: error.message, site: dependency.site, files: [dependency.indexedFile] })
      return false
    }
  }
  const dependencies = indexedFiles
    .flatMap((indexedFile, at) => [...blockDependencies(indexedFile), ...(fromRules[at]?.dependencies ?? [])])
    .filter(isReadable)

  const build = (): Graph => {
    const graph = new Graph(indexedFiles)
    for (const { steps, edgeKind } of fromRules.flatMap(({ chains }) => chains)) graph.addChain(steps, edgeKind)
    for (const dependency of dependencies) {
      const { fileMatcher, indexedFile } = dependency
      const matches = fileMatcher
        ? indexedFiles.filter(fileMatcher.covers).flatMap((other) => matchesOf(dependency, other, judge))
        : matchesOf(dependency, indexedFile, judge)
      graph.addDependency(dependency, matches)
    }
    graph.orderAcrossSkipped()
    return graph
  }
  let graph: Graph | undefined
  return {
    dependencies,
    problems,
    get graph() {
      graph ??= build()
      return graph
    },
  }
}

/** The tests of `indexedFile` that `dependency` waits for, or may. Its own dependants are never among them. */
export function matchesOf(dependency: Dependency, indexedFile: IndexedFile, judge: TestMatcher = EXACTLY): Test[] {
  const { target, except } = dependency
  const pattern = patternOf(dependency)
  const own = indexedFile === dependency.indexedFile ? dependency.dependants : []
  const excepted = except?.fileMatcher.covers(indexedFile) ? except.pattern : undefined
  const isHandle = typeof target === 'object' && 'id' in target
  const candidates = isHandle
    ? (membersById(indexedFile).get(target.id) ?? []).flatMap((member) => testsOf(indexedFile, member))
    : candidatesOf(dependency, pattern, indexedFile)
  return candidates.filter(
    (test) =>
      (isHandle || judge(pattern, test) !== 'no') &&
      !isAmong(own, test) &&
      !(excepted && judge(excepted, test) === 'yes'),
  )
}

/** `tests` are of one file, in the order of declaration. */
function isAmong(tests: readonly Test[], { position }: Test): boolean {
  return tests[bisect(tests.length, (at) => (tests[at] as Test).position >= position)]?.position === position
}

/** The target as a selector, or `undefined` if it is a handle. */
export function selectorOf(target: Target): Selector | undefined {
  if (typeof target === 'string') return { pattern: target }
  return 'id' in target ? undefined : target
}

/** For each file, the patterns of its targets, by their text. */
const patterns = new WeakMap<IndexedFile, Map<string, Pattern>>()
const indexes = new WeakMap<IndexedFile, TargetIndex>()

/**
 * The parsed pattern of a dependency's target. Throws a `PatternError` that names the dependency's site. The site is
 * costly to look up, so it is read only after parsing has failed.
 */
export function patternOf(dependency: Dependency): Pattern {
  const { target, indexedFile } = dependency
  const text = typeof target === 'string' ? target : (selectorOf(target)?.pattern ?? '')
  const siblings = remember(patterns, indexedFile, () => new Map())
  try {
    return remember(siblings, text, parsePattern)
  } catch {
    return parsePattern(text, { origin: `the target of after()${dependency.site ? ` at ${dependency.site}` : ''}` })
  }
}

function candidatesOf(dependency: Dependency, pattern: Pattern, indexedFile: IndexedFile): readonly Test[] {
  const siblings = patterns.get(dependency.indexedFile)
  if (!siblings || siblings.size < MIN_INDEXED) return indexedFile.tests
  const index = remember(indexes, indexedFile, () => new TargetIndex(indexedFile.tests))
  return index.candidates(pattern, siblings.values()) ?? indexedFile.tests
}

const subjects = new WeakMap<CheckedRule, RuleSubjects>()

/**
 * The tests that a rule applies to. They may be in any project, unless the rule names a project or comes from a
 * project's own config.
 */
export function subjectsOf(rule: CheckedRule): RuleSubjects {
  return remember(subjects, rule, () => readSubjects(rule))
}

/** Whether a rule applies, or may, to a test of the file. A rule that applies to no test in the suite is an error. */
export function holdsSubject(
  { fileMatcher, pattern }: RuleSubjects,
  indexedFile: IndexedFile,
  judge: TestMatcher = EXACTLY,
): boolean {
  return fileMatcher.covers(indexedFile) && indexedFile.tests.some((test) => judge(pattern, test) !== 'no')
}

function readSubjects({ tests, owner }: CheckedRule): RuleSubjects {
  const pattern = parsePattern(tests.pattern ?? '')
  const fileMatcher = fileMatcherOf(tests, '', undefined)
  if (!owner || tests.project !== undefined) return { fileMatcher, pattern }
  const { projects, folders } = owner
  const isInside = (file: string): boolean => folders?.some((folder) => file.startsWith(`${folder}/`)) ?? true
  const covers: FileMatcher['covers'] = (name) =>
    projects.includes(name.project) && isInside(name.file) && fileMatcher.covers(name)
  return {
    fileMatcher: { ...fileMatcher, key: fileMatcher.key + JSON.stringify([projects, folders]), covers },
    pattern,
  }
}

/** The dependency of one `after` block. It is a class so that 100,000 instances share their getters. */
class BlockDependency implements Dependency {
  readonly indexedFile: IndexedFile
  readonly type: DependencyType
  readonly target: Target
  readonly fileMatcher: FileMatcher | undefined
  readonly dependants: readonly Test[]
  private readonly scope: Scope

  constructor(indexedFile: IndexedFile, scope: Scope, { type, target }: NonNullable<DeclaredBlock['after']>) {
    this.indexedFile = indexedFile
    this.type = type
    this.target = target
    this.fileMatcher =
      typeof target === 'string' ? undefined : fileMatcherFrom(indexedFile, target, folderOf(indexedFile.file))
    this.dependants = testsOf(indexedFile, scope)
    this.scope = scope
  }

  get label(): string {
    return labelOf(this.type, this.target)
  }

  get site(): string | undefined {
    return this.scope.node.site
  }
}

function blockDependencies(indexedFile: IndexedFile): Dependency[] {
  const dependencies: Dependency[] = []
  for (const scope of indexedFile.scopes) {
    const { node } = scope
    if (node.kind === 'block' && node.after) dependencies.push(new BlockDependency(indexedFile, scope, node.after))
  }
  return dependencies
}

function applyRules(
  indexedFile: IndexedFile,
  rules: readonly CheckedRule[],
  judge: TestMatcher,
): { chains: { steps: Test[][]; edgeKind: EdgeKind }[]; dependencies: Dependency[] } {
  const made: ReturnType<typeof applyRules> = { chains: [], dependencies: [] }
  for (const [index, rule] of rules.entries()) {
    const except = subjectsOf(rule)
    if (!except.fileMatcher.covers(indexedFile)) continue
    const dependants = indexedFile.tests.filter((test) => judge(except.pattern, test) !== 'no')
    const { sequential, after: target, type = 'AllSucceed' } = rule
    if (sequential) {
      const reason = { label: `${nameOfRule(rule, index)}.sequential`, site: undefined }
      const edgeKind = { reason, blocks: sequential === 'AllSucceed', pulls: true }
      made.chains.push({ steps: dependants.map((test) => [test]), edgeKind })
    }
    if (!target || dependants.length === 0) continue
    const label = `${nameOfRule(rule, index)}.${labelOf(type, target)}`
    made.dependencies.push({
      indexedFile,
      type,
      target,
      fileMatcher: fileMatcherFrom(indexedFile, target, ''),
      except,
      dependants,
      label,
      site: undefined,
    })
  }
  return made
}

function fileMatcherFrom(indexedFile: IndexedFile, target: Target, base: string): FileMatcher | undefined {
  const selector = selectorOf(target)
  if (selector?.files === undefined && selector?.project === undefined) return undefined
  return fileMatcherOf(selector, base, indexedFile.project)
}

function labelOf(type: DependencyType, target: Target): string {
  const shown = selectorOf(target) ? JSON.stringify(target) : '<handle>'
  return `after(${type === 'AllFinish' ? '"AllFinish", ' : ''}${shown})`
}

const handles = new WeakMap<IndexedFile, Map<number, Member[]>>()

function membersById(indexedFile: IndexedFile): Map<number, Member[]> {
  let members = handles.get(indexedFile)
  if (members) return members
  members = new Map()
  for (const member of [...indexedFile.scopes, ...indexedFile.tests]) {
    const { id } = isTest(member) || member.node.kind === 'group' ? (member.node as { id?: number }) : {}
    if (id !== undefined) append(members, id, member)
  }
  handles.set(indexedFile, members)
  return members
}
