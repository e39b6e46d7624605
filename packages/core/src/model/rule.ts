import type { Lock } from './marks.ts'
import type { AfterType, GroupOrder, Selector } from './tree.ts'

/**
 * A validated rule from a config, which orders tests without any declaration in their files. It has at least one of
 * `after`, `sequential`, `lock` and `alone`, and its patterns parse. A `sequence` becomes one for each entry but its first.
 */
export interface CheckedRule {
  tests: Selector
  /** What each of `tests` waits for. */
  after?: Selector
  /** How `tests` wait for `after`. It is only given with `after`, and defaults to `AllSucceed`. */
  type?: AfterType
  /** Chains the matching tests of each file in their order. */
  sequential?: GroupOrder
  /** The locks that a file holds if it runs any of `tests`. */
  lock?: readonly Lock[]
  /** Whether a file that runs any of `tests` runs while nothing else does. */
  alone?: true
  /** The rule's index in its config's `rules`. */
  index: number
  /** For a rule from aftertaste.json, whose rules are added to others: the file and line, as `aftertaste.json:7`. */
  site?: string
  /** For a rule that comes from a `sequence`: the index of the entry that is `tests`. The entry before is `after`. */
  entry?: number
  /** Set for a rule from a project's own config. */
  owner?: Owner
}

/** The projects that a config belongs to. */
export interface Owner {
  readonly projects: readonly string[]
  /** The projects' folders, relative to the root. Set only if other projects have the same names. */
  readonly folders?: readonly string[] | undefined
}

/** A rule's name in messages, such as `rules[2]` or `aftertaste.json:7 rules[2]`. */
export function nameOfRule({ owner, site, index }: CheckedRule): string {
  const projects = owner && `[${(owner.folders ?? owner.projects).join(', ')}]`
  return [projects, site, `rules[${index}]`].filter(Boolean).join(' ')
}

/** Where the config has one of a rule's selectors, such as `rules[2].tests` or `rules[2].sequence[1]`. */
export function nameOfRuleKey(rule: CheckedRule, key: 'tests' | 'after'): string {
  const { entry } = rule
  return `${nameOfRule(rule)}.${entry === undefined ? key : `sequence[${key === 'tests' ? entry : entry - 1}]`}`
}
