import type { Scope, Test } from '@aftertaste/core/model'
import type { FilePlan } from '@aftertaste/runtime/plan/file-plan'
import { andThen, type Eventually } from '@aftertaste/runtime/run/eventually'
import { type Admission, FileRun } from '@aftertaste/runtime/run/file-run'
import type { FileTracker } from '@aftertaste/runtime/run/file-tracker'
import { Slots } from '@aftertaste/runtime/run/slots'
import { Attempts } from './attempts.ts'
import { LentHooks } from './block-hooks.ts'
import { followBody } from './bodies.ts'
import {
  type CircusBlock,
  type CircusEvent,
  type CircusHook,
  type CircusState,
  type CircusTest,
  type Environment,
  isOnce,
} from './circus.ts'
import type { JestTree } from './host-tree.ts'
import type { Lanes } from './lanes.ts'
import { type Fragment, JestLayout } from './layout.ts'
import { Retries } from './retries.ts'
import { applySettings } from './settings.ts'

/** Runs one file to its plan, from inside Jest's own loop: Jest awaits each event before it goes on. */
export class JestExecution {
  readonly file: FileRun
  private readonly tracker: FileTracker
  private readonly hostTree: JestTree
  private readonly plan: FilePlan
  private readonly state: CircusState
  private readonly layout: JestLayout
  private readonly retries: Retries
  private readonly attempts: Attempts
  private readonly blockHooks: LentHooks
  private readonly slots: Slots
  private readonly lanes: Lanes | undefined
  /** The `afterAll` hooks of fragments. Each runs only if its scope has no test left. */
  private readonly closers = new Map<CircusHook, Scope>()
  /** The tests that hold a concurrency slot, or have been lent the hooks of their blocks. */
  private readonly admitted = new Set<CircusTest>()
  private readonly setUpErrors = new Map<Scope, unknown[]>()
  private readonly tearDownFailed = new Set<Scope>()
  /** A group that is retried whole has just ended an attempt. The next event tells whether it was the last. */
  private attempted: Scope | undefined

  /** `lanes` is given if the file has concurrent tests, and Jest would start them too early. */
  constructor(
    hostTree: JestTree,
    plan: FilePlan,
    state: CircusState,
    environment: Environment,
    lanes: Lanes | undefined,
  ) {
    this.hostTree = hostTree
    this.plan = plan
    this.state = state
    applySettings(hostTree, plan, state)
    this.lanes = lanes
    this.retries = new Retries(environment.global)
    this.layout = new JestLayout(hostTree, plan, state, this.retries, lanes !== undefined)
    this.file = new FileRun(plan)
    this.tracker = this.file.tracker
    this.attempts = new Attempts(state)
    this.blockHooks = new LentHooks(hostTree)
    const { maxConcurrency } = state
    this.slots = new Slots(() => maxConcurrency)
    state.maxConcurrency = Number.POSITIVE_INFINITY
    for (const test of plan.selection.tests) followBody(this.file, test, hostTree.caseOf(test), state)
    lanes?.hide(this.layout.forLanes)
  }

  handle(event: CircusEvent): Eventually<void> {
    if (this.attempted && event.name !== 'describe_retry') this.confirm(this.attempted)
    this.attempted = undefined
    switch (event.name) {
      case 'run_describe_start':
        return this.enter(event.describeBlock)
      case 'run_describe_finish':
        return this.leave(event.describeBlock)
      case 'describe_retry':
        return this.rewind(this.scopeOf(event.describeBlock))
      case 'hook_start': {
        const scope = this.closers.get(event.hook)
        if (scope && this.tracker.hasTestsLeft(scope)) event.hook.fn = () => {}
        return
      }
      case 'hook_failure':
        return this.noteFailure(event)
      case 'test_start':
        return this.start(event.test)
      case 'test_done':
        return this.end(event.test)
      case 'test_skip':
      case 'test_todo':
        return this.skip(event.test)
      case 'run_finish':
        return this.finish()
    }
  }

  /** `event` as the user's environment should see it: with the groups as declared, each started and finished once. */
  translate(event: CircusEvent): CircusEvent | undefined {
    const block = 'describeBlock' in event ? event.describeBlock : undefined
    if (!block) return event
    const role = this.layout.roles.get(block)
    if (!role || !block.parent) return event
    const home = { ...event, describeBlock: block.parent } as CircusEvent
    if (event.name !== 'run_describe_start' && event.name !== 'run_describe_finish') return home
    if (role.kind !== 'fragment' || role.scope.node.kind !== 'group') return undefined
    return (event.name === 'run_describe_start' ? role.first : role.last) ? home : undefined
  }

  private enter(block: CircusBlock): Eventually<void> {
    const role = this.layout.roles.get(block)
    this.retries.enter(block, this.state, role?.kind === 'batch' && role.touched)
    if (role?.kind === 'batch' && role.isForLanes) return this.lanes?.run(role.circusTests.splice(0))
    const scope = this.scopeOf(block)
    if (!scope) return
    if (this.state.describeRetryOptions?.has(block)) this.tracker.attempt(scope)
    if (scope.node.retry) this.attempts.start(scope)
    const wasOpen = this.tracker.isOpen(scope)
    const fragment = role?.kind === 'fragment' ? role : undefined
    return andThen(this.file.enter(scope, fragment?.tests), (isOpen) => {
      if (fragment) this.prepare(block, fragment, ({ type }) => isOpen && (type === 'afterAll' || !wasOpen))
    })
  }

