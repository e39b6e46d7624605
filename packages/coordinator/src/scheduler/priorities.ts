import { stronglyConnected } from '@aftertaste/core/util'
import type { TestFileState } from '../suite/test-file.ts'
import type { FilePrerequisites } from './prerequisites.ts'
import { Wait } from './wait.ts'

/** A guess at how long a file takes. */
export type DurationOf = (testFile: TestFileState) => number

export interface Priority {
  /** The estimated time from a file's start to the end of the last file that waits for it. */
  readonly urgency: number
  /** The lowest stage among the file and all files that wait for it. */
  readonly stage: number
}

type FileOrWait = TestFileState | Wait

/**
 * The priority that each needed file inherits from the files that wait for it. A priority is computed on demand, and
 * cached until an edge changes.
 */
export class Priorities {
  private readonly prerequisites: FilePrerequisites
  private readonly durationOf: DurationOf
  /** The cache. If it has a node, it also has every node that waits for that node. */
  private readonly known = new Map<FileOrWait, Priority>()

  constructor(prerequisites: FilePrerequisites, durationOf: DurationOf) {
    this.prerequisites = prerequisites
    this.durationOf = durationOf
  }

  of(testFile: TestFileState): Priority {
    const unknownAbove = (node: FileOrWait): FileOrWait[] => this.above(node).filter((each) => !this.known.has(each))
    for (const nodes of stronglyConnected<FileOrWait>(this.known.has(testFile) ? [] : [testFile], unknownAbove)) {
      let [inherited, duration, stage] = [0, 0, Number.POSITIVE_INFINITY]
      for (const node of nodes) {
        for (const priority of this.above(node).flatMap((each) => this.known.get(each) ?? [])) {
          inherited = Math.max(inherited, priority.urgency)
          stage = Math.min(stage, priority.stage)
        }
        if (node instanceof Wait) continue
        duration = Math.max(duration, this.durationOf(node))
        stage = Math.min(stage, node.stage)
      }
      for (const node of nodes) this.known.set(node, { urgency: inherited + duration, stage })
    }
    return this.known.get(testFile) as Priority
  }

  /**
   * Drops the cached priorities of `nodes`, whose edges have changed, and of all that they wait for. Returns the files
   * whose priority was dropped.
   */
  forget(nodes: Iterable<FileOrWait>): TestFileState[] {
    const files: TestFileState[] = []
    const queue = [...nodes]
    for (const node of queue) {
      if (!this.known.delete(node)) continue
      if (!(node instanceof Wait)) files.push(node)
      for (const below of node instanceof Wait ? node.pending : this.prerequisites.waitsOf(node)) queue.push(below)
    }
    return files
  }

  private above(node: FileOrWait): FileOrWait[] {
    return [...(node instanceof Wait ? node.dependants : this.prerequisites.waitsOn(node))]
  }
}
