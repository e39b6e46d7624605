import { marksOf, tally } from './labels.ts'
import type { View } from './view.ts'

/** In pixels, as in the style: what stands beside a name or the marks. A test has a sign and a note, and a box a twist. */
const BESIDE = { test: 120, box: 44, marks: 40, badge: 48 }

/** The width at which a part, or the heading of an open box, shows its whole name. */
export function fullWidthOf(view: View, id: number): number {
  const { model, measure } = view
  const name = measure(model.nameOf(id), model.isBox(id) || model.outcomeOf(id) === 'failed')
  if (!model.isBox(id)) return Math.max(name + BESIDE.test, measure(marksOf(model, id).join(), false) + BESIDE.marks)
  const badges = view.isOpen(id) ? tally(model, model.testsIn(id)).length + Number(model.data.broken.includes(id)) : 0
  return name + BESIDE.box + badges * BESIDE.badge
}
