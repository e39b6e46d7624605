// What `bisect` and `detect` ask of a host, and what they get back. All of it travels between processes as JSON.

import type { CheckedRule, FileName, TestId } from '@aftertaste/core/model'
import type { ChosenTests } from '@aftertaste/core/protocol'
import type { FileResult, StrayError } from './results.ts'
import type { Given } from './settings/types.ts'

/** A file to run, and which of its tests in what order. */
export interface PlannedFile extends FileName {
  readonly tests: ChosenTests
}

/** One run of some tests. Declared dependencies still pull in and order tests, as in any run. */
export type ExperimentPlan =
  /** The files run one after another, in one worker. Whole files are narrowed by `patterns`, and by the run's own. */
  | { readonly type: 'serial'; readonly files: readonly PlannedFile[]; readonly patterns?: readonly Given[] }
  /** Each wave starts when the one before it has ended, and its files are made to overlap. */
  | { readonly type: 'overlap'; readonly waves: readonly (readonly PlannedFile[])[]; readonly isStaggered: boolean }
  /** An ordinary run of `files`, which start in this order as far as the rules allow. `rules` are added to the config's. */
  | {
      readonly type: 'parallel'
      readonly files: readonly FileName[]
      readonly rules: readonly CheckedRule[]
      readonly workers: number
    }

export interface ExperimentResult {
  readonly files: readonly FileResult[]
  /** The selected tests, in the order in which the host came to them. */
  readonly order: readonly TestId[]
  /** What would fail an ordinary run, apart from the failures in `files`. */
  readonly errors: readonly string[]
  /** Errors for the rules that are known to match no test. */
  readonly unusedRules: readonly string[]
  readonly strayErrors: readonly StrayError[]
  /** The pairs of files that declarations or the host's config put in order. */
  readonly declaredOrder: readonly (readonly [before: FileName, after: FileName])[]
  /** For each lock that rules give to one file at a time: those files. */
  readonly declaredLocks: readonly (readonly FileName[])[]
}

/** What a host tells before its first experiment. */
export interface HostedSuite {
  readonly root: string
  /** The files that the host selected, in its order. */
  readonly files: readonly FileName[]
  /** Whether that order comes from a shuffle or the project's own sequencer. If not, it changes with the host's cache. */
  readonly keepsOrder: boolean
  /** How many of the selected files the host runs by itself, such as those in a browser. No experiment has them. */
  readonly others: number
  /** Whether new workers are enough to start afresh. If not, each experiment needs a process of its own. */
  readonly isReusable: boolean
}

/** The command that has started the host to run experiments. */
export interface Experimenter {
  /** Whether the command has stopped waiting for the current experiment. */
  readonly isGone: boolean
  /** Gives the command the last result, or at first the suite. Resolves with the next experiment, or nothing to stop. */
  next(answer: HostedSuite | ExperimentResult): Promise<ExperimentPlan | undefined>
  /** A test of the current experiment has ended. */
  ended(test: TestId, hasPassed: boolean): void
}
