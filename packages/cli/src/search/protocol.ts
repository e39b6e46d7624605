import type { ExperimentPlan, ExperimentResult, HostedSuite } from '@aftertaste/coordinator/experiment'
import type { SettingSource } from '@aftertaste/coordinator/settings'
import type { TestId } from '@aftertaste/core/model'
import type { Host } from '../hosts.ts'

/** A command line, less the flags of `bisect` or `detect` itself. */
export interface SearchCall {
  readonly host: Host
  readonly flags: SettingSource
  readonly args: readonly string[]
}

/** The host's process gets the call first, and then one experiment after each of its answers. */
export type LabOrder = SearchCall | ExperimentPlan

export type LabEvent =
  | { readonly type: 'answer'; readonly answer: HostedSuite | ExperimentResult }
  | { readonly type: 'ended'; readonly test: TestId; readonly hasPassed: boolean }

/** In milliseconds: how long the global tear-down may take. It may have containers to stop. */
export const TEAR_DOWN = 120_000
