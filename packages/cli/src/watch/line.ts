import { type Colour, fit, widthOf } from '@aftertaste/reporter'
import type { Colors } from 'picocolors/types'

/** Text that is safe to print, and its looks. */
export interface StyledText {
  readonly text: string
  readonly color?: Colour | undefined
  readonly bold?: boolean
  readonly dim?: boolean
  readonly inverse?: boolean
}

export type Line = readonly StyledText[]

const GRAPHEMES = new Intl.Segmenter()

/** The line as a terminal takes it, cut to `width` columns. */
export function render(line: Line, width: number, colours: Colors): string {
  let room = width
  const renderPart = ({ text: whole, color, bold, dim, inverse }: StyledText): string => {
    const text = fit(whole, room)
    room = text === whole ? room - widthOf(text) : 0
    const styles = [dim && colours.dim, color && colours[color], bold && colours.bold, inverse && colours.inverse]
    return styles.reduce((styled, style) => (style ? style(styled) : styled), text)
  }
  return line.map(renderPart).join('').trimEnd()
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
