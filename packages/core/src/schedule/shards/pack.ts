import { type ConnectedSet, type ShardFile, weightOf } from './connected-sets.ts'

/** Every file that a shard runs, whole or pulled in. For each file, it also holds that file's `brings`. */
export class ShardFiles {
  readonly files = new Set<ShardFile>()
  weight = 0

  add(files: Iterable<ShardFile>): void {
    for (const file of files) {
      if (!this.files.has(file)) this.weight += file.weight
      this.files.add(file)
    }
  }
}

/**
 * Divides `sets`, given heaviest first, among `count` shards: each goes to the shard that is lightest so far. A set that
 * is heavier than an even part is spread over several shards if it can be. Weights are whole numbers.
 */
export function pack(sets: readonly ConnectedSet[], count: number): ShardFiles[] {
  const total = weightOf(sets)
  const evenWeight = Math.ceil(total / count)
  const oversized = new Set(sets.filter(({ weight, heads }) => weight > evenWeight && heads.length > 0))

  const tightest = (order: readonly ConnectedSet[]): ShardFiles[] => {
    const attempt = (capacity: number): ShardFiles[] | undefined => fill(order, oversized, count, capacity)
    let best = attempt(total) as ShardFiles[]
    for (let low = evenWeight, high = total; oversized.size > 0 && low < high; ) {
      const capacity = Math.floor((low + high) / 2)
      const shards = attempt(capacity)
      if (shards) [best, high] = [shards, capacity]
      else low = capacity + 1
    }
    return best
  }

  const unspread = sets.filter((set) => !oversized.has(set))
  const meanFile = total / sets.reduce((sum, { files }) => sum + files.length, 0)
  const heavy = unspread.filter(({ weight }) => weight > meanFile)
  const light = unspread.slice(heavy.length)
  // Placing the oversized sets first repeats fewer prerequisites. Placing them after `heavy` evens out the shards.
  const early = tightest([...oversized, ...heavy, ...light])
  const late = tightest([...heavy, ...oversized, ...light])
  return heaviest(late) < heaviest(early) ? late : early
}

/** One attempt at packing. `undefined` if a shard with part of an oversized set weighs more than `capacity`. */
function fill(
  sets: readonly ConnectedSet[],
  oversized: ReadonlySet<ConnectedSet>,
  count: number,
  capacity: number,
): ShardFiles[] | undefined {
  const shards = Array.from({ length: count }, () => new ShardFiles())
  const limited = new Set<ShardFiles>()
  for (const set of sets) {
    let shard = least(shards, ({ weight }) => weight)
    if (!oversized.has(set)) {
      shard.add(set.files)
      continue
    }
    // One shard is filled before the next is begun, so prerequisites are repeated in as few shards as possible.
    for (const head of set.heads) {
      const weightWithHead = (candidate: ShardFiles): number => candidate.weight + weightOf(missing(candidate, head))
      if (weightWithHead(shard) > capacity) shard = least(shards, weightWithHead)
      shard.add(missing(shard, head))
      if (shard.weight > capacity) return undefined
      limited.add(shard)
    }
  }
  return heaviest([...limited]) > capacity ? undefined : shards
}

/** The files that must be added to `shard` for it to run `head`. */
function missing({ files }: ShardFiles, head: ShardFile): Set<ShardFile> {
  const found = new Set([head])
  for (const file of found) {
    for (const brought of file.brings) if (!files.has(brought)) found.add(brought)
  }
  return found
}

/** The first of the shards that cost least. */
function least(shards: readonly ShardFiles[], cost: (shard: ShardFiles) => number): ShardFiles {
  const costs = shards.map(cost)
  return shards[costs.indexOf(costs.reduce((left, right) => Math.min(left, right)))] as ShardFiles
}

function heaviest(shards: readonly ShardFiles[]): number {
  return shards.reduce((most, { weight }) => Math.max(most, weight), 0)
}
