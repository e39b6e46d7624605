import { type FileName, type Place, wholeFile } from './names.ts'
import type { Status, TestId } from './status.ts'
import type { Settlement } from './tracker.ts'
import type { FileNode, Selector } from './tree.ts'

// A worker opens one connection for each file. Tests are named by position, and links by their index in the file.

/** What the coordinator decides for a file that is to run. */
export interface Terms {
  /** The tests that the patterns and every filter agree on. */
  readonly chosen: readonly number[]
  /** The tests that other files pull in. */
  readonly demanded: readonly number[]
  /** For files that need each other: the order of the selected tests. */
  readonly order?: readonly number[] | undefined
  /** With `order`: the skipped tests that pass no order on, since that would close a cycle through other files. */
  readonly unordered?: readonly number[] | undefined
  /** Whether another file waits for any of its tests. */
  readonly awaited: boolean
  /** The links whose targets in other files have ended already. The others follow. */
  readonly settled: readonly (readonly [link: number, settlement: Settlement])[]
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

export type Verdict =
  | { readonly type: 'run'; readonly terms: Terms }
  /** Run no test and report nothing. The file is queued again if it is needed. */
  | { readonly type: 'withdraw' }
  | { readonly type: 'refuse'; readonly errors: readonly { message: string; site?: string | undefined }[] }

export interface Loaded {
  readonly tree: FileNode
  /** The tests that the host's own filters keep. */
  readonly chosen: readonly number[]
  readonly hostOrder: readonly number[]
}

/** A structured clone in base64, or the end of a sentence that says why there is none. */
export type Parcel = { readonly data: string } | { readonly error: string }

/** There is no parcel unless the step has passed. */
export interface StepValue {
  readonly step: TestId
  readonly parcel?: Parcel | undefined
}

/** What a worker can ask, with the answer to each. */
export interface Requests {
  /** Answers with a number from 1 that no other open file has, and `slot` itself if that is free. */
  open(name: FileName, slot: number | undefined): number
  loaded(file: Loaded): Verdict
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
export interface Notices {
  /** The file was told to run, and fails instead, for a cause that only its worker can see. */
  refused(): void
  /** Told again if an `afterAll` fails the test later. */
  settled(position: number, settlement: Settlement): void
  /** Told before the step settles. */
  value(position: number, parcel: Parcel): void
  unlock(ticket: number): void
  /** Nothing in the file runs, having read `received` messages, and only another can change that. */
  waiting(received: number, waits: readonly string[]): void
  /** Only if the terms are `live`. */
  status(changes: readonly (readonly [position: number, status: Status])[]): void
}

/** What the coordinator tells a worker. */
export interface Bulletins {
  settled(link: number, settlement: Settlement): void
}

/** One line of JSON. A call with an `id` is answered by a message with that `id` and no `method`. */
export interface Message {
  readonly id?: number
  readonly method?: string
  readonly args?: readonly unknown[]
  readonly result?: unknown
  readonly error?: string
}
