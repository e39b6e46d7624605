import { groupBy, stronglyConnected } from '@aftertaste/core/util'
import dagre from '@dagrejs/dagre'
import { type BoxFrame, compose, type Drawing, type Point, type Size } from './drawing.ts'
import type { ShownArrow } from './view.ts'

/** A finished drawing to place, or with none an open box that is drawn around the items that name it as parent. */
export interface LayerItem {
  readonly id: number
  readonly parent: number | undefined
  readonly drawing: Drawing | undefined
}

const SPACING = {
  TB: { ranksep: 30, nodesep: 20, edgesep: 16 },
  LR: { ranksep: 80, nodesep: 10, edgesep: 4 },
}
/** What a heading needs beyond the half of `ranksep` that dagre leaves at the top of a box. */
const HEADROOM = 16

/** Places `items` in layers along `arrows`, which run between items that have a drawing. */
export function inLayers(items: readonly LayerItem[], arrows: readonly ShownArrow[]): Drawing {
  const isNested = items.some(({ drawing }) => !drawing)
  const rankdir = isNested ? 'TB' : directionOf(items, arrows)
  const graph = new dagre.graphlib.Graph({ compound: isNested })
  graph.setGraph({ rankdir, ...SPACING[rankdir] })
  for (const { id, drawing } of items) graph.setNode(`n${id}`, { width: drawing?.width, height: drawing?.height })
  for (const { id, parent } of items) if (parent !== undefined) graph.setParent(`n${id}`, `n${parent}`)
  for (const { from, to } of arrows) graph.setEdge(`n${from}`, `n${to}`, {})
  dagre.layout(graph)

  const centreOf = (id: number): Point & Size => graph.node(`n${id}`) as Point & Size
  const { size, move } = adjustment(items, centreOf, graph.graph() as Size, rankdir)
  const frameOf = (id: number): BoxFrame => {
    const { x, y, width, height } = centreOf(id)
    const [one, other] = [move({ x: x - width / 2, y: y - height / 2 }), move({ x: x + width / 2, y: y + height / 2 })]
    return { id, x: Math.min(one.x, other.x), y: Math.min(one.y, other.y), width, height: Math.abs(other.y - one.y) }
  }
  const frames = items.flatMap(({ id, drawing }) => (drawing ? [] : frameOf(id)))
  const routes = arrows.map((arrow) => {
    const { points } = graph.edge(`n${arrow.from}`, `n${arrow.to}`) as { points: Point[] }
    return { ...arrow, points: attach(points.map(move), frameOf(arrow.from), frameOf(arrow.to), rankdir) }
  })
  const pieces = items.flatMap(({ id, drawing }) => (drawing ? { ...frameOf(id), drawing } : []))
  return compose(size, [{ x: 0, y: 0, drawing: { ...size, frames, routes } }, ...pieces])
}

/** Makes room for headings, and mirrors a layout whose layers mostly run against the order of declaration. */
function adjustment(
  items: readonly LayerItem[],
  centreOf: (id: number) => Point & Size,
  { width, height }: Size,
  direction: 'TB' | 'LR',
): { size: Size; move: (point: Point) => Point } {
  const [along, across] = direction === 'TB' ? (['y', 'x'] as const) : (['x', 'y'] as const)
  const centres = items.flatMap(({ id, drawing }) => (drawing ? centreOf(id) : []))
  const steps = [...groupBy(centres, (centre) => centre[along]).values()].flatMap((layer) =>
    layer.slice(1).map((centre, index) => Math.sign(centre[across] - (layer[index] as Point)[across])),
  )
  const mirrored = sum(steps) < 0 ? across : undefined
  const boxes = items.flatMap(({ id, drawing }) => (drawing ? [] : centreOf(id)))
  const tops = [...new Set(boxes.map((box) => box.y - box.height / 2))]
  const lower = (y: number): number => y + HEADROOM * tops.filter((top) => top < y).length
  return {
    size: { width, height: lower(height) },
    move: ({ x, y }) => ({ x: mirrored === 'x' ? width - x : x, y: mirrored === 'y' ? height - y : lower(y) }),
  }
}

/** Dagre aims at centres, which sends a fan of arrows through its neighbours. These leave and arrive along the flow. */
function attach(points: readonly Point[], from: BoxFrame, to: BoxFrame, direction: 'TB' | 'LR'): Point[] {
  const bends = points.slice(1, -1)
  const side = ({ x, y, width, height }: BoxFrame, toward: Point): Point[] => {
    const sign = Math.sign(direction === 'TB' ? toward.y - y - height / 2 : toward.x - x - width / 2)
    const at = (out: number): Point =>
      direction === 'TB'
        ? { x: x + width / 2, y: y + height / 2 + sign * (height / 2 + out) }
        : { x: x + width / 2 + sign * (width / 2 + out), y: y + height / 2 }
    return [at(0), at(12)]
  }
  return [...side(from, bends[0] ?? to), ...bends, ...side(to, bends.at(-1) ?? from).reverse()]
}

/** The narrower way, as a page is read by scrolling down: a chain runs downward, and a wide fan sideways. */
function directionOf(items: readonly LayerItem[], arrows: readonly ShownArrow[]): 'TB' | 'LR' {
  const into = groupBy(arrows, ({ to }) => to)
  const before = (id: number): number[] => (into.get(id) ?? []).map(({ from }) => from)
  const depths = new Map<number, number>()
  for (const id of stronglyConnected(into.keys(), before).flat()) {
    depths.set(id, 1 + before(id).reduce((depth, other) => Math.max(depth, depths.get(other) ?? 0), 0))
  }
  const layers = [...groupBy(items, ({ id }) => depths.get(id))].filter(([depth]) => depth !== undefined)
  const widths = layers.map(([, layer]) => layer.map(({ drawing }) => drawing?.width ?? 0))
  const most = (all: number[]): number => all.reduce((widest, each) => Math.max(widest, each), 0)
  return most(widths.map(sum)) > sum(widths.map(most)) ? 'LR' : 'TB'
}

function sum(all: readonly number[]): number {
  return all.reduce((total, each) => total + each, 0)
}
