import type { FileName } from '@aftertaste/core/model'
import type { WorkerConfig } from '@aftertaste/core/protocol'
import type { FileResult, StrayError } from './results.ts'

export const HOST_NAMES = ['vitest', 'jest'] as const

export type HostName = (typeof HOST_NAMES)[number]

/** What the host's own filters ask of the tests in a file, as far as can be told without loading it. */
export interface HostFilter {
  /** `-t`, which is tried on a test's names joined by one of `separators`. */
  readonly name?: RegExp | undefined
  /** Default: a space. */
  readonly separators?: readonly string[]
  /** `file:line`. */
  readonly lines?: readonly number[] | undefined
  /** There is a filter, such as tags, that only loading can apply. */
  readonly opaque?: boolean
  /** The filters are sure to keep at least one test. */
  readonly keepsSome?: boolean
}

/** The absolute path that the host would load for an import, or `undefined`. It never rejects. */
export type Resolve = (specifier: string, importer: string) => Promise<string | undefined>

export interface SuiteFile extends FileName {
  /** Absolute. */
  readonly path: string
  readonly filter: HostFilter
  /** The host's resolver. The files of one project share one. */
  readonly resolve: Resolve
  /** The absolute paths of the setup files that run before this file. */
  readonly setUp?: readonly string[]
  /** Files of a lower stage end before a file of a higher stage starts, unless they depend on that file. */
  readonly stage?: number
}

/** A file that the host runs by itself, with no worker that could reach the coordinator. */
export interface OtherFile extends FileName {
  /** Absolute. */
  readonly path: string
  /**
   * In a `browser`, each file applies the patterns and rules by itself. Files of kind `types` are type-checked and
   * never run. A third-party `runner` may do anything with a file, such as only lint it.
   */
  readonly kind: 'browser' | 'types' | 'runner'
  /** Set for `types`. */
  readonly isTypeCheck?: boolean
}

/** How files are given to the host. */
export type StartMode =
  /** All at once. The host queues and runs the files as it would without aftertaste. */
  | 'batch'
  /** One file, for a worker that is free. */
  | 'single'
  /** Files that must all be open at once, though they are more than the free workers. Nothing else is running. */
  | 'together'
  /** One file beyond the worker limit, because every worker has a file that waits to clean up. */
  | 'extra'

/** How an adapter runs files. */
export interface Driver {
  /** Sets the config for the files that start after this call. */
  configure(workerConfig: WorkerConfig): void
  /** How many files may be running when this one starts, itself included. */
  workers(file: SuiteFile): number
  /** Files of different pools never run side by side, unless they need each other. */
  poolOf?(file: SuiteFile): unknown
  /** Whether one `start` runs the file several times in a row, and gives one result for all. */
  repeats?(file: SuiteFile): boolean
  /** For each file, its result, or `undefined` if it has none. These never reject. */
  start(files: readonly SuiteFile[], mode: StartMode): Promise<FileResult | undefined>[]
  /** Called once it is certain that the file will run its tests and be reported. */
  committed?(file: SuiteFile): void
  /** Whether the host sets anything up outside its workers, which it does once for all the experiments in a process. */
  readonly hasGlobalSetUp: boolean
  /** Between experiments: ends every worker. Later files get up to `workers` new ones, whatever the config says. */
  renew(workers: number): Promise<void>
  /** After an experiment: the errors that the host has caught outside any result. It then forgets them. */
  takeStrayErrors(): StrayError[]
}

/** The part of a driver that the scheduler uses. */
export type ScheduledDriver = Pick<Driver, 'workers' | 'poolOf' | 'repeats' | 'start' | 'committed'>
