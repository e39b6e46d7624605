import { keyOf } from '@aftertaste/core/model'
import { groupBy } from '@aftertaste/core/util'
import type { FileItemPhase, Item } from './items.ts'
import type { TreeModel } from './model.ts'
import { type Row, rowsOf } from './rows.ts'

const PHASES: readonly FileItemPhase[] = ['running', 'loading', 'waiting']

/** The unfinished files as at most `room` rows: first what runs, then what waits or went wrong, then the rest. */
export function liveRows(model: TreeModel, room: number): { shown: Row[]; hidden: number } {
  const isShown = ({ state }: Item): boolean =>
    state !== 'idle' && !(model.hideSuccesses && (state === 'passed' || state === 'skipped'))
  const byPhase = groupBy(model.unfinished, ({ phase }) => phase)
  const files = PHASES.flatMap((phase) => byPhase.get(phase) ?? [])
  const rows = files.flatMap((file) =>
    rowsOf(file, (item) => item === file || (file.phase === 'running' && isShown(item))),
  )
  const picked = new Set<Row>()
  for (const row of rows.length > room ? byUrgency(rows) : rows) {
    const needed = lineageOf(row).filter((each) => !picked.has(each))
    if (picked.size + needed.length <= room) for (const each of needed) picked.add(each)
    if (picked.size === room) break
  }
  return { shown: rows.filter((row) => picked.has(row)), hidden: rows.length - picked.size }
}

/** Groups are left out, since a group is shown whenever one of its tests is. */
function byUrgency(rows: readonly Row[]): Row[] {
  const among = (...states: string[]): Row[] =>
    rows.filter(({ item }) => item.kind !== 'group' && states.includes(item.state))
  return [
    ...inTurns(among('running')),
    ...inTurns(among('waiting', 'failed', 'blocked')),
    ...inTurns(among('passed', 'skipped').reverse()),
  ]
}

/** Interleaves the rows, so that no file, and no long list of one state, crowds out the others. */
function inTurns(rows: readonly Row[]): Row[] {
  const queues = groupBy(rows, ({ item }) => item.state + (item.kind === 'test' ? keyOf(item.id) : ''))
  return [...queues.values()]
    .flatMap((queue) => queue.map((row, turn) => ({ row, turn })))
    .sort((left, right) => left.turn - right.turn)
    .map(({ row }) => row)
}

function lineageOf(row: Row | undefined): Row[] {
  return row ? [row, ...lineageOf(row.parent)] : []
}
