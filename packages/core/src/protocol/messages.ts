import {
  type CheckedRule,
  type DeclaredFile,
  type FileName,
  type Place,
  type ProjectOption,
  type Selector,
  type Status,
  type TestId,
  wholeFile,
} from '../model/index.ts'
import type { Settlement } from '../schedule/index.ts'

/** What the coordinator tells every worker of a run. It travels as JSON, and is read anew for each file. */
export interface WorkerConfig {
  /** The folder that file names are relative to. */
  readonly root: string
  /** Already checked. A test must match all of them. */
  readonly patterns: readonly string[]
  readonly deps: boolean
  readonly rules: readonly CheckedRule[]
  readonly options: Readonly<Record<string, ProjectOption>>
  /** The names of the shared resources. */
  readonly resources: readonly string[]
  /** Whether tests can have the user's terminal. */
  readonly interactive?: boolean | undefined
  /** Where the coordinator listens. Absent if it cannot. */
  readonly address?: string | undefined
  /** Whether every file must ask the coordinator before it runs. Otherwise only one that waits for others does. */
  readonly coordinated?: boolean
  /** The host only lists tests, so each file leaves the others out of account. */
  readonly isListing?: boolean
}

/** What a worker adds to a test's result, under `meta.aftertaste`, where JSON reports show it. */
export interface TestNote {
  /** Why a selected test did not run. */
  reason?: string
  /** The test that first failed. */
  blockedBy?: Place
  pulledIn?: true
}

/** What a worker adds to a file's result. */
export interface FileNote {
  /** How many tests the run's patterns and the host's filters agreed on, skipped ones included. */
  chosen: number
  /** The positions of the tests that the host would have run, and aftertaste did not select. */
  leftOut?: number[]
  /** For the summary. They fail nothing. */
  warnings?: string[]
}

// A worker opens one connection for each file. Tests are named by position, and links by their index in the file.

/** What the coordinator decides for a file that is to run. */
export interface RunOrders {
  /** The tests that the patterns and every filter agree on. */
  readonly matched: readonly number[]
  /** The tests that other files pull in. */
  readonly pulledIn: readonly number[]
  /** For files that need each other: the order of the selected tests. */
  readonly order?: readonly number[] | undefined
  /** With `order`: the skipped tests that pass no order on, since that would close a cycle through other files. */
  readonly unordered?: readonly number[] | undefined
  /** Whether another file waits for any of its tests. */
  readonly awaited: boolean
  /** The links whose targets in other files have ended already. The others follow. */
  readonly settled: readonly (readonly [dependency: number, settlement: Settlement])[]
  /** Whether anything watches each test's status. */
  readonly live: boolean
}

const STOPPED = 'whose run was stopped'

/** How a file takes the targets that it still waits for when the run is stopped: as failed. */
export function stoppedFor(dependant: FileName): Settlement {
  return { cause: wholeFile(dependant, STOPPED), present: true }
}

/** Whether a test was blocked by the end of the run, and so not by a failure. */
export function isStop(cause: Place): boolean {
  return cause.fault === STOPPED
}

export type LoadDecision =
  | { readonly type: 'run'; readonly orders: RunOrders }
  /** Run no test and report nothing. The file is queued again if it is needed. */
  | { readonly type: 'withdraw' }
  | { readonly type: 'refuse'; readonly errors: readonly { message: string; site?: string | undefined }[] }

export interface LoadReport {
  readonly tree: DeclaredFile
  /** The tests that the host's own filters keep. */
  readonly keptByHost: readonly number[]
  readonly hostOrder: readonly number[]
}

/** A structured clone in base64, or the end of a sentence that says why there is none. */
export type ClonedValue = { readonly data: string } | { readonly error: string }

/** There is no parcel unless the step has passed. */
export interface StepValue {
  readonly step: TestId
  readonly clone?: ClonedValue | undefined
}

/** What a worker can ask, with the answer to each. */
export interface Requests {
  /** Answers with a number from 1 that no other open file has, and `slot` itself if that is free. */
  open(name: FileName, slot: number | undefined): number
  loaded(file: LoadReport): LoadDecision
  /** The steps that the selector matches among all that the test depends on. */
  values(position: number, selector: Selector): StepValue[]
  /** Answered once all the locks are held. */
  lock(ticket: number, names: readonly string[]): null
  /** The value of a shared resource, as a structured clone in base64. */
  resource(name: string): string
  /** Answered once nothing else reads or writes the terminal. */
  takeTerminal(): null
  returnTerminal(): null
  /** All that was sent before has been read once this is answered. */
  close(): null
}

/** What a worker tells without waiting. */
export interface WorkerEvents {
  /** The file was told to run, and fails instead, for a cause that only its worker can see. */
  refused(): void
  /** Told again if an `afterAll` fails the test later. */
  settled(position: number, settlement: Settlement): void
  /** Told before the step settles. */
  value(position: number, clone: ClonedValue): void
  unlock(ticket: number): void
  /** Nothing in the file runs, having read `received` messages, and only another can change that. */
  waiting(received: number, waits: readonly string[]): void
  /** Only if the terms are `live`. */
  status(changes: readonly (readonly [position: number, status: Status])[]): void
}

/** The coordinator's side of both: a function for each request and each event. */
export type WorkerCalls = WorkerEvents & {
  [Method in keyof Requests]: (
    ...args: Parameters<Requests[Method]>
  ) => ReturnType<Requests[Method]> | Promise<ReturnType<Requests[Method]>>
}

/** What the coordinator tells a worker. */
export interface CoordinatorEvents {
  settled(dependency: number, settlement: Settlement): void
}

/** One line of JSON. A call with an `id` is answered by a message with that `id` and no `method`. */
export interface Message {
  readonly id?: number
  readonly method?: string
  readonly args?: readonly unknown[]
  readonly result?: unknown
  readonly error?: string
}
