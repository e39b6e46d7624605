import type { NeededTests } from '../suite/needed-tests.ts'
import type { ProbeRequest } from '../suite/probe-request.ts'
import type { Suite } from '../suite/suite.ts'
import type { TestFileState } from '../suite/test-file.ts'
import type { FilePrerequisites } from './prerequisites.ts'
import type { FileSet, Wait } from './wait.ts'

// A probe is a file that is loaded ahead of its turn, to learn what its source does not show. It runs only if it then
// turns out to be needed and ready.

interface ProbeContext {
  readonly suite: Suite
  readonly neededTests: NeededTests
  readonly prerequisites: FilePrerequisites
}

/**
 * The files to load before a needed file can start. No set is empty. Most are live views that change with their wait.
 */
export function probesFor(testFile: TestFileState, { suite, neededTests, prerequisites }: ProbeContext): FileSet[] {
  const holding = neededTests.dependenciesOf(testFile)
  const found: (FileSet | undefined)[] = []
  for (const dependency of testFile.isLoaded ? suite.dependenciesOf(testFile) : []) {
    // A dependency that holds back no selected test is not worth a load, unless it seems to match nothing.
    if (holding.has(dependency) || !prerequisites.of(testFile, dependency).has('prerequisite')) {
      found.push(prerequisites.unsearched(testFile, dependency))
    }
  }
  for (const [dependency, isSure] of holding) {
    const wait = prerequisites.of(testFile, dependency)
    const { incompleteGaps: gaps } = wait
    found.push(gaps.has(testFile) ? new Set([...gaps].filter((gap) => gap !== testFile)) : gaps)
    if (isSure) found.push(wait.filesThatAre('unneededUnseen'))
  }
  return found.filter((files) => files !== undefined).filter(({ size }) => size > 0)
}

/**
 * The probes that confirm a cycle: the `members` whose edges are in doubt, and the unloaded files outside the cycle
 * that have `gaps`. Files are not opened together on a guess, since a glob over the whole suite could open all of it.
 * `waits` are those of `testFiles`.
 */
export function doubtsOfCycle(
  testFiles: ReadonlySet<TestFileState>,
  waits: readonly Wait[],
  neededTests: NeededTests,
): { members: FileSet; gaps: FileSet } {
  const unsure = [...testFiles].filter((testFile) => [...neededTests.dependenciesOf(testFile).values()].includes(false))
  const doubtful = waits.flatMap((wait) => [...wait.filesThatAre('doubtful')].filter((other) => testFiles.has(other)))
  return {
    members: new Set([...unsure, ...doubtful]),
    gaps: new Set(waits.flatMap(({ gaps }) => [...gaps].filter((gap) => !gap.isLoaded && !testFiles.has(gap)))),
  }
}

/** Keeps the list of a `ProbeRequest` up to date. */
export class RequestedProbes {
  private readonly request: ProbeRequest
  private listed = new Set<TestFileState>()
  private isOutdated = true

  constructor(request: ProbeRequest) {
    this.request = request
  }

  get files(): FileSet {
    if (this.isOutdated && !this.hasIdleFile()) {
      this.listed = new Set(this.request.list())
      this.isOutdated = false
    }
    return this.listed
  }

  /** Call when the file has been loaded, or has failed. */
  learnt(testFile: TestFileState): void {
    this.isOutdated = true
    this.listed.delete(testFile)
    if (this.request.isEndedBy?.(testFile)) this.listed.clear()
  }

  private hasIdleFile(): boolean {
    for (const { phase } of this.listed) if (phase === 'idle') return true
    return false
  }
}
