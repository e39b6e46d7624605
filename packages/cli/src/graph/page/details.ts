import { element } from './dom.ts'
import { describe } from './labels.ts'
import type { View } from './view.ts'

const MAX_NAMED = 5

/** A part in words, with what its arrows say. Choosing a neighbour calls `visit`. */
export function detailsOf(view: View, id: number, visit: (id: number) => void): HTMLElement[] {
  const { model } = view
  const link = (other: number): HTMLElement => {
    const button = element(view.isKept(other) ? 'button' : 'span', 'link', model.nameOf(other))
    button.title = model.fullNameOf(other)
    if (view.isKept(other)) button.addEventListener('click', () => visit(other))
    return button
  }
  const list = (heading: string, end: 'from' | 'to', type?: string): HTMLElement[] => {
    const neighbours = model.neighbours(id, end).filter((each) => type === undefined || each.type === type)
    const ids = [...new Set(neighbours.map((each) => each.id))]
    const more = ids.length > MAX_NAMED ? `and ${(ids.length - MAX_NAMED).toLocaleString('en-US')} more` : ''
    return ids.length > 0 ? [element('p', 'row', heading, ...ids.slice(0, MAX_NAMED).map(link), more)] : []
  }
  const tests = model.testsIn(id).filter((test) => view.isKept(test))
  return [
    element('p', '', element('strong', '', model.fullNameOf(id)), `: ${describe(model, id, tests)}`),
    ...list('Must pass first:', 'from', 'AllSucceed'),
    ...list('Must end first:', 'from', 'AllFinish'),
    ...list('Dependants:', 'to'),
  ]
}
