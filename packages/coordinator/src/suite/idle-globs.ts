import { nameOfRuleKey } from '@aftertaste/core/model'
import { baseOf, idleGlobWarnings, selectorOf } from '@aftertaste/core/plan'
import type { RunOptions } from '../run-options.ts'
import type { Suite } from './suite.ts'

/** Warnings for each glob that adds no file to its `files` list, in the rules and in the loaded files. */
export function idleGlobs(suite: Suite, { isNarrowed, others }: RunOptions): string[] {
  if (isNarrowed) return []
  const all = [...suite.files, ...others.all]
  const inRules = suite.settings.rules.flatMap((rule) =>
    // A project's own globs are listed once for each root that they may start at.
    (rule.owner ? [] : (['tests', 'after'] as const)).flatMap((key) =>
      idleGlobWarnings(nameOfRuleKey(rule, key), rule[key] ?? {}, '', all),
    ),
  )
  const distinct = new Map(
    suite.loadedDependencies
      .filter(({ except }) => !except)
      .map((dependency) => [dependency.fileMatcher.key, dependency]),
  )
  const inFiles = [...distinct.values()].flatMap((dependency) =>
    idleGlobWarnings(
      `an after() of ${dependency.indexedFile.file}`,
      selectorOf(dependency.target) ?? {},
      baseOf(dependency),
      all,
    ),
  )
  return [...inRules, ...inFiles]
}
