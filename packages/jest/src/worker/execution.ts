import type { Scope, Test } from '@aftertaste/core/listing'
import type { FilePlan } from '@aftertaste/runtime/file-plan'
import { FileRun } from '@aftertaste/runtime/file-run'
import type { Progress } from '@aftertaste/runtime/progress'
import { Slots } from '@aftertaste/runtime/slots'
import { Attempts } from './attempts.ts'
import { BlockHooks } from './block-hooks.ts'
import { followBody } from './bodies.ts'
import type { Block, Entry, Environment, Event, Hook, State } from './circus.ts'
import type { Lanes } from './lanes.ts'
import { Layout } from './layout.ts'
import { Retries } from './retries.ts'
import { applySettings } from './settings.ts'
import type { FileSurvey } from './survey.ts'

/** Runs one file to its plan, from inside Jest's own loop: Jest awaits each event before it goes on. */
export class Execution {
  readonly file: FileRun
  private readonly progress: Progress
  private readonly survey: FileSurvey
  private readonly plan: FilePlan
  private readonly state: State
  private readonly layout: Layout
  private readonly retries: Retries
  private readonly attempts: Attempts
  private readonly blockHooks: BlockHooks
  private readonly slots: Slots
  private readonly lanes: Lanes | undefined
  /** The `afterAll` of a fragment, which runs only if its scope has no test left. */
  private readonly closers = new Map<Hook, Scope>()
  /** The tests that hold a slot, or the hooks of their blocks. */
  private readonly admitted = new Set<Entry>()
  private readonly setUpErrors = new Map<Scope, unknown[]>()
  private readonly tearDownFailed = new Set<Scope>()
  /** A group that is retried whole has just ended an attempt. The next event tells whether it was the last. */
  private attempted: Scope | undefined

  /** `lanes` is given if the file has concurrent tests, and Jest would start them too early. */
  constructor(survey: FileSurvey, plan: FilePlan, state: State, environment: Environment, lanes: Lanes | undefined) {
    this.survey = survey
    this.plan = plan
    this.state = state
    applySettings(survey, plan, state)
    this.lanes = lanes
    this.layout = new Layout(survey, plan, state, lanes !== undefined)
    this.file = new FileRun(plan)
    this.progress = this.file.progress
    this.retries = new Retries(environment.global)
    this.attempts = new Attempts(state)
    this.blockHooks = new BlockHooks(survey)
    const { maxConcurrency } = state
    this.slots = new Slots(() => maxConcurrency)
    state.maxConcurrency = Number.POSITIVE_INFINITY
    for (const test of plan.selection.tests) followBody(this.file, test, survey.caseOf(test), state)
    lanes?.hide(this.layout.forLanes)
  }

