import type { Test } from '@aftertaste/core/model'
import { BEFORE_CLEAN_UPS, type Dependency, type Graph, targetsOf, withDependantsOf } from '@aftertaste/core/plan'
import { groupBy } from '@aftertaste/core/util'
import type { TestFileState } from '../../suite/test-file.ts'
import type { Job, JobQueue } from '../jobs.ts'
import { SuiteOrder } from './awaited-tests.ts'

/** How the clean-ups of a loaded job stand to the rest of the suite. */
export interface CleanUpPlan {
  /** What each selected clean-up of the job waits for, in any file. */
  readonly awaited: ReadonlyMap<Dependency, readonly Test[]>
  /** The tests of the clean-ups that wait for more than their own file shows. */
  readonly deferred: ReadonlySet<Test>
  /** The tests that follow a clean-up which may have to wait for long, each with the highest rank of those. */
  readonly levels: ReadonlyMap<Test, number>
}

/** `undefined` if each file of the job can order its clean-ups by itself. */
export function planCleanUps(job: Job, queue: JobQueue): CleanUpPlan | undefined {
  const { cleanUps, neededTests } = queue
  const cleaners = job.testFiles.filter((testFile) => cleanUps.pendingIn(testFile).length > 0)
  if (!job.isCyclic && !cleaners.some((testFile) => cleanUps.isShared(testFile))) return undefined
  if (!job.isEarly && cleaners.length === 0) return undefined

  const others = job.isEarly ? allCleaners(queue).filter((testFile) => !job.testFiles.includes(testFile)) : []
  const order = new SuiteOrder(cleanUps.graph, neededTests, [...cleaners, ...others])
  const awaited = new Map<Dependency, readonly Test[]>()
  const deferred: Dependency[] = []
  for (const testFile of cleaners) {
    const { graph } = testFile.knownTests
    for (const cleanUp of cleanUps.pendingIn(testFile)) {
      const tests = order.pendingFor(cleanUp)
      const shown = withDependantsOf(graph, targetsOf(graph, cleanUp))
      awaited.set(cleanUp, tests)
      if (tests.some((test) => !shown.has(test))) deferred.push(cleanUp)
    }
  }
  if (!job.isCyclic && deferred.length === 0) return undefined

  const late = [...deferred, ...others.flatMap(({ knownTests }) => knownTests.cleanUps)]
  const levels = new Map<Test, number>()
  for (const cleanUp of late.sort((left, right) => order.rankOf(left) - order.rankOf(right))) {
    for (const test of cleanUps.graph.withDependants(cleanUp.dependants)) levels.set(test, order.rankOf(cleanUp))
  }
  return { awaited, deferred: new Set(deferred.flatMap(({ dependants }) => dependants)), levels }
}

/**
 * `order` with the tests of lower levels first. Every open file does that, so the lowest test that is left in the suite
 * is never behind one that waits for it. `graph` holds the tests, and has an edge for each wait among them.
 */
export function byLevel(order: readonly Test[], graph: Graph, { levels }: CleanUpPlan): Test[] {
  const spread = new Map<Test, number>()
  const starts = groupBy(
    order.filter((test) => levels.has(test)),
    (test) => levels.get(test) as number,
  )
  for (const [level, tests] of [...starts].sort(([left], [right]) => left - right)) {
    for (const test of withDependantsOf(graph, tests)) spread.set(test, level)
  }
  const levelOf = (test: Test): number => spread.get(test) ?? BEFORE_CLEAN_UPS
  return order.toSorted((left, right) => levelOf(left) - levelOf(right))
}

/**
 * For when nothing can start or go on. A file that waits as a whole may hold a test that a clean-up waits for, beside
 * one that waits for the clean-up. This finds a job that is not ready, though its tests of the lowest level are.
 */
export function jobToStartEarly(queue: JobQueue): Job | undefined {
  const { cleanUps, neededTests, prerequisites } = queue
  const order = new SuiteOrder(cleanUps.graph, neededTests, allCleaners(queue))
  const jobs = new Set(Array.from(neededTests.files, (testFile) => queue.jobOf(testFile) as Job))
  const levelsIn = (testFile: TestFileState): number[] =>
    Array.from(neededTests.selectedIn(testFile).tests, (test) => order.levelOf(test))
  const candidates = [...jobs]
    .filter(({ isReady, isEarly }) => !isReady && !isEarly)
    .map((job) => ({ job, level: job.testFiles.flatMap(levelsIn).reduce((a, b) => Math.min(a, b), Number.MAX_VALUE) }))
  const canBegin = ({ job: { testFiles }, level }: (typeof candidates)[number]): boolean =>
    testFiles.every((testFile) => {
      const holdsBack = ({ dependants }: Dependency): boolean =>
        dependants.some((test) => order.levelOf(test) === level && neededTests.isPending(testFile, test))
      const awaitedFiles = [
        ...[...neededTests.dependenciesOf(testFile).keys()]
          .filter(holdsBack)
          .flatMap((dependency) => [...prerequisites.of(testFile, dependency).pending]),
        ...cleanUps
          .pendingIn(testFile)
          .filter(holdsBack)
          .flatMap((cleanUp) => order.pendingFor(cleanUp).map((test) => cleanUps.graph.homeOf(test))),
      ]
      return awaitedFiles.every((other) => testFiles.includes(other))
    })
  return candidates.sort((left, right) => left.level - right.level).find(canBegin)?.job
}

/** The files of the run that have a clean-up. Those that are over count, since open files were ordered by them. */
function allCleaners({ suite, neededTests }: JobQueue): TestFileState[] {
  return suite.testFiles.filter(
    (testFile) => (neededTests.files.has(testFile) || testFile.isCommitted) && suite.mayCleanUp(testFile),
  )
}
