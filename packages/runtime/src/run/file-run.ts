import {
  isInside,
  type Member,
  type OptionValue,
  type Scope,
  type Selector,
  scopeAround,
  scopesAround,
  type Test,
} from '@aftertaste/core/model'
import type { TestNote } from '@aftertaste/core/protocol'
import type { Outcome, Withheld } from '@aftertaste/core/schedule'
import type { Cell, Running } from '../collect/bridge.ts'
import { extrasOf } from '../collect/extras.ts'
import type { FilePlan } from '../plan/file-plan.ts'
import type { Loan, Terminal } from '../terminal/types.ts'
import { CurrentTest } from './current-test.ts'
import { andThen, type Eventually } from './eventually.ts'
import { FileTracker } from './file-tracker.ts'
import { LateBodies } from './late-bodies.ts'
import { Locks } from './locks.ts'
import { optionAt } from './options.ts'
import { acquireResource, releaseResource } from './resources.ts'
import { StepValues } from './step-values.ts'

/** What the adapter must do with a test: run it, skip it (`withheld`), or fail it. */
export type Admission =
  | { readonly type: 'run' }
  | ({ readonly type: 'withheld' } & Withheld)
  /** A lock, a resource or the terminal could not be had, or the wait stalled. The test fails with `error`, unrun. */
  | { readonly type: 'fail'; readonly error: unknown }

/** Sets of tests, each of which waits for the set before it. */
export type Turns = readonly (readonly Test[])[]

const NO_TERMINAL = 'it needs a terminal, and the run has none'

/**
 * What an adapter calls as its host runs a file. A test waits for its prerequisites, then locks, then its turn to run
 * alone, then resources, then the terminal. Nothing later in that list is held while waiting for something earlier.
 */
export class FileRun implements Running {
  readonly tracker: FileTracker
  readonly current: CurrentTest = new CurrentTest()
  readonly lateBodies: LateBodies
  private readonly plan: FilePlan
  private readonly locks: Locks
  private readonly values: StepValues
  private readonly terminalBlocks: readonly Scope[]
  private readonly loans = new Map<Test, Loan>()
  /** The holders of locks that have been let start. */
  private readonly holders = new Set<Test>()
  /** Scopes whose locks or resource could not be had. */
  private readonly failures = new Map<Member, { error: unknown }>()

  /** `turns` are for a host that must open several groups at once to interleave their tests. */
  constructor(plan: FilePlan, turns: readonly Turns[] = []) {
    for (const steps of turns) plan.graph.addChain(steps)
    this.terminalBlocks = plan.indexedFile.scopes.filter((scope) => extrasOf(scope).terminal)
    const required = this.terminalBlocks.filter((block) => extrasOf(block).terminal?.required)
    const skipped = plan.workerConfig.interactive ? [] : required.flatMap((block) => plan.testsIn(block))
    this.plan = plan
    this.tracker = new FileTracker(plan, new Map(skipped.map((test) => [test, NO_TERMINAL])))
    this.lateBodies = new LateBodies(plan)
    this.locks = new Locks(plan, this.tracker)
    this.values = new StepValues(plan, this.tracker)
  }

  /**
   * Call before the `beforeAll` hooks of a scope. If the host runs the scope in parts, `tests` are those of this part.
   * Resolves with whether the scope's hooks should run.
   */
  enter(scope: Scope, tests: readonly Test[] = this.plan.testsIn(scope)): Eventually<boolean> {
    this.tracker.stalls.opened(scope)
    const isReady = tests[0] !== undefined && this.tracker.isReady(tests[0])
    if (!isReady || this.locks.covers(scope) || extrasOf(scope).resource) return this.waitToEnter(scope, tests)
    this.tracker.noteOpen(scope)
    this.current.serial = scope
    return !this.failureAround(scope)
  }

  /** Call before each attempt at a test. Resolves once the test has all that it waits for, or is known not to run. */
  admit(test: Test): Eventually<Admission> {
    this.tracker.stalls.opened(test)
    if (this.plan.workerConfig.experiment?.meets) return this.meetOtherFiles().then(() => this.waitToAdmit(test))
    const mayWait = !this.tracker.isReady(test) || this.locks.covers(test) || this.usesTerminal(test)
    if (mayWait || this.failureAround(test)) return this.waitToAdmit(test)
    this.tracker.start(test)
    return this.begin(test)
  }

  /** Call after a test's last attempt, and also for a test that was withheld. */
  end(test: Test, outcome: Outcome): Eventually<void> {
    const givenBack = andThen(this.lateBodies.waitFor(test), () => this.loans.get(test)?.end())
    return andThen(givenBack, () => this.conclude(test, outcome))
  }

  /** The host has left a scope that it will enter again for its other tests. */
  pause(scope: Scope): void {
    this.tracker.stalls.closed(scope)
  }

  /** Call after a scope's last hook. Resolves with the errors that must fail the file, as from releasing a resource. */
  leave(scope: Scope, hookFailed: boolean): Eventually<unknown[]> {
    const released = errorsOf(extrasOf(scope).resource && releaseResource(scope))
    return andThen(released, (errors) => {
      this.failures.delete(scope)
      this.tracker.leave(scope, hookFailed || errors.length > 0)
      this.moveOn(scope)
      return scope.parent || scope.node.retry ? errors : andThen(this.drain(), (later) => [...errors, ...later])
    })
  }

