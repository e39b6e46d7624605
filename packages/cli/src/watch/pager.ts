import { plainLines, wrap } from './line.ts'
import { clamp } from './outline.ts'

/** A text to scroll through. It is read anew for each frame, so that it follows the runs. */
export class Pager {
  private readonly read: () => string
  /** Infinite while it keeps to the end of a growing text. */
  private top: number
  private last = 0
  private cache = { text: '', width: 0, lines: [] as string[] }

  constructor(read: () => string, start: 'top' | 'end' = 'top') {
    this.read = read
    this.top = start === 'top' ? 0 : Number.POSITIVE_INFINITY
  }

  move(by: number): void {
    this.top = by === Number.POSITIVE_INFINITY ? by : clamp(Math.min(this.top, this.last) + by, 0, this.last)
  }

  /** `place` says which lines these are, if they are not all. */
  window(width: number, height: number): { lines: string[]; place: string } {
    const all = this.linesAt(width)
    this.last = Math.max(all.length - height, 0)
    const top = Math.min(this.top, this.last)
    const lines = all.slice(top, top + height)
    return { lines, place: this.last > 0 ? `lines ${top + 1}-${top + lines.length} of ${all.length}` : '' }
  }

  private linesAt(width: number): string[] {
    const text = this.read()
    if (text !== this.cache.text || width !== this.cache.width) {
      this.cache = { text, width, lines: plainLines(text.trimEnd()).flatMap((line) => wrap(line, width)) }
    }
    return this.cache.lines
  }
}
