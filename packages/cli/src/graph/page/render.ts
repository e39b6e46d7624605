import { element, svgElement, withAttributes } from './dom.ts'
import type { BoxFrame, Drawing, Point, Route } from './drawing.ts'
import { CRITICAL_SIGN, classOf, describe, formatDuration, marksOf, SIGNS, tally, tallyBadges } from './labels.ts'
import type { View } from './view.ts'

/** Parts come in the order of the tree, which is the order that keys and screen readers go through them. */
export function render(view: View, { frames, routes, width, height }: Drawing): HTMLElement {
  const arrows = svgElement('svg', { width, height, 'aria-hidden': 'true' })
  for (const route of routes.toSorted((left, right) => Number(left.critical) - Number(right.critical))) {
    arrows.append(renderRoute(route))
  }
  const canvas = element('div', 'canvas', arrows)
  for (const frame of frames.toSorted((left, right) => left.id - right.id)) canvas.append(renderFrame(view, frame))
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` })
  return canvas
}

function renderFrame(view: View, { id, x, y, width, height }: BoxFrame): HTMLElement {
  const made =
    view.model.part(id).kind === 'join'
      ? withAttributes(element('div', 'join', 'all'), { 'aria-hidden': 'true' })
      : renderPart(view, id)
  Object.assign(made.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` })
  return made
}

function renderPart(view: View, id: number): HTMLElement {
  const { model } = view
  const tests = model.testsIn(id).filter((test) => view.isKept(test))
  const worst = model.data.broken.includes(id) ? 'failed' : (tally(model, tests)[0]?.[0] ?? 'not run')
  const isCritical = !view.isOpen(id) && tests.some((test) => model.criticalTests.has(test))
  const mark = isCritical ? [element('b', '', CRITICAL_SIGN)] : []
  const label = `${model.nameOf(id)}: ${describe(model, id, tests)}`
  const content = model.isBox(id) ? boxContent(view, id, tests, mark) : testContent(view, id, mark)
  const item = withAttributes(element('div', 'item', ...content), {
    id: `part-${id}`,
    role: 'treeitem',
    tabindex: -1,
    title: label,
    'aria-label': label,
    'aria-level': model.lineage(id).length,
    ...(model.isBox(id) && { 'aria-expanded': String(view.isOpen(id)) }),
  })
  const shape = model.isBox(id) ? (view.isOpen(id) ? 'open' : 'folded') : 'leaf'
  return element('div', `part ${model.part(id).kind} ${shape} ${classOf(worst)}${isCritical ? ' critical' : ''}`, item)
}

function testContent({ model }: View, id: number, mark: HTMLElement[]): HTMLElement[] {
  const outcome = model.outcomeOf(id)
  const duration = model.data.results[id]?.duration
  const note = outcome === 'passed' && duration !== undefined ? formatDuration(duration) : outcome
  return [
    element('span', 'sign', SIGNS[outcome]),
    element('span', 'name', model.nameOf(id)),
    element('span', 'note', note, ...mark),
    ...marksOf(model, id).map((text) => element('span', 'marks', text)),
  ]
}

function boxContent(view: View, id: number, tests: readonly number[], mark: HTMLElement[]): HTMLElement[] {
  const { model } = view
  const broken = model.data.broken.includes(id) ? [element('span', 'badge failed', `${SIGNS.failed} file`)] : []
  const inWords = !view.isOpen(id) && tally(model, tests).length + broken.length <= 2
  return [
    element('span', 'twist', view.isOpen(id) ? '▾' : '▸'),
    element('span', 'name', element('bdi', '', model.nameOf(id))),
    element('span', 'note', ...broken, ...tallyBadges(model, tests, inWords), ...mark),
  ]
}

function renderRoute({ from, to, type, critical, points }: Route): SVGElement {
  const className = `arrow ${type}${critical ? ' critical' : ''}`
  return svgElement('path', { class: className, d: curveThrough(points), 'data-from': from, 'data-to': to })
}

/** Straight lines with rounded corners. */
function curveThrough(points: readonly Point[]): string {
  const near = (corner: Point, toward: Point): string => {
    const share = Math.min(0.5, 14 / Math.hypot(toward.x - corner.x, toward.y - corner.y))
    return `${corner.x + (toward.x - corner.x) * share} ${corner.y + (toward.y - corner.y) * share}`
  }
  const steps = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]]
    if (!before || !after) return `${before ? 'L' : 'M'}${point.x} ${point.y}`
    return `L${near(point, before)}Q${point.x} ${point.y} ${near(point, after)}`
  })
  return steps.join('')
}
