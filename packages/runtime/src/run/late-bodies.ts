import { nameOfTest, type Test } from '@aftertaste/core/model'
import { withDeadline } from '@aftertaste/core/util'
import { clearTimeout, setTimeout } from '../natives.ts'
import type { FilePlan } from '../plan/file-plan.ts'

/** The bodies of tests that go on running after the host has timed them out. */
export class LateBodies {
  private readonly plan: FilePlan
  private readonly pending = new Map<Test, { bodies: Set<Promise<unknown>>; timeout: number }>()

  constructor(plan: FilePlan) {
    this.plan = plan
  }

  /** Whether anything must wait for a late body of `test`: the test holds a lock, or may have a dependant. */
  matters(test: Test): boolean {
    const { graph, otherFiles, lockPlan } = this.plan
    return lockPlan.holders.has(test) || Boolean(otherFiles?.isAwaited) || graph.vertexOf(test).neededBy.length > 0
  }

  /** `body` is the promise of one attempt at `test`, and `timeout` is the test's timeout in milliseconds. */
  add(test: Test, body: Promise<unknown>, timeout: number): void {
    const { bodies = new Set<Promise<unknown>>() } = this.pending.get(test) ?? {}
    this.pending.set(test, { bodies: bodies.add(body), timeout })
    const forget = (): void => {
      bodies.delete(body)
      if (bodies.size === 0) this.pending.delete(test)
    }
    body.then(forget, forget)
  }

  /**
   * Resolves when the test's bodies have settled, or with a warning once its timeout has passed a second time. Returns
   * `undefined` if no body is running.
   */
  waitFor(test: Test): Promise<unknown> | undefined {
    const late = this.pending.get(test)
    if (!late) return undefined
    const giveUp = (): void => {
      const warning = `${nameOfTest(test)} timed out, and may still be running. What waited for it has gone on.`
      this.plan.note.warnings = [...(this.plan.note.warnings ?? []), warning]
    }
    return withDeadline<unknown>(Promise.allSettled(late.bodies), late.timeout, giveUp, { setTimeout, clearTimeout })
  }
}
