import { LockTable } from '@aftertaste/core/schedule'
import { isSet } from '../util/environment.ts'
import { handOver } from './hand-over.ts'
import { isReachable } from './tty.ts'

/** Lends the user's terminal to one test at a time. */
export class TerminalLock {
  /** Whether there is a terminal to lend. */
  readonly isInteractive: boolean
  private readonly queue = new LockTable()
  private takeBack: (() => void) | undefined

  constructor(allowStdin: boolean) {
    this.isInteractive =
      allowStdin && !isSet(process.env.CI) && Boolean(process.stdout.isTTY && process.stdin.isTTY) && isReachable()
  }

  /**
   * Calls `grant` once the terminal is free and quiet. Returns a function that takes it back, or withdraws the claim.
   */
  claim(grant: () => void): () => void {
    let isHolder = false
    const release = this.queue.claim([{ name: 'terminal' }], () => {
      isHolder = true
      this.takeBack = handOver()
      // Node stops reading stdin on the tick after it is paused.
      setImmediate(grant)
    })
    return () => {
      if (!isHolder) return release()
      isHolder = false
      this.restore()
      // Deferred until `handOver` has resumed stdin, so that the next holder finds stdin in the same state as this one
      // did.
      setImmediate(release)
    }
  }

  /** Synchronous, so that it can be called as the process exits. */
  restore(): void {
    this.takeBack?.()
    this.takeBack = undefined
  }
}
