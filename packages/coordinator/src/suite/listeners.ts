import type { Link } from '@aftertaste/core/graph'
import { stoppedFor } from '@aftertaste/core/protocol'
import type { Settlement } from '@aftertaste/core/tracker'
import type { Peer } from '../server.ts'
import type { Entry } from './entry.ts'
import type { Waits } from './waits.ts'

/** The running files, each with its links whose targets have yet to settle. */
export class Listeners {
  private readonly files = new Map<Entry, { peer: Peer; links: Set<Link> }>()

  add(entry: Entry, peer: Peer, links: Set<Link>): void {
    this.files.set(entry, { peer, links })
  }

  has(entry: Entry, peer: Peer): boolean {
    return this.files.get(entry)?.peer === peer
  }

  delete(entry: Entry): void {
    this.files.delete(entry)
  }

  /** Tells each file of the links that have settled since it last heard. */
  inform(waits: Waits): void {
    this.tell((entry, link) => {
      const { pending, settlement } = waits.of(entry, link)
      return pending.length > 0 ? undefined : settlement
    })
  }

  /** Ends every wait, for a run that is cancelled. */
  stop(): void {
    this.tell((entry) => stoppedFor(entry.file))
  }

  private tell(settlementOf: (entry: Entry, link: Link) => Settlement | undefined): void {
    for (const [entry, { peer, links }] of this.files) {
      for (const link of links) {
        const settlement = settlementOf(entry, link)
        if (!settlement) continue
        links.delete(link)
        peer.tell('settled', entry.outline.links.indexOf(link), settlement)
      }
    }
  }
}
