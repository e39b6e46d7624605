import { isTest, type Scope, type Test } from '@aftertaste/core/listing'
import type { FilePlan } from '@aftertaste/runtime/file-plan'
import { Progress } from '@aftertaste/runtime/progress'
import type { RunnerTask, RunnerTestSuite } from 'vitest'
import { Layout } from './layout.ts'
import { hooksOf } from './private-api.ts'
import { type FileSurvey, SUITE_HOOKS } from './survey.ts'
import { WithheldSuites } from './withheld-suites.ts'

type Run = () => Promise<void>

/** Runs one file to its plan, inside Vitest's own loop. */
export class Execution {
  readonly progress: Progress
  readonly isRearranged: boolean
  readonly withheld: WithheldSuites = new WithheldSuites()
  private readonly survey: FileSurvey
  private readonly layout: Layout
  /** Errors of a block's hooks, which are reported on the group around it. */
  private readonly adopted = new Set<unknown>()

  constructor(survey: FileSurvey, plan: FilePlan) {
    this.isRearranged = !plan.isFree(plan.listing.root)
    this.survey = survey
    this.layout = new Layout(survey, plan)
    this.progress = new Progress(plan)
  }

  isHidden(id: string): boolean {
    return this.layout.members.get(id)?.node.kind === 'block'
  }

  aroundTask(id: string, run: Run): Promise<void> {
    const member = this.layout.members.get(id)
    if (!member) return run()
    const task = this.layout.taskOf(member)
    if (task && this.layout.forced.has(task)) task.concurrent = false
    return isTest(member) ? this.runTest(member, run) : this.runScope(member, task as RunnerTestSuite, run)
  }

  private async runTest(test: Test, run: Run): Promise<void> {
    const task = this.survey.caseOf(test)
    const withheld = await this.progress.admit(test)
    const note = this.progress.noteOf(test)
    if (note) Object.assign(task.meta, { aftertaste: note })
    if (withheld) Object.assign(task, { mode: 'skip', result: { state: 'skip', note: withheld.reason } })
    try {
      await (mayOverlap(task) ? this.progress.current.within(test, run) : run())
    } finally {
      const state = task.result?.state
      this.progress.end(test, state === 'pass' ? 'passed' : task.mode === 'skip' ? 'skipped' : 'failed')
    }
  }

  private async runScope(scope: Scope, suite: RunnerTestSuite, run: Run): Promise<void> {
    if (!(await this.progress.enter(scope))) {
      for (const name of SUITE_HOOKS) hooksOf(suite)[name] = []
      if (scope.node.kind !== 'block') this.withheld.add(suite)
    }
    try {
      await run()
    } finally {
      const errors = suite.result?.errors?.filter((error) => !this.adopted.has(error)) ?? []
      const { result } = this.survey.homeOf(scope)
      if (scope.node.kind === 'block' && result && errors.length > 0) {
        for (const error of errors) this.adopted.add(error)
        result.errors = [...(result.errors ?? []), ...errors]
      }
      this.progress.leave(scope, errors.length > 0)
    }
  }
}

function mayOverlap(task: RunnerTask | undefined): boolean {
  return task !== undefined && (Boolean(task.concurrent) || mayOverlap(task.suite))
}
