import { remember } from '@aftertaste/core/util'
import { marksOf, tally } from './labels.ts'
import type { View } from './view.ts'

/** In pixels, as in the style: what stands beside a name or the marks. A test has a sign and a note, and a box a twist. */
const BESIDE = { test: 120, box: 44, marks: 40, badge: 48 }

const measured = new Map<string, number>()
let ruler: CanvasRenderingContext2D | null | undefined

/** The width at which a part, or the heading of an open box, shows its whole name. */
export function fullWidthOf(view: View, id: number): number {
  const { model } = view
  const name = widthOfText(model.nameOf(id))
  if (!model.isBox(id)) return Math.max(name + BESIDE.test, widthOfText(marksOf(model, id).join()) + BESIDE.marks)
  const badges = view.isOpen(id) ? tally(model, model.testsIn(id)).length + Number(model.data.broken.includes(id)) : 0
  return name + BESIDE.box + badges * BESIDE.badge
}

/** In bold, as a failure is. */
function widthOfText(text: string): number {
  return remember(measured, text, () => {
    ruler ??= Object.assign(document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D, {
      font: `700 13px ${getComputedStyle(document.body).fontFamily}`,
    })
    return Math.ceil(ruler.measureText(text).width)
  })
}
