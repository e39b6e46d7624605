// What the aftertaste command asks of the host that it starts. The host loads the adapter as a bundle of its own, so
// the request is kept on the process.

import type { DeclaredFile, FileName } from '@aftertaste/core/model'
import type { Experimenter } from './experiment.ts'
import type { HostName } from './host.ts'
import type { FileResult } from './results.ts'
import type { Given, Settings } from './settings/types.ts'
import { processWide } from './util/process-wide.ts'

/** A suite that has been loaded and not run. */
export interface Inspection {
  readonly host: HostName
  readonly root: string
  readonly settings: Settings
  readonly passWithNoTests: boolean
  /** The files that were asked for, and those that their targets look in. */
  readonly files: readonly {
    readonly tree: DeclaredFile
    /** The positions of the tests that the patterns and all other filters agree on, skipped ones included. */
    readonly matched: readonly number[]
  }[]
  /** Every test file. */
  readonly suite: readonly FileName[]
  /** Whether a flag hides some test files, so that even `suite` lacks them. */
  readonly isNarrowed: boolean
  /** Files that did not load, or whose own declarations are wrong. */
  readonly broken: readonly FileResult[]
  /** Errors that would fail a run, and belong to no file. */
  readonly problems: readonly string[]
  /** The files that `FILENAME` or `PROJECT` rules out. */
  readonly excluded: readonly FileName[]
  /** The notes that a run would print about the files that it leaves out. */
  readonly notes: readonly string[]
  /** With a pattern: for each file that was loaded, why its source alone could not rule the file out. */
  readonly doubts: readonly (FileName & { readonly why: string })[]
}

/** One run that is asked for in watch mode. With no field set, it is the run that the command line asks for. */
export interface Rerun {
  /** In place of the files that the command line selects. */
  readonly files?: readonly FileName[] | undefined
  /** Must match as well as the user's own patterns. */
  readonly pattern?: string | undefined
  /** Whether the user's own patterns and `--last-failed` are set aside. */
  readonly isExact?: boolean | undefined
}

/** What happens in watch mode apart from the runs' own events, as plain data. */
export type WatchEvent =
  /** The user's own patterns. */
  | { readonly type: 'patterns'; readonly patterns: readonly string[] }
  /** A test file may have been deleted. */
  | { readonly type: 'deleted' }
  /** The config has changed, so a whole run follows. */
  | { readonly type: 'restart' }
  /** What failed in the last run outside any file. */
  | { readonly type: 'errors'; readonly errors: readonly string[] }
  /** A run that was asked for has ended, or turned out to have no files. */
  | { readonly type: 'idle' }

/** The command that drives the host's watch mode. */
export interface Watcher {
  tell(event: WatchEvent): void
  /** Calls `run` for each rerun that is requested, including those requested before this call. */
  serve(run: (rerun: Rerun) => void): void
  /** Set by a host that must clean up before it exits. The function must end the process. */
  quit?: (() => unknown) | undefined
}

export interface CommandRequest {
  /** Set by `list`, `explain` and `graph`. The run then loads files, runs no test, reports nothing, and calls this. */
  readonly inspect?: (inspection: Inspection) => void
  /**
   * Gets the absolute path of every test file, and how many files the host selected. Throws if that shows a mistake on the
   * command line.
   */
  readonly checkFiles?: (paths: readonly string[], selected: number) => void
  /** Set by `watch`, to control the host's watch mode. */
  readonly watcher?: Watcher
  /** Set by `bisect` and `detect`. The run then makes the experiments that this asks for, and reports nothing. */
  readonly experimenter?: Experimenter
  /** Set by `bisect --replay`. The run takes one test at a time, in the order of this pattern's alternatives. */
  readonly replay?: Given
}

/** Whether the command takes the results for itself, so that the host must report and record nothing. */
export function isSilenced(): boolean {
  const { inspect, experimenter } = commandRequest()
  return inspect !== undefined || experimenter !== undefined
}

/** Call before the host starts. */
export function makeRequest(request: CommandRequest): void {
  pending().request = request
}

/** The request is empty unless the aftertaste command started the host. */
export function commandRequest(): CommandRequest {
  return pending().request
}

/** The rerun applies to the next run only. */
export function requestRerun(rerun: Rerun): void {
  pending().rerun = rerun
}

/** Returns `settings` with the requested rerun applied, and clears the request. Sends a watcher the user's patterns. */
export function settingsForRun(settings: Settings): Settings {
  const { request, rerun: { pattern, isExact } = {} } = pending()
  pending().rerun = undefined
  request.watcher?.tell({ type: 'patterns', patterns: settings.patterns.map(({ text }) => text) })
  const base = isExact ? { ...settings, patterns: [], lastFailed: false } : settings
  return pattern ? { ...base, patterns: [...base.patterns, { text: pattern, origin: 'aftertaste watch' }] } : base
}

function pending(): { request: CommandRequest; rerun?: Rerun | undefined } {
  return processWide('command', () => ({ request: {} }))
}
