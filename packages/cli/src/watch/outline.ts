import { type Item, type Row, rowsOf } from '@aftertaste/reporter'
import type { Board } from './board.ts'

/** The tree as a list of rows, with what is folded and what is selected. Both outlast a run. */
export class RowList {
  private readonly board: Board
  private readonly folded = new Set<string>()
  private isToggled = false
  private key: string | undefined
  private index = 0
  private top = 0
  private cache: { version: number; all: Row[]; shown: Row[] } | undefined

  constructor(board: Board) {
    this.board = board
  }

  get hidesSuccesses(): boolean {
    return this.board.model.hideSuccesses !== this.isToggled
  }

  get selected(): Row | undefined {
    const { shown } = this.rows()
    return shown[this.index]
  }

  isFolded({ key }: Item): boolean {
    return this.folded.has(key)
  }

  /** The rows in a window of this height, which scrolls no more than it must to hold the selected one. */
  window(height: number): Row[] {
    const { shown } = this.rows()
    this.top = clamp(clamp(this.top, this.index - height + 1, this.index), 0, shown.length - height)
    return shown.slice(this.top, this.top + height)
  }

  move(by: number): void {
    const { shown } = this.rows()
    this.index = clamp(this.index + by, 0, shown.length - 1)
    this.key = shown[this.index]?.item.key
  }

  /** Goes round at the end, and unfolds what hides the failure. False if there is none. */
  moveToFailure(direction: 1 | -1): boolean {
    const { all } = this.rows()
    const at = all.indexOf(this.selected as Row)
    const round = direction > 0 ? rotate(all, at + 1) : rotate(all, at).reverse()
    const found = round.find(({ item }) =>
      item.kind === 'file' ? item.broken : item.kind === 'test' && item.state === 'failed',
    )
    if (!found) return false
    for (let row = found.parent; row; row = row.parent) this.folded.delete(row.item.key)
    this.select(found)
    return true
  }

  /** On a test, or on what is folded already, it goes to the parent. */
  fold(): void {
    const row = this.selected
    if (!row) return
    const isOpen = row.item.kind !== 'test' && !this.isFolded(row.item)
    if (isOpen) this.folded.add(row.item.key)
    this.select(isOpen ? row : (row.parent ?? row))
  }

  unfold(): void {
    const row = this.selected
    if (row && this.folded.delete(row.item.key)) this.select(row)
  }

  /** On a test, it folds the group around it. */
  toggle(): void {
    const { selected } = this
    const row = selected?.item.kind === 'test' ? selected.parent : selected
    if (!row) return
    if (!this.folded.delete(row.item.key)) this.folded.add(row.item.key)
    this.select(row)
  }

  /** Folds every file, or if all are folded, unfolds everything. */
  toggleAll(): void {
    const { files } = this.board.model
    let row = this.selected
    while (row?.parent) row = row.parent
    if (files.every((file) => this.isFolded(file))) this.folded.clear()
    else for (const { key } of files) this.folded.add(key)
    this.select(row)
  }

  toggleSuccesses(): void {
    this.isToggled = !this.isToggled
    this.cache = undefined
  }

  private select(row: Row | undefined): void {
    this.key = row?.item.key
    this.cache = undefined
  }

  /** If the selected row has gone, the one that took its place is selected. */
  private rows(): { all: Row[]; shown: Row[] } {
    const { version } = this.board.model
    if (this.cache?.version === version) return this.cache
    const isShown = ({ state }: Item): boolean => !this.hidesSuccesses || !['passed', 'skipped', 'idle'].includes(state)
    const all = this.board.files.flatMap((file) => rowsOf(file, isShown))
    const shown = all.filter((row) => !this.isHidden(row))
    const found = shown.findIndex(({ item }) => item.key === this.key)
    this.index = found >= 0 ? found : clamp(this.index, 0, shown.length - 1)
    this.cache = { version, all, shown }
    return this.cache
  }

  private isHidden({ parent }: Row): boolean {
    return parent !== undefined && (this.isFolded(parent.item) || this.isHidden(parent))
  }
}

/** `low` wins where the two cross. */
export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high))
}

function rotate(rows: readonly Row[], start: number): Row[] {
  return [...rows.slice(start), ...rows.slice(0, start)]
}
