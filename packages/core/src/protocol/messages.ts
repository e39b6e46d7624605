import {
  type CheckedRule,
  type DeclaredFile,
  type FileName,
  type Marks,
  type Place,
  type ProjectOption,
  type Selector,
  type Status,
  type TestId,
  wholeFile,
} from '../model/index.ts'
import type { LockRequest, LockSlots, Settlement } from '../schedule/index.ts'

/** What the coordinator tells every worker of a run. It travels as JSON, and is read anew for each file. */
export interface WorkerConfig {
  /** The folder that file names are relative to. */
  readonly root: string
  /** The run's patterns, which are known to parse. A test must match all of them. */
  readonly patterns: readonly string[]
  /** Whether a matched test pulls in its prerequisites. */
  readonly deps: boolean
  readonly rules: readonly CheckedRule[]
  readonly options: Readonly<Record<string, ProjectOption>>
  /** The names of the shared resources. */
  readonly resources: readonly string[]
  /** Whether tests can take over the user's terminal. */
  readonly interactive?: boolean | undefined
  /** The address that the coordinator listens on. Absent if it cannot listen. */
  readonly address?: string | undefined
  /** Whether every file must ask the coordinator before it runs. If not, only files with cross-file targets ask. */
  readonly coordinated?: boolean
  /** The host lists tests and runs none, so each file is planned alone, without asking the coordinator. */
  readonly isListing?: boolean
  /** The files run where no coordinator can be reached, as in a browser. */
  readonly isStandalone?: boolean
  /** Whether `--bail` is to stop the tests through the coordinator, which lets the clean-ups run. */
  readonly takesBail?: boolean
  /** Whether the files' durations are saved, so that a worker is to report what its host leaves out of them. */
  readonly savesTimings?: boolean
  /** Set in a run that `bisect` or `detect` has chosen the tests of. */
  readonly experiment?: ExperimentConfig | undefined
}

/** The positions of a file's tests in the order to run them, or else all its tests in a named order. */
export type ChosenTests = readonly number[] | 'host' | 'declared' | 'reversed'

export interface ExperimentConfig {
  /** By the file's key. A file that is only pulled in has no entry. */
  readonly chosen: Readonly<Record<string, ChosenTests>>
  /** Whether a file must ask to `meet` once it has loaded, and before each test. */
  readonly meets: boolean
  /** For `bisect --replay`: a pattern whose alternatives give the order of the tests. */
  readonly replay?: string
}

/** What a worker adds to a test's result, under `meta.aftertaste`, where JSON reports show it. */
export interface TestNote extends Marks {
  /** Why a selected test did not run. */
  reason?: string
  /** The test whose failure began the blocking. */
  blockedBy?: Place
  pulledIn?: true
}

/** What a worker adds to a file's result. */
export interface FileNote {
  /** How many tests matched both the run's patterns and the host's filters, skipped ones included. */
  chosen: number
  /** The positions of the tests that the host would have run, and aftertaste did not select. */
  leftOut?: number[]
  /** Warnings for the run's summary. They fail nothing. */
  warnings?: string[]
  /** For how many milliseconds the file only waited: for locks, or for tests in other files. */
  waited?: number
}

// The rest of this file describes the connection that a worker opens to the coordinator, one for each test file.
// A message refers to a test by its position in that file, and to a dependency by its index among the file's.

/** One line of JSON. A call with an `id` is answered by a message with that `id` and no `method`. */
export interface Message {
  readonly id?: number
  readonly method?: string
  readonly args?: readonly unknown[]
  readonly result?: unknown
  readonly error?: string
}

/** What a worker can ask, with the answer to each. */
export interface Requests {
  /**
   * Binds the connection to a file. The answer is the file's slot: a number from 1 that no other open file has. It is
   * `slot` itself if that is free.
   */
  open(name: FileName, slot: number | undefined): number
  loaded(file: LoadReport): LoadDecision
  /** The values of the steps that match `selector`, among all that the test at `position` depends on. */
  values(position: number, selector: Selector): StepValue[]
  /** Answered once all the locks are held. `unlock` with the same `ticket` releases them. */
  lock(ticket: number, requests: readonly LockRequest[]): LockSlots
  /** Answered once nothing runs in any other file. That lasts until `endAlone`. The file itself must be idle. */
  runAlone(): null
  /** For a `deferred` clean-up. Answered once the tests in other files that depend on its set-up have settled. */
  mayCleanUp(position: number): null
  /** In an experiment that forces files to overlap. Answered once the other open files have come as far. */
  meet(): null
  /** The value of a shared resource, as a structured clone in base64. */
  resource(name: string): string
  /** Answered once nothing else reads or writes the terminal. */
  takeTerminal(): null
  returnTerminal(): null
  /** Once this is answered, the coordinator has read every earlier message. */
  close(): null
}

