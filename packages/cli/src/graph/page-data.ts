import type { LastResult } from '@aftertaste/coordinator/cache'
import type { CriticalPath } from './critical-path.ts'
import type { Diagram } from './diagram.ts'

/** All that the page's script is given. */
export interface PageData extends Diagram {
  /** By part. A test that has none did not run. */
  readonly results: Readonly<Record<number, LastResult>>
  /** The files that failed apart from their tests. */
  readonly broken: readonly number[]
  readonly criticalPath: CriticalPath | undefined
}
