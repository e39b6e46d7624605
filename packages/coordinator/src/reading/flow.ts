const MAX_STEPS = 3_000_000

/** A stretch of code that may not run, or may run many times. */
export interface Region {
  readonly why: string
  readonly start: number
  /** The start of the innermost region, this one included, that may run many times. */
  readonly loop: number | undefined
}

export class OutOfSteps extends Error {}

/** How sure it is that the code being read runs exactly once, and how much reading is left in the budget. */
export class Flow {
  region: Region | undefined
  /** Why the code may run after the group around it has been closed. */
  late: string | undefined
  /** Goes up with each region, so that what was made before one can be told from what was made in it. */
  clock = 0
  /** The birth of the oldest thing that has become less well known. */
  oldestWidened = Number.POSITIVE_INFINITY
  private steps = 0

  spend(steps = 1): void {
    this.steps += steps
    if (this.steps > MAX_STEPS) throw new OutOfSteps()
  }

  /** Whether so much is spent that loops should no longer be expanded. */
  get isTired(): boolean {
    return this.steps > MAX_STEPS / 2
  }

  enter(why: string, repeats = false): Region {
    const start = ++this.clock
    this.region = { why, start, loop: repeats ? start : this.region?.loop }
    return this.region
  }

  /** Runs `action` as code that may not run. */
  perhaps<Result>(why: string, action: () => Result): Result {
    const outer = this.region
    this.enter(why)
    const result = action()
    this.region = outer
    return result
  }

  /** Whether a change made now is sure to happen, once, to something made at `born`. */
  isCertainFor(born: number): boolean {
    return !this.region || born >= this.region.start
  }

  widened(born: number): void {
    this.oldestWidened = Math.min(this.oldestWidened, born)
  }
}
