import { positionsOf } from '@aftertaste/core/listing'
import type { Inspection } from '../observers.ts'
import type { Entry } from '../suite/entry.ts'
import { STOPPED } from '../suite/feed.ts'
import { inspected } from '../suite/inspect.ts'
import type { Suite } from '../suite/suite.ts'
import { unsearchedForRules, unusedRules } from '../suite/unused-rules.ts'
import type { RunOptions } from './options.ts'
import type { Scope } from './scope.ts'

type Load = (probes: () => readonly Entry[]) => Promise<void>

/** Loads the files that a run would, and runs no test. */
export async function inspect(suite: Suite, scope: Scope, options: RunOptions, load: Load): Promise<Inspection> {
  const { host, root, settings, passWithNoTests, shard, isNarrowed } = options
  const chosen = new Set(await scope.narrow())
  for (const entry of chosen) entry.wanted = false
  const entries = (): Entry[] => inspected(suite, [...chosen, ...scope.misread])
  const unloaded = (): Entry[] => entries().filter((entry) => !entry.isLoaded && !entry.failure)
  await load(unloaded)
  if (![...chosen, ...scope.misread].some((entry) => entry.holdsMatch)) {
    for (const entry of scope.skipped) chosen.add(entry)
    await load(unloaded)
  }
  await load(() => [...unsearchedForRules(suite, options), ...unloaded()])
  for (const entry of scope.misread) chosen.add(entry)
  const loaded = entries().filter((entry) => !entry.failure)
  return {
    host,
    root,
    settings,
    passWithNoTests,
    isNarrowed,
    files: loaded.map((entry) => ({
      tree: entry.tree,
      chosen: chosen.has(entry) ? positionsOf(entry.choices.tests) : [],
    })),
    suite: suite.entries.map(({ file: { file, project } }) => ({ file, project })),
    broken: entries().flatMap(({ failure, result, file: { file, project } }) =>
      failure ? (result ?? { file, project, broken: true, errors: [STOPPED], tests: [] }) : [],
    ),
    problems: unusedRules(suite, options, []),
    excluded: shard ? [] : scope.excluded.map(({ file, project }) => ({ file, project })),
    notes: scope.notes,
    doubts: [...chosen].flatMap((entry) => {
      const why = scope.whyKept(entry)
      return why ? { file: entry.file.file, project: entry.file.project, why } : []
    }),
  }
}
