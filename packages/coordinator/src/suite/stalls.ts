import { nameOfFile } from '@aftertaste/core/names'
import type { Peer } from '../server.ts'
import type { Entry } from './entry.ts'

/** A worker's word that its file only waits. It stands until the worker is sent another message. */
export interface Standstill {
  readonly peer: Peer
  readonly received: number
  readonly waits: readonly string[]
}

/** In milliseconds: time for an answer that is already decided to be sent. */
const GRACE = 100

/** Notices when every file that the host has is waiting for another. */
export class Stalls {
  private readonly standstills = new Map<Entry, Standstill>()
  private readonly busy: () => Entry[]
  private readonly onStall: (waits: string[]) => void
  private timer: NodeJS.Timeout | undefined

  /** The workers that wait are hung up on after `onStall`, which ends their waits. */
  constructor(busy: () => Entry[], onStall: (waits: string[]) => void) {
    this.busy = busy
    this.onStall = onStall
  }

  note(entry: Entry, standstill: Standstill): void {
    this.standstills.set(entry, standstill)
  }

  forget(entry: Entry): void {
    this.standstills.delete(entry)
  }

  /** Call whenever a file may have come to wait. */
  check(): void {
    if (this.timer || !this.isStalled()) return
    this.timer = setTimeout(() => {
      this.timer = undefined
      if (!this.isStalled()) return
      const busy = this.busy()
      const held = ({ file }: Entry): string => `${nameOfFile(file)} waits for the files that it must run beside.`
      this.onStall(busy.flatMap((entry) => this.standstills.get(entry)?.waits ?? held(entry)))
      for (const { peer } of this.standstills.values()) peer.hangUp()
      this.standstills.clear()
    }, GRACE)
  }

  private isStalled(): boolean {
    const isWaiting = (entry: Entry): boolean => {
      const standstill = this.standstills.get(entry)
      return entry.phase === 'held' || (standstill !== undefined && standstill.received === standstill.peer.sent)
    }
    const busy = this.busy()
    return busy.length > 0 && busy.every(isWaiting)
  }
}
