import type { Arrow } from '../diagram.ts'
import type { Model } from './model.ts'

/** Up to this many tests are shown unfolded at first. */
const FEW = 60

/** An arrow as drawn: its ends may be folded boxes, so it can stand for several. */
export interface ShownArrow extends Arrow {
  readonly critical: boolean
}

/** The width of a text on the page, in pixels. */
export type TextMeasure = (text: string, isBold: boolean) => number

/** What is folded and what is filtered out. */
export class View {
  readonly model: Model
  readonly measure: TextMeasure
  private open = new Set<number>()
  private kept = new Set<number>()

  constructor(model: Model, measure: TextMeasure) {
    this.model = model
    this.measure = measure
    this.keep(model.tests)
  }

  /** Shows only `tests`: unfolded if they are few, and else only down to the failures. */
  keep(tests: readonly number[]): void {
    const { model } = this
    this.kept = new Set(tests.flatMap((id) => model.lineage(id)))
    for (const [id, { kind }] of model.data.parts.entries()) {
      if (kind === 'join' && this.joinsKeptTests(id)) this.kept.add(id)
    }
    this.foldAll()
    const files = model.childrenOf(undefined).filter((id) => this.kept.has(id))
    if (files.length === 1) this.open.add(files[0] as number)
    for (const id of tests.length <= FEW ? tests : model.failures) this.reveal(id)
  }

  isKept(id: number): boolean {
    return this.kept.has(id)
  }

  isOpen(id: number): boolean {
    return this.open.has(id)
  }

  toggle(id: number): void {
    if (!this.open.delete(id) && this.model.isBox(id)) this.open.add(id)
  }

  reveal(id: number): void {
    for (const box of this.model.lineage(id).slice(1)) this.open.add(box)
  }

  openAll(): void {
    for (const id of this.model.tests) this.reveal(id)
  }

  foldAll(): void {
    this.open = new Set()
  }

  childrenOf(id: number | undefined): number[] {
    return id === undefined || this.isOpen(id) ? this.model.childrenOf(id).filter((child) => this.isKept(child)) : []
  }

  /** The part itself, or the outermost folded box around it. */
  standIn(id: number): number {
    return this.model.lineage(id).findLast((each) => !this.isOpen(each)) ?? id
  }

  arrows(): ShownArrow[] {
    const arrows = this.model.data.arrows
      .filter(({ from, to }) => this.isKept(from) && this.isKept(to))
      .map((arrow) => ({ ...arrow, critical: this.model.isCritical(arrow) }))
    return moveEnds(arrows, (id) => this.standIn(id))
  }

  private joinsKeptTests(join: number): boolean {
    const reaches = (end: 'from' | 'to'): boolean => this.model.neighbours(join, end).some(({ id }) => this.isKept(id))
    return reaches('from') && reaches('to')
  }
}

/** Arrows that come to have the same ends become one, of the stronger type. Those inside one part go. */
export function moveEnds(arrows: readonly ShownArrow[], place: (id: number) => number): ShownArrow[] {
  const moved = new Map<string, ShownArrow>()
  for (const arrow of arrows) {
    const [from, to] = [place(arrow.from), place(arrow.to)]
    if (from === to) continue
    const known = moved.get(`${from} ${to}`)
    const type = known?.type === 'AllSucceed' ? known.type : arrow.type
    moved.set(`${from} ${to}`, { from, to, type, critical: arrow.critical || known?.critical === true })
  }
  return [...moved.values()]
}
