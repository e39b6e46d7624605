import type { Scope } from '@aftertaste/core/model'
import type { CircusState, CircusTest } from './circus.ts'

interface GroupAttempt {
  readonly number: number
  readonly errorsBefore: number
}

/**
 * Follows the attempts of groups with `retry`. Jest files what an `afterAll` or a release throws under no test, and runs
 * no group again after such an error. So in every attempt but the last, a test of the group takes the error.
 */
export class Attempts {
  private readonly errors: CircusState['unhandledErrors']
  private readonly current = new Map<Scope, GroupAttempt>()

  constructor(state: CircusState) {
    this.errors = state.unhandledErrors
  }

  start(scope: Scope): void {
    this.current.set(scope, { number: (this.current.get(scope)?.number ?? 0) + 1, errorsBefore: this.errors.length })
  }

  /** `bearer` is a test that has run in this attempt, so the errors are reported even if Jest makes no other. */
  end(scope: Scope, bearer: CircusTest | undefined): void {
    const attempt = this.current.get(scope)
    if (!attempt || attempt.number > (scope.node.retry ?? 0)) return
    bearer?.errors.push(...this.errors.splice(attempt.errorsBefore))
  }

  /** After the last attempt. A group around it may yet run again, and then this one starts afresh. */
  forget(scope: Scope): void {
    this.current.delete(scope)
  }
}
