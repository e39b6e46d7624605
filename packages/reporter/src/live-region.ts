import { stripVTControlCharacters } from 'node:util'
import { SHOW_CURSOR } from '@aftertaste/coordinator/shared'
import { onExit, onSignal } from '@aftertaste/coordinator/util'
import { intercept, type Output } from './display.ts'

const FRAME_MILLISECONDS = 80
const NEWLINE = 10
/**
 * Erases downwards from the second column, since tmux and others save the screen to the scrollback if it is erased from
 * the top left corner.
 */
const ERASE_DOWN = '\r\x1b[K\x1b[C\x1b[J\r'
const HIDE_CURSOR = '\x1b[?25l'
/**
 * Has the terminal paint the whole frame at once, and turns off wrapping in case it draws a character wider than
 * measured.
 */
const BEGIN_FRAME = '\x1b[?2026h\x1b[?7l'
const END_FRAME = '\x1b[?7h\x1b[?2026l'

/** At most `rows` lines, none wider than `columns`. */
export type Draw = (columns: number, rows: number) => readonly string[]

/**
 * Lines at the foot of a terminal that are redrawn, while all else that the process prints goes above them.
 *
 * The cursor rests at the start of these lines, so erasing them needs no count of rows, which a resize would make
 * wrong.
 */
export class LiveRegion {
  private readonly output: Output
  private readonly draw: Draw
  private readonly write: (text: string) => void
  private readonly cleanUps: (() => void)[]
  private timer: NodeJS.Timeout | undefined
  private isDrawn = false
  private isPaused = false
  private isMidLine = false

  /** `others` are the streams that may reach the same terminal. */
  constructor(output: Output, others: readonly Output[], draw: Draw) {
    const refresh = (): void => this.refresh()
    this.output = output
    this.draw = draw
    this.write = output.write.bind(output)
    output.on('resize', refresh)
    this.cleanUps = [
      ...[output, ...others]
        .filter(({ isTTY }) => isTTY)
        .map((each) => intercept(each, (chunk) => this.makeWay(chunk))),
      () => output.off('resize', refresh),
      onExit(() => this.pause()),
      onSignal(() => this.pause()),
    ]
    this.refresh()
  }

  /** Redraws soon. */
  refresh(): void {
    if (!this.isPaused) this.timer ??= setTimeout(() => this.paint(), FRAME_MILLISECONDS).unref()
  }

  /** Erases the lines and shows the cursor, until `resume`. */
  pause(): void {
    if (this.isPaused) return
    this.isPaused = true
    clearTimeout(this.timer)
    this.timer = undefined
    this.erase()
    this.write(SHOW_CURSOR)
  }

  resume(): void {
    if (!this.isPaused || this.cleanUps.length === 0) return
    this.isPaused = false
    this.paint()
  }

  close(): void {
    this.pause()
    for (const cleanUp of this.cleanUps.splice(0).reverse()) cleanUp()
  }

  private makeWay<Chunk extends string | Uint8Array>(chunk: Chunk): Chunk {
    if (chunk.length === 0) return chunk
    this.erase()
    this.isMidLine = typeof chunk === 'string' ? !endsLine(chunk) : chunk.at(-1) !== NEWLINE
    this.refresh()
    return chunk
  }

  private erase(): void {
    if (this.isDrawn) this.write(ERASE_DOWN)
    this.isDrawn = false
  }

  private paint(): void {
    this.timer = undefined
    const lines = this.draw(this.output.columns || 80, Math.max((this.output.rows || 24) - 1, 1))
    const lead = this.isMidLine ? '\n' : ''
    const back = lines.length > 1 ? `\x1b[${lines.length - 1}A` : ''
    this.write(`${BEGIN_FRAME}${HIDE_CURSOR}${lead}${ERASE_DOWN}${lines.join('\n')}${back}\r${END_FRAME}`)
    this.isDrawn = true
    this.isMidLine = false
  }
}

function endsLine(text: string): boolean {
  return stripVTControlCharacters(text.slice(text.lastIndexOf('\n') + 1)) === ''
}
