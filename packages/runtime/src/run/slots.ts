/**
 * A semaphore that enforces `maxConcurrency` in the host's place, so that a test which is only waiting takes no slot.
 */
export class Slots {
  private readonly size: () => number
  private readonly queue = new Set<() => void>()
  private taken = 0

  /** `size` is called each time, since a test may change the limit. */
  constructor(size: () => number) {
    this.size = size
  }

  take(): Promise<void> {
    return new Promise((resolve) => {
      this.queue.add(resolve)
      this.serve()
    })
  }

  release(): void {
    this.taken--
    this.serve()
  }

  private serve(): void {
    for (const next of this.queue) {
      if (this.taken > 0 && this.taken >= this.size()) return
      this.queue.delete(next)
      this.taken++
      next()
    }
  }
}
