import {
  type AfterType,
  type CheckedRule,
  type DeclaredBlock,
  type IndexedFile,
  isTest,
  type Member,
  nameOfRule,
  nameOfRuleKey,
  type Scope,
  type Target,
  type Test,
  type Truth,
  testsOf,
} from '../model/index.ts'
import type { Pattern } from '../pattern/index.ts'
import { append, bisect, groupBy, remember } from '../util/index.ts'
import { type Dependency, type EdgeKind, Graph, isCleanUp, type RuleSubjects } from './graph.ts'
import type { Problem } from './problems/problem.ts'
import { type FileMatcher, fileMatcherOf, folderOf, namesOnly, patternOf, picksTests, selectorOf } from './selector.ts'
import { candidatesOf, TargetPatterns } from './target-patterns.ts'

/** Whether a pattern matches a test. The answer can be `maybe` only for a test from a sketch. */
export type TestMatcher = (pattern: Pattern, test: Test) => Truth

/** The matcher for loaded tests, whose names are known in full. */
export const EXACTLY: TestMatcher = (pattern, test) => (pattern.matches(test) ? 'yes' : 'no')

export interface DependencyGraph {
  /** Built when it is first read. */
  readonly graph: Graph
  /** File by file: the `after` blocks in the order of declaration, then the rules. */
  readonly dependencies: readonly Dependency[]
  /** The tests that are sure to be clean-ups. */
  readonly cleanUps: ReadonlySet<Test>
  /** One for each target whose pattern does not parse. Such dependencies are left out of `dependencies`. */
  readonly problems: readonly Problem[]
}

/** What the blocks and the rules ask of some files. */
interface Requirements {
  readonly dependencies: Dependency[]
  readonly chains: { steps: Test[][]; edgeKind: EdgeKind }[]
  readonly problems: Problem[]
}

/** The graph of `indexedFiles`. Each dependency waits for the tests in those files that match its target, or may. */
export function dependencyGraph(
  indexedFiles: readonly IndexedFile[],
  rules: readonly CheckedRule[],
  judge: TestMatcher = EXACTLY,
): DependencyGraph {
  const requirements: Requirements = { dependencies: [], chains: [], problems: [] }
  for (const indexedFile of indexedFiles) {
    const targets = new TargetPatterns(indexedFile, requirements.problems)
    addBlocks(requirements, targets)
    addRules(requirements, targets, rules, judge)
  }
  const { chains, problems } = requirements

  const cleanUps = new Set(
    requirements.dependencies
      .filter(isCleanUp)
      .flatMap(({ dependants, except }) =>
        dependants.filter((test) => !except || judge(except.pattern, test) === 'yes'),
      ),
  )
  const dependencies =
    cleanUps.size > 0 ? requirements.dependencies.flatMap((each) => sparing(each, cleanUps)) : requirements.dependencies

  const build = (): Graph => {
    const graph = new Graph(indexedFiles, cleanUps)
    for (const { steps, edgeKind } of chains) graph.addDeclaredChain(steps, edgeKind)
    for (const dependency of dependencies) {
      const { fileMatcher, indexedFile } = dependency
      const matches = fileMatcher
        ? indexedFiles.filter(fileMatcher.covers).flatMap((other) => matchesOf(dependency, other, cleanUps, judge))
        : matchesOf(dependency, indexedFile, cleanUps, judge)
      graph.addDependency(dependency, matches)
    }
    graph.orderAcrossSkipped()
    return graph
  }
  let graph: Graph | undefined
  return {
    dependencies,
    cleanUps,
    problems,
    get graph() {
      graph ??= build()
      return graph
    },
  }
}

/** A clean-up in a sequence waits for the entry before. Pulling that entry in would run the set-up again. */
function sparing(dependency: Dependency, cleanUps: ReadonlySet<Test>): Dependency[] {
  if (!dependency.targetName || dependency.type !== 'AllSucceed') return [dependency]
  const parts = groupBy(dependency.dependants, (test) => (cleanUps.has(test) ? 'AllFinish' : 'AllSucceed'))
  return Array.from(parts, ([type, dependants]) => ({ ...dependency, type, dependants }))
}

/**
 * The tests of `indexedFile` that `dependency` waits for, or may. Its own dependants are never among them.
 *
 * A test that needs a set-up must run before the clean-up, even if its target takes in the whole group or file with
 * both. So `cleanUps` are targets only for `AllFinish`, or for a target that picks out nothing else in their file: by a
 * handle, a pattern, a name, or the file's path alone.
 */
