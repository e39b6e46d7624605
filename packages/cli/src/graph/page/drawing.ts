import type { ShownArrow } from './view.ts'

export interface Point {
  readonly x: number
  readonly y: number
}

export interface Size {
  readonly width: number
  readonly height: number
}

export interface BoxFrame extends Point, Size {
  readonly id: number
}

export interface Route extends ShownArrow {
  readonly points: readonly Point[]
}

/** Parts and arrows, placed from its own top left corner. */
export interface Drawing extends Size {
  readonly frames: readonly BoxFrame[]
  readonly routes: readonly Route[]
}

export interface Placed extends Point {
  readonly drawing: Drawing
}

export function compose({ width, height }: Size, pieces: readonly Placed[]): Drawing {
  const shift = <Moved extends Point>(point: Moved, by: Point): Moved => ({
    ...point,
    x: point.x + by.x,
    y: point.y + by.y,
  })
  return {
    width,
    height,
    frames: pieces.flatMap((piece) => piece.drawing.frames.map((frame) => shift(frame, piece))),
    routes: pieces.flatMap((piece) =>
      piece.drawing.routes.map((route) => ({ ...route, points: route.points.map((point) => shift(point, piece)) })),
    ),
  }
}

/** In rows, in order, as words fill lines. */
export function pack(drawings: readonly Drawing[], room: number, gap: number): Drawing {
  const pieces: Placed[] = []
  let [x, y, width, height] = [0, 0, 0, 0]
  for (const drawing of drawings) {
    if (x > 0 && x + drawing.width > room) [x, y] = [0, height + gap]
    pieces.push({ drawing, x, y })
    width = Math.max(width, x + drawing.width)
    height = Math.max(height, y + drawing.height)
    x += drawing.width + gap
  }
  return compose({ width, height }, pieces)
}
