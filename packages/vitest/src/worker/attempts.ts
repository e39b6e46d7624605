import type { RunnerTask, RunnerTestSuite } from 'vitest'
import { tasksInside } from './tasks.ts'

/** Notes the state of a suite that has not run. The result puts it back, so that Vitest can run the suite again. */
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

/** A signal that a timeout has aborted would fail the next attempt at once. Vitest cannot reach the new one. */
function renewSignal(task: RunnerTask): void {
  if (task.type !== 'test' || !/timed out/.test(task.context.signal.reason?.message)) return
  const controller = new AbortController()
  renewed.set(task, controller)
  Object.assign(task.context, { signal: controller.signal })
}

/** Does for a renewed signal what Vitest does for its own. With no `task`, it is for all, as when the run is cancelled. */
export function abortRenewed(reason: unknown, task?: RunnerTask): void {
  for (const [each, controller] of renewed)
    if ((task ?? each) === each && renewed.delete(each)) controller.abort(reason)
}

/** Reporters then show the tests as retried, and as flaky if they passed. */
export function markRetried(suite: RunnerTestSuite, retries: number): void {
  for (const { type, result } of tasksInside(suite)) {
    if (type === 'test' && result && result.state !== 'skip') result.retryCount = (result.retryCount ?? 0) + retries
  }
}
