import { append, groupBy, stronglyConnected } from '@aftertaste/core/util'
import { compose, type Drawing, pack, type Size } from './drawing.ts'
import { inLayers, type LayerItem } from './layers.ts'
import { moveEnds, type ShownArrow, type View } from './view.ts'

const WIDTH = 250
const HEADING = 30
const PADDING = 10
const GAP = 10
const SIZES: Record<'file' | 'group' | 'test' | 'join', Size> = {
  file: { width: WIDTH, height: 48 },
  group: { width: WIDTH, height: 48 },
  test: { width: WIDTH, height: 28 },
  join: { width: 28, height: 28 },
}
const MARKED_TEST: Size = { width: WIDTH, height: 44 }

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
    return tied.length === 1 ? drawPart(view, tied[0] as number, own, room) : drawTied(view, tied, own, room)
  })
  return pack(drawings, room, GAP)
}

function drawPart(view: View, id: number, arrows: readonly ShownArrow[], room: number): Drawing {
  const framed = (size: Size): Drawing => ({ ...size, frames: [{ id, x: 0, y: 0, ...size }], routes: [] })
  const part = view.model.part(id)
  if (!view.isOpen(id)) return framed(part.kind === 'test' && part.marks ? MARKED_TEST : SIZES[part.kind])
  const inside = arrange(view, view.childrenOf(id), arrows, room - 2 * PADDING)
  const size = { width: inside.width + 2 * PADDING, height: inside.height + HEADING + PADDING }
  return compose(size, [
    { drawing: framed(size), x: 0, y: 0 },
    { drawing: inside, x: PADDING, y: HEADING },
  ])
}

function drawTied(view: View, tied: readonly number[], arrows: readonly ShownArrow[], room: number): Drawing {
  const draw = (ids: readonly number[], entered: ReadonlySet<number>): Drawing => {
    const holder = holderAmong(view, ids)
    const inner = groupBy(arrows, ({ from, to }) => (holder(from) === holder(to) ? holder(from) : undefined))
    const outermost = new Set(tied)
    const itemOf = (id: number): LayerItem => ({
      id,
      parent: outermost.has(id) ? undefined : view.model.part(id).parent,
      drawing: entered.has(id) ? undefined : drawPart(view, id, inner.get(id) ?? [], Math.max(room - 360, room / 2)),
    })
    return inLayers(ids.map(itemOf), moveEnds(arrows, holder))
  }
  const crossed = crossedBoxes(view, arrows)
  const unpack = (id: number): number[] => [id, ...(crossed.has(id) ? view.childrenOf(id).flatMap(unpack) : [])]
  const ids = tied.flatMap(unpack)
  const nested = crossed.size > 0 && ids.length <= MAX_NESTED.items ? draw(ids, crossed) : undefined
  return nested && nested.width <= Math.max(room, MAX_NESTED.width) ? nested : draw(tied, new Set())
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
