import type { Release } from '@aftertaste/core/schedule'
import { append } from '@aftertaste/core/util'

/** A lock scope's ticket, or the terminal. */
type ClaimKey = number | 'terminal'

/** The claims of one connection, held or waiting. */
export class Claims {
  private readonly releases = new Map<ClaimKey, Release[]>()

  /** Resolves with what the claim is granted. `make` makes the claim, and returns the function that ends it. */
  add<Granted>(key: ClaimKey, make: (grant: (granted: Granted) => void) => Release): Promise<Granted> {
    return new Promise((resolve) => append(this.releases, key, make(resolve)))
  }

  /** Ends the earliest claim of the terminal. */
  returnTerminal(): null {
    this.releases.get('terminal')?.shift()?.()
    return null
  }

  /** A scope that `willReturn` keeps its claims on record, for the sake of their slots. */
  unlock(ticket: number, willReturn: boolean): void {
    for (const release of this.releases.get(ticket) ?? []) release(willReturn)
    if (!willReturn) this.releases.delete(ticket)
  }

  /** Ends them all, so that a dead worker keeps no lock. */
  end(): void {
    // Last first, so that freeing one claim does not grant another of the same connection.
    for (const release of [...this.releases.values()].flat().reverse()) release()
    this.releases.clear()
  }
}
