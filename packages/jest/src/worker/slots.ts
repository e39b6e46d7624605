/** Jest's `maxConcurrency`, kept by us so that a test which only waits takes no slot. */
export class Slots {
  private free: number
  private readonly queue = new Set<() => void>()

  constructor(size: number) {
    this.free = size
  }

  async take(): Promise<void> {
    if (this.free > 0) this.free--
    else await new Promise<void>((resolve) => this.queue.add(resolve))
  }

  release(): void {
    const [next] = this.queue
    if (next) {
      this.queue.delete(next)
      next()
    } else this.free++
  }
}
