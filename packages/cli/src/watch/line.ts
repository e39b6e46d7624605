import { stripVTControlCharacters } from 'node:util'
import { fit, widthOf } from '@aftertaste/coordinator/tree/fit'
import { visible } from '@aftertaste/core/pattern/display'

/** Text that is safe to print, and its looks. */
export interface Span {
  readonly text: string
  readonly color?: string | undefined
  readonly bold?: boolean
  readonly dimColor?: boolean
  readonly inverse?: boolean
}

export type Line = readonly Span[]

const GRAPHEMES = new Intl.Segmenter()

export function clip(line: Line, width: number): Line {
  let room = width
  return line.map((span) => {
    const text = fit(span.text, room)
    room = text === span.text ? room - widthOf(text) : 0
    return { ...span, text }
  })
}

/** A host's or a test's text as lines that a terminal only shows. */
export function plainLines(text: string): string[] {
  return stripVTControlCharacters(text)
    .split(/\r?\n/)
    .map((line) => visible(line.replaceAll('\t', '    ')))
}

export function wrap(line: string, width: number): string[] {
  if (widthOf(line) <= width) return [line]
  const lines: string[] = []
  let open = ''
  let used = 0
  for (const { segment } of GRAPHEMES.segment(line)) {
    const needed = widthOf(segment)
    if (open && used + needed > width) {
      lines.push(open)
      open = ''
      used = 0
    }
    open += segment
    used += needed
  }
  return [...lines, open]
}

export function characters(text: string): string[] {
  return Array.from(GRAPHEMES.segment(text), ({ segment }) => segment)
}
