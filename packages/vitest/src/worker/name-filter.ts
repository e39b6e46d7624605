import { type DeclaredNode, indexFile } from '@aftertaste/core/model'
import { editorFilter } from '@aftertaste/core/plan'
import type { Recorder } from '@aftertaste/runtime/collect/recorder'
import type { RunnerTask } from 'vitest'
import { NAME_SEPARATORS } from '../versions.ts'

/**
 * If `filter` is from an editor that missed an ordered group, makes it keep the tests that were meant, until the returned
 * function is called. Vitest holds on to the object before it loads a file, so the object itself is changed. Vitest then
 * applies its other filters as usual.
 */
export function retryFilter(
  filter: RegExp,
  tasks: readonly RunnerTask[],
  { groups }: Pick<Recorder<unknown, unknown>, 'groups'>,
): (() => void) | undefined {
  const nodeOf = (task: RunnerTask): DeclaredNode => {
    if (task.type === 'test') return { kind: 'test', name: task.name }
    const { order } = groups.get(task)?.find(({ id }) => id !== undefined) ?? {}
    return { kind: 'group', name: task.name, order, children: task.tasks.map(nodeOf) }
  }
  const { tests } = indexFile({ kind: 'file', file: '', children: tasks.map(nodeOf) })
  const meant = editorFilter(tests, filter, NAME_SEPARATORS)
  if (!meant) return undefined
  // Both `match` and `test` go through `exec`.
  filter.exec = (name) => meant.exec(name)
  return () => void Reflect.deleteProperty(filter, 'exec')
}
