import { nameOfFile } from '@aftertaste/core/model'
import { AftertasteError } from '@aftertaste/core/util'
import type { RunOptions } from '../run-options.ts'
import type { RunEmitter } from '../scheduler/emitter.ts'
import type { Peer } from '../scheduler/peer.ts'
import type { FileScheduler } from '../scheduler/scheduler.ts'
import type { Shared } from '../shared/shared.ts'
import type { Suite } from '../suite/suite.ts'
import type { TestFileState } from '../suite/test-file.ts'
import { Claims } from './claims.ts'
import type { Handler } from './server.ts'
import { stepValues } from './step-values.ts'

/** Returns a function that makes the handler for a worker's connection. Calls refer to the file that it has opened. */
export function rpcHandlers(
  suite: Suite,
  scheduler: FileScheduler,
  emitter: RunEmitter,
  shared: Shared,
  experiment: RunOptions['experiment'],
): (peer: Peer) => Handler {
  const slots = new Map<number, Peer>()
  return (peer) => {
    const claims = new Claims()
    let opened: { testFile: TestFileState; slot: number } | undefined
    const testFile = (): TestFileState => {
      if (!opened) throw new Error('No file is open on this connection.')
      return opened.testFile
    }
    const ended = (): void => {
      claims.end()
      if (!opened) return
      slots.delete(opened.slot)
      scheduler.ended(opened.testFile, peer)
      opened = undefined
    }
    return {
      ended,
      calls: {
        open(name, preferred) {
          const found = suite.find(name)
          if (!found)
            throw new AftertasteError(`${nameOfFile(name)} was started outside the run that aftertaste planned.`)
          let slot = preferred && !slots.has(preferred) ? preferred : 1
          while (slots.has(slot)) slot++
          slots.set(slot, peer)
          opened = { testFile: found, slot }
          scheduler.opened(peer)
          return slot
        },
        loaded: (file) => scheduler.loaded(testFile(), file, peer),
        refused: () => scheduler.refused(testFile(), peer),
        settled: (position, settlement) => scheduler.settled(testFile(), position, settlement, peer),
        waiting: (received, waits) => scheduler.waiting(testFile(), { peer, received, waits }),
        lock: (ticket, requests) => claims.add(ticket, (grant) => scheduler.lock(testFile(), requests, grant)),
        unlock: (ticket, willReturn) => claims.unlock(ticket, willReturn),
        runAlone: () => scheduler.runAlone(testFile(), peer),
        endAlone: () => scheduler.endAlone(peer),
        mayCleanUp: (position) => scheduler.mayCleanUp(testFile(), position),
        async meet() {
          await experiment?.meet(testFile().file)
          return null
        },
        bail: () => scheduler.bail(),
        resource: (name) => shared.resources.acquire(name),
        takeTerminal: () => claims.add<null>('terminal', (grant) => shared.terminal.claim(() => grant(null))),
        returnTerminal: () => claims.returnTerminal(),
        value: (position, clone) => testFile().keepValue(position, clone),
        values: (position, selector) => stepValues(suite, testFile(), position, selector),
        status(changes) {
          for (const [position, status] of changes) emitter.status(testFile(), position, status)
        },
        close() {
          ended()
          return null
        },
      },
    }
  }
}
