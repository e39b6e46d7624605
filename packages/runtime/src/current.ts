import { AsyncLocalStorage } from 'node:async_hooks'
import type { Test } from '@aftertaste/core/listing'

/** Knows which test the calling code belongs to. Only tests that may overlap pay for tracking their async context. */
export class Current {
  private readonly running = new Set<Test>()
  private storage: AsyncLocalStorage<Test> | undefined

  get test(): Test | undefined {
    const [only] = this.running.size === 1 ? this.running : []
    return this.storage?.getStore() ?? only
  }

  start(test: Test): void {
    this.running.add(test)
  }

  end(test: Test): void {
    this.running.delete(test)
  }

  /** For a concurrent test: whatever `work` starts belongs to it. */
  within<Result>(test: Test, work: () => Result): Result {
    this.storage ??= new AsyncLocalStorage()
    return this.storage.run(test, work)
  }
}
