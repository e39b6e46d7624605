import type { Link } from '@aftertaste/core/graph'
import { patternOf } from '@aftertaste/core/links'
import { groupBy } from '@aftertaste/core/multimap'
import { keyOf, nameOfFile } from '@aftertaste/core/names'
import type { Reach } from '@aftertaste/core/reach'
import { splitShards } from '@aftertaste/core/shards'
import type { SuiteFile } from '../host.ts'
import type { Entry } from './entry.ts'
import { keyOfLink } from './outline.ts'
import type { Suite } from './suite.ts'

export interface Shard {
  /** From 1. */
  readonly index: number
  readonly count: number
  /** Whether the project's own sequencer makes the split, which then stands whatever the ties. */
  readonly isOwn: boolean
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

/** Those of `entries` that must be loaded to tell whether they hold a target of one of `links`. */
export function unconfirmedTargets(suite: Suite, links: readonly Link[], entries: readonly Entry[]): Entry[] {
  const unloaded = new Set(entries.filter((entry) => !entry.isLoaded && !entry.failure))
  const distinct = new Map(links.filter((link) => patternOf(link).text !== '').map((link) => [keyOfLink(link), link]))
  return [...distinct.values()].flatMap((link) =>
    suite
      .coveredBy(link.reach as Reach)
      .filter((entry) => unloaded.has(entry) && entry.outline.matchesOf(link).sure.length === 0),
  )
}

/**
 * Call at the split. The result, called after the run, gives an error for each `AllFinish` dependency that turned up
 * only later and looks in other shards' files: those shards ran without its tests.
 */
export function missedBySplit(suite: Suite, all: readonly Entry[], own: readonly Entry[]): () => string[] {
  const known = new Map(own.map((entry) => [entry, new Set(suite.linksOf(entry).map(keyOfLink))]))
  const isElsewhere = (link: Link): boolean => all.some((other) => !known.has(other) && link.reach?.covers(other.file))
  return () =>
    own.flatMap((entry) =>
      (entry.isLoaded ? suite.linksOf(entry) : [])
        .filter((link) => link.type === 'AllFinish' && !known.get(entry)?.has(keyOfLink(link)) && isElsewhere(link))
        .map(
          (link) =>
            `${nameOfFile(entry.file)} did not follow its targets in other shards, as ${link.label} was found only ` +
            "after the split. Write it and its tests in the file, or in a helper that the host's resolver can find.",
        ),
    )
}

/** Those of `entries` that this shard runs whole. */
export async function inShard(suite: Suite, entries: readonly Entry[], shard: Shard): Promise<Entry[]> {
  const ties = (shard.isOwn ? [] : suite.tiesOf(entries)).map(({ dependant, prerequisite, pulls }) => ({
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
