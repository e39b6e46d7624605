import type { Place } from './names.ts'

/** What the coordinator tells every worker of a run. It travels as JSON. */
export interface Briefing {
  /** The folder that file names are relative to. */
  readonly root: string
  /** Already checked. A test must match all of them. */
  readonly patterns: readonly string[]
  readonly deps: boolean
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
}
