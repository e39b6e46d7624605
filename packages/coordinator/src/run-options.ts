import type { FileName } from '@aftertaste/core/model'
import type { ExperimentConfig } from '@aftertaste/core/protocol'
import type { HostName, OtherFile, SuiteFile } from './host.ts'
import type { Settings } from './settings/types.ts'

export interface RunOptions {
  readonly host: HostName
  readonly root: string
  readonly settings: Settings
  readonly passWithNoTests: boolean
  /** The files that the host selected. */
  readonly files: readonly SuiteFile[]
  /** Lists every test file. Called only when the files that the host selected are not enough. */
  listAll(): Promise<readonly SuiteFile[]>
  /** Whether a flag hides part of the suite even from `listAll`, as one that selects projects does. */
  readonly isNarrowed: boolean
  /** Whether such a flag also hides some files within the selected projects. */
  readonly cutsProjects: boolean
  /** The folders in which Vitest's projects look for test files. */
  readonly searched?: readonly string[]
  /** The files that the host runs by itself. */
  readonly others: {
    /** Those that the host selected, after its own split into shards. */
    readonly asked: readonly OtherFile[]
    /** All such files. Only rules need them, so the list may be empty if there are no rules. */
    readonly all: readonly FileName[]
  }
  /** Whether the order of files comes from a shuffle or the project's own sequencer, and so is to be kept. */
  readonly keepsOrder: boolean
  readonly shard?: Shard | undefined
  /** Whether the host is to stop after some number of failures. */
  readonly bails: boolean
  readonly watch: boolean
  /** Whether `files` are what changed in watch mode, so that what depends on them runs too. */
  readonly afterChange: boolean
  /** Set if the run is one experiment of `bisect` or `detect`. It has a `config` if its tests are chosen. */
  readonly experiment?: { readonly config?: ExperimentConfig; meet(name: FileName): Promise<void> }
}

export interface Shard {
  /** From 1. */
  readonly index: number
  readonly count: number
  /** Whether the project's own sequencer makes the split. The split is then kept, whatever the dependencies. */
  readonly isOwn: boolean
  /** The host's own split, which is used if no file depends on another and there are no timings. */
  byHost(files: readonly SuiteFile[]): Promise<readonly SuiteFile[]>
}

/** Whether the host's own filters may leave tests out of the files that it selected. */
export function isFilteredByHost({ files }: RunOptions): boolean {
  return files.some(({ filter }) => filter.name || filter.lines || filter.opaque)
}
