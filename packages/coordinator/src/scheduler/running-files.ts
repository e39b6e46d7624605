import { positionsOf, type Test } from '@aftertaste/core/model'
import { type RunOrders, stoppedFor } from '@aftertaste/core/protocol'
import type { Settlement } from '@aftertaste/core/schedule'
import { withDeadline } from '@aftertaste/core/util'
import type { FileResult } from '../results.ts'
import { orderOnly } from '../suite/known-tests.ts'
import type { TestFileState } from '../suite/test-file.ts'
import { type AttemptKind, FileAttempt } from './attempt.ts'
import type { JobPart } from './job-order.ts'
import type { JobQueue } from './jobs.ts'
import type { Peer } from './peer.ts'
import type { Wait } from './wait.ts'

/** A dependency of a running file whose targets have yet to settle. */
interface OpenDependency {
  readonly wait: Wait
  /** The dependency's index in the worker's list. */
  readonly index: number
  /** The tests that the dependency also waits for, through targets that do not run. */
  readonly behind: readonly (readonly [TestFileState, Test])[]
  /** The files of the job. What the dependency waits for in any other is known only from `wait`. */
  readonly members: readonly TestFileState[]
}

interface Connection {
  readonly peer: Peer
  readonly open: Set<OpenDependency>
  onGone?: () => void
}

/**
 * In milliseconds: how long to wait for a worker's connection to close after its file's result. A worker closes it
 * before it gives the result, so only a faulty one takes this long.
 */
const DRAIN_LIMIT = 10_000

/** The files that have been told to run, until the host has their results. */
export class RunningFiles {
  private readonly attempts = new Map<TestFileState, FileAttempt>()
  /** Only for the files whose worker is still connected. */
  private readonly connections = new Map<TestFileState, Connection>()

  /** Commits a held file to its selected tests, and returns its orders. `part` is given if the job has a common order. */
  commit(
    testFile: TestFileState,
    peer: Peer,
    { neededTests, prerequisites, cleanUps }: JobQueue,
    kind: AttemptKind,
    part: JobPart | undefined,
  ): Omit<RunOrders, 'live'> {
    const { tests, pulledIn, dependencies } = neededTests.selectedIn(testFile)
    const open = new Set<OpenDependency>()
    const settled: [number, Settlement][] = []
    for (const [index, declared] of testFile.knownTests.dependencies.entries()) {
      const dependency = dependencies.has(orderOnly(declared)) ? orderOnly(declared) : declared
      const wait = prerequisites.of(testFile, dependency)
      const holdsBack = dependencies.has(dependency)
      if (holdsBack && wait.pending.size > 0)
        open.add({ wait, index, behind: part?.behind(dependency) ?? [], members: part?.members ?? [] })
      else settled.push([index, wait.settlement])
      for (const [other, attempt] of this.attempts) {
        attempt.isReliedOn ||= holdsBack && wait.filesThatAre('prerequisite').has(other)
      }
    }
    const positions = positionsOf(tests)
    const outstanding = [...open].filter(({ wait, members }) => !isAmong(wait, members))
    testFile.commit(
      positions,
      outstanding.map(({ wait }) => wait.dependency),
    )
    this.attempts.set(testFile, new FileAttempt(testFile, positions, kind))
    this.connections.set(testFile, { peer, open })
    return {
      matched: positionsOf(testFile.wantedTests.tests),
      pulledIn: positionsOf(pulledIn),
      order: part && positionsOf(part.order),
      unordered: part && positionsOf(part.unordered),
      deferred: part && positionsOf(part.deferred),
      awaited: part !== undefined || prerequisites.isAwaited(testFile) || (dependencies.size > 0 && cleanUps.isInUse),
      settled,
    }
  }

  /** Whether `peer` is the worker that runs the file. */
  isRunBy(testFile: TestFileState, peer: Peer): boolean {
    return this.connections.get(testFile)?.peer === peer
  }

  settle(testFile: TestFileState, position: number, settlement: Settlement): void {
    this.attempts.get(testFile)?.settle(position, settlement)
  }

  /** Call when the file's worker has disconnected. Returns false if other files of its job still wait for its tests. */
  disconnect(testFile: TestFileState): boolean {
    this.connections.get(testFile)?.onGone?.()
    this.connections.delete(testFile)
    const attempt = this.attempts.get(testFile)
    return attempt?.kind !== 'entangled' || attempt.isComplete
  }

  /**
   * Jest gives a file whose worker exited to another worker. Returns false if it is too late to start the file again.
   */
  restart(testFile: TestFileState): boolean {
    if (!this.attempts.get(testFile)?.mayRestart || testFile.failure) return false
    this.disconnect(testFile)
    this.attempts.delete(testFile)
    testFile.loseWorker()
    return true
  }

  /**
   * Resolves once every message from the file's worker has been read. The host's result takes another route, and can
   * arrive before those messages.
   */
  drained(testFile: TestFileState): Promise<void> | undefined {
    const connection = this.connections.get(testFile)
    if (!connection) return undefined
    const gone = new Promise<void>((resolve) => {
      connection.onGone = resolve
    })
    return withDeadline(gone, DRAIN_LIMIT, () => {})
  }

  /** Takes the host's result. Returns false if there is none, or if the worker never reported how some test ended. */
  conclude(testFile: TestFileState, result: FileResult | undefined): boolean {
    const attempt = this.attempts.get(testFile)
    this.disconnect(testFile)
    this.attempts.delete(testFile)
    attempt?.conclude(result)
    return result !== undefined && (attempt?.isComplete ?? true)
  }

  /** Tells each running file which of its dependencies have settled since the last call. */
  inform(): void {
    this.tell((_, { wait, behind, members }) => {
      const isOver = behind.every(([home, { position }]) => home.failure || home.settlements.get(position))
      return isOver && !wait.has('direct') && isAmong(wait, members) ? wait.settlement : undefined
    })
  }

  /** Tells each running file to start no more tests, except for clean-ups. */
  bail(): void {
    for (const { peer } of this.connections.values()) peer.tell('bail')
  }

  /** Ends every wait, for a run that is cancelled. */
  stop(): void {
    this.tell((testFile) => stoppedFor(testFile.file))
  }

  private tell(settlementOf: (testFile: TestFileState, dependency: OpenDependency) => Settlement | undefined): void {
    for (const [testFile, { peer, open }] of this.connections) {
      for (const dependency of open) {
        const settlement = settlementOf(testFile, dependency)
        if (!settlement) continue
        open.delete(dependency)
        peer.tell('settled', dependency.index, settlement)
      }
    }
  }
}

/** Whether all that the wait is pending on is in `members`. */
function isAmong({ pending }: Wait, members: readonly TestFileState[]): boolean {
  return pending.size <= members.length && [...pending].every((other) => members.includes(other))
}
