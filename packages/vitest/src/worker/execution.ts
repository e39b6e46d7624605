import { isTest, type Member, type Scope, type Test } from '@aftertaste/core/model'
import type { FilePlan } from '@aftertaste/runtime/plan/file-plan'
import { isPending } from '@aftertaste/runtime/run/eventually'
import { FileRun } from '@aftertaste/runtime/run/file-run'
import { Slots } from '@aftertaste/runtime/run/slots'
import type { RunnerTask, RunnerTestSuite, TestRunner } from 'vitest'
import { abortRenewed, checkpoint, markRetried } from './attempts.ts'
import { followBodies } from './bodies.ts'
import { SUITE_HOOKS, type VitestTree } from './host-tree.ts'
import { VitestLayout } from './layout.ts'
import { hooksOf, type Work } from './private-api.ts'
import { followTests } from './private-fixtures.ts'
import { reportable } from './reportable.ts'
import { Updates } from './updates.ts'

/** Runs one file to its plan, inside Vitest's own loop. */
export class VitestExecution {
  readonly file: FileRun
  readonly updates: Updates = new Updates()
  private readonly hostTree: VitestTree
  private readonly runner: TestRunner
  /** Set only if the file is rearranged. Otherwise Vitest enforces `maxConcurrency` itself. */
  private readonly slots: Slots | undefined
  private readonly layout: VitestLayout
  private readonly config: { bail?: number }
  /** Errors of a block's hooks, which are reported on the group around it. */
  private readonly adopted = new Set<unknown>()
  private readonly bail: number | undefined
  private readonly takesBail: boolean
  /** How many groups are in an attempt that may not be their last. */
  private provisional = 0

  constructor(hostTree: VitestTree, plan: FilePlan, runner: TestRunner) {
    const { config } = runner
    this.runner = runner
    this.slots = plan.isFree(plan.indexedFile.root) ? undefined : new Slots(() => config.maxConcurrency)
    this.hostTree = hostTree
    this.layout = new VitestLayout(hostTree, plan)
    this.file = new FileRun(plan, this.layout.turns)
    this.config = config
    this.bail = config.bail
    this.takesBail = Boolean(plan.workerConfig.takesBail)
    for (const member of this.layout.members.values()) {
      if (member.node.kind === 'block') this.updates.conceal(this.layout.taskOf(member) as RunnerTask)
    }
  }

  async aroundFile(id: string, run: Work): Promise<void> {
    const { runner, hostTree, file } = this
    const { config, cancel } = runner
    runner.cancel = (reason) => {
      if (reason === 'test-failure' && this.takesBail) return file.bail()
      abortRenewed(new Error('The test run was aborted by the user.'))
      cancel?.call(runner, reason)
    }
    // Waiting tasks would fill Vitest's limit on the children of one suite. `vi.setConfig` does not reach this copy.
    if (this.slots) runner.config = Object.create(config, { maxConcurrency: { value: Number.POSITIVE_INFINITY } })
    const stop = followBodies(runner, hostTree, file)
    followTests(() => file.current.test && hostTree.caseOf(file.current.test))
    try {
      await this.aroundTask(id, run)
    } finally {
      followTests(() => undefined)
      stop()
      Object.assign(runner, { config, cancel })
    }
  }

  aroundTask(id: string, run: Work): Promise<void> {
    const member = this.layout.members.get(id)
    const task = member && this.layout.taskOf(member)
    if (!member || !task) return run()
    if (this.layout.forced.has(task)) task.concurrent = false
    const work = (): Promise<void> => this.runMember(member, task, run)
    return mayOverlap(task) ? this.file.current.within(member, work) : work()
  }

  private runMember(member: Member, task: RunnerTask, run: Work): Promise<void> {
    if (isTest(member)) return this.runTest(member, run)
    const suite = task as RunnerTestSuite
    return member.node.retry ? this.runAttempts(member, suite, run) : this.runScope(member, suite, run)
  }

  private async runTest(test: Test, run: Work): Promise<void> {
    const task = this.hostTree.caseOf(test)
    const admitted = this.file.admit(test)
    const admission = isPending(admitted) ? await admitted : admitted
    const note = this.file.noteOf(test)
    if (note) Object.assign(task.meta, { aftertaste: note })
    if (admission.type === 'withheld')
      Object.assign(task, { mode: 'skip', result: { state: 'skip', note: admission.reason } })
    if (admission.type === 'fail') {
      task.result = { state: 'fail', errors: [reportable(admission.error)] }
      this.updates.noteFailedEarly(task)
    }
    const slots = admission.type === 'run' && mayOverlap(task) ? this.slots : undefined
    if (slots) await slots.take()
    try {
      await run()
    } finally {
      slots?.release()
      const state = task.result?.state
      const ended = this.file.end(test, state === 'pass' ? 'passed' : task.mode === 'skip' ? 'skipped' : 'failed')
      if (ended) await ended
    }
  }

  private async runScope(scope: Scope, suite: RunnerTestSuite, run: Work): Promise<void> {
    const hooks = { ...hooksOf(suite) }
    if (!(await this.file.enter(scope))) for (const name of SUITE_HOOKS) hooksOf(suite)[name] = []
    if (scope.node.kind !== 'block' && !this.file.tracker.hasTestsLeft(scope)) this.updates.withheld.add(suite)
    try {
      await run()
    } finally {
      Object.assign(hooksOf(suite), hooks)
      const errors = suite.result?.errors?.filter((error) => !this.adopted.has(error)) ?? []
      errors.push(...(await this.file.leave(scope, errors.length > 0)).map(reportable))
      const { result } = this.hostTree.homeOf(scope)
      if (scope.node.kind === 'block' && result && errors.length > 0) {
        for (const error of errors) this.adopted.add(error)
        Object.assign(result, { state: 'fail', errors: [...(result.errors ?? []), ...errors] })
      }
    }
  }

  private async runAttempts(scope: Scope, suite: RunnerTestSuite, run: Work): Promise<void> {
    const { file, updates } = this
    const restore = checkpoint(suite)
    // The errors of a block's hooks go to the group or file around it.
    const home = this.hostTree.homeOf(scope)
    const isOutermost = updates.holdBack(suite)
    let retries = 0
    file.tracker.attempt(scope)
    for (; ; retries++) {
      const isLast = retries === scope.node.retry
      await (isLast ? this.runScope(scope, suite, run) : this.withoutBail(() => this.runScope(scope, suite, run)))
      if (isLast || ![suite, home].some(({ result }) => result?.state === 'fail')) break
      updates.withheld.forget(suite)
      restore()
      if (home !== suite) Object.assign(home.result ?? {}, { state: 'run', errors: undefined })
      file.rewind(scope)
    }
    markRetried(suite, retries)
    file.tracker.confirm(scope)
    if (isOutermost) updates.announce(suite)
  }

  private async withoutBail(work: Work): Promise<void> {
    this.provisional++
    this.config.bail = 0
    await work().finally(() => {
      if (--this.provisional === 0) this.config.bail = this.bail
    })
  }
}

function mayOverlap(task: RunnerTask | undefined): boolean {
  return task !== undefined && (Boolean(task.concurrent) || mayOverlap(task.suite))
}
