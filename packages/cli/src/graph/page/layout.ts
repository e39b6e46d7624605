import { append, groupBy, stronglyConnected } from '@aftertaste/core/util'
import { type BoxFrame, compose, type Drawing, pack, type Size } from './drawing.ts'
import { inLayers, type LayerItem } from './layers.ts'
import { moveEnds, type ShownArrow, type View } from './view.ts'
import { fullWidthOf } from './widths.ts'

/** A part is at least this wide, and wider for a long name if there is room. */
const WIDTH = 250
const HEADING = 30
const PADDING = 10
const GAP = 10
const HEIGHTS = { file: 48, group: 48, test: 28, markedTest: 44 }
const JOIN: Size = { width: 28, height: 28 }

/** Past these, following arrows into open boxes is slow or hard to read, so they end at the boxes. */
const MAX_NESTED = { items: 60, width: 1500 }

/** Lays out what `view` shows. What arrows tie together goes in layers; the rest fills rows `room` wide. */
export function layOut(view: View, room: number): Drawing {
  return arrange(view, view.childrenOf(undefined), view.arrows(), room)
}

/** `arrows` have both ends in or among `siblings`. */
function arrange(view: View, siblings: readonly number[], arrows: readonly ShownArrow[], room: number): Drawing {
  const holder = holderAmong(view, siblings)
  const starting = groupBy(arrows, ({ from }) => holder(from))
  const drawings = tiedSets(siblings, moveEnds(arrows, holder)).map((tied) => {
    const own = tied.flatMap((id) => starting.get(id) ?? [])
    const [id = 0] = tied
    return tied.length === 1
      ? drawPart(view, id, own, room, inColumns(fullWidthOf(view, id), room))
      : fitTied(view, tied, own, room)
  })
  return pack(drawings, room, GAP)
}

/** A whole number of columns that holds `width`, so that rows stay aligned, or else all of `room`. */
function inColumns(width: number, room: number): number {
  return Math.max(Math.min(Math.ceil((width + GAP) / (WIDTH + GAP)) * (WIDTH + GAP) - GAP, room), WIDTH)
}

/** `width` is that of a test or a folded box. An open box is as wide as its heading and its content need. */
function drawPart(view: View, id: number, arrows: readonly ShownArrow[], room: number, width: number): Drawing {
  const framed = (size: Size): Drawing => ({ ...size, frames: [{ id, x: 0, y: 0, ...size }], routes: [] })
  const part = view.model.part(id)
  if (part.kind === 'join') return framed(JOIN)
  if (!view.isOpen(id))
    return framed({ width, height: HEIGHTS[part.kind === 'test' && part.marks ? 'markedTest' : part.kind] })
  const inside = arrange(view, view.childrenOf(id), arrows, room - 2 * PADDING)
  const heading = Math.min(fullWidthOf(view, id), room)
  const size = { width: Math.max(inside.width + 2 * PADDING, heading), height: inside.height + HEADING + PADDING }
  return compose(size, [
    { drawing: framed(size), x: 0, y: 0 },
    { drawing: inside, x: PADDING, y: HEADING },
  ])
}

/** Draws the parts at their full widths, and narrows the widest if the drawing then outgrows `room`. */
function fitTied(view: View, tied: readonly number[], arrows: readonly ShownArrow[], room: number): Drawing {
  const full = drawTied(view, tied, arrows, room, room)
  const isLeaf = ({ id }: BoxFrame): boolean => !view.isOpen(id)
  const widest = full.frames.filter(isLeaf).reduce((most, { width }) => Math.max(most, width), 0)
  if (full.width <= room || widest <= WIDTH) return full
  // The gaps between parts do not shrink.
  const share = Math.max(room - 4 * HEADING, 0) / (full.width - 4 * HEADING)
  return drawTied(view, tied, arrows, room, widest * share)
}

/** No part is wider than `most`, unless that is less than `WIDTH`. */
function drawTied(
  view: View,
  tied: readonly number[],
  arrows: readonly ShownArrow[],
  room: number,
  most: number,
): Drawing {
  const draw = (ids: readonly number[], entered: ReadonlySet<number>): Drawing => {
    const holder = holderAmong(view, ids)
    const inner = groupBy(arrows, ({ from, to }) => (holder(from) === holder(to) ? holder(from) : undefined))
    const outermost = new Set(tied)
    const parentOf = (id: number): number | undefined => (outermost.has(id) ? undefined : view.model.part(id).parent)
    // The parts of one box are equally wide, and hold it open for its heading.
    const widths = new Map<number | undefined, number>()
    for (const id of ids) {
      const around = view.model.lineage(id).filter((each) => entered.has(each) || (each === id && !view.isOpen(id)))
      const needs = around.map((each) => fullWidthOf(view, each))
      widths.set(parentOf(id), Math.max(widths.get(parentOf(id)) ?? WIDTH, Math.min(Math.max(...needs), most)))
    }
    // An open box leaves room for a neighbour, unless a name in it needs that room.
    const roomIn = (id: number): number =>
      Math.max(Math.min(showsLongName(view, id) ? room : room - 360, most + 4 * PADDING), room / 2)
    const itemOf = (id: number): LayerItem => ({
      id,
      parent: parentOf(id),
      drawing: entered.has(id)
        ? undefined
        : drawPart(view, id, inner.get(id) ?? [], roomIn(id), widths.get(parentOf(id)) ?? WIDTH),
    })
    return inLayers(ids.map(itemOf), moveEnds(arrows, holder))
  }
  const crossed = crossedBoxes(view, arrows)
  const unpack = (id: number): number[] => [id, ...(crossed.has(id) ? view.childrenOf(id).flatMap(unpack) : [])]
  const ids = tied.flatMap(unpack)
  const nested = crossed.size > 0 && ids.length <= MAX_NESTED.items ? draw(ids, crossed) : undefined
  return nested && nested.width <= Math.max(room, MAX_NESTED.width) ? nested : draw(tied, new Set())
}

function showsLongName(view: View, id: number): boolean {
  return view.isOpen(id)
    ? view.childrenOf(id).some((child) => showsLongName(view, child))
    : fullWidthOf(view, id) > WIDTH
}

/** The open boxes that an arrow enters or leaves. */
function crossedBoxes(view: View, arrows: readonly ShownArrow[]): Set<number> {
  const around = (id: number): number[] => view.model.lineage(id).slice(1)
  const only = (own: number[], other: number[]): number[] => own.filter((id) => !other.includes(id))
  return new Set(
    arrows.flatMap(({ from, to }) => [...only(around(from), around(to)), ...only(around(to), around(from))]),
  )
}

/** Finds the innermost of `ids` that is or holds a part. */
function holderAmong(view: View, ids: readonly number[]): (id: number) => number {
  const among = new Set(ids)
  return (id) => view.model.lineage(id).find((each) => among.has(each)) as number
}

function tiedSets(ids: readonly number[], arrows: readonly ShownArrow[]): number[][] {
  const next = new Map<number, number[]>()
  for (const { from, to } of arrows) {
    append(next, from, to)
    append(next, to, from)
  }
  return stronglyConnected(ids, (id) => next.get(id) ?? []).map((tied) => tied.sort((left, right) => left - right))
}