/** What a worker sends without waiting for an answer. */
export interface WorkerEvents {
  /** The file was told to run, and fails instead, for a cause that only its worker can see. */
  refused(): void
  /** A test has settled. Sent again if an `afterAll` fails the test later. */
  settled(position: number, settlement: Settlement): void
  /** The value that a step returned. Sent before the step's `settled`. */
  value(position: number, clone: ClonedValue): void
  /** With `willReturn`, the scope has tests left, for which it will ask for the same slots. */
  unlock(ticket: number, willReturn: boolean): void
  endAlone(): void
  /** The host's limit on failures has been reached. Sent only if `takesBail` is set. */
  bail(): void
  /**
   * No test of the file is running, and none can start until the coordinator sends another message. `received` counts
   * the messages read so far, and `waits` describes each wait, for the error if the run has stalled.
   */
  waiting(received: number, waits: readonly string[]): void
  /** Sent only if `RunOrders.live` is set. */
  status(changes: readonly (readonly [position: number, status: Status])[]): void
}

/** What the coordinator implements: a function for each of `Requests` and `WorkerEvents`. */
export type WorkerCalls = WorkerEvents & {
  [Method in keyof Requests]: (
    ...args: Parameters<Requests[Method]>
  ) => ReturnType<Requests[Method]> | Promise<ReturnType<Requests[Method]>>
}

/** What the coordinator tells a worker. */
export interface CoordinatorEvents {
  settled(dependency: number, settlement: Settlement): void
  /** No test is to start, except for the clean-ups that are due. */
  bail(): void
}

/** What a worker sends once it has loaded a file, before any test runs. */
export interface LoadReport {
  readonly tree: DeclaredFile
  /** The tests that the host's own filters keep. */
  readonly keptByHost: readonly number[]
  /** The order in which the host would run the tests. */
  readonly hostOrder: readonly number[]
}

/** The coordinator's answer to a `LoadReport`. */
export type LoadDecision =
  | { readonly type: 'run'; readonly orders: RunOrders }
  /** Run no test and report nothing. The file is queued again if it is needed. */
  | { readonly type: 'withdraw' }
  | { readonly type: 'refuse'; readonly errors: readonly { message: string; site?: string | undefined }[] }

/** What the coordinator decides for a file that is to run. */
export interface RunOrders {
  /** The tests that match the patterns and every other filter. */
  readonly matched: readonly number[]
  /** The tests that other files pull in. */
  readonly pulledIn: readonly number[]
  /** Set if other files have a say in it: the order in which to run this file's selected tests. */
  readonly order?: readonly number[] | undefined
  /** Set with `order`: the skipped tests that must wait for nothing, as their waits would form a cross-file cycle. */
  readonly unordered?: readonly number[] | undefined
  /** The clean-ups that wait for more than their own file shows. They come late in `order`. */
  readonly deferred?: readonly number[] | undefined
  /** Whether another file waits for any test of this one. */
  readonly awaited: boolean
  /** The cross-file dependencies whose targets have already ended. The rest arrive later, as `settled` events. */
  readonly settled: readonly (readonly [dependency: number, settlement: Settlement])[]
  /** Whether anything watches each test's status. */
  readonly live: boolean
}

/** A structured clone in base64, or the end of a sentence that says why there is none. */
export type ClonedValue = { readonly data: string } | { readonly error: string }

/** The value that a `step()` test returned. `clone` is absent unless the step has passed. */
export interface StepValue {
  readonly step: TestId
  readonly clone?: ClonedValue | undefined
}

const STOPPED = 'whose run was stopped'

/** The settlement for targets that a file still waits for when the run is stopped. They count as failed. */
export function stoppedFor(dependant: FileName): Settlement {
  return { cause: wholeFile(dependant, STOPPED), present: true }
}

/** Whether a test was blocked because the run was stopped, rather than by a failure. */
export function isStop(cause: Place): boolean {
  return cause.fault === STOPPED
}
