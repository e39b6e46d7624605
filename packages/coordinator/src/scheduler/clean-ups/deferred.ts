import { testAt } from '@aftertaste/core/model'
import type { TestFileState } from '../../suite/test-file.ts'
import type { AwaitedTests } from './awaited-tests.ts'
import type { CleanUpWaits } from './waits.ts'

interface CleanUpRequest {
  readonly position: number
  readonly answered: Promise<null>
  answer(): void
  awaited?: AwaitedTests
}

/** The open files that have come to a deferred clean-up. Such a file runs nothing until it is released. */
export class DeferredCleanUps {
  private readonly requests = new Map<TestFileState, CleanUpRequest>()

  get files(): TestFileState[] {
    return [...this.requests.keys()]
  }

  has(testFile: TestFileState): boolean {
    return this.requests.has(testFile)
  }

  /** Resolves when the clean-up at `position` may start. A scope around it and the test itself may both ask. */
  ask(testFile: TestFileState, position: number): Promise<null> {
    const known = this.requests.get(testFile)
    if (known)
      return known.position === position ? known.answered : known.answered.then(() => this.ask(testFile, position))
    let answer = (): void => {}
    const answered = new Promise<null>((resolve) => {
      answer = () => resolve(null)
    })
    this.requests.set(testFile, { position, answered, answer })
    return answered
  }

  /** Whether the file's clean-up waits for nothing more. With `isFresh`, nothing that was worked out before counts. */
  isDue(testFile: TestFileState, waits: CleanUpWaits, isFresh: boolean): boolean {
    const request = this.requests.get(testFile) as CleanUpRequest
    const { knownTests } = testFile
    request.awaited ??= waits.awaitedBy(
      testFile,
      knownTests.cleanUpsWith(testAt(knownTests.indexedFile, request.position)),
    )
    if (isFresh) request.awaited.forget()
    return request.awaited.blocker === undefined
  }

  release(testFile: TestFileState): void {
    const request = this.requests.get(testFile)
    if (!request) return
    this.requests.delete(testFile)
    testFile.release(request.position)
    request.answer()
  }
}
