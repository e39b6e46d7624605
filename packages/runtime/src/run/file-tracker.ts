import {
  isInside,
  type Member,
  nameOfTest,
  type Scope,
  type Status,
  scopesAround,
  type Test,
} from '@aftertaste/core/model'
import { type Dependency, withDependantsOf } from '@aftertaste/core/plan'
import {
  type Outcome,
  type Settlement,
  Tracker,
  type TrackerListener,
  type Withheld,
  waitingStatus,
  withheldStatus,
} from '@aftertaste/core/schedule'
import { append } from '@aftertaste/core/util'
import type { FilePlan } from '../plan/file-plan.ts'
import { StallWatch } from './stall-watch.ts'

const MAX_NAMED = 5

/**
 * Follows one file while the host runs it, and holds each test back until its turn.
 *
 * No wait here can deadlock, as long as the host offers the tests in the plan's order: a test waits only for earlier
 * ones, a withheld test does not wait at all, and a result is held only for a scope that has nothing left to wait for.
 */
export class FileTracker {
  readonly stalls: StallWatch
  private readonly plan: FilePlan
  private readonly skips: ReadonlyMap<Test, string>
  private readonly waiters = new Map<Test, (() => void)[]>()
  private readonly open = new Set<Scope>()
  /** Results that count only once their scope's `afterAll` has ended. */
  private readonly held = new Map<Scope, Test[]>()
  /** The tests that have started, and how they ended. */
  private readonly outcomes = new Map<Test, Outcome | undefined>()
  /** For each scope, its tests that have neither ended nor been withheld. */
  private readonly left = new Map<Scope, number>()
  /** Scopes that the host may run again, each with the tests whose fate hangs on its last attempt. */
  private readonly attempts = new Map<Scope, ReadonlySet<Test>>()
  private readonly remotes = new Map<Dependency, Settlement>()
  private tracker: Tracker

  /** `skips` are selected tests that cannot run, each with its reason. */
  constructor(plan: FilePlan, skips: ReadonlyMap<Test, string> = new Map()) {
    this.plan = plan
    this.skips = skips
    this.stalls = new StallWatch(plan)
    this.showWaiting(plan.indexedFile.root)
    this.tracker = this.track()
    this.begin()
    plan.otherFiles?.follow((dependency, settlement) => {
      this.remotes.set(dependency, settlement)
      this.tracker.settleRemote(dependency, settlement)
    })
  }

  /** Waits until one of `tests` can start, and opens `scope`. `undefined` if none ever will, so no hook should run. */
  async enter(scope: Scope, tests: readonly Test[] = this.plan.testsIn(scope)): Promise<Test | undefined> {
    for (const test of tests) {
      await this.decision(test, scope)
      if (this.tracker.withheld(test)) continue
      this.open.add(scope)
      return test
    }
    return undefined
  }

  isOpen(scope: Scope): boolean {
    return this.open.has(scope)
  }

  hasTestsLeft(scope: Scope): boolean {
    return (this.left.get(scope) ?? 0) > 0
  }

  isReady(test: Test): boolean {
    return this.tracker.isReady(test) && !this.isFenced(test)
  }

  isOver(test: Test): boolean {
    return this.outcomeOf(test) !== undefined || this.withheld(test) !== undefined
  }

  outcomeOf(test: Test): Outcome | undefined {
    return this.outcomes.get(test)
  }

  withheld(test: Test): Withheld | undefined {
    return this.tracker.withheld(test)
  }

  /** Waits until `test` can start, or is known not to run. */
  async admit(test: Test): Promise<Withheld | undefined> {
    if (!this.isReady(test)) await this.decision(test, test)
    const withheld = this.tracker.withheld(test)
    if (withheld) return withheld
    this.tracker.start(test)
    this.outcomes.set(test, undefined)
    return undefined
  }

  /** After the last retry. */
  end(test: Test, outcome: Outcome): void {
    if (this.isOver(test)) return
    this.outcomes.set(test, outcome)
    this.show(test, { state: 'done', outcome })
    this.tracker.start(test)
    this.countDown(test)
    if (outcome === 'failed') this.tracker.fail(test)
    const isClosing = (scope: Scope): boolean =>
      Boolean(scope.node.hooks) && this.isOpen(scope) && !this.hasTestsLeft(scope)
    const closing = scopesAround(test).findLast(isClosing)
    if (closing) append(this.held, closing, test)
    else this.tracker.end(test, outcome)
  }

  /** After the scope's last hook. Tests that the host passed over, as it does when a `beforeAll` throws, have failed. */
  leave(scope: Scope, hookFailed: boolean): void {
    this.open.delete(scope)
    const tests = this.plan.testsIn(scope)
    if (this.hasTestsLeft(scope)) for (const test of tests) this.end(test, 'failed')
    for (const test of hookFailed ? tests.filter((each) => this.outcomeOf(each)) : []) {
      this.tracker.fail(test)
      this.publish(test)
    }
    for (const test of this.held.get(scope) ?? []) this.tracker.end(test, this.outcomeOf(test) as Outcome)
    this.held.delete(scope)
  }

