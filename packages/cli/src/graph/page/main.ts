import { count } from '@aftertaste/core/util'
import type { PageData } from '../page-data.ts'
import { byId, element, measureText } from './dom.ts'
import { attachFilter } from './filter.ts'
import { formatDuration, tallyBadges } from './labels.ts'
import { Model } from './model.ts'
import { KeyboardTree } from './tree.ts'
import { View } from './view.ts'

const model = new Model(JSON.parse(byId('data').textContent ?? '') as PageData)
const view = new View(model, measureText)
const tree = new KeyboardTree(view)
const kept = (ids: Iterable<number>): number[] => [...ids].filter((id) => view.isKept(id))
let lastFailure = -1

showTotals()
redraw()
attachFilter(model, (tests) => {
  view.keep(tests)
  redraw()
})
onClick('open-all', () => {
  view.openAll()
  tree.draw()
})
onClick('fold-all', () => {
  view.foldAll()
  tree.draw()
})
onClick('next-failure', () => {
  const failures = kept(model.failures)
  lastFailure = failures.find((id) => id > lastFailure) ?? (failures[0] as number)
  tree.visit(lastFailure)
})
onClick('show-path', () => {
  const path = kept(model.criticalTests)
  for (const id of path) view.reveal(id)
  tree.draw()
  tree.visit(path[0] as number)
})

function showTotals(): void {
  const { results, broken, criticalPath } = model.data
  const files = model.childrenOf(undefined).filter((id) => model.isBox(id))
  const hasRun = Object.keys(results).length + broken.length > 0
  byId('totals').append(
    `${count(model.tests.length, 'test')} in ${count(files.length, 'file')}. `,
    hasRun ? 'Last run: ' : 'Run them, and draw the graph again to see results.',
    ...(broken.length > 0 ? [element('span', 'badge failed', `✕ ${count(broken.length, 'file')} failed`)] : []),
    ...(hasRun ? tallyBadges(model, model.tests, true) : []),
  )
  byId('path-legend').hidden = !criticalPath
  if (!criticalPath) return
  const length = count(model.criticalTests.size, 'test')
  byId('path').textContent = `critical path: ${length}, ${formatDuration(criticalPath.duration)}`
}

function redraw(): void {
  const [failure] = kept(model.failures)
  byId<HTMLButtonElement>('next-failure').disabled = failure === undefined
  byId<HTMLButtonElement>('show-path').disabled = kept(model.criticalTests).length === 0
  byId('details').textContent = 'Choose a test to see its full name and what it waits for.'
  tree.draw()
  if (failure !== undefined) tree.scrollTo(failure)
}

function onClick(id: string, action: () => void): void {
  byId(id).addEventListener('click', action)
}
