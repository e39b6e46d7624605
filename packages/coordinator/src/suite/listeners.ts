import type { Link } from '@aftertaste/core/graph'
import type { Test } from '@aftertaste/core/listing'
import { stoppedFor } from '@aftertaste/core/protocol'
import type { Settlement } from '@aftertaste/core/tracker'
import type { Peer } from '../server.ts'
import type { Entry } from './entry.ts'
import type { Waits } from './waits.ts'

/** A link of a running file whose targets have yet to settle. */
export interface OpenLink {
  readonly link: Link
  /** Its number in the worker. */
  readonly index: number
  /** What it also waits for, across targets that do not run. */
  readonly behind: readonly (readonly [Entry, Test])[]
}

/** In milliseconds. A worker says goodbye before it gives its result, so only one that has gone wrong takes this long. */
const DRAIN_LIMIT = 10_000

/** The running files, each with its open links. */
export class Listeners {
  private readonly files = new Map<Entry, { peer: Peer; links: Set<OpenLink>; onGone?: () => void }>()

  add(entry: Entry, peer: Peer, links: readonly OpenLink[]): void {
    this.files.set(entry, { peer, links: new Set(links) })
  }

  has(entry: Entry, peer: Peer): boolean {
    return this.files.get(entry)?.peer === peer
  }

  delete(entry: Entry): void {
    this.files.get(entry)?.onGone?.()
    this.files.delete(entry)
  }

  /** Resolves once all that the file's worker has sent is read. A result comes by another way, and can overtake that. */
  drained(entry: Entry): Promise<void> | undefined {
    const file = this.files.get(entry)
    if (!file) return undefined
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, DRAIN_LIMIT)
      file.onGone = () => resolve(clearTimeout(timer))
    })
  }

  /** Tells each file of the links that have settled since it last heard. */
  inform(waits: Waits): void {
    this.tell((entry, { link, behind }) => {
      const { direct, settlement } = waits.of(entry, link)
      const isOver = behind.every(([home, { position }]) => home.failure || home.settlements.get(position))
      return isOver && direct.length === 0 ? settlement : undefined
    })
  }

  /** Ends every wait, for a run that is cancelled. */
  stop(): void {
    this.tell((entry) => stoppedFor(entry.file))
  }

  private tell(settlementOf: (entry: Entry, link: OpenLink) => Settlement | undefined): void {
    for (const [entry, { peer, links }] of this.files) {
      for (const link of links) {
        const settlement = settlementOf(entry, link)
        if (!settlement) continue
        links.delete(link)
        peer.tell('settled', link.index, settlement)
      }
    }
  }
}
