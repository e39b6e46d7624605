import { AsyncLocalStorage } from 'node:async_hooks'
import { type CircusState, type CircusTest, type Expect, fullNameOf } from './circus.ts'
import type { CircusLoop } from './circus-loop.ts'

/**
 * For a Jest that starts every concurrent test of a file at once, before any of them could be made to wait. Such tests
 * are marked as not concurrent until they start, and each gets a lane: a call of Jest's own loop for that test alone.
 */
export class Lanes {
  private readonly state: CircusState
  private readonly expect: Expect
  private readonly loop: CircusLoop
  private readonly names = new AsyncLocalStorage<string>()
  private readonly hidden = new Set<CircusTest>()

  constructor(state: CircusState, expect: Expect, loop: CircusLoop) {
    this.state = state
    this.loop = loop
    this.expect = expect
  }

  hide(circusTests: Iterable<CircusTest>): void {
    for (const circusTest of circusTests) {
      circusTest.concurrent = false
      this.hidden.add(circusTest)
    }
  }

  async run(circusTests: readonly CircusTest[]): Promise<void> {
    this.expect.setState({ currentConcurrentTestName: () => this.names.getStore() })
    await Promise.all(
      circusTests.map((circusTest) =>
        this.names.run(fullNameOf(circusTest), () => this.loop.runAlone(this.state, circusTest)),
      ),
    )
  }

  /** Call whenever a test starts. Marks a hidden test as concurrent again. */
  started(circusTest: CircusTest): void {
    if (this.hidden.has(circusTest)) circusTest.concurrent = true
  }
}
