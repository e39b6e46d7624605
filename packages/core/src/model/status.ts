import type { Place, TestId } from './ids.ts'

export type Status =
  /** `waitingFor` lists up to five direct prerequisites. If it is empty, the test only waits for its turn. */
  | { readonly state: 'waiting'; readonly waitingFor: readonly TestId[] }
  | { readonly state: 'running'; readonly progress?: { readonly text: string; readonly fraction?: number | undefined } }
  | {
      readonly state: 'done'
      readonly outcome: 'passed' | 'failed' | 'blocked' | 'skipped'
      /** Why the test did not run. */
      readonly reason?: string
      /** The test whose failure began the blocking, or a whole file if the path is empty. */
      readonly blockedBy?: Place
    }

export interface StatusEvent {
  readonly test: TestId
  readonly status: Status
}

/** Clamps the fraction given to `reportProgress` to between 0 and 1. `NaN` counts as no fraction. */
export function boundedFraction(fraction: number | undefined): number | undefined {
  return fraction === undefined || Number.isNaN(fraction) ? undefined : Math.min(Math.max(fraction, 0), 1)
}
