import type { HostTree, TreeShape } from '@aftertaste/runtime/collect/host-tree'
import { shuffled } from '@aftertaste/runtime/collect/shuffle'
import type { RunnerTask, RunnerTestCase, RunnerTestSuite } from 'vitest'
import type { BlockHooks } from './collector.ts'
import { hooksOf } from './private-api.ts'
import { runsOf } from './tasks.ts'

export type VitestTree = HostTree<RunnerTestSuite, RunnerTestCase, BlockHooks>

export const SUITE_HOOKS = ['beforeAll', 'afterAll', 'aroundAll'] as const

/** `skipped` are the tests that were declared as skipped. Once Vitest has filtered, tests it left out look the same. */
export function shapeFor(
  skipped: ReadonlySet<RunnerTask>,
  seed: number,
): TreeShape<RunnerTestSuite, RunnerTestCase, BlockHooks> {
  return {
    isGroup: (task) => task.type === 'suite',
    name: (task) => task.name,
    children: (suite) => suite.tasks,
    runOrder: ({ shuffle, tasks }) => (shuffle ? runsOf(tasks).flatMap((run) => shuffleRun(run, seed)) : tasks),
    // A fixture of file scope is torn down with the file, and may be set up by any test.
    hasHooks: (suite) => suite === suite.file || SUITE_HOOKS.some((name) => hooksOf(suite)[name]?.length > 0),
    blockHasHooks: ({ holder }) => holder !== undefined,
    // `file:line` runs even a test that was declared as skipped.
    isSkipped: (test) => skipped.has(test) && !isReached(test),
    isKeptByHost: isReached,
  }
}

export function isRunnable({ mode }: RunnerTask): boolean {
  return mode === 'run' || mode === 'queued'
}

/** Vitest leaves the modes under a `.only` in a skipped suite as they were declared, and never runs those tasks. */
function isReached(task: RunnerTask): boolean {
  return isRunnable(task) && (!task.suite || isReached(task.suite))
}

export function skippedAmong(declared: readonly RunnerTask[]): Set<RunnerTask> {
  const tests = new Set<RunnerTask>()
  const visit = (task: RunnerTask, inherited: boolean): void => {
    const isSkipped = inherited || task.mode === 'skip' || task.mode === 'todo'
    if (task.type === 'suite') for (const child of task.tasks) visit(child, isSkipped)
    else if (isSkipped) tests.add(task)
  }
  for (const task of declared) visit(task, false)
  return tests
}

function shuffleRun(run: RunnerTask[], seed: number): RunnerTask[] {
  return run[0]?.concurrent ? run : shuffled(run, seed)
}
