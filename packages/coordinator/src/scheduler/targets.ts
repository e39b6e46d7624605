import type { Place, Test } from '@aftertaste/core/model'
import { behindGaps, type CrossFileDependency } from '@aftertaste/core/plan'
import { append } from '@aftertaste/core/util'
import type { NeededTests } from '../suite/needed-tests.ts'
import type { Suite } from '../suite/suite.ts'
import type { TestFileState } from '../suite/test-file.ts'

/** What a file can be to a dependency that covers it. */
export type TargetRole =
  /** It holds a target, or may. */
  | 'prerequisite'
  /** It holds a target that has yet to settle. */
  | 'direct'
  /** It is `direct`, and may turn out to hold no target. */
  | 'doubtful'
  /** It must be loaded before it is left out, since its source could hide a target. */
  | 'unseen'
  /** It is `unseen`, and nothing else in the run would load it. */
  | 'unneededUnseen'
  /** It is a `prerequisite` or `unseen`, and does not run all its tests anyway. */
  | 'partial'
  /** It surely holds a target, or has failed and might have held one. */
  | 'found'
  /** It holds a target that is over, or does not run, and was not skipped. */
  | 'present'
  /** It has not been loaded, and still can be. */
  | 'unloaded'
  | 'unloadedPrerequisite'
  /** It has failed before it was loaded. */
  | 'unloadable'
  /** It holds a target that has failed. */
  | 'failed'

/** How far the targets of one dependency in one file have come. */
export interface FileTargets {
  readonly roles: readonly TargetRole[]
  /** The first failure among the targets. */
  readonly cause?: Place | undefined
  /** By file, the tests that have yet to settle: targets, and those that the gaps lead to. */
  readonly pending: ReadonlyMap<TestFileState, readonly Test[]>
  /** The files with a gap: a test on the way that does not run. Order holds across a gap. */
  readonly gaps: readonly TestFileState[]
  /** Those of `gaps` that may have more dependencies than their source shows. */
  readonly unsettledGaps: readonly TestFileState[]
  /** The other files whose state this was worked out from. */
  readonly consulted: readonly TestFileState[]
}

export const NO_TARGETS: FileTargets = { roles: [], pending: new Map(), gaps: [], unsettledGaps: [], consulted: [] }

/** For a file that `dependency` covers. */
export function targetsIn(
  testFile: TestFileState,
  dependency: CrossFileDependency,
  suite: Suite,
  needed: NeededTests,
): FileTargets {
  const { isLoaded, failure, settlements } = testFile
  const unloaded = !isLoaded && !failure
  const { except } = dependency
  // The tests of a rule are never its targets.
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
  for (const test of tests) {
    const settlement = isNeeded ? undefined : settlements.get(test.position)
    if (test.node.skip) passedOver.push(test)
    else if (settlement || failure) {
      cause ??= settlement ? settlement.cause : failure
      present ||= settlement?.present ?? true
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
  }
  const roles = (Object.keys(flags) as TargetRole[]).filter((role) => flags[role])
  if (!direct && passedOver.length === 0) return { ...NO_TARGETS, roles, cause }
  const pending = new Map(direct ? [[testFile, unsettled]] : [])
  return { roles, cause, pending, ...followGaps(testFile, passedOver, pending, suite, needed) }
}

/** Follows what the tests `passedOver` wait for, through every test that does not run. Adds the ends to `pending`. */
function followGaps(
  start: TestFileState,
  passedOver: readonly Test[],
  pending: Map<TestFileState, Test[]>,
  suite: Suite,
  needed: NeededTests,
): Pick<FileTargets, 'gaps' | 'unsettledGaps' | 'consulted'> {
  if (passedOver.length === 0) return { gaps: [], unsettledGaps: [], consulted: [] }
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
    unsettledGaps: [...gaps].filter((gap) => suite.isUnsettled(gap)),
    consulted: [...consulted],
  }
}
