import type { Scope } from '@aftertaste/core/model'
import type { CircusState, CircusTest } from './circus.ts'

interface GroupAttempt {
  readonly number: number
  readonly errorsBefore: number
}

/**
 * Follows the attempts of groups with `retry`. Jest records an error from an `afterAll` or from releasing a resource as
 * unhandled, and retries no group after such an error. So in every attempt but the last, the error is moved to a test
 * of the group.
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

  /**
   * Moves the attempt's unhandled errors to `bearer`, a test that ran in it, so they show even if Jest does not retry.
   */
  end(scope: Scope, bearer: CircusTest | undefined): void {
    const attempt = this.current.get(scope)
    if (!attempt || attempt.number > (scope.node.retry ?? 0)) return
    bearer?.errors.push(...this.errors.splice(attempt.errorsBefore))
  }

  /** Call after the last attempt. If an outer group is retried, this group counts its attempts from the start. */
  forget(scope: Scope): void {
    this.current.delete(scope)
  }
}
