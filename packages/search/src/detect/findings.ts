import type { FileName, TestId } from '@aftertaste/core/model'
import type { TestNames } from '../names.ts'

/** A suite that passes serially. */
export interface SerialSuite {
  /** The tests that run, in an order in which they pass. Those of one file stand together. */
  readonly tests: readonly TestId[]
  readonly names: TestNames
  /** In milliseconds, loading included. */
  durationOf(file: FileName): number
  readonly declaredOrder: readonly (readonly [before: FileName, after: FileName])[]
  /** Sets of files that a lock keeps apart already. */
  readonly declaredLocks: readonly (readonly FileName[])[]
}

/** What each key comes after, directly. */
export type Predecessors<Item> = ReadonlyMap<Item, readonly Item[]>

/** What has to be declared, beyond what is. */
export interface Findings {
  readonly testNeeds: Predecessors<TestId>
  /** Whole files that need whole files. */
  readonly fileNeeds: Predecessors<FileName>
  /** Order that `fileNeeds` does not imply. */
  readonly fileOrder: Predecessors<FileName>
  readonly locks: readonly (readonly FileName[])[]
  /** The files whose tests must keep their declared order. */
  readonly ordered: readonly FileName[]
  /** The files in which each test is taken to need all those before it, as nothing finer was proved or can be named. */
  readonly unsettled: readonly FileName[]
  /** Whether all files are left in one sequence, as the search was stopped before it had settled them. */
  readonly areFilesUnsettled: boolean
  /** The tests that did not pass alone, whatever was put before them. */
  readonly unexplained: readonly TestId[]
  /** How many pairs of files may overlap under these findings, and were never forced to. */
  readonly untriedPairs: number
  /** The most tests that could share state and were proved in one run. At 1, each has passed with nothing else there. */
  readonly width: number
  readonly gain: Gain
}

/** In milliseconds. */
export interface Gain {
  readonly serial: number
  /** No number of workers can be faster: the longest chain of files, or all the files of one lock. */
  readonly criticalPath: number
}
