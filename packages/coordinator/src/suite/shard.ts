import { keyOf, nameOfFile } from '@aftertaste/core/model'
import type { CrossFileDependency } from '@aftertaste/core/plan'
import { splitShards } from '@aftertaste/core/schedule'
import type { Shard } from '../run-options.ts'
import { targetKeyOf } from './known-tests.ts'
import type { Suite } from './suite.ts'
import type { TestFileState } from './test-file.ts'

/**
 * Call when the suite is split into shards. Returns a function to call after the run. That gives an error for each
 * `AllFinish` dependency that was found only after the split and covers files of other shards, since its dependants
 * could not wait for those files.
 */
export function missedBySplit(
  suite: Suite,
  all: readonly TestFileState[],
  own: readonly TestFileState[],
): () => string[] {
  const known = new Map(own.map((testFile) => [testFile, new Set(suite.dependenciesOf(testFile).map(targetKeyOf))]))
  const isElsewhere = (dependency: CrossFileDependency): boolean =>
    all.some((other) => !known.has(other) && dependency.fileMatcher.covers(other.file))
  return () =>
    own.flatMap((testFile) =>
      (testFile.isLoaded ? suite.dependenciesOf(testFile) : [])
        .filter(
          (dependency) =>
            dependency.type === 'AllFinish' &&
            !known.get(testFile)?.has(targetKeyOf(dependency)) &&
            isElsewhere(dependency),
        )
        .map(
          (dependency) =>
            `${nameOfFile(testFile.file)} did not follow its targets in other shards, as ${dependency.label} was found only ` +
            "after the split. Write it and its tests in the file, or in a helper that the host's resolver can find.",
        ),
    )
}

/** Those of `testFiles` that belong to this shard. */
export async function inShard(
  suite: Suite,
  testFiles: readonly TestFileState[],
  shard: Shard,
): Promise<TestFileState[]> {
  const edges = (shard.isOwn ? [] : suite.edgesOf(testFiles)).map(({ dependant, prerequisite, pulls }) => ({
    dependant: keyOf(dependant.file),
    prerequisite: keyOf(prerequisite.file),
    pulls,
  }))
  const files = testFiles.map(({ file }) => file)
  const keys =
    edges.length > 0
      ? splitShards(files.map(keyOf), edges, shard.count)[shard.index - 1]
      : (await shard.byHost(files)).map(keyOf)
  const own = new Set(keys)
  return testFiles.filter(({ file }) => own.has(keyOf(file)))
}
