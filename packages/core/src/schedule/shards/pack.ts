import type { ConnectedSet, ShardFile } from './connected-sets.ts'

/** Every file that a shard runs, whole or pulled in. For each file, it also holds that file's `brings`. */
export type ShardFiles = Set<ShardFile>

/**
 * Divides `sets`, given largest first, among `count` shards. A set that is larger than an even part is spread over
 * several shards if it can be. Each file weighs the same, since timings differ by machine.
 */
export function pack(sets: readonly ConnectedSet[], count: number): ShardFiles[] {
  const total = sets.reduce((sum, { files }) => sum + files.length, 0)
  const evenSize = Math.ceil(total / count)
  const oversized = new Set(sets.filter(({ files, heads }) => files.length > evenSize && heads.length > 0))

  const tightest = (order: readonly ConnectedSet[]): ShardFiles[] => {
    const attempt = (capacity: number): ShardFiles[] | undefined => fill(order, oversized, count, capacity)
    let best = attempt(total) as ShardFiles[]
    for (let low = evenSize, high = total; oversized.size > 0 && low < high; ) {
      const capacity = (low + high) >> 1
      const shards = attempt(capacity)
      if (shards) [best, high] = [shards, capacity]
      else low = capacity + 1
    }
    return best
  }

  const unspread = sets.filter((set) => !oversized.has(set))
  const groups = unspread.filter(({ files }) => files.length > 1)
  const loose = unspread.slice(groups.length)
  // Placing the oversized sets first repeats fewer prerequisites. Placing them after `groups` evens out the shards.
  const early = tightest([...oversized, ...groups, ...loose])
  const late = tightest([...groups, ...oversized, ...loose])
  return heaviest(late) < heaviest(early) ? late : early
}

/** One attempt at packing. `undefined` if a shard with part of an oversized set gets more than `capacity` files. */
function fill(
  sets: readonly ConnectedSet[],
  oversized: ReadonlySet<ConnectedSet>,
  count: number,
  capacity: number,
): ShardFiles[] | undefined {
  const shards = Array.from({ length: count }, (): ShardFiles => new Set())
  const limited = new Set<ShardFiles>()
  for (const set of sets) {
    let shard = least(shards, ({ size }) => size)
    if (!oversized.has(set)) {
      for (const file of set.files) shard.add(file)
      continue
    }
    // One shard is filled before the next is begun, so prerequisites are repeated in as few shards as possible.
    for (const head of set.heads) {
      const sizeWithHead = (candidate: ShardFiles): number => candidate.size + missing(candidate, head).size
      if (sizeWithHead(shard) > capacity) shard = least(shards, sizeWithHead)
      for (const file of missing(shard, head)) shard.add(file)
      if (shard.size > capacity) return undefined
      limited.add(shard)
    }
  }
  return heaviest([...limited]) > capacity ? undefined : shards
}

/** The files that must be added to `shard` for it to run `head`. */
function missing(shard: ShardFiles, head: ShardFile): Set<ShardFile> {
  const found = new Set([head])
  for (const file of found) {
    for (const brought of file.brings) if (!shard.has(brought)) found.add(brought)
  }
  return found
}

/** The first of the shards that cost least. */
function least(shards: readonly ShardFiles[], cost: (shard: ShardFiles) => number): ShardFiles {
  const costs = shards.map(cost)
  return shards[costs.indexOf(costs.reduce((left, right) => Math.min(left, right)))] as ShardFiles
}

function heaviest(shards: readonly ShardFiles[]): number {
  return shards.reduce((most, { size }) => Math.max(most, size), 0)
}
