import type { Test } from '@aftertaste/core/model'
import type { Dependency } from '@aftertaste/core/plan'
import { stoppedFor } from '@aftertaste/core/protocol'
import type { Settlement } from '@aftertaste/core/schedule'
import type { TestFileState } from '../suite/test-file.ts'
import type { Peer } from './peer.ts'
import type { FilePrerequisites } from './prerequisites.ts'

/** A link of a running file whose targets have yet to settle. */
export interface OpenDependency {
  readonly dependency: Dependency
  /** Its number in the worker. */
  readonly index: number
  /** What it also waits for, across targets that do not run. */
  readonly behind: readonly (readonly [TestFileState, Test])[]
}

/** In milliseconds. A worker says goodbye before it gives its result, so only one that has gone wrong takes this long. */
const DRAIN_LIMIT = 10_000

/** The running files, each with its open links. */
export class RunningFiles {
  private readonly files = new Map<
    TestFileState,
    { peer: Peer; dependencies: Set<OpenDependency>; onGone?: () => void }
  >()

  add(testFile: TestFileState, peer: Peer, dependencies: readonly OpenDependency[]): void {
    this.files.set(testFile, { peer, dependencies: new Set(dependencies) })
  }

  has(testFile: TestFileState, peer: Peer): boolean {
    return this.files.get(testFile)?.peer === peer
  }

  delete(testFile: TestFileState): void {
    this.files.get(testFile)?.onGone?.()
    this.files.delete(testFile)
  }

  /** Resolves once all that the file's worker has sent is read. A result comes by another way, and can overtake that. */
  drained(testFile: TestFileState): Promise<void> | undefined {
    const file = this.files.get(testFile)
    if (!file) return undefined
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, DRAIN_LIMIT)
      file.onGone = () => resolve(clearTimeout(timer))
    })
  }

  /** Tells each file of the links that have settled since it last heard. */
  inform(waits: FilePrerequisites): void {
    this.tell((testFile, { dependency, behind }) => {
      const { direct, settlement } = waits.of(testFile, dependency)
      const isOver = behind.every(([home, { position }]) => home.failure || home.settlements.get(position))
      return isOver && direct.length === 0 ? settlement : undefined
    })
  }

  /** Ends every wait, for a run that is cancelled. */
  stop(): void {
    this.tell((testFile) => stoppedFor(testFile.file))
  }

  private tell(settlementOf: (testFile: TestFileState, dependency: OpenDependency) => Settlement | undefined): void {
    for (const [testFile, { peer, dependencies }] of this.files) {
      for (const dependency of dependencies) {
        const settlement = settlementOf(testFile, dependency)
        if (!settlement) continue
        dependencies.delete(dependency)
        peer.tell('settled', dependency.index, settlement)
      }
    }
  }
}
