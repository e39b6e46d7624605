import type { DependencyType, Selector } from './tree.ts'

/** Orders tests whose files declare nothing. It has at least one of `after`, `sequential` and `lock`, and its patterns parse. */
export interface CheckedRule {
  tests: Selector
  /** What each of `tests` waits for. */
  after?: Selector
  /** How they wait for `after`, and only given with it. Absent means `AllSucceed`. */
  type?: DependencyType
  /** Chains the matching tests of each file in their order. */
  sequential?: DependencyType
  /** The locks that a file holds if it runs any of `tests`. */
  lock?: readonly string[]
  /** Set if it comes from the own config of some projects, where it has this index. */
  owner?: Owner & { readonly index: number }
}

/** The projects that a config belongs to. */
export interface Owner {
  readonly projects: readonly string[]
  /** Their folders, from the root, if other projects have the same names. */
  readonly folders?: readonly string[] | undefined
}

/** How messages call the rule that has `index` among the run's. */
export function nameOfRule({ owner }: CheckedRule, index: number): string {
  return owner ? `[${(owner.folders ?? owner.projects).join(', ')}] rules[${owner.index}]` : `rules[${index}]`
}
