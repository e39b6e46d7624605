import type { Place, Test } from '@aftertaste/core/model'
import { behindGaps, type CrossFileDependency } from '@aftertaste/core/plan'
import { append } from '@aftertaste/core/util'
import { WORKER_STOPPED } from '../results.ts'
import type { NeededTests } from '../suite/needed-tests.ts'
import type { Suite } from '../suite/suite.ts'
import type { TestFileState } from '../suite/test-file.ts'

/** The roles that a file can have for a dependency that covers it. A file can have several at once. */
export type TargetRole =
  /** The file holds a target, or may. */
  | 'prerequisite'
  /** The file holds a target that has yet to settle. */
  | 'direct'
  /** The file is `direct`, but loading may show that it holds no target. */
  | 'doubtful'
  /** The file must be loaded before it is ruled out, since its source could hide a target. */
  | 'unseen'
  /** The file is `unseen`, and nothing else in the run would load it. */
  | 'unneededUnseen'
  /** The file is a `prerequisite` or `unseen`, and may run only some of its tests, so more could be pulled in. */
  | 'partial'
  /** The file surely holds a target, or has failed and might have held one. */
  | 'found'
  /** The file holds a target that was not skipped, and that has ended or is not selected. */
  | 'present'
  /** The file has not been loaded, and still can be. */
  | 'unloaded'
  /** The file is both `unloaded` and a `prerequisite`. */
  | 'unloadedPrerequisite'
  /** The file failed before it was loaded. */
  | 'unloadable'
  /** The file holds a target that has failed. */
  | 'failed'
  /** The file holds a target that has started, or whose worker stopped and may have started it. */
  | 'started'
  /** The file holds a target that was to run, and never started. */
  | 'withheld'

/** The state of one dependency's targets in one file. */
export interface FileTargets {
  readonly roles: readonly TargetRole[]
  /** The first failure among the targets. */
  readonly cause?: Place | undefined
  /** By file, the tests that have yet to settle: targets, and those that the gaps lead to. */
  readonly pending: ReadonlyMap<TestFileState, readonly Test[]>
  /**
   * The files with a gap. A gap is a test in a chain of dependencies that does not run. Order holds across it: the
   * dependant waits for the gap's own prerequisites.
   */
  readonly gaps: readonly TestFileState[]
  /** Those of `gaps` that may have more dependencies than their source shows. */
  readonly incompleteGaps: readonly TestFileState[]
  /** The other files whose state was read to compute this. */
  readonly consulted: readonly TestFileState[]
}

export const NO_TARGETS: FileTargets = { roles: [], pending: new Map(), gaps: [], incompleteGaps: [], consulted: [] }

/** Computes the state of the targets of `dependency` in `testFile`, a file that it covers. */
export function targetsIn(
  testFile: TestFileState,
  dependency: CrossFileDependency,
  suite: Suite,
  needed: NeededTests,
): FileTargets {
  const { isLoaded, failure, settlements } = testFile
  const unloaded = !isLoaded && !failure
  const { except } = dependency
  // The tests that a rule orders are never its own targets, and here it orders every test of the file.
  if (except?.pattern.text === '' && except.fileMatcher.covers(testFile.file)) {
    return { ...NO_TARGETS, roles: unloaded ? ['unloaded'] : [] }
  }

  const { tests, sure } = testFile.knownTests.matchesOf(dependency)
  const isNeeded = needed.files.has(testFile)
  const pulls = suite.pulls(dependency)
  const unsettled: Test[] = []
  const passedOver: Test[] = []
  let cause: Place | undefined
  let present = false
  const starts = new Set<boolean | undefined>()
  for (const test of tests) {
    const settlement = isNeeded ? undefined : settlements.get(test.position)
    if (test.node.skip) passedOver.push(test)
    else if (settlement || failure) {
      cause ??= settlement ? settlement.cause : failure
      present ||= settlement?.present ?? true
      starts.add(
        settlement ? settlement.isStarted : failure?.fault === WORKER_STOPPED && settlements.has(test.position),
      )
    } else if (needed.runs(testFile, test) || (pulls && !isNeeded)) unsettled.push(test)
    else {
      present = true
      passedOver.push(test)
    }
  }

  const prerequisite = tests.length > 0
  const direct = unsettled.length > 0
  const unseen = !direct && unloaded && (pulls || isNeeded)
  const flags: Record<TargetRole, boolean> = {
    prerequisite,
    direct,
    doubtful: direct && sure.length === 0,
    unseen,
    unneededUnseen: unseen && !isNeeded,
    partial: (prerequisite || unseen) && !testFile.isWhole,
    found: sure.length > 0 || (prerequisite && failure !== undefined),
    present,
    unloaded,
    unloadedPrerequisite: unloaded && prerequisite,
    unloadable: !isLoaded && failure !== undefined,
    failed: cause !== undefined,
    started: starts.has(true),
    withheld: starts.has(false),
  }
  const roles = (Object.keys(flags) as TargetRole[]).filter((role) => flags[role])
  if (!direct && passedOver.length === 0) return { ...NO_TARGETS, roles, cause }
  const pending = new Map(direct ? [[testFile, unsettled]] : [])
  return { roles, cause, pending, ...followGaps(testFile, passedOver, pending, suite, needed) }
}

/**
 * Follows the prerequisites of `passedOver`, the targets that do not run, through every other test that does not run.
 * Adds the tests at the ends of those paths to `pending`, unless they have settled.
 */
function followGaps(
  start: TestFileState,
  passedOver: readonly Test[],
  pending: Map<TestFileState, Test[]>,
  suite: Suite,
  needed: NeededTests,
): Pick<FileTargets, 'gaps' | 'incompleteGaps' | 'consulted'> {
  if (passedOver.length === 0) return { gaps: [], incompleteGaps: [], consulted: [] }
  const gaps = new Set<TestFileState>()
  const consulted = new Set<TestFileState>()
  const seen = new Set<Test>()
  const waitFor = (testFile: TestFileState, test: Test): void => {
    const hasSettled = !needed.files.has(testFile) && testFile.settlements.get(test.position)
    if (!hasSettled && !testFile.failure) append(pending, testFile, test)
  }
  const queue: [TestFileState, readonly Test[]][] = [[start, passedOver]]
  for (const [testFile, tests] of queue) {
    const fresh = tests.filter((test) => !seen.has(test))
    if (fresh.length === 0 || testFile.failure) continue
    if (!(suite.mayWait(testFile) || needed.files.has(testFile) || testFile.phase === 'running')) continue
    for (const test of fresh) seen.add(test)
    gaps.add(testFile)
    const behind = behindGaps(testFile.knownTests.graph, fresh, (test) => needed.runs(testFile, test))
    for (const test of behind.tests) waitFor(testFile, test)
    for (const dependency of behind.dependencies) {
      for (const other of suite.coveredBy(dependency.fileMatcher)) {
        if (other === testFile) continue
        const matches = other.knownTests.matchesOf(dependency).tests
        consulted.add(other)
        for (const test of matches) if (needed.runs(other, test)) waitFor(other, test)
        queue.push([other, matches.filter((test) => !needed.runs(other, test))])
      }
    }
  }
  return {
    gaps: [...gaps],
    incompleteGaps: [...gaps].filter((gap) => suite.isIncomplete(gap)),
    consulted: [...consulted],
  }
}
