import type { TestNote } from '@aftertaste/core/briefing'
import type { Link } from '@aftertaste/core/graph'
import { isInside, type Scope, scopesAround, type Test } from '@aftertaste/core/listing'
import { append } from '@aftertaste/core/multimap'
import { type Status, waitingStatus, withheldStatus } from '@aftertaste/core/status'
import { type Outcome, type Settlement, Tracker, type TrackerListener, type Withheld } from '@aftertaste/core/tracker'
import type { Running } from './bridge.ts'
import { Current } from './current.ts'
import type { FilePlan } from './file-plan.ts'

/**
 * Follows one file while the host runs it, and holds each test back until its turn.
 *
 * No wait here can deadlock, as long as the host offers the tests in the plan's order: a test waits only for earlier
 * ones, a withheld test does not wait at all, and a result is held only for a scope that has nothing left to wait for.
 */
export class Progress implements Running {
  readonly current: Current = new Current()
  private readonly plan: FilePlan
  private readonly waiters = new Map<Test, (() => void)[]>()
  private readonly open = new Set<Scope>()
  /** Results that count only once their scope's `afterAll` has ended. */
  private readonly held = new Map<Scope, Test[]>()
  private readonly outcomes = new Map<Test, Outcome>()
  /** For each scope, its tests that have neither ended nor been withheld. */
  private readonly left = new Map<Scope, number>()
  /** Scopes that the host may run again, whose results other files must not hear of yet. */
  private readonly provisional = new Set<Scope>()
  private readonly remotes = new Map<Link, Settlement>()
  private tracker: Tracker

  constructor(plan: FilePlan) {
    this.plan = plan
    this.tracker = this.track()
    this.showWaiting(plan.listing.root)
    this.tracker.begin()
    plan.outside?.follow((link, settlement) => {
      this.remotes.set(link, settlement)
      this.tracker.settleRemote(link, settlement)
    })
  }

  /** Waits until one of `tests` can start, and opens `scope`. False if none ever will, so that no hook should run. */
  async enter(scope: Scope, tests: readonly Test[] = this.plan.testsIn(scope)): Promise<boolean> {
    for (const test of tests) {
      await this.decision(test)
      if (this.tracker.withheld(test)) continue
      this.open.add(scope)
      return true
    }
    return false
  }

  isOpen(scope: Scope): boolean {
    return this.open.has(scope)
  }

  hasTestsLeft(scope: Scope): boolean {
    return (this.left.get(scope) ?? 0) > 0
  }

  /** Waits until `test` can start, or is known not to run. */
  async admit(test: Test): Promise<Withheld | undefined> {
    await this.decision(test)
    const withheld = this.tracker.withheld(test)
    if (withheld) return withheld
    this.tracker.start(test)
    this.current.start(test)
    this.show(test, { state: 'running' })
    return undefined
  }

  /** After the last retry. */
  end(test: Test, outcome: Outcome): void {
    if (this.outcomes.has(test) || this.tracker.withheld(test)) return
    this.outcomes.set(test, outcome)
    this.current.end(test)
    this.show(test, { state: 'done', outcome })
    this.tracker.start(test)
    this.countDown(test)
    if (outcome === 'failed') this.tracker.fail(test)
    const closing = scopesAround(test).findLast(
      (scope) => scope.node.hooks && this.isOpen(scope) && !this.hasTestsLeft(scope),
    )
    if (!closing) this.tracker.end(test, outcome)
    else append(this.held, closing, test)
  }

  /** After the scope's last hook. Tests that the host passed over, as it does when a `beforeAll` throws, have failed. */
  leave(scope: Scope, hookFailed: boolean): void {
    this.open.delete(scope)
    const tests = this.plan.testsIn(scope)
    if (this.hasTestsLeft(scope)) for (const test of tests) this.end(test, 'failed')
    for (const test of hookFailed ? tests.filter((each) => this.outcomes.has(each)) : []) {
      this.tracker.fail(test)
      this.publish(test)
    }
    for (const test of this.held.get(scope) ?? []) this.tracker.end(test, this.outcomes.get(test) as Outcome)
    this.held.delete(scope)
  }

  /** The host may run all of `scope` again, until `confirm`. */
  attempt(scope: Scope): void {
    this.provisional.add(scope)
  }

  confirm(scope: Scope): void {
    this.provisional.delete(scope)
    for (const test of this.plan.testsIn(scope)) this.publish(test)
  }

  /** Forgets how the tests of `scope` ended, because the host is about to run them all again. */
  rewind(scope: Scope): void {
    this.showWaiting(scope)
    const previous = this.tracker
    const kept = [...this.outcomes.keys()].filter((test) => !isInside(test, scope))
    for (const test of this.plan.testsIn(scope)) this.outcomes.delete(test)
    for (const [other, tests] of this.held)
      this.held.set(
        other,
        tests.filter((test) => !isInside(test, scope)),
      )
    this.tracker = this.track()
    for (const test of kept) this.tracker.start(test)
    this.tracker.begin()
    for (const [link, settlement] of this.remotes) this.tracker.settleRemote(link, settlement)
    for (const test of kept) {
      this.countDown(test)
      if (previous.hasFailed(test)) this.tracker.fail(test)
      this.tracker.end(test, this.outcomes.get(test) as Outcome)
    }
  }

  reportProgress(text: string, fraction: number | undefined): void {
    const { test } = this.current
    if (test && !this.outcomes.has(test)) this.show(test, { state: 'running', progress: { text, fraction } })
  }

  noteOf(test: Test): TestNote | undefined {
    const { reason, cause } = this.tracker.withheld(test) ?? {}
    const pulledIn = this.plan.selection.pulledIn.has(test)
    if (!reason && !pulledIn) return undefined
    return { ...(reason && { reason }), ...(cause && { blockedBy: cause }), ...(pulledIn && { pulledIn }) }
  }

  private track(): Tracker {
    for (const scope of this.plan.listing.scopes) this.left.set(scope, this.plan.testsIn(scope).length)
    const listener: TrackerListener = {
      ready: (test) => this.wake(test),
      withheld: (test) => {
        this.countDown(test)
        this.show(test, withheldStatus(this.tracker.withheld(test) as Withheld))
        this.wake(test)
      },
      settled: (test) => this.publish(test),
    }
    return new Tracker(this.plan.graph, this.plan.selection.tests, listener, this.plan.outside?.links)
  }

  private show(test: Test, status: Status): void {
    this.plan.outside?.show([test], () => status)
  }

  private showWaiting(scope: Scope): void {
    const { outside, graph, selection } = this.plan
    outside?.show(this.plan.testsIn(scope), (test) => waitingStatus(graph, selection.tests, test))
  }

  private publish(test: Test): void {
    const { outside } = this.plan
    const settlement = outside && this.tracker.settlementOf(test)
    if (settlement && ![...this.provisional].some((scope) => isInside(test, scope))) outside.tell(test, settlement)
  }

  private decision(test: Test): Promise<void> | undefined {
    if (this.tracker.isReady(test) || this.tracker.withheld(test)) return undefined
    return new Promise((resolve) => append(this.waiters, test, resolve))
  }

  private wake(test: Test): void {
    for (const resolve of this.waiters.get(test) ?? []) resolve()
    this.waiters.delete(test)
  }

  private countDown(test: Test): void {
    for (const scope of scopesAround(test)) this.left.set(scope, (this.left.get(scope) as number) - 1)
  }
}
