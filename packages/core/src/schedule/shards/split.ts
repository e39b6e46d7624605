import { connectedSets, type ShardEdge, type ShardFile } from './connected-sets.ts'
import { pack, type ShardFiles } from './pack.ts'

export type { ShardEdge }

/**
 * The files that each of `count` shards runs whole, sorted by name. A shard may be empty.
 *
 * A shard also runs what its files pull in, so a prerequisite or a clean-up is listed in one shard only. An `AllFinish` dependant is
 * never pulled in by its targets, so it is listed in each shard that runs one of them.
 * The result depends only on the names, dependencies and weights, since each shard computes it separately.
 */
export function splitShards(
  files: readonly string[],
  dependencies: readonly ShardEdge[],
  count: number,
  weigh: (name: string) => number = () => 1,
): string[][] {
  if (!Number.isInteger(count) || count < 1) throw new RangeError(`Cannot split a suite into ${count} shards.`)
  const owned = new Set<ShardFile>()
  return pack(connectedSets(files, dependencies, weigh), count).map((shard) => {
    const whole = [...shard.files].filter((file) => file.selected && isWholeIn(shard, file, owned))
    for (const file of whole) owned.add(file)
    return whole.map(({ name }) => name).sort()
  })
}

function isWholeIn(shard: ShardFiles, file: ShardFile, owned: ReadonlySet<ShardFile>): boolean {
  return file.follows.length > 0 ? file.follows.some((target) => shard.files.has(target)) : !owned.has(file)
}
