import {
  isBareBlock,
  isInside,
  type Member,
  nameOfTest,
  type Place,
  type Scope,
  type Status,
  type Test,
} from '@aftertaste/core/model'
import { type Dependency, withDependantsOf } from '@aftertaste/core/plan'
import { stoppedFor } from '@aftertaste/core/protocol'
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
 * Follows one file while the host runs it, and holds each test back until its prerequisites have ended. A test is
 * "withheld" if it is selected but will not run, being blocked or skipped.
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
  /** Tests that have ended, but whose dependants must also wait for the scope's `afterAll`, which may yet fail them. */
  private readonly held = new Map<Scope, Test[]>()
  /** The tests that have started, and how they ended. */
  private readonly outcomes = new Map<Test, Outcome | undefined>()
  /** For each scope but a bare block, how many of its tests have ended or been withheld. */
  private readonly over = new Map<Scope, number>()
  /** Scopes that the host may retry, each with its tests and their dependants, whose results are not final yet. */
  private readonly attempts = new Map<Scope, ReadonlySet<Test>>()
  private readonly remotes = new Map<Dependency, Settlement>()
  /** The deferred clean-ups that the coordinator has yet to let go. */
  private readonly deferred: Set<Test>
  /** The tests that started in an attempt which has been rewound. */
  private readonly rewound = new Set<Test>()
  /** Set once `--bail` has stopped the run. */
  private stopCause: Place | undefined
  private graphTracker: Tracker

  /** `skips` are selected tests that cannot run, each with its reason. */
  constructor(plan: FilePlan, skips: ReadonlyMap<Test, string> = new Map()) {
    this.plan = plan
    this.skips = skips
    this.deferred = new Set(plan.deferred)
    this.stalls = new StallWatch(plan)
    this.showWaiting(plan.indexedFile.root)
    this.graphTracker = this.track()
    this.begin()
    const settle = (dependency: Dependency, settlement: Settlement): void => {
      this.remotes.set(dependency, settlement)
      this.graphTracker.settleRemote(dependency, settlement)
    }
    plan.otherFiles?.follow(settle, () => this.stop())
  }

  /** For `--bail`. From here on, only the clean-ups that are due start. */
  stop(): void {
    if (this.stopCause) return
    this.stopCause = stoppedFor(this.plan.indexedFile).cause as Place
    this.graphTracker.stop(this.stopCause)
  }

  /**
   * Waits until one of `tests` can start, opens `scope`, and resolves with that test. Resolves with `undefined` if all
   * are withheld, in which case no hook should run.
   */
  async enter(scope: Scope, tests: readonly Test[]): Promise<Test | undefined> {
    for (const test of tests) {
      await this.untilReadyOrWithheld(test, scope)
      if (this.graphTracker.withheld(test)) continue
      this.noteOpen(scope)
      return test
    }
    return undefined
  }

  noteOpen(scope: Scope): void {
    this.open.add(scope)
  }

  isOpen(scope: Scope): boolean {
    return this.open.has(scope)
  }

  hasTestsLeft(scope: Scope): boolean {
    return (this.over.get(scope) ?? 0) < this.plan.testsIn(scope).length
  }

  isReady(test: Test): boolean {
    return this.graphTracker.isReady(test) && !this.isFenced(test) && !this.deferred.has(test)
  }

  isOver(test: Test): boolean {
    return this.outcomeOf(test) !== undefined || this.withheld(test) !== undefined
  }

  outcomeOf(test: Test): Outcome | undefined {
    return this.outcomes.get(test)
  }

  withheld(test: Test): Withheld | undefined {
    return this.graphTracker.withheld(test)
  }

  /** Waits until `test` can start, or is known not to run. */
  async admit(test: Test): Promise<Withheld | undefined> {
    if (!this.isReady(test)) await this.untilReadyOrWithheld(test, test)
    const withheld = this.graphTracker.withheld(test)
    if (!withheld) this.start(test)
    return withheld
  }

  /** For a test that is ready. From here on, no failure blocks it. */
  start(test: Test): void {
    this.graphTracker.start(test)
    this.outcomes.set(test, undefined)
  }

  /** Call after the test's last retry. */
  end(test: Test, outcome: Outcome): void {
    if (this.isOver(test)) return
    this.outcomes.set(test, outcome)
    this.show(test, { state: 'done', outcome })
    this.graphTracker.start(test)
    this.countDown(test)
    if (outcome === 'failed') this.graphTracker.fail(test)
    let closing: Scope | undefined
    for (let scope: Scope | undefined = test.parent; scope; scope = scope.parent) {
      if (scope.node.hooks && this.isOpen(scope) && !this.hasTestsLeft(scope)) closing = scope
    }
    if (closing) append(this.held, closing, test)
    else this.graphTracker.end(test, outcome)
  }

  /**
   * Call after the scope's last hook. Tests that the host never started, as when a `beforeAll` throws, count as failed.
   */
  leave(scope: Scope, hookFailed: boolean): void {
    this.open.delete(scope)
    const tests = this.plan.testsIn(scope)
    if (this.hasTestsLeft(scope)) for (const test of tests) this.end(test, 'failed')
    for (const test of hookFailed ? tests.filter((each) => this.outcomeOf(each)) : []) {
      this.graphTracker.fail(test)
      this.publish(test)
    }
    for (const test of this.held.get(scope) ?? []) this.graphTracker.end(test, this.outcomeOf(test) as Outcome)
    this.held.delete(scope)
  }

  /** The host may run all of `scope` again. Until `confirm`, dependants outside the scope are not told its results. */
  attempt(scope: Scope): void {
    if (!this.attempts.has(scope)) this.attempts.set(scope, withDependantsOf(this.plan.graph, this.plan.testsIn(scope)))
  }

  /** The attempt at `scope` that has just ended was the last, so its results are passed on. */
  confirm(scope: Scope): void {
    const tests = this.attempts.get(scope) ?? []
    this.attempts.delete(scope)
    for (const test of tests) {
      const withheld = this.graphTracker.withheld(test)
      if (withheld && !isInside(test, scope)) this.show(test, withheldStatus(withheld))
      if (this.plan.selection.tests.has(test)) this.publish(test)
      this.wake(test)
    }
  }

  /**
   * Forgets how the tests of `scope` ended. A `Tracker` cannot undo, so all other results are replayed into a new one.
   */
  rewind(scope: Scope): void {
    const previous = this.graphTracker
    for (const test of this.plan.testsIn(scope)) if (this.outcomes.delete(test)) this.rewound.add(test)
    this.held.clear()
    this.showWaiting(scope)
    this.graphTracker = this.track()
    for (const test of this.rewound) this.graphTracker.startedBefore(test)
    for (const test of this.outcomes.keys()) this.graphTracker.start(test)
    this.begin()
    for (const [dependency, settlement] of this.remotes) this.graphTracker.settleRemote(dependency, settlement)
    for (const [test, outcome] of this.outcomes) {
      if (!outcome) continue
      this.countDown(test)
      if (previous.hasFailed(test)) this.graphTracker.fail(test)
      this.graphTracker.end(test, outcome)
    }
    if (this.stopCause) this.graphTracker.stop(this.stopCause)
  }

  /** Resolves once every dependency on another file has settled. Returns `undefined` if all have. */
  drain(): Promise<void> | undefined {
    const { otherFiles, indexedFile } = this.plan
    if (!otherFiles || this.unsettledDependencies.length === 0) return undefined
    const describe = (): string =>
      `The end of ${nameOfTest({ ...indexedFile, path: [] })} waits for ${labelsOf(this.unsettledDependencies)}.`
    return this.stalls.until(otherFiles.drained, { member: indexedFile.root, describe, isRemote: () => true })
  }

  show(test: Test, status: Status): void {
    this.plan.otherFiles?.show([test], () => status)
  }

  private track(): Tracker {
    this.over.clear()
    const listener: TrackerListener = {
      ready: (test) => this.wake(test),
      withheld: (test) => {
        this.countDown(test)
        if (!this.isFenced(test)) this.show(test, withheldStatus(this.graphTracker.withheld(test) as Withheld))
        this.wake(test)
      },
      settled: (test) => this.publish(test),
    }
    return new Tracker(this.plan.graph, this.plan.selection.tests, listener, this.plan.otherFiles?.dependencies)
  }

  private begin(): void {
    for (const [test, reason] of this.skips) this.graphTracker.skip(test, reason)
    this.graphTracker.begin()
  }

  private showWaiting(scope: Scope): void {
    const { otherFiles, graph, selection } = this.plan
    otherFiles?.show(this.plan.testsIn(scope), (test) => waitingStatus(graph, selection.tests, test))
  }

  private publish(test: Test): void {
    const { otherFiles } = this.plan
    const settlement = otherFiles && this.graphTracker.settlementOf(test)
    if (settlement && ![...this.attempts.values()].some((tests) => tests.has(test))) otherFiles.tell(test, settlement)
  }

  /** Whether `test` depends, from outside, on a scope that may yet be retried. */
  private isFenced(test: Test): boolean {
    return (
      this.attempts.size > 0 && [...this.attempts].some(([scope, tests]) => tests.has(test) && !isInside(test, scope))
    )
  }

  /** Waits until `test` is ready or withheld. `member` is the test itself, or the scope that would start with it. */
  private async untilReadyOrWithheld(test: Test, member: Member): Promise<void> {
    while (this.isFenced(test) || !(this.graphTracker.isReady(test) || this.graphTracker.withheld(test))) {
      await this.stalls.until(new Promise<void>((resolve) => append(this.waiters, test, resolve)), {
        member,
        describe: () => `${nameOfTest(test)} waits for ${this.awaitedBy(test) || 'its turn'}.`,
        isRemote: () => this.unsettledDependencies.length > 0,
      })
    }
    const { otherFiles } = this.plan
    if (!otherFiles || !this.deferred.has(test) || this.withheld(test)) return
    const describe = (): string => `${nameOfTest(test)} waits for the tests that depend on its set-up.`
    await this.stalls.until(otherFiles.mayCleanUp(test), { member, describe, isRemote: () => true })
    this.deferred.delete(test)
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
      .filter((other) => !this.graphTracker.settlementOf(other))
      .slice(0, MAX_NAMED)
    return [...tests.map((other) => nameOfTest(other, test)), labelsOf(dependencies)].filter(Boolean).join(', ')
  }

  private wake(test: Test): void {
    if (this.waiters.size === 0) return
    for (const resolve of this.waiters.get(test) ?? []) resolve()
    this.waiters.delete(test)
  }

  private countDown(test: Test): void {
    for (let scope: Scope | undefined = test.parent; scope; scope = scope.parent) {
      if (!isBareBlock(scope)) this.over.set(scope, (this.over.get(scope) ?? 0) + 1)
    }
  }
}

function labelsOf(dependencies: readonly Dependency[]): string {
  return dependencies.map(({ label }) => `the targets of ${label}`).join(', ')
}
