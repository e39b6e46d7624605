import type { RunnerTask, RunnerTestSuite } from 'vitest'
import { tasksInside } from './tasks.ts'

/**
 * Saves the state of a suite that has not run. The returned function restores it, so that Vitest can rerun the suite.
 */
export function checkpoint(suite: RunnerTestSuite): () => void {
  const saved = [suite, ...tasksInside(suite)].map((task) => {
    const { mode, result, concurrent } = task
    return { task, state: { mode, result, concurrent } }
  })
  return () => {
    for (const { task, state } of saved) {
      Object.assign(task, state)
      Reflect.deleteProperty(task.meta, 'aftertaste')
      renewSignal(task)
    }
  }
}

const renewed = new Map<RunnerTask, AbortController>()

/**
 * Replaces a test's signal if a timeout has aborted it, which would fail the next attempt at once. Vitest cannot abort
 * the new signal, so `abortRenewed` does.
 */
function renewSignal(task: RunnerTask): void {
  if (task.type !== 'test' || !/timed out/.test(task.context.signal.reason?.message)) return
  const controller = new AbortController()
  renewed.set(task, controller)
  Object.assign(task.context, { signal: controller.signal })
}

/**
 * Aborts the renewed signal of `task`, as Vitest would its own. With no `task` it aborts all, as for a cancelled run.
 */
export function abortRenewed(reason: unknown, task?: RunnerTask): void {
  for (const [each, controller] of renewed)
    if ((task ?? each) === each && renewed.delete(each)) controller.abort(reason)
}

/** Adds a group's retries to its tests, so that reporters show them as retried, and as flaky if they passed. */
export function markRetried(suite: RunnerTestSuite, retries: number): void {
  for (const { type, result } of tasksInside(suite)) {
    if (type === 'test' && result && result.state !== 'skip') result.retryCount = (result.retryCount ?? 0) + retries
  }
}
