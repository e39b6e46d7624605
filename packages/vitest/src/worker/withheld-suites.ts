import type { RunnerTask, RunnerTestSuite } from 'vitest'
import { tasksInside } from './tasks.ts'

/**
 * Reports as skipped the files and suites in which no test will start. Vitest would count them as passed.
 *
 * Vitest still goes through their tests, which sends each test's reason and keeps its snapshots. The main process emits
 * the events for everything inside a skipped suite by itself, so the worker's own are muted.
 */
export class WithheldSuites {
  private readonly suites = new Set<RunnerTestSuite>()
  private readonly muted = new Set<string>()

  /** Before the suite starts. */
  add(suite: RunnerTestSuite): void {
    const inside = tasksInside(suite)
    if (inside.some(failsUnrun)) return
    this.suites.add(suite)
    for (const { id } of inside) this.muted.add(id)
  }

  /** `suite` is going to run again. */
  forget(suite: RunnerTestSuite): void {
    for (const task of tasksInside(suite)) {
      this.muted.delete(task.id)
      if (task.type === 'suite') this.suites.delete(task)
    }
  }

  get isEmpty(): boolean {
    return this.muted.size === 0
  }

  isMuted(id: string): boolean {
    return this.muted.has(id)
  }

  /** Before the suite's result is sent. */
  settle(suite: RunnerTestSuite): void {
    if (suite.result?.state === 'pass' && this.suites.has(suite)) suite.result.state = 'skip'
  }
}

/** Whether Vitest fails the task without running it: an empty suite, or a `.only` that is not allowed. */
function failsUnrun(task: RunnerTask): boolean {
  return task.result?.state === 'fail' || (task.type === 'suite' && task.mode === 'run' && task.tasks.length === 0)
}
