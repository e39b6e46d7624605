import type { FileNote, TestNote } from '@aftertaste/core/protocol'
import { append, groupBy } from '@aftertaste/core/util'
import type { RunnerTask, RunnerTestFile, RunnerTestSuite } from 'vitest'
import type { Reporter, Vitest } from 'vitest/node'
import { rewriteBlobFiles, skipNoteOf } from './private-api/blobs.ts'
import { noteIn } from './results.ts'

const SEVERITY = { failed: 4, withheld: 3, passed: 2, todo: 1, unselected: 0 }

/**
 * Makes `--merge-reports` count each test once, by its worst result. Left alone, Vitest counts a file once for each
 * shard that ran it, and gives every copy the results of the last.
 */
export function mergeRepeats(vitest: Vitest): Reporter {
  return rewriteBlobFiles(vitest, (files) => [...groupBy(files, keyOf).values()].map(mergeFile))
}

/** `name` is relative to the project, so it is the same on every machine. */
function keyOf({ projectName, name, meta }: RunnerTestFile): string {
  // Vitest 5 keeps the runs of differently labelled blobs apart.
  const label = '__vitest_label__' in meta && meta.__vitest_label__
  return JSON.stringify([projectName ?? '', name, 'typecheck' in meta && meta.typecheck, label])
}

function mergeFile(copies: RunnerTestFile[]): RunnerTestFile {
  if (copies.length === 1) return copies[0] as RunnerTestFile
  const [note] = copies
    .flatMap(({ meta }) => noteIn<FileNote>(meta) ?? [])
    .sort((left, right) => right.chosen - left.chosen)
  const file = mergeTask(copies)
  if (note) Object.assign(file.meta, { aftertaste: note })
  adoptTasks(file, file)
  return file
}

/** The worst of the copies, given the errors of all and, if it is a suite, the merged children of all. */
function mergeTask<Task extends RunnerTask>(copies: readonly Task[]): Task {
  const [worst, ...others] = copies.toSorted(
    (left, right) => severityOf(right) - severityOf(left) || matchedIn(right) - matchedIn(left),
  ) as [Task, ...Task[]]
  for (const error of others.flatMap(({ result }) => (result?.state === 'fail' && result.errors) || [])) {
    const { result } = worst
    if (result && !result.errors?.some(({ message }) => message === error.message)) {
      result.errors = [...(result.errors ?? []), error]
    }
  }
  if (worst.type === 'suite') {
    worst.tasks = matchUp(copies.map((copy) => (copy as RunnerTestSuite).tasks)).map(mergeTask)
  }
  return worst
}

function severityOf(task: RunnerTask): number {
  const state = task.result?.state
  if (state === 'fail') return SEVERITY.failed
  if (state === 'pass') return SEVERITY.passed
  // A task that is still running lost its worker.
  if (state === 'run' || skipNoteOf(task) || noteIn<TestNote>(task.meta)?.reason) return SEVERITY.withheld
  return task.mode === 'todo' ? SEVERITY.todo : SEVERITY.unselected
}

/** How many tests in `task` the shard ran as matched, not pulled in. The file's own shard has the most. */
function matchedIn(task: RunnerTask): number {
  if (task.type === 'suite') return task.tasks.reduce((sum, child) => sum + matchedIn(child), 0)
  return Number(severityOf(task) >= SEVERITY.passed && !noteIn<TestNote>(task.meta)?.pulledIn)
}

/**
 * Groups the shards' copies of each child: by position, or by name if the shards declared different numbers of them.
 */
function matchUp(lists: readonly RunnerTask[][]): RunnerTask[][] {
  const byPosition = new Set(lists.map(({ length }) => length).filter((length) => length > 0)).size === 1
  const matched = new Map<string, RunnerTask[]>()
  for (const tasks of lists) {
    const counts = new Map<string, number>()
    for (const task of tasks) {
      const name = byPosition ? task.type : `${task.type} ${task.name}`
      const nth = counts.get(name) ?? 0
      counts.set(name, nth + 1)
      append(matched, `${nth} ${name}`, task)
    }
  }
  return [...matched.values()]
}

/**
 * Gives merged tasks their new parents and ids. Each still points into the copy that it came from, and ids, which are
 * positions in that copy, may clash.
 */
function adoptTasks(suite: RunnerTestSuite, file: RunnerTestFile): void {
  for (const [index, task] of suite.tasks.entries()) {
    Object.assign(task, { id: `${suite.id}_${index}`, file, suite: suite === file ? undefined : suite })
    for (const log of task.logs ?? []) log.taskId = task.id
    if (task.type === 'suite') adoptTasks(task, file)
  }
}
