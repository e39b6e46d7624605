import { STOPPED } from '@aftertaste/coordinator/results'
import { describeMarks, type FileName, nameOfTest, type Place } from '@aftertaste/core/model'
import { visible } from '@aftertaste/core/util'
import type { FileItem, Item, ItemState, TestItem, Totals } from './items.ts'
import type { TreeModel } from './model.ts'

export interface Row {
  readonly item: Item
  /** 0 for a file. */
  readonly depth: number
  readonly parent: Row | undefined
}

const SYMBOLS: Readonly<Record<ItemState, string>> = {
  idle: '·',
  waiting: '○',
  running: '●',
  passed: '✓',
  failed: '✗',
  blocked: '⊘',
  skipped: '↓',
}

export const COLOURS = {
  idle: 'gray',
  waiting: 'gray',
  running: 'cyan',
  passed: 'green',
  failed: 'red',
  blocked: 'yellow',
  skipped: 'gray',
} as const satisfies Record<ItemState, string>

export const COUNTED = ['failed', 'blocked', 'passed', 'skipped', 'running', 'waiting'] as const
const BAR_CELLS = 10

/**
 * The rows of an item and its descendants, top down. An item that `isShown` rejects is left out with its descendants.
 */
export function rowsOf(item: Item, isShown: (item: Item) => boolean = () => true, parent?: Row): Row[] {
  if (!isShown(item)) return []
  const row = { item, depth: parent ? parent.depth + 1 : 0, parent }
  return item.kind === 'test' ? [row] : [row, ...item.children.flatMap((child) => rowsOf(child, isShown, row))]
}

export function symbolOf({ state }: Item): string {
  return SYMBOLS[state]
}

/** The name, safe to print. */
export function labelOf({ name }: Item): string {
  return visible(name)
}

/** What follows the name, safe to print. It may be empty. */
export function detailOf(model: TreeModel, item: Item): string {
  if (item.kind === 'group') return ''
  const parts = item.kind === 'file' ? fileDetails(model, item) : testDetails(model, item)
  return visible(parts.filter(Boolean).join(', '))
}

/** Such as "1 failed, 2 passed". */
export function describeTotals(totals: Readonly<Totals>): string {
  return COUNTED.filter((state) => totals[state] > 0)
    .map((state) => `${totals[state].toLocaleString('en-US')} ${state}`)
    .join(', ')
}

function describeDuration(milliseconds: number | undefined): string {
  if (milliseconds === undefined || milliseconds < 1) return ''
  return milliseconds < 999.5 ? `${Math.round(milliseconds)}ms` : `${(milliseconds / 1000).toFixed(1)}s`
}

function fileDetails(model: TreeModel, file: FileItem): string[] {
  if (file.phase === 'waiting') return [describeWait(model.waitingFor(file), file.id)]
  if (file.phase === 'queued') return [file.phase, ...describeMarks(file.marks ?? {})]
  if (file.phase === 'loading') return [file.phase]
  if (file.phase === 'running') return [describeTotals(file.totals)]
  const fault = file.errors.includes(STOPPED) ? 'stopped before it ended' : 'failed outside its tests'
  return [file.broken ? fault : '', describeTotals(file.totals), describeDuration(file.duration)]
}

function testDetails(model: TreeModel, test: TestItem): string[] {
  if (test.state === 'waiting') return [describeWait(model.waitingFor(test), test.id)]
  if (test.state === 'running') return [describeProgress(test.progress)]
  const hasRun = test.state === 'passed' || test.state === 'failed'
  const reason = test.state === 'skipped' ? ['skipped', test.reason].filter(Boolean).join(': ') : test.reason
  return [
    hasRun ? describeDuration(test.duration) : (reason ?? ''),
    test.pulledIn ? 'pulled in' : '',
    ...describeMarks(test.marks ?? {}),
  ]
}

/** Events name only a few of many prerequisites, so the rest are not counted. */
function describeWait([first, ...rest]: readonly Place[], reader: FileName): string {
  if (!first) return 'waiting'
  const more = rest.length > 1 ? ' and others' : rest.map((other) => ` and ${nameOfTest(other, reader)}`).join('')
  return `waiting for ${nameOfTest(first, reader)}${more}`
}

function describeProgress(progress: TestItem['progress']): string {
  if (progress?.fraction === undefined) return progress?.text ?? ''
  const full = Math.round(progress.fraction * BAR_CELLS)
  const bar = '█'.repeat(full) + '░'.repeat(BAR_CELLS - full)
  return `${Math.round(progress.fraction * 100)}% ${progress.text} ${bar}`
}

export type Colour = (typeof COLOURS)[ItemState]
