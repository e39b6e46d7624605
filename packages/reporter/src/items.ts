import type { FileName, Marks, Place, TestId } from '@aftertaste/core/model'

/** `idle` is a test or file that is known, but was not selected. */
export type ItemState = 'idle' | 'waiting' | 'running' | 'passed' | 'failed' | 'blocked' | 'skipped'

/** How many tests are in each state. */
export type Totals = Record<ItemState, number>

export interface TestItem {
  readonly kind: 'test'
  /** The same from run to run, and unlike that of any other item. */
  readonly key: string
  readonly name: string
  readonly id: TestId
  readonly state: ItemState
  /** The number of the run that set `state`. For a result kept from an earlier run, this is below `TreeModel.run`. */
  readonly run: number
  /** As first reported. `TreeModel.waitingFor` leaves out those that have ended since. */
  readonly prerequisites?: readonly TestId[] | undefined
  readonly progress?: { readonly text: string; readonly fraction?: number | undefined } | undefined
  /** Why the test did not run. */
  readonly reason?: string | undefined
  readonly blockedBy?: Place | undefined
  /** In milliseconds. `duration`, `errors`, `pulledIn` and `marks` are known once the file has ended. */
  readonly duration?: number | undefined
  readonly errors?: readonly string[] | undefined
  readonly pulledIn?: boolean | undefined
  readonly marks?: Marks | undefined
}

export interface GroupItem {
  readonly kind: 'group'
  readonly key: string
  readonly name: string
  readonly path: readonly string[]
  readonly state: ItemState
  readonly totals: Readonly<Totals>
  readonly children: readonly (GroupItem | TestItem)[]
}

/** An `idle` file has no part in the latest run. */
export type FileItemPhase = 'idle' | 'queued' | 'waiting' | 'loading' | 'running' | 'done'

/** Unlike a test or a group, a file is changed in place. */
export interface FileItem {
  readonly kind: 'file'
  readonly key: string
  /** Includes the project's name. */
  readonly name: string
  readonly id: FileName
  readonly state: ItemState
  readonly phase: FileItemPhase
  readonly totals: Readonly<Totals>
  /** In the order of declaration, as is `tests`. */
  readonly children: readonly (GroupItem | TestItem)[]
  readonly tests: readonly TestItem[]
  readonly prerequisites: readonly FileName[]
  /** While the file is queued: what the rules make it hold. */
  readonly marks: Marks | undefined
  /** Whether the file failed outside its tests. `errors` holds the reasons. */
  readonly broken: boolean
  readonly errors: readonly string[]
  readonly duration: number | undefined
}

export type Item = FileItem | GroupItem | TestItem

export function noTotals(): Totals {
  return { idle: 0, waiting: 0, running: 0, passed: 0, failed: 0, blocked: 0, skipped: 0 }
}

const PRECEDENCE = ['running', 'waiting', 'failed', 'blocked', 'passed', 'skipped'] as const

/** The one state that stands for several tests. */
export function stateOfAll(totals: Readonly<Totals>): ItemState {
  return PRECEDENCE.find((state) => totals[state] > 0) ?? 'idle'
}
