import type { DependencyType, Selector } from './tree.ts'

/** Orders tests whose files declare nothing. It has `after`, `sequential` or both, and its patterns parse. */
export interface Rule {
  tests: Selector
  /** What each of `tests` waits for. */
  after?: Selector
  /** How they wait for `after`, and only given with it. Absent means `AllSucceed`. */
  type?: DependencyType
  /** Chains the matching tests of each file in their order. */
  sequential?: DependencyType
}
