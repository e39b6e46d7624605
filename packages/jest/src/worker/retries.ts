import {
  type CircusBlock,
  type CircusState,
  type CircusTest,
  type Environment,
  RETRY_IMMEDIATELY,
  RETRY_TIMES,
} from './circus.ts'

interface RetryFrame {
  /** Whether the block is, or is inside, a group that is retried as a whole. Single tests are not retried there. */
  readonly whole: boolean
  /** How often a test is retried. Jest reads that setting once for each block, after its `beforeAll`. */
  times?: number
  /** Puts back the user's setting, if ours is still in its place. */
  restore?: (() => void) | undefined
}

/** Tells a test's last attempt from the others, which no event of Jest's does. */
export class Retries {
  private readonly global: Environment['global']
  private readonly frames: RetryFrame[] = []
  private readonly left = new Map<CircusTest, number>()

  constructor(global: Environment['global']) {
    this.global = global
  }

  /**
   * Call as a block starts. With `immediately`, a failed test is retried at once. Otherwise Jest puts the retry off to
   * the end of the block, so a dependant in that block would wait for it for ever.
   */
  enter(block: CircusBlock, state: CircusState, immediately: boolean): void {
    this.noteTimes()
    const whole = Boolean(this.frames.at(-1)?.whole || state.describeRetryOptions?.has(block))
    const frame: RetryFrame = { whole }
    this.frames.push(frame)
    if (!immediately) return
    const setting = this.global[RETRY_IMMEDIATELY]
    this.global[RETRY_IMMEDIATELY] = true
    frame.restore = () => {
      this.global[RETRY_IMMEDIATELY] = setting
    }
  }

  /** Whether Jest would retry a test of a block that starts now. */
  get isOn(): boolean {
    return Number.parseInt(String(this.global[RETRY_TIMES]), 10) > 0
  }

  leave(): void {
    this.frames.pop()
  }

  start(test: CircusTest): void {
    const times = this.noteTimes()
    // A test that a `beforeAll` has already failed is not retried.
    if (!this.left.has(test)) this.left.set(test, test.errors.length > 0 ? 0 : times)
  }

  forget(test: CircusTest): void {
    this.left.delete(test)
  }

  /** Whether the attempt that has just ended is the test's last. */
  isLast(test: CircusTest): boolean {
    const left = this.left.get(test) ?? 0
    if (test.errors.length === 0 || left === 0) return this.left.delete(test)
    this.left.set(test, left - 1)
    return false
  }

  private noteTimes(): number {
    const frame = this.frames.at(-1)
    if (!frame) return 0
    frame.restore?.()
    frame.restore = undefined
    frame.times ??= frame.whole ? 0 : Math.max(Number.parseInt(String(this.global[RETRY_TIMES]), 10) || 0, 0)
    return frame.times
  }
}
