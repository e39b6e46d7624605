import type { LastResult } from '@aftertaste/coordinator/cache'
import type { CriticalPath } from './critical-path.ts'
import type { Diagram } from './diagram.ts'

/** All that the page's script is given. */
export interface PageData extends Diagram {
  /** The last run's results, by part id. A test with no entry did not run. */
  readonly results: Readonly<Record<number, LastResult>>
  /** The ids of the files that failed outside their tests. */
  readonly broken: readonly number[]
  readonly criticalPath: CriticalPath | undefined
}