  async handle(event: Event): Promise<void> {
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
        if (scope && this.progress.hasTestsLeft(scope)) event.hook.fn = () => {}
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
        return this.layout.restore()
    }
  }

  /** `event` as the user's environment should see it: with the groups as declared, each started and finished once. */
  translate(event: Event): Event | undefined {
    const block = 'describeBlock' in event ? event.describeBlock : undefined
    if (!block) return event
    const role = this.layout.roles.get(block)
    if (!role) return event
    const home = { ...event, describeBlock: block.parent } as Event
    if (event.name !== 'run_describe_start' && event.name !== 'run_describe_finish') return home
    if (role.kind !== 'fragment' || role.scope.node.kind !== 'group') return undefined
    return (event.name === 'run_describe_start' ? role.first : role.last) ? home : undefined
  }

  private async enter(block: Block): Promise<void> {
    const role = this.layout.roles.get(block)
    this.retries.enter(block, this.state, role?.kind === 'batch' && role.touched)
    if (role?.kind === 'batch' && role.isForLanes) return this.lanes?.run(role.entries.splice(0))
    if (role?.kind === 'batch' && role.touched && !role.entries[0]?.concurrent && this.retries.isOn) {
      this.layout.separate(block, role.entries)
    }
    const scope = this.scopeOf(block)
    if (!scope) return
    if (this.state.describeRetryOptions?.has(block)) this.progress.attempt(scope)
    if (scope.node.retry) this.attempts.start(scope)
    const wasOpen = this.progress.isOpen(scope)
    const tests = role?.kind === 'fragment' ? role.tests : undefined
    const isOpen = await this.file.enter(scope, tests)
    if (role?.kind !== 'fragment') return
    const hooks = role.hooks.filter(({ type }) => isOpen && (type === 'afterAll' || !wasOpen))
    block.hooks = hooks.map((hook) => ({ ...hook }))
    for (const hook of block.hooks) if (hook.type === 'afterAll') this.closers.set(hook, scope)
    for (const test of role.tests) this.survey.caseOf(test).errors.push(...(this.setUpErrors.get(scope) ?? []))
  }

  private async leave(block: Block): Promise<void> {
    this.retries.leave()
    const scope = this.scopeOf(block)
    if (!scope) return
    if (this.layout.roles.has(block) && this.progress.hasTestsLeft(scope)) return this.file.pause(scope)
    if (this.state.describeRetryOptions?.has(block)) this.attempted = scope
    this.setUpErrors.delete(scope)
    this.state.unhandledErrors.push(...(await this.file.leave(scope, this.tearDownFailed.delete(scope))))
    if (!scope.node.retry) return
    const last = this.plan.testsIn(scope).findLast((test) => this.progress.outcomeOf(test))
    this.attempts.end(scope, last && this.survey.caseOf(last))
  }

  private confirm(scope: Scope): void {
    this.attempts.forget(scope)
    this.progress.confirm(scope)
  }

  private rewind(scope: Scope | undefined): void {
    if (!scope) return
    for (const test of this.plan.testsIn(scope)) this.survey.caseOf(test).mode = undefined
    this.file.rewind(scope)
  }

  private noteFailure({ hook, describeBlock, error }: Event & { name: 'hook_failure' }): void {
    const scope = describeBlock && this.scopeOf(describeBlock)
    if (scope && hook.type === 'afterAll') this.tearDownFailed.add(scope)
    if (scope && hook.type === 'beforeAll') this.setUpErrors.set(scope, [...(this.setUpErrors.get(scope) ?? []), error])
  }

  private async start(entry: Entry): Promise<void> {
    this.lanes?.started(entry)
    const test = this.selected(entry)
    if (!test) return this.retries.start(entry)
    const admission = await this.file.admit(test)
    if (admission.type === 'fail') entry.errors.push(admission.error)
    this.retries.start(entry)
    if (admission.type === 'withheld') {
      // Errors from a `beforeAll` would make Jest retry a test that it skips.
      Object.assign(entry, { mode: 'skip', errors: [] })
      return
    }
    if (entry.concurrent) await this.slots.take()
    else this.blockHooks.lend(test)
    this.admitted.add(entry)
    entry.startedAt = Date.now()
  }

  private async end(entry: Entry): Promise<void> {
    const test = this.selected(entry)
    if (!test) return
    this.giveBack(entry)
    if (this.retries.isLast(entry)) await this.file.end(test, entry.errors.length > 0 ? 'failed' : 'passed')
  }

  /** The test is withheld, or the project's environment has skipped it. */
  private async skip(entry: Entry): Promise<void> {
    const test = this.selected(entry)
    if (!test) return
    this.giveBack(entry)
    this.retries.forget(entry)
    await this.file.end(test, 'skipped')
  }

  private giveBack(entry: Entry): void {
    if (!this.admitted.delete(entry)) return
    if (entry.concurrent) this.slots.release()
    else this.blockHooks.takeBack()
  }

  private selected(entry: Entry): Test | undefined {
    const test = this.survey.testOf(entry)
    return test && this.plan.selection.tests.has(test) ? test : undefined
  }

  /** A group that has been cut into fragments is run through those, never as itself. */
  private scopeOf(block: Block): Scope | undefined {
    const role = this.layout.roles.get(block)
    if (role) return role.kind === 'fragment' ? role.scope : undefined
    const scope = this.survey.scopeOf(block)
    return scope && this.layout.isFree(scope) ? scope : undefined
  }
}