  /** Gives a fragment those of its scope's hooks that are due, and the errors of an earlier fragment's `beforeAll`. */
  private prepare(block: CircusBlock, { scope, tests, hooks }: Fragment, isDue: (hook: CircusHook) => boolean): void {
    const due = hooks.filter(isDue).map((hook) => ({ ...hook }))
    block.hooks = [...block.hooks.filter((hook) => !isOnce(hook)), ...due]
    for (const hook of due) if (hook.type === 'afterAll') this.closers.set(hook, scope)
    const errors = this.setUpErrors.get(scope)
    if (errors) for (const test of tests) this.hostTree.caseOf(test).errors.push(...errors)
  }

  private leave(block: CircusBlock): Eventually<void> {
    this.retries.leave()
    const scope = this.scopeOf(block)
    if (!scope) return
    if (this.layout.roles.has(block) && this.tracker.hasTestsLeft(scope)) return this.file.pause(scope)
    if (this.state.describeRetryOptions?.has(block)) this.attempted = scope
    this.setUpErrors.delete(scope)
    return andThen(this.file.leave(scope, this.tearDownFailed.delete(scope)), (errors) => {
      this.state.unhandledErrors.push(...errors)
      if (!scope.node.retry) return
      const last = this.plan.testsIn(scope).findLast((test) => this.tracker.outcomeOf(test))
      this.attempts.end(scope, last && this.hostTree.caseOf(last))
    })
  }

  private finish(): Eventually<void> {
    this.layout.restore()
    if (!this.plan.indexedFile.root.node.retry) return
    return andThen(this.file.drain(), (errors) => void this.state.unhandledErrors.push(...errors))
  }

  private confirm(scope: Scope): void {
    this.attempts.forget(scope)
    this.tracker.confirm(scope)
  }

  private rewind(scope: Scope | undefined): void {
    if (!scope) return
    for (const test of this.plan.testsIn(scope)) this.hostTree.caseOf(test).mode = undefined
    this.file.rewind(scope)
  }

  private noteFailure({ hook, describeBlock, error }: CircusEvent & { name: 'hook_failure' }): void {
    const scope = describeBlock && this.scopeOf(describeBlock)
    if (scope && hook.type === 'afterAll') this.tearDownFailed.add(scope)
    if (scope && hook.type === 'beforeAll') this.setUpErrors.set(scope, [...(this.setUpErrors.get(scope) ?? []), error])
  }

  private start(circusTest: CircusTest): Eventually<void> {
    this.lanes?.started(circusTest)
    const test = this.selected(circusTest)
    if (!test) return this.retries.start(circusTest)
    return andThen(this.file.admit(test), (admission) => this.obey(admission, test, circusTest))
  }

  private obey(admission: Admission, test: Test, circusTest: CircusTest): Eventually<void> {
    if (admission.type === 'fail') circusTest.errors.push(admission.error)
    this.retries.start(circusTest)
    if (admission.type === 'withheld') {
      // Errors from a `beforeAll` would make Jest retry a test that it skips.
      Object.assign(circusTest, { mode: 'skip', errors: [] })
      return
    }
    return andThen(circusTest.concurrent ? this.slots.take() : this.blockHooks.lend(test), () => {
      this.admitted.add(circusTest)
      circusTest.startedAt = Date.now()
    })
  }

  private end(circusTest: CircusTest): Eventually<void> {
    const test = this.selected(circusTest)
    if (!test) return
    this.giveBack(circusTest)
    if (this.retries.isLast(circusTest)) return this.file.end(test, circusTest.errors.length > 0 ? 'failed' : 'passed')
  }

  /** The test is withheld, or the project's environment has skipped it. */
  private skip(circusTest: CircusTest): Eventually<void> {
    const test = this.selected(circusTest)
    if (!test) return
    this.giveBack(circusTest)
    this.retries.forget(circusTest)
    return this.file.end(test, 'skipped')
  }

  private giveBack(circusTest: CircusTest): void {
    if (!this.admitted.delete(circusTest)) return
    if (circusTest.concurrent) this.slots.release()
    else this.blockHooks.takeBack()
  }

  private selected(circusTest: CircusTest): Test | undefined {
    const test = this.hostTree.testOf(circusTest)
    return test && this.plan.selection.tests.has(test) ? test : undefined
  }

  /**
   * The scope that `block` runs. A group that has been cut into fragments runs as those, so its own block gives none.
   */
  private scopeOf(block: CircusBlock): Scope | undefined {
    const role = this.layout.roles.get(block)
    if (role) return role.kind === 'fragment' ? role.scope : undefined
    const scope = this.hostTree.scopeOf(block)
    return scope && this.layout.isFree(scope) ? scope : undefined
  }
}
