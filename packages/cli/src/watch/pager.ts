import { plainLines } from '../plain-lines.ts'
import { type StyledText, wrap } from './line.ts'
import { clamp } from './outline.ts'

/** Any text, or lines that are safe to print. */
type Content = string | readonly StyledText[]

/** A text to scroll through. It is read anew for each frame, so that it follows the runs. */
export class Pager {
  private readonly read: () => Content
  /** Infinite while it keeps to the end of a growing text. */
  private top: number
  private last = 0
  private cache = { key: '', width: 0, lines: [] as StyledText[] }

  constructor(read: () => Content, start: 'top' | 'end' = 'top') {
    this.read = read
    this.top = start === 'top' ? 0 : Number.POSITIVE_INFINITY
  }

  move(by: number): void {
    this.top = by === Number.POSITIVE_INFINITY ? by : clamp(Math.min(this.top, this.last) + by, 0, this.last)
  }

  /** `place` says which lines these are, if they are not all. */
  window(width: number, height: number): { lines: StyledText[]; place: string } {
    const all = this.linesAt(width)
    this.last = Math.max(all.length - height, 0)
    const top = Math.min(this.top, this.last)
    const lines = all.slice(top, top + height)
    return { lines, place: this.last > 0 ? `lines ${top + 1}-${top + lines.length} of ${all.length}` : '' }
  }

  private linesAt(width: number): StyledText[] {
    const content = this.read()
    const key = typeof content === 'string' ? content : JSON.stringify(content)
    if (key !== this.cache.key || width !== this.cache.width) {
      const whole = typeof content === 'string' ? plainLines(content.trimEnd()).map((text) => ({ text })) : content
      this.cache = {
        key,
        width,
        lines: whole.flatMap((line) => wrap(line.text, width).map((text) => ({ ...line, text }))),
      }
    }
    return this.cache.lines
  }
}
