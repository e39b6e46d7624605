import type { Place } from './names.ts'
import type { ProjectOption } from './options.ts'
import type { Rule } from './rule.ts'

/** What the coordinator tells every worker of a run. It travels as JSON, and is read anew for each file. */
export interface Briefing {
  /** The folder that file names are relative to. */
  readonly root: string
  /** Already checked. A test must match all of them. */
  readonly patterns: readonly string[]
  readonly deps: boolean
  readonly rules: readonly Rule[]
  readonly options: Readonly<Record<string, ProjectOption>>
  /** The names of the shared resources. */
  readonly resources: readonly string[]
  /** Whether tests can have the user's terminal. */
  interactive?: boolean
  /** Where the coordinator listens. Absent if it cannot. */
  address?: string | undefined
  /** Whether every file must ask the coordinator before it runs. Otherwise only one that waits for others does. */
  coordinated?: boolean
  /** The host only lists tests, so each file leaves the others out of account. */
  readonly listing?: boolean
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
