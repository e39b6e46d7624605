import type { ConnectedSet, ShardFile } from './connected-sets.ts'

/** Every file that a shard runs, whole or pulled in. With a file, it holds all that the file brings. */
export type ShardFiles = Set<ShardFile>

/** Deals `sets`, which come largest first, out to shards. Each file weighs the same, since timings differ by machine. */
export function pack(sets: readonly ConnectedSet[], count: number): ShardFiles[] {
  const total = sets.reduce((sum, { files }) => sum + files.length, 0)
  const share = Math.ceil(total / count)
  const wide = new Set(sets.filter(({ files, heads }) => files.length > share && heads.length > 0))

  const tightest = (order: readonly ConnectedSet[]): ShardFiles[] => {
    const attempt = (capacity: number): ShardFiles[] | undefined => fill(order, wide, count, capacity)
    let best = attempt(total) as ShardFiles[]
    for (let low = share, high = total; wide.size > 0 && low < high; ) {
      const capacity = (low + high) >> 1
      const shards = attempt(capacity)
      if (shards) [best, high] = [shards, capacity]
      else low = capacity + 1
    }
    return best
  }

  const kept = sets.filter((set) => !wide.has(set))
  const groups = kept.filter(({ files }) => files.length > 1)
  const loose = kept.slice(groups.length)
  // Spreading first repeats fewer prerequisites. Spreading later evens out what the groups leave.
  const early = tightest([...wide, ...groups, ...loose])
  const late = tightest([...groups, ...wide, ...loose])
  return heaviest(late) < heaviest(early) ? late : early
}

/** Undefined if a shard with a part of a wide set ends up with more than `capacity` files. */
function fill(
  sets: readonly ConnectedSet[],
  wide: ReadonlySet<ConnectedSet>,
  count: number,
  capacity: number,
): ShardFiles[] | undefined {
  const shards = Array.from({ length: count }, (): ShardFiles => new Set())
  const limited = new Set<ShardFiles>()
  for (const set of sets) {
    let shard = least(shards, ({ size }) => size)
    if (!wide.has(set)) {
      for (const file of set.files) shard.add(file)
      continue
    }
    // One shard is filled before the next is begun, so prerequisites repeat in as few as will do.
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

/** What `shard` would have to take on to run `head`. */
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
