import type { AsyncLocalStorage } from 'node:async_hooks'
import { isTest, type Member, type Test } from '@aftertaste/core/model'
import { builtin } from '../natives.ts'

const { AsyncLocalStorage: Storage } = builtin('node:async_hooks')

/**
 * Knows which test or hook the calling code belongs to. Async context is costly, so it is tracked only for concurrent
 * tests and groups.
 */
export class CurrentTest {
  /** The test or scope that the host is running. It is reliable only while the host runs one thing at a time. */
  serial: Member | undefined
  private storage: AsyncLocalStorage<Member> | undefined

  /** A test, or the scope whose `beforeAll` or `afterAll` is running. */
  get member(): Member | undefined {
    return this.storage?.getStore() ?? this.serial
  }

  get test(): Test | undefined {
    const { member } = this
    return member && isTest(member) ? member : undefined
  }

  /** Runs `work` for a concurrent test or group, so that all the async work that it starts belongs to `member`. */
  within<Result>(member: Member, work: () => Result): Result {
    this.storage ??= new Storage()
    return this.storage.run(member, work)
  }
}
