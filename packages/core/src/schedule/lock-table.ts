import type { Lock } from '../model/index.ts'
import { toggle } from '../util/index.ts'

export interface LockRequest extends Lock {
  /** For a holder that comes back: the slot that it had, and must have again. */
  readonly slot?: number | null | undefined
  /** The holder stands for both shared and plain ones, so no other may overlap it, however many slots there are. */
  readonly isSole?: boolean | undefined
}

/** For each request of a claim, its place among the lock's holders, from 0. A shared holder has none. */
export type LockSlots = readonly (number | null)[]

export type Release = (willReturn?: boolean) => void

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
  /** The holders that have given up their locks for a while. Their slots are the last to be given to others. */
  private readonly away = new Set<LockRequest>()

  /** `capacities` gives the most plain holders that each lock may have at once. The default is one. */
  constructor(capacities: Readonly<Record<string, number>> = {}) {
    this.capacities = new Map(Object.entries(capacities))
  }

  /**
   * Calls `grant` once all the locks are held. Their names must differ. The returned function releases them, or
   * withdraws a claim that is still waiting. If the holder `willReturn`, call it again without that once it has.
   */
  claim(requests: readonly LockRequest[], grant: Claim['grant']): Release {
    const claim: Claim = { requests, grant }
    this.waiting.add(claim)
    this.serve()
    return (willReturn = false) => {
      this.waiting.delete(claim)
      for (const holder of claim.held ?? []) {
        this.holders.get(holder.name)?.delete(holder)
        toggle(this.away, holder, willReturn)
      }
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
    return Boolean(shared) || (holders.length < this.capacityOf(name) && !isTaken)
  }

  private capacityOf(name: string): number {
    return this.capacities.get(name) ?? 1
  }

  private hold({ name, shared, isSole, slot: wanted }: LockRequest): LockRequest {
    const holders = this.holders.get(name) ?? new Set()
    const taken = Array.from(holders, ({ slot }) => slot)
    const kept = [...this.away].filter((holder) => holder.name === name).map(({ slot }) => slot)
    const unused = lowestBut([...taken, ...kept])
    const slot = wanted ?? (unused < this.capacityOf(name) ? unused : lowestBut(taken))
    const holder = { name, shared, isSole, slot: shared ? null : slot }
    this.holders.set(name, holders.add(holder))
    return holder
  }
}

function lowestBut(slots: readonly LockRequest['slot'][]): number {
  let slot = 0
  while (slots.includes(slot)) slot++
  return slot
}
