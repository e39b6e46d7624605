import type { ChildProcess, SpawnOptions } from 'node:child_process'
import { Readable, Writable } from 'node:stream'
import { StringDecoder } from 'node:string_decoder'
import { type ReadStream, WriteStream } from 'node:tty'
import { stripVTControlCharacters } from 'node:util'
import { visible } from '@aftertaste/core/util'
import { refuseQuestions } from './questions.ts'
import type { Device } from './types.ts'

/** A terminal that nobody types into. What is written to it goes to stderr, as plain lines. */
export class StandIn implements Device {
  readonly interactive = false
  readonly input: ReadStream = endedInput()
  readonly output: WriteStream = outputTo((chunk) => this.show(chunk))
  private readonly decoder = new StringDecoder()
  private unfinished = ''

  attach(start: (options: SpawnOptions) => ChildProcess): void {
    // In a session of its own, a program cannot open the terminal by name and wait for a key.
    const child = start({ stdio: ['ignore', 'pipe', 'pipe'], detached: process.platform !== 'win32' })
    for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk: Buffer) => this.show(chunk))
  }

  async close(): Promise<void> {
    while (this.output.writableCorked) this.output.uncork()
    if (this.unfinished) this.show(Buffer.from('\n'))
  }

  private show(chunk: Buffer): void {
    const lines = this.decoder.write(chunk).split('\n')
    lines[0] = this.unfinished + lines[0]
    this.unfinished = lines.pop() ?? ''
    if (lines.length > 0) process.stderr.write(lines.map((line) => `${plain(line)}\n`).join(''))
  }
}

function plain(line: string): string {
  return stripVTControlCharacters(line)
    .replace(/\r+$/, '')
    .replace(/[^\t]+/g, (text) => visible(text))
}

function endedInput(): ReadStream {
  const input = Object.assign(Readable.from([]), { isTTY: false, isRaw: false, setRawMode: () => input })
  refuseQuestions(input)
  return input as unknown as ReadStream
}

function outputTo(show: (chunk: Buffer) => void): WriteStream {
  const { clearLine, clearScreenDown, cursorTo, moveCursor, getWindowSize } = WriteStream.prototype
  const output = new Writable({
    write(chunk: Buffer, _encoding, done): void {
      show(chunk)
      done()
    },
  })
  const cursor = { clearLine, clearScreenDown, cursorTo, moveCursor }
  const size = { columns: 80, rows: 24, getWindowSize }
  const colour = { getColorDepth: () => 1, hasColors: () => false }
  return Object.assign(output, { isTTY: false }, cursor, size, colour) as unknown as WriteStream
}
