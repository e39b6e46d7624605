import { groupBy } from '@aftertaste/core/multimap'
import { keyOf } from '@aftertaste/core/names'
import { splitShards } from '@aftertaste/core/shards'
import type { SuiteFile } from '../host.ts'
import type { Entry } from './entry.ts'
import type { Suite } from './suite.ts'

export interface Shard {
  /** From 1. */
  readonly index: number
  readonly count: number
  /** The host's own split, which a suite with no ties keeps. */
  byHost(files: readonly SuiteFile[]): Promise<readonly SuiteFile[]>
}

/** `changed`, and every file that waits for one of them, however indirectly. */
export function withDependants(suite: Suite, changed: readonly Entry[]): Entry[] {
  const ties = groupBy(suite.tiesOf(suite.entries), (tie) => tie.prerequisite)
  const reached = new Set(changed)
  for (const entry of reached) for (const { dependant } of ties.get(entry) ?? []) reached.add(dependant)
  return [...reached]
}

/** Those of `entries` that this shard runs whole. */
export async function inShard(suite: Suite, entries: readonly Entry[], shard: Shard): Promise<Entry[]> {
  const ties = suite.tiesOf(entries).map(({ dependant, prerequisite, pulls }) => ({
    dependant: keyOf(dependant.file),
    prerequisite: keyOf(prerequisite.file),
    pulls,
  }))
  const files = entries.map(({ file }) => file)
  const keys =
    ties.length > 0
      ? splitShards(files.map(keyOf), ties, shard.count)[shard.index - 1]
      : (await shard.byHost(files)).map(keyOf)
  const own = new Set(keys)
  return entries.filter(({ file }) => own.has(keyOf(file)))
}
