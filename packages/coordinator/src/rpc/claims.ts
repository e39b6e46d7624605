import { append } from '@aftertaste/core/util'

/** A lock scope's ticket, or the terminal. */
type ClaimKey = number | 'terminal'

/** The claims of one connection, held or waiting. */
export class Claims {
  private readonly releases = new Map<ClaimKey, (() => void)[]>()

  /** Resolves with what the claim is granted. `make` makes the claim, and returns the function that ends it. */
  add<Granted>(key: ClaimKey, make: (grant: (granted: Granted) => void) => () => void): Promise<Granted> {
    return new Promise((resolve) => append(this.releases, key, make(resolve)))
  }

  /** Ends the earliest claim with this key. */
  free(key: ClaimKey): null {
    this.releases.get(key)?.shift()?.()
    return null
  }

  /** Ends them all, so that a dead worker keeps no lock. */
  end(): void {
    // Last first, so that freeing one claim does not grant another of the same connection.
    for (const release of [...this.releases.values()].flat().reverse()) release()
    this.releases.clear()
  }
}
