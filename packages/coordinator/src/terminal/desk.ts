import { LockTable } from '@aftertaste/core/lock-table'
import { handOver } from './hand-over.ts'

/** Lends the user's terminal to one test at a time. */
export class TerminalDesk {
  /** Whether there is a terminal to lend. */
  readonly isInteractive: boolean
  private readonly queue = new LockTable()
  private takeBack: (() => void) | undefined

  constructor(allowStdin: boolean) {
    const isCi = !['', '0', 'false', undefined].includes(process.env.CI)
    this.isInteractive = allowStdin && !isCi && Boolean(process.stdin.isTTY && process.stdout.isTTY)
  }

  /** Calls `grant` once the terminal is free and quiet. The result takes it back, or withdraws the claim. */
  claim(grant: () => void): () => void {
    let isHolder = false
    const release = this.queue.claim(['terminal'], () => {
      isHolder = true
      this.takeBack = handOver()
      // Node stops reading stdin on the tick after it is paused.
      setImmediate(grant)
    })
    return () => {
      if (isHolder) this.restore()
      isHolder = false
      release()
    }
  }

  /** Synchronous, so that it can be called as the process exits. */
  restore(): void {
    this.takeBack?.()
    this.takeBack = undefined
  }
}
