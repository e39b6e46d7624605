import type { FileName } from '@aftertaste/core/names'
import type { Inspection } from '../observers.ts'
import type { Entry } from '../suite/entry.ts'
import { inspected } from '../suite/inspect.ts'
import type { Suite } from '../suite/suite.ts'
import type { RunOptions } from './options.ts'
import type { Scope } from './scope.ts'

export interface ExplainedInspection extends Inspection {
  /** With a pattern: why reading could not rule out each file that was loaded for it. */
  readonly doubts?: readonly (FileName & { readonly why: string })[]
}

type Load = (probes: () => readonly Entry[]) => Promise<void>

/** Loads the files that a run would, and runs no test. */
export async function inspect(
  suite: Suite,
  scope: Scope,
  options: RunOptions,
  load: Load,
): Promise<ExplainedInspection> {
  const { host, root, settings, passWithNoTests, shard } = options
  const chosen = new Set(await scope.narrow())
  for (const entry of chosen) entry.wanted = false
  const entries = (): Entry[] => inspected(suite, [...chosen])
  const unloaded = (): Entry[] => entries().filter((entry) => !entry.isLoaded && !entry.failure)
  await load(unloaded)
  if (!scope.mayBeEmpty && !shard && ![...chosen].some((entry) => entry.isLoaded && entry.choices.tests.length > 0)) {
    for (const entry of scope.ruledOut) chosen.add(entry)
    await load(unloaded)
  }
  const loaded = entries().filter((entry) => !entry.failure)
  return {
    host,
    root,
    settings,
    passWithNoTests,
    files: loaded.map((entry) => ({
      tree: entry.tree,
      chosen: chosen.has(entry) ? entry.choices.tests.map(({ position }) => position) : [],
    })),
    suite: suite.entries.map(({ file: { file, project } }) => ({ file, project })),
    broken: entries().flatMap(({ failure, result, file: { file, project } }) =>
      failure ? (result ?? { file, project, broken: true, errors: ['Its worker stopped.'], tests: [] }) : [],
    ),
    doubts: [...chosen].flatMap(({ file }) => {
      const why = suite.sieve.whyKept(file)
      return why ? { file: file.file, project: file.project, why } : []
    }),
  }
}
