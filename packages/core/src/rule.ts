import type { DependencyType, Selector } from './tree.ts'

/** Orders tests whose files declare nothing. It has at least one of `after`, `sequential` and `lock`, and its patterns parse. */
export interface Rule {
  tests: Selector
  /** What each of `tests` waits for. */
  after?: Selector
  /** How they wait for `after`, and only given with it. Absent means `AllSucceed`. */
  type?: DependencyType
  /** Chains the matching tests of each file in their order. */
  sequential?: DependencyType
  /** The locks that a file holds if it runs any of `tests`. */
  lock?: readonly string[]
}
