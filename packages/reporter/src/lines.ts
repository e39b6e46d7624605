import { count } from '@aftertaste/core/util'
import picocolors from 'picocolors'
import { fit, fitBoth } from './fit.ts'
import type { FileItem, Item } from './items.ts'
import { liveRows } from './live-rows.ts'
import type { TreeModel } from './model.ts'
import { COLOURS, describeTotals, detailOf, labelOf, type Row, rowsOf, symbolOf } from './rows.ts'

const INDENT = 2
const GAP = '  '

/** The model as lines of text. */
export class Lines {
  private readonly model: TreeModel
  private readonly colours: ReturnType<typeof picocolors.createColors>

  constructor(model: TreeModel, hasColour: boolean) {
    this.model = model
    this.colours = picocolors.createColors(hasColour)
  }

  /** The lines of a file that has ended. They are not cut to the terminal's width, since they are never redrawn. */
  finished(file: FileItem): string[] {
    const isShown = ({ state }: Item): boolean =>
      this.model.hideSuccesses ? state === 'failed' || state === 'blocked' : state !== 'idle'
    return rowsOf(file, isShown).map((row) => this.line(row, labelOf(row.item), detailOf(this.model, row.item)))
  }

  /** The unfinished files, and then a line of totals, in at most `rows` lines. */
  live(columns: number, rows: number): string[] {
    const { shown, hidden } = liveRows(this.model, rows - 1)
    const queued = this.model.unfinished.filter(({ phase }) => phase === 'queued').length
    const totals = [
      describeTotals(this.model.totals),
      queued > 0 ? `${count(queued, 'file')} queued` : '',
      hidden > 0 ? count(hidden, 'more line') : '',
    ]
    const footer = fit(totals.filter(Boolean).join(' · '), columns)
    return [...shown.map((row) => this.fitted(row, columns)), this.colours.bold(footer)]
  }

  private fitted(row: Row, columns: number): string {
    const depth = Math.min(row.depth, Math.floor(columns / 4 / INDENT))
    const room = columns - depth * INDENT - `${symbolOf(row.item)} `.length
    const [label, detail] = [labelOf(row.item), detailOf(this.model, row.item)]
    const [head, tail] = detail ? fitBoth(label, detail, room - GAP.length) : [fit(label, room), '']
    return this.line({ ...row, depth }, head, tail)
  }

  private line({ item, depth }: Row, label: string, detail: string): string {
    const { bold, dim, [COLOURS[item.state]]: tint } = this.colours
    const name = item.kind === 'file' ? bold(label) : item.state === 'failed' ? tint(label) : label
    const rest = detail && GAP + (item.state === 'blocked' ? tint(detail) : dim(detail))
    return `${' '.repeat(depth * INDENT)}${tint(symbolOf(item))} ${name}${rest}`
  }
}
