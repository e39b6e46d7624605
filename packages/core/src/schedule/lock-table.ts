import type { Lock } from '../model/index.ts'

export interface LockRequest extends Lock {
  /** For a holder that comes back: the slot that it had, and must have again. */
  readonly slot?: number | null | undefined
  /** The holder stands for both shared and plain ones, so no other may overlap it, however many slots there are. */
  readonly isSole?: boolean | undefined
}

/** For each request of a claim, its place among the lock's holders, from 0. A shared holder has none. */
export type LockSlots = readonly (number | null)[]

interface Claim {
  readonly requests: readonly LockRequest[]
  readonly grant: (slots: LockSlots) => void
  held?: readonly LockRequest[]
}

/**
 * Named locks. A claim gets all its locks at once, so no holder waits for another and none can deadlock. A claim is
 * never overtaken by a later one that shares a name with it, so neither shared nor plain holders starve.
 */
export class LockTable {
  private readonly capacities: ReadonlyMap<string, number>
  private readonly holders = new Map<string, Set<LockRequest>>()
  private readonly waiting = new Set<Claim>()

  /** `capacities` gives the most plain holders that each lock may have at once. The default is one. */
  constructor(capacities: Readonly<Record<string, number>> = {}) {
    this.capacities = new Map(Object.entries(capacities))
  }

  /**
   * Calls `grant` once all the locks are held. Their names must differ. The returned function releases them, or
   * withdraws a claim that is still waiting. Calling it again does nothing.
   */
  claim(requests: readonly LockRequest[], grant: Claim['grant']): () => void {
    const claim: Claim = { requests, grant }
    this.waiting.add(claim)
    this.serve()
    return () => {
      this.waiting.delete(claim)
      for (const holder of claim.held ?? []) this.holders.get(holder.name)?.delete(holder)
      this.serve()
    }
  }

  /** Whether a claim of `locks` would be granted at once, if the `expected` locks were held too. */
  isFree(locks: readonly Lock[], expected: readonly Lock[]): boolean {
    const isAwaited = ({ name }: Lock): boolean =>
      [...this.waiting].some(({ requests }) => requests.some((request) => request.name === name))
    return locks.every((lock) => !isAwaited(lock) && this.fits(lock, expected))
  }

  private serve(): void {
    const reserved = new Set<string>()
    const granted: Claim[] = []
    for (const claim of this.waiting) {
      if (claim.requests.every((request) => !reserved.has(request.name) && this.fits(request))) {
        this.waiting.delete(claim)
        claim.held = claim.requests.map((request) => this.hold(request))
        granted.push(claim)
      } else for (const { name } of claim.requests) reserved.add(name)
    }
    for (const { grant, held = [] } of granted) grant(held.map(({ slot }) => slot ?? null))
  }

  private fits({ name, shared, slot, isSole }: LockRequest, expected: readonly Lock[] = []): boolean {
    const holders: LockRequest[] = [...(this.holders.get(name) ?? []), ...expected.filter((each) => each.name === name)]
    if (holders.some((holder) => isSole || holder.isSole || !holder.shared !== !shared)) return false
    const isTaken = typeof slot === 'number' && holders.some((holder) => holder.slot === slot)
    return Boolean(shared) || (holders.length < (this.capacities.get(name) ?? 1) && !isTaken)
  }

  private hold({ name, shared, isSole, slot: wanted }: LockRequest): LockRequest {
    const holders = this.holders.get(name) ?? new Set()
    const taken = new Set(Array.from(holders, ({ slot }) => slot))
    let slot = wanted ?? 0
    while (taken.has(slot)) slot++
    const holder = { name, shared, isSole, slot: shared ? null : slot }
    this.holders.set(name, holders.add(holder))
    return holder
  }
}
