import { AsyncLocalStorage } from 'node:async_hooks'
import { type CircusState, type CircusTest, type Expect, fullNameOf } from './circus.ts'
import type { CircusLoop } from './circus-loop.ts'

/**
 * For a Jest that starts every concurrent test of a file at once, before any of them could be made to wait. They
 * pass for ordinary tests until they start, and each gets a lane: a call of Jest's own loop for that test alone.
 */
export class Lanes {
  private readonly state: CircusState
  private readonly expect: Expect
  private readonly loop: CircusLoop
  private readonly names = new AsyncLocalStorage<string>()
  private readonly entries = new Set<CircusTest>()

  constructor(state: CircusState, expect: Expect, loop: CircusLoop) {
    this.state = state
    this.loop = loop
    this.expect = expect
  }

  hide(entries: Iterable<CircusTest>): void {
    for (const entry of entries) {
      entry.concurrent = false
      this.entries.add(entry)
    }
  }

  async run(entries: readonly CircusTest[]): Promise<void> {
    this.expect.setState({ currentConcurrentTestName: () => this.names.getStore() })
    await Promise.all(
      entries.map((entry) => this.names.run(fullNameOf(entry), () => this.loop.runAlone(this.state, entry))),
    )
  }

  /** At each start of any test. */
  started(entry: CircusTest): void {
    if (this.entries.has(entry)) entry.concurrent = true
  }
}
