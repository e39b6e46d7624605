import type { TestId } from '@aftertaste/core/model'

/**
 * Runs experiments, each from a fresh state. Both methods resolve with those of the given tests that passed, and reject
 * with `SearchStopped` once no more may run. The tests of one file always stand together.
 */
export interface Lab {
  /** Runs these tests and no others, in this order. */
  run(tests: readonly TestId[]): Promise<ReadonlySet<TestId>>
  /**
   * Runs one wave after another. A wave holds the tests of several files, which are forced to overlap. They start
   * together, or if `isStaggered`, each starts when the one before it is half done.
   */
  overlap(waves: readonly (readonly (readonly TestId[])[])[], isStaggered: boolean): Promise<ReadonlySet<TestId>>
}

/** The budget is spent, or the user has pressed Ctrl-C. */
export class SearchStopped extends Error {}
