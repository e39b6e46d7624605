import { selectorOf } from '@aftertaste/core/links'
import { nameOfRule } from '@aftertaste/core/rule'
import { baseOf, idleGlobWarnings } from '@aftertaste/core/unmatched'
import type { RunOptions } from '../run/options.ts'
import type { Suite } from './suite.ts'

/** Warnings for the globs that add nothing to their list, in the rules and in the files that were loaded. */
export function idleGlobs(suite: Suite, { isNarrowed, others }: RunOptions): string[] {
  if (isNarrowed) return []
  const all = [...suite.entries.map(({ file }) => file), ...others.all]
  const inRules = suite.settings.rules.flatMap((rule, index) =>
    // A project's own globs are listed once for each root that they may start at.
    (rule.owner ? [] : (['tests', 'after'] as const)).flatMap((key) =>
      idleGlobWarnings(`${nameOfRule(rule, index)}.${key}`, rule[key] ?? {}, '', all),
    ),
  )
  const links = suite.entries.flatMap((entry) => (entry.isLoaded ? suite.linksOf(entry) : []))
  const distinct = new Map(links.filter(({ except }) => !except).map((link) => [link.reach?.key, link]))
  const inFiles = [...distinct.values()].flatMap((link) =>
    idleGlobWarnings(`an after() of ${link.listing.file}`, selectorOf(link.target) ?? {}, baseOf(link), all),
  )
  return [...inRules, ...inFiles]
}
