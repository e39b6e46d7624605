/** Runs jobs one at a time, in order. A job starts synchronously if nothing is running. */
export class SerialQueue {
  private readonly waiting = new Map<string, () => Promise<void>>()
  isBusy = false

  /** Whether a job waits under this key. */
  has(key: string): boolean {
    return this.waiting.has(key)
  }

  /** Replaces any job that waits under the same key. A job must not reject: that ends the process. */
  add(key: string, job: () => Promise<void>): void {
    this.waiting.set(key, job)
    if (!this.isBusy) void this.drain()
  }

  private async drain(): Promise<void> {
    this.isBusy = true
    for (const [key, job] of this.waiting) {
      this.waiting.delete(key)
      await job()
    }
    this.isBusy = false
  }
}
