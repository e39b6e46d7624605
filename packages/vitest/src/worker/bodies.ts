import type { FileRun } from '@aftertaste/runtime/run/file-run'
import type { RunnerTestCase, TestRunner } from 'vitest'
import { abortRenewed } from './attempts.ts'
import type { VitestTree } from './host-tree.ts'
import { host } from './private-api.ts'
import { notePromises } from './promises.ts'

type RunTask = (task: RunnerTestCase) => unknown

/**
 * How many wrappers Vitest puts around a body: timeout, cancel and an async function. Each makes a promise when called.
 */
const WRAPPERS = 3

/**
 * Tells `file` of each test body that outlives its timeout, until the returned function is called. Vitest exposes a
 * test's function only inside its wrappers, so the end of the body is detected from the promises that they make.
 */
export function followBodies(runner: TestRunner, hostTree: VitestTree, file: FileRun): () => void {
  const holder = runner as { runTask?: RunTask }
  const before = Object.getOwnPropertyDescriptor(runner, 'runTask')
  const own = holder.runTask?.bind(runner)
  holder.runTask = (task) => {
    const test = hostTree.testOf(task)
    const promises: Promise<unknown>[] = []
    const isFollowed = test !== undefined && file.lateBodies.matters(test)
    let stop = (): void => {}
    // The body runs as a promise callback of its own, between two of ours, so that its errors have no frame of ours.
    const start = Promise.resolve()
    if (isFollowed) void start.then(() => (stop = notePromises(promises, WRAPPERS + (own ? 1 : 0))))
    const result = start.then(own ? own.bind(undefined, task) : host().getTestFn(task))
    if (isFollowed) void start.then(() => stop())
    result.catch((error) => {
      if (!/^Test timed out/.test(error?.message)) return
      abortRenewed(error, task)
      if (isFollowed) file.lateBodies.add(test, Promise.allSettled(promises), task.timeout)
    })
    return result
  }
  return () => void (before ? Object.defineProperty(runner, 'runTask', before) : delete holder.runTask)
}
