import type { DependencyType, Selector } from './tree.ts'

/**
 * A validated rule from a config, which orders tests without any declaration in their files. It has at least one of
 * `after`, `sequential` and `lock`, and its patterns parse.
 */
export interface CheckedRule {
  tests: Selector
  /** What each of `tests` waits for. */
  after?: Selector
  /** How `tests` wait for `after`. It is only given with `after`, and defaults to `AllSucceed`. */
  type?: DependencyType
  /** Chains the matching tests of each file in their order. */
  sequential?: DependencyType
  /** The locks that a file holds if it runs any of `tests`. */
  lock?: readonly string[]
  /** Set for a rule from a project's own config. `index` is the rule's index in that config. */
  owner?: Owner & { readonly index: number }
}

/** The projects that a config belongs to. */
export interface Owner {
  readonly projects: readonly string[]
  /** The projects' folders, relative to the root. Set only if other projects have the same names. */
  readonly folders?: readonly string[] | undefined
}

/** A rule's name in messages, such as `rules[2]`. `index` is its index among all the rules of the run. */
export function nameOfRule({ owner }: CheckedRule, index: number): string {
  return owner ? `[${(owner.folders ?? owner.projects).join(', ')}] rules[${owner.index}]` : `rules[${index}]`
}
