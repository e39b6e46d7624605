import type { RunnerTask, RunnerTestSuite } from 'vitest'

export function tasksInside({ tasks }: RunnerTestSuite): RunnerTask[] {
  return tasks.flatMap((task) => (task.type === 'suite' ? [task, ...tasksInside(task)] : task))
}

/** Splits `tasks` into runs of neighbours that are all concurrent, or all sequential. */
export function runsOf(tasks: readonly RunnerTask[]): RunnerTask[][] {
  const runs: RunnerTask[][] = []
  for (const task of tasks) {
    const last = runs.at(-1)
    if (last && !last[0]?.concurrent === !task.concurrent) last.push(task)
    else runs.push([task])
  }
  return runs
}