  /** The host may run all of `scope` again. Until `confirm`, what waits for it from outside learns nothing. */
  attempt(scope: Scope): void {
    if (!this.attempts.has(scope)) this.attempts.set(scope, withDependantsOf(this.plan.graph, this.plan.testsIn(scope)))
  }

  confirm(scope: Scope): void {
    const tests = this.attempts.get(scope) ?? []
    this.attempts.delete(scope)
    for (const test of tests) {
      const withheld = this.tracker.withheld(test)
      if (withheld && !isInside(test, scope)) this.show(test, withheldStatus(withheld))
      if (this.plan.selection.tests.has(test)) this.publish(test)
      this.wake(test)
    }
  }

  /** Forgets how the tests of `scope` ended. The tracker cannot go back, so a new one is told all the rest. */
  rewind(scope: Scope): void {
    const previous = this.tracker
    for (const test of this.plan.testsIn(scope)) this.outcomes.delete(test)
    this.held.clear()
    this.showWaiting(scope)
    this.tracker = this.track()
    for (const test of this.outcomes.keys()) this.tracker.start(test)
    this.begin()
    for (const [dependency, settlement] of this.remotes) this.tracker.settleRemote(dependency, settlement)
    for (const [test, outcome] of this.outcomes) {
      if (!outcome) continue
      this.countDown(test)
      if (previous.hasFailed(test)) this.tracker.fail(test)
      this.tracker.end(test, outcome)
    }
  }

  /** Resolves once every dependency on another file has been told. */
  async drain(): Promise<void> {
    const { otherFiles, indexedFile } = this.plan
    if (!otherFiles || this.unsettledDependencies.length === 0) return
    const describe = (): string =>
      `The end of ${nameOfTest({ ...indexedFile, path: [] })} waits for ${labelsOf(this.unsettledDependencies)}.`
    await this.stalls.until(otherFiles.drained, { member: indexedFile.root, describe, isRemote: () => true })
  }

  show(test: Test, status: Status): void {
    this.plan.otherFiles?.show([test], () => status)
  }

  private track(): Tracker {
    for (const scope of this.plan.indexedFile.scopes) this.left.set(scope, this.plan.testsIn(scope).length)
    const listener: TrackerListener = {
      ready: (test) => this.wake(test),
      withheld: (test) => {
        this.countDown(test)
        if (!this.isFenced(test)) this.show(test, withheldStatus(this.tracker.withheld(test) as Withheld))
        this.wake(test)
      },
      settled: (test) => this.publish(test),
    }
    return new Tracker(this.plan.graph, this.plan.selection.tests, listener, this.plan.otherFiles?.dependencies)
  }

  private begin(): void {
    for (const [test, reason] of this.skips) this.tracker.skip(test, reason)
    this.tracker.begin()
  }

  private showWaiting(scope: Scope): void {
    const { otherFiles, graph, selection } = this.plan
    otherFiles?.show(this.plan.testsIn(scope), (test) => waitingStatus(graph, selection.tests, test))
  }

  private publish(test: Test): void {
    const { otherFiles } = this.plan
    const settlement = otherFiles && this.tracker.settlementOf(test)
    if (settlement && ![...this.attempts.values()].some((tests) => tests.has(test))) otherFiles.tell(test, settlement)
  }

  private isFenced(test: Test): boolean {
    return (
      this.attempts.size > 0 && [...this.attempts].some(([scope, tests]) => tests.has(test) && !isInside(test, scope))
    )
  }

  /** `member` is the test itself, or the scope that would start with it. */
  private async decision(test: Test, member: Member): Promise<void> {
    while (this.isFenced(test) || !(this.tracker.isReady(test) || this.tracker.withheld(test))) {
      await this.stalls.until(new Promise<void>((resolve) => append(this.waiters, test, resolve)), {
        member,
        describe: () => `${nameOfTest(test)} waits for ${this.awaitedBy(test) || 'its turn'}.`,
        isRemote: () => this.unsettledDependencies.length > 0,
      })
    }
  }

  private get unsettledDependencies(): Dependency[] {
    return this.plan.otherFiles?.dependencies.filter((dependency) => !this.remotes.has(dependency)) ?? []
  }

  private awaitedBy(test: Test): string {
    const joins = this.plan.graph.vertexOf(test).needs.map(({ prerequisite }) => prerequisite)
    const dependencies = joins.flatMap(({ dependency }) =>
      dependency?.fileMatcher && !this.remotes.has(dependency) ? dependency : [],
    )
    const tests = joins
      .flatMap(({ needs }) => needs.flatMap(({ prerequisite }) => prerequisite.test ?? []))
      .filter((other) => !this.tracker.settlementOf(other))
      .slice(0, MAX_NAMED)
    return [...tests.map((other) => nameOfTest(other, test)), labelsOf(dependencies)].filter(Boolean).join(', ')
  }

  private wake(test: Test): void {
    for (const resolve of this.waiters.get(test) ?? []) resolve()
    this.waiters.delete(test)
  }

  private countDown(test: Test): void {
    for (const scope of scopesAround(test)) this.left.set(scope, (this.left.get(scope) as number) - 1)
  }
}

function labelsOf(dependencies: readonly Dependency[]): string {
  return dependencies.map(({ label }) => `the targets of ${label}`).join(', ')
}
