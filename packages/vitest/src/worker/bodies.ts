import type { FileRun } from '@aftertaste/runtime/run/file-run'
import type { RunnerTestCase, TestRunner } from 'vitest'
import { abortRenewed } from './attempts.ts'
import type { VitestTree } from './host-tree.ts'
import { host } from './private-api.ts'
import { notePromises } from './promises.ts'

type RunTask = (task: RunnerTestCase) => unknown

/** Vitest wraps a body in a timeout, a cancel and an async function, each of which makes a promise as it is called. */
const WRAPPERS = 3

/**
 * Tells `file` of each body that outlives its timeout, until the result is called. Vitest gives access to a test's
 * function only inside those wrappers, so the body's end is known by the promises that they make.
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
    // The body is a reaction of its own, between two of ours, so that no frame of ours is in the stack of its errors.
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
