import { AftertasteError } from '@aftertaste/core/errors'
import { nameOfFile } from '@aftertaste/core/names'
import type { Handler, Peer } from '../server.ts'
import type { Shared } from '../shared.ts'
import type { Conductor } from './conductor.ts'
import type { Entry } from './entry.ts'
import type { Feed } from './feed.ts'
import { stepValues } from './step-values.ts'
import type { Suite } from './suite.ts'

/** Ties each worker's connection to the file that it opens. */
export function switchboard(suite: Suite, conductor: Conductor, feed: Feed, shared: Shared): (peer: Peer) => Handler {
  const slots = new Map<number, Peer>()
  return (peer) => {
    const sharing = shared.serve()
    let opened: { entry: Entry; slot: number } | undefined
    const entry = (): Entry => {
      if (!opened) throw new Error('No file is open on this connection.')
      return opened.entry
    }
    const ended = (): void => {
      sharing.end()
      if (!opened) return
      slots.delete(opened.slot)
      conductor.ended(opened.entry, peer)
      opened = undefined
    }
    return {
      ended,
      calls: {
        ...sharing.calls,
        open(name, preferred) {
          const found = suite.find(name)
          if (!found)
            throw new AftertasteError(`${nameOfFile(name)} was started outside the run that aftertaste planned.`)
          let slot = preferred && !slots.has(preferred) ? preferred : 1
          while (slots.has(slot)) slot++
          slots.set(slot, peer)
          opened = { entry: found, slot }
          return slot
        },
        loaded: (file) => conductor.loaded(entry(), file, peer),
        refused: () => conductor.refused(entry(), peer),
        settled: (position, settlement) => conductor.settled(entry(), position, settlement),
        waiting: (received, waits) => conductor.waiting(entry(), { peer, received, waits }),
        value: (position, parcel) => entry().values.set(position, parcel),
        values: (position, selector) => stepValues(suite, entry(), position, selector),
        status(changes) {
          for (const [position, status] of changes) feed.status(entry(), position, status)
        },
        close() {
          ended()
          return null
        },
      },
    }
  }
}
