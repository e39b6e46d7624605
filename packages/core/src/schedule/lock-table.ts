interface Claim {
  readonly names: readonly string[]
  readonly grant: () => void
}

/**
 * Named locks. A claim gets all its names at once, so no holder waits for another and none can deadlock. A claim is
 * never overtaken by a later one that shares a name with it.
 */
export class LockTable {
  private readonly capacities: ReadonlyMap<string, number>
  private readonly holders = new Map<string, number>()
  private readonly waiting = new Set<Claim>()

  /** `capacities` gives the most holders that each lock may have at once. The default is one. */
  constructor(capacities: Readonly<Record<string, number>> = {}) {
    this.capacities = new Map(Object.entries(capacities))
  }

  /**
   * Calls `grant` once all the locks are held. The returned function releases them, or withdraws a claim that is still
   * waiting. Calling it again does nothing.
   */
  claim(names: readonly string[], grant: () => void): () => void {
    const claim = { names: [...new Set(names)], grant }
    let isOver = false
    this.waiting.add(claim)
    this.serve()
    return () => {
      if (isOver) return
      isOver = true
      if (!this.waiting.delete(claim)) this.count(claim, -1)
      this.serve()
    }
  }

  private serve(): void {
    const reserved = new Set<string>()
    const isFree = (name: string): boolean =>
      !reserved.has(name) && (this.holders.get(name) ?? 0) < (this.capacities.get(name) ?? 1)
    const granted: Claim[] = []
    for (const claim of this.waiting) {
      if (claim.names.every(isFree)) {
        this.waiting.delete(claim)
        this.count(claim, 1)
        granted.push(claim)
      } else for (const name of claim.names) reserved.add(name)
    }
    for (const { grant } of granted) grant()
  }

  private count({ names }: Claim, change: number): void {
    for (const name of names) this.holders.set(name, (this.holders.get(name) ?? 0) + change)
  }
}
