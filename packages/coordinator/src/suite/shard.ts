import { keyOf, nameOfFile } from '@aftertaste/core/model'
import { type CrossFileDependency, isCleanUp } from '@aftertaste/core/plan'
import { splitShards } from '@aftertaste/core/schedule'
import type { Shard } from '../run-options.ts'
import type { Timings } from '../timings/read.ts'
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
  timings: Timings | undefined,
): Promise<TestFileState[]> {
  const edges = (shard.isOwn ? [] : suite.edgesOf(testFiles)).map(({ dependant, prerequisite, type }) => ({
    dependant: keyOf(dependant.file),
    prerequisite: keyOf(prerequisite.file),
    // A clean-up that nothing pulls in must be listed in each shard that needs it.
    type: type === 'CleanUp' && !suite.deps ? 'AllFinish' : type,
  }))
  const files = testFiles.map(({ file }) => file)
  const weights = timings && new Map(suite.files.map((file) => [keyOf(file), timings(file)]))
  const keys =
    edges.length > 0 || (weights && !shard.isOwn)
      ? splitShards(files.map(keyOf), edges, shard.count, (key) => weights?.get(key) ?? 1)[shard.index - 1]
      : (await shard.byHost(files)).map(keyOf)
  const own = new Set(keys)
  return testFiles.filter(({ file }) => own.has(keyOf(file)))
}

/**
 * Keeps this shard, whose files are `own`, from running a clean-up by itself if only other shards run its set-up. Those
 * shards pull it in.
 */
export function leaveCleanUpsToTargets(
  suite: Suite,
  all: readonly TestFileState[],
  own: readonly TestFileState[],
): void {
  if (!suite.deps || suite.cleanUps.testFiles.length === 0) return
  const [asked, here] = [new Set(all), new Set(own)]
  const isElsewhere = (dependency: CrossFileDependency): boolean => {
    const homes = suite.coveredBy(dependency.fileMatcher).filter((other) => {
      const sure = asked.has(other) ? other.knownTests.matchesOf(dependency).sure : []
      return sure.some((test) => other.matchedTests.sure.includes(test) && !dependency.dependants.includes(test))
    })
    return homes.length > 0 && !homes.some((home) => here.has(home))
  }
  for (const testFile of suite.cleanUps.testFiles.filter((each) => here.has(each))) {
    const keys = suite.dependenciesOf(testFile).filter(isCleanUp).filter(isElsewhere).map(targetKeyOf)
    if (keys.length > 0) testFile.limitTo({ cleanUpsElsewhere: new Set(keys) })
  }
}
