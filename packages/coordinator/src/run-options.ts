import type { FileName } from '@aftertaste/core/model'
import type { HostName, OtherFile, SuiteFile } from './host.ts'
import type { Settings } from './settings/types.ts'

export interface RunOptions {
  readonly host: HostName
  readonly root: string
  readonly settings: Settings
  readonly passWithNoTests: boolean
  /** The files that the host selected. */
  readonly files: readonly SuiteFile[]
  /** Every test file. It is called only if something needs them. */
  listAll(): Promise<readonly SuiteFile[]>
  /** Whether a flag hides part of the suite even from `listAll`, as one that selects projects does. */
  readonly isNarrowed: boolean
  /** Whether such a flag hides some files of the projects that it leaves in. */
  readonly cutsProjects: boolean
  /** The folders in which Vitest's projects look for test files. */
  readonly searched?: readonly string[]
  readonly others: {
    /** Those that the host selected, after its own split into shards. */
    readonly asked: readonly OtherFile[]
    /** Only rules need them, so it may be empty if there are none. */
    readonly all: readonly FileName[]
  }
  /** Whether the order of files comes from a shuffle or the project's own sequencer, and so is to be kept. */
  readonly keepsOrder: boolean
  readonly shard?: Shard | undefined
  readonly watch: boolean
  /** Whether `files` are what changed in watch mode, so that what depends on them runs too. */
  readonly afterChange: boolean
}

export interface Shard {
  /** From 1. */
  readonly index: number
  readonly count: number
  /** Whether the project's own sequencer makes the split, which then stands whatever the ties. */
  readonly isOwn: boolean
  /** The host's own split, which a suite with no ties keeps. */
  byHost(files: readonly SuiteFile[]): Promise<readonly SuiteFile[]>
}
