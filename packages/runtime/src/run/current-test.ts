import type { AsyncLocalStorage } from 'node:async_hooks'
import { isTest, type Member, type Test } from '@aftertaste/core/model'
import { builtin } from '../natives.ts'

const { AsyncLocalStorage: Storage } = builtin('node:async_hooks')

/** Knows which test or hook the calling code belongs to. Only what may overlap pays for tracking its async context. */
export class CurrentTest {
  /** Where the host is, as long as it runs one thing at a time. */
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

  /** For a concurrent test or group: whatever `work` starts belongs to it. */
  within<Result>(member: Member, work: () => Result): Result {
    this.storage ??= new Storage()
    return this.storage.run(member, work)
  }
}
