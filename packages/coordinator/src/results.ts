import type { FileNote, TestNote } from '@aftertaste/core/briefing'
import type { Place } from '@aftertaste/core/names'
import type { Outcome } from '@aftertaste/core/tracker'

export interface TestResult extends Place {
  readonly position: number
  readonly outcome: Outcome
  /** In milliseconds. */
  readonly duration?: number | undefined
  /** Each as text for a person, with its stack. */
  readonly errors?: readonly string[]
  readonly note?: TestNote | undefined
}

/** What the host reported of one file, in our terms. */
export interface FileResult {
  readonly file: string
  readonly project: string
  /** It failed apart from its tests: it did not load, or a hook threw. */
  readonly broken: boolean
  /** In milliseconds, loading included. */
  readonly duration?: number | undefined
  /** What broke it, as text for a person. */
  readonly errors?: readonly string[]
  readonly note?: FileNote | undefined
  /** In the order of declaration. */
  readonly tests: readonly TestResult[]
}
