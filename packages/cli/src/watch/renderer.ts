import { Writable } from 'node:stream'
import type { ReactElement } from 'react'
import { clip, type Line, type Span } from './line.ts'
import type { Terminal } from './terminal.ts'

/** The screen from top to bottom. The body takes the rows that the others leave. */
export interface Frame {
  readonly header: Line
  readonly body: readonly Line[]
  readonly footer: readonly Line[]
}

export interface Renderer {
  draw(frame: Frame): void
  close(): void
}

export async function createRenderer(terminal: Terminal): Promise<Renderer> {
  const [{ Box, Text, render }, { createElement: h }] = await loadInk()
  const hasColours = process.stdout.hasColors()
  const span = ({ text, ...looks }: Span): ReactElement => h(Text, hasColours ? looks : null, text)
  const line = (spans: Line): ReactElement =>
    h(Box, { height: 1, flexShrink: 0 }, h(Text, { wrap: 'truncate' }, ...clip(spans, terminal.size.columns).map(span)))
  const screen = ({ header, body, footer }: Frame): ReactElement =>
    h(
      Box,
      { flexDirection: 'column', width: terminal.size.columns, height: terminal.size.rows },
      line(header),
      h(Box, { flexDirection: 'column', flexGrow: 1 }, ...body.map(line)),
      ...footer.map(line),
    )

  // On a real terminal Ink clears the scrollback for a frame of full height, and draws nothing if CI is set.
  // In its debug mode it writes each frame whole and nothing else, which is what `paint` takes.
  const frames = new Writable({
    write(frame: Buffer, _encoding, done) {
      terminal.paint(frame.toString())
      done()
    },
  })
  const stdout = Object.defineProperty(frames, 'columns', { get: () => terminal.size.columns }) as NodeJS.WriteStream
  const ink = render(null, { stdout, debug: true, patchConsole: false, isScreenReaderEnabled: false })
  return { draw: (frame) => ink.rerender(screen(frame)), close: () => ink.unmount() }
}

/** React chooses its build as it loads. The one for development keeps a record of every render. */
async function loadInk(): Promise<[typeof import('ink'), typeof import('react')]> {
  const { NODE_ENV } = process.env
  process.env.NODE_ENV = 'production'
  try {
    return await Promise.all([import('ink'), import('react')])
  } finally {
    if (NODE_ENV === undefined) delete process.env.NODE_ENV
    else process.env.NODE_ENV = NODE_ENV
  }
}
