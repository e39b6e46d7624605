import type { Place, TestId } from './ids.ts'

export type Status =
  /** `waitingFor` holds up to five of the tests that it directly waits for. With none, it waits only for its turn. */
  | { readonly state: 'waiting'; readonly waitingFor: readonly TestId[] }
  | { readonly state: 'running'; readonly progress?: { readonly text: string; readonly fraction?: number | undefined } }
  | {
      readonly state: 'done'
      readonly outcome: 'passed' | 'failed' | 'blocked' | 'skipped'
      /** Why it did not run. */
      readonly reason?: string
      /** The test that first failed, or with an empty path, the file. */
      readonly blockedBy?: Place
    }

export interface StatusEvent {
  readonly test: TestId
  readonly status: Status
}

/** What `reportProgress` makes of the fraction that it is given. */
export function boundedFraction(fraction: number | undefined): number | undefined {
  return fraction === undefined || Number.isNaN(fraction) ? undefined : Math.min(Math.max(fraction, 0), 1)
}
