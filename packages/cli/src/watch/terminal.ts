import { emitKeypressEvents, type Interface, type Key } from 'node:readline'
import picocolors from 'picocolors'
import { onExit } from 'signal-exit'
import { type Line, render } from './line.ts'

/** The alternate screen, with no cursor, no wrapping at the right edge, and marks around pasted text. */
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h'
const LEAVE = '\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l'
/** How long an Esc may be the start of another key's sequence, in milliseconds. */
const ESCAPE_TIMEOUT = 50
/** It quits even during a paste, whose end might never come. */
const CTRL_C = '\x03'

export interface ScreenSize {
  readonly columns: number
  readonly rows: number
}

/** The screen from top to bottom. The body takes the rows that the others leave. */
export interface ScreenFrame {
  readonly header: Line
  readonly body: readonly Line[]
  readonly footer: readonly Line[]
}

export interface TerminalListener {
  /** A printable character, or a name such as `up`, `return` or `ctrl-c`. */
  key(key: string): void
  paste(text: string): void
  resize(): void
}

/** The whole terminal, until `close` or the end of the process. */
export class FullScreen {
  private readonly colours = picocolors.createColors(process.stdout.hasColors())
  private painted: readonly string[] = []
  private undo: (() => void) | undefined

  constructor(listener: TerminalListener) {
    const { stdin, stdout } = process
    let pasted: string | undefined
    const onKey = (_text: unknown, key: Key): void => {
      if (key.name === 'paste-start') pasted = ''
      else if (key.name === 'paste-end') {
        listener.paste(pasted ?? '')
        pasted = undefined
      } else if (pasted !== undefined && key.sequence !== CTRL_C) pasted += key.sequence
      else for (const name of namesOf(key)) listener.key(name)
    }
    const onResize = (): void => {
      this.painted = []
      listener.resize()
    }
    emitKeypressEvents(stdin, { escapeCodeTimeout: ESCAPE_TIMEOUT } as unknown as Interface)
    stdin.setRawMode(true).on('keypress', onKey).resume()
    stdout.on('resize', onResize).write(ENTER)
    // After a hang-up there is no terminal to restore, and the host must still be ended.
    for (const stream of [stdin, stdout]) stream.on('error', () => {})
    const release = onExit(() => this.close())
    this.undo = () => {
      release()
      stdin.off('keypress', onKey).setRawMode(false).pause()
      stdout.off('resize', onResize).write(LEAVE)
    }
  }

  get size(): ScreenSize {
    return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 }
  }

  /** Rewrites the rows that differ from the last frame. */
  paint({ header, body, footer }: ScreenFrame): void {
    if (!this.undo) return
    const { columns, rows } = this.size
    const room = Math.max(rows - 1 - footer.length, 0)
    const lines = [header, ...Array.from({ length: room }, (_, row) => body[row] ?? []), ...footer]
      .slice(0, rows)
      .map((line) => render(line, columns, this.colours))
    const changes = lines.map((line, row) => (line === this.painted[row] ? '' : `\x1b[${row + 1}H\x1b[2K${line}`))
    this.painted = lines
    process.stdout.write(changes.join(''))
  }

  close(): void {
    const { undo } = this
    this.undo = undefined
    undo?.()
  }
}

/** A key that closely follows Esc arrives as one with it. */
function namesOf({ name = '', sequence = '', ctrl, meta }: Key): string[] {
  if (name === 'escape') return ['escape']
  const text = meta ? sequence.slice(1) : sequence
  const own = /^\P{Cc}$/u.test(text) ? text : ctrl ? `ctrl-${name}` : name
  return meta ? ['escape', own] : [own]
}
