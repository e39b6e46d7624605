import type { RunnerTestSuite } from 'vitest'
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
    }
  }
}

/** Reporters then show the tests as retried, and as flaky if they passed. */
export function markRetried(suite: RunnerTestSuite, retries: number): void {
  for (const { type, result } of tasksInside(suite)) {
    if (type === 'test' && result && result.state !== 'skip') result.retryCount = (result.retryCount ?? 0) + retries
  }
}