export function matchesOf(
  dependency: Dependency,
  indexedFile: IndexedFile,
  cleanUps: ReadonlySet<Test>,
  judge: TestMatcher,
): readonly Test[] {
  const matches = allMatchesOf(dependency, indexedFile, judge)
  if (cleanUps.size === 0 || dependency.type === 'AllFinish') return matches
  const ordinary = matches.filter((test) => !cleanUps.has(test))
  if (ordinary.length > 0) return ordinary
  const { target, fileMatcher } = dependency
  const selector = selectorOf(target)
  return !selector || picksTests(selector) || (fileMatcher && namesOnly(fileMatcher, indexedFile.file)) ? matches : []
}

function allMatchesOf(dependency: Dependency, indexedFile: IndexedFile, judge: TestMatcher): readonly Test[] {
  const { target, pattern, except } = dependency
  const own = indexedFile === dependency.indexedFile ? dependency.dependants : undefined
  const excepted = except?.fileMatcher.covers(indexedFile) ? except.pattern : undefined
  const isHandle = typeof target === 'object' && 'id' in target
  const candidates = isHandle
    ? (membersById(indexedFile).get(target.id) ?? []).flatMap((member) => testsOf(indexedFile, member))
    : candidatesOf(dependency, indexedFile)
  const isMatch = (test: Test): boolean =>
    (isHandle || judge(pattern, test) !== 'no') &&
    !(own && isAmong(own, test)) &&
    !(excepted && judge(excepted, test) === 'yes')
  // An index usually leaves one candidate, and `filter` would reserve room for 17.
  if (candidates.length === 1) return candidates.every(isMatch) ? candidates : []
  return candidates.filter(isMatch)
}

/** `tests` are of one file, in the order of declaration. */
function isAmong(tests: readonly Test[], { position }: Test): boolean {
  return tests[bisect(tests.length, (at) => (tests[at] as Test).position >= position)]?.position === position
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
  const pattern = patternOf(tests)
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
  readonly type: AfterType
  readonly target: Target
  readonly pattern: Pattern
  readonly fileMatcher: FileMatcher | undefined
  readonly dependants: readonly Test[]
  private readonly scope: Scope

  constructor(
    indexedFile: IndexedFile,
    scope: Scope,
    { type, target }: NonNullable<DeclaredBlock['after']>,
    pattern: Pattern,
  ) {
    this.indexedFile = indexedFile
    this.type = type
    this.target = target
    this.pattern = pattern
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

function addBlocks({ dependencies }: Requirements, targets: TargetPatterns): void {
  const { indexedFile } = targets
  for (const scope of indexedFile.scopes) {
    const { node } = scope
    if (node.kind !== 'block' || !node.after) continue
    const pattern = targets.read(node.after.target, node)
    if (pattern) dependencies.push(new BlockDependency(indexedFile, scope, node.after, pattern))
  }
}

function addRules(
  { dependencies, chains }: Requirements,
  targets: TargetPatterns,
  rules: readonly CheckedRule[],
  judge: TestMatcher,
): void {
  const { indexedFile } = targets
  for (const rule of rules) {
    const except = subjectsOf(rule)
    if (!except.fileMatcher.covers(indexedFile)) continue
    const dependants = indexedFile.tests.filter((test) => judge(except.pattern, test) !== 'no')
    const { sequential, after: target, type = 'AllSucceed' } = rule
    if (sequential) {
      const reason = { label: `${nameOfRule(rule)}.sequential`, site: undefined }
      const edgeKind = { reason, blocks: sequential === 'AllSucceed', pulls: sequential !== 'InOrder' }
      chains.push({ steps: dependants.map((test) => [test]), edgeKind })
    }
    const pattern = target && dependants.length > 0 && targets.read(target, {})
    if (!pattern) continue
    const label = rule.entry ? nameOfRuleKey(rule, 'tests') : `${nameOfRule(rule)}.${labelOf(type, target)}`
    dependencies.push({
      indexedFile,
      type,
      target,
      pattern,
      fileMatcher: fileMatcherFrom(indexedFile, target, ''),
      except,
      ...(rule.entry && { targetName: `${nameOfRuleKey(rule, 'after')}, ${JSON.stringify(target)},` }),
      dependants,
      label,
      site: undefined,
    })
  }
}

function fileMatcherFrom(indexedFile: IndexedFile, target: Target, base: string): FileMatcher | undefined {
  const selector = selectorOf(target)
  if (selector?.files === undefined && selector?.project === undefined) return undefined
  return fileMatcherOf(selector, base, indexedFile.project)
}

function labelOf(type: AfterType, target: Target): string {
  const shown = selectorOf(target) ? JSON.stringify(target) : '<handle>'
  return `after(${type === 'AllSucceed' ? '' : `"${type}", `}${shown})`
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