  /**
   * A blocked test settles only when all its prerequisites have, and other files may be waiting for that test. So the file
   * stays open until its own dependencies on other files have settled. `leave` sees to that, unless the file is retried:
   * then call this after its last attempt.
   */
  drain(): Eventually<unknown[]> {
    return errorsOf(this.tracker.drain())
  }

  /** The host is about to run all of `scope` again. */
  rewind(scope: Scope): void {
    this.tracker.rewind(scope)
    this.locks.rewind()
  }

  noteOf(test: Test): TestNote | undefined {
    const { reason, cause } = this.tracker.withheld(test) ?? {}
    const { selection, graph, lockPlan } = this.plan
    const pulledIn = selection.pulledIn.has(test)
    const cleanUp = graph.cleanUps.has(test) && selection.tests.has(test)
    const held = this.holders.has(test) && lockPlan.holders.get(test)
    if (!reason && !pulledIn && !cleanUp && !held) return undefined
    return {
      ...(reason && { reason }),
      ...(cause && { blockedBy: cause }),
      ...(pulledIn && { pulledIn }),
      ...(cleanUp && { cleanUp }),
      ...held,
    }
  }

  /** The host has counted as many failures as `--bail` allows. Call it in place of the host's own way to stop. */
  bail(): void {
    this.plan.otherFiles?.bail()
    this.tracker.stop()
  }

  lockSlots(): ReadonlyMap<string, number | null> {
    return this.locks.slotsOf(this.current.member)
  }

  reportProgress(text: string, fraction: number | undefined): void {
    const { test } = this.current
    if (test && !this.tracker.isOver(test)) this.tracker.show(test, { state: 'running', progress: { text, fraction } })
  }

  option(name: string): OptionValue | undefined {
    return optionAt(this.current.member, name)
  }

  objectionToStep(id: number): string | undefined {
    return this.values.objection(id, this.current.test)
  }

  cell(): Cell | undefined {
    const { test } = this.current
    return test && extrasOf(test).cell
  }

  stepValue(selector: Selector): Promise<unknown> {
    return this.values.valueOf(selector, this.current.test)
  }

  terminal(): Terminal | undefined {
    const { test } = this.current
    return test && this.loans.get(test)?.terminal
  }

  private async waitToEnter(scope: Scope, tests: readonly Test[]): Promise<boolean> {
    const wasOpen = this.tracker.isOpen(scope)
    let first: Test | undefined
    // `--bail` can withhold a test that was ready when the scope around this one took its locks.
    if (tests[0] && this.tracker.withheld(tests[0])) this.locks.review(scope)
    try {
      first = await this.tracker.enter(scope, tests)
      await (first ? this.locks.take(scope, first) : this.locks.takeToClose(scope))
      this.current.serial = scope
      if (first && !wasOpen && !this.failureAround(scope)) await acquireResource(this.plan, scope)
    } catch (error) {
      this.failures.set(scope, { error })
    }
    return (first !== undefined || wasOpen) && !this.failureAround(scope)
  }

  private async waitToAdmit(test: Test): Promise<Admission> {
    let withheld: Withheld | undefined
    try {
      withheld = await this.tracker.admit(test)
      await (withheld ? this.locks.takeToClose(test) : this.locks.take(test, test))
      if (!withheld && this.locks.covers(test)) this.holders.add(test)
      const failure = this.failureAround(test)
      if (!withheld && failure) return { type: 'fail', ...failure }
      if (!withheld && this.usesTerminal(test)) await this.borrowTerminal(test)
    } catch (error) {
      if (!withheld) return { type: 'fail', error }
    }
    return withheld ? { type: 'withheld', ...withheld } : this.begin(test)
  }

  private async meetOtherFiles(): Promise<void> {
    // Without the coordinator there is nobody to meet, and the tracker reports the loss.
    await (await this.plan.connect()).ask('meet').catch(() => {})
  }

  private begin(test: Test): Admission {
    this.current.serial = test
    this.tracker.show(test, { state: 'running' })
    return { type: 'run' }
  }

  private conclude(test: Test, outcome: Outcome): void {
    this.loans.delete(test)
    if (outcome === 'passed') this.values.share(test)
    this.tracker.end(test, outcome)
    this.moveOn(test)
  }

  private usesTerminal(test: Test): boolean {
    return this.terminalBlocks.some((block) => isInside(test, block))
  }

  private async borrowTerminal(test: Test): Promise<void> {
    // What an earlier attempt left running must not read the keys of this one.
    await this.loans.get(test)?.end()
    this.loans.delete(test)
    const { borrow } = await import('../terminal/borrow.ts')
    this.loans.set(test, await borrow(this.plan.workerConfig.interactive ? await this.plan.connect() : undefined))
  }

  private failureAround(member: Member): { error: unknown } | undefined {
    if (this.failures.size === 0) return undefined
    return [member, ...scopesAround(member)].map((each) => this.failures.get(each)).find(Boolean)
  }

  private moveOn(member: Member): void {
    this.tracker.stalls.closed(member)
    this.current.serial = scopeAround(member, (scope) => this.tracker.isOpen(scope))
    this.locks.done(member)
  }
}

/** What `work` rejects with, as a list of one or none. */
function errorsOf(work: Promise<void> | undefined): Eventually<unknown[]> {
  return (
    work?.then(
      () => [],
      (error: unknown) => [error],
    ) ?? []
  )
}
