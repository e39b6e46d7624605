import { type ChildProcess, type SpawnOptions, spawnSync } from 'node:child_process'
import { closeSync, openSync } from 'node:fs'
import { clearInterval, setInterval } from 'node:timers'
import { ReadStream, WriteStream } from 'node:tty'
import { openStream, refreshSize, setReading } from './private-api.ts'
import type { Device } from './types.ts'

const IS_WINDOWS = process.platform === 'win32'
const [INPUT, OUTPUT] = IS_WINDOWS ? ['\\\\.\\CONIN$', '\\\\.\\CONOUT$'] : ['/dev/tty', '/dev/tty']
/** Worker threads get no signals, so the size is polled. */
const SIZE_MILLISECONDS = 100
const CTRL_C = '\x03'

/** The user's terminal, opened by name, since a worker's own streams are pipes. */
export class RealTerminal implements Device {
  readonly interactive = true
  readonly input: ReadStream = openStream(INPUT, Keyboard)
  readonly output: WriteStream = openStream(OUTPUT, WriteStream)
  private readonly sizeTimer = setInterval(() => refreshSize(this.output), SIZE_MILLISECONDS).unref()
  private programs = 0
  private wasRaw = false

  attach(start: (options: SpawnOptions) => ChildProcess): void {
    const stdio = [INPUT, OUTPUT, OUTPUT].map((path) => openSync(path, 'r+'))
    this.stepAside()
    try {
      start({ stdio }).prependListener('close', () => this.stepBack())
    } catch (error) {
      this.stepBack()
      throw error
    } finally {
      for (const fd of stdio) closeSync(fd)
    }
  }

  async close(): Promise<void> {
    const { input, output } = this
    clearInterval(this.sizeTimer)
    // A test that timed out may go on using the streams.
    for (const stream of [input, output]) stream.on('error', () => {})
    while (output.writableCorked) output.uncork()
    if (output.writable) await new Promise((resolve) => output.write('', resolve))
    if (input.isRaw) input.setRawMode(false)
    input.destroy()
    output.destroy()
  }

  /** Stops reading and leaves raw mode, so that a spawned program gets every key and finds the terminal as usual. */
  private stepAside(): void {
    if (this.programs++ > 0) return
    this.wasRaw = this.input.isRaw
    setReading(this.input, false)
    if (this.wasRaw) this.input.setRawMode(false)
  }

  private stepBack(): void {
    if (--this.programs > 0) return
    if (this.wasRaw) this.input.setRawMode(true)
    setReading(this.input, true)
  }
}

/** The terminal's input stream, on which Ctrl-C stops the run even in raw mode. */
class Keyboard extends ReadStream {
  override setRawMode(mode: boolean): this {
    if (this.destroyed) return this
    super.setRawMode(mode)
    if (mode && !IS_WINDOWS) keepInterrupt()
    return this
  }

  /** Where `keepInterrupt` had no effect, Ctrl-C arrives as a key, and is turned into the signal here. */
  override push(chunk: Buffer | null, encoding?: BufferEncoding): boolean {
    if (this.isRaw && chunk?.includes(CTRL_C)) process.kill(IS_WINDOWS ? process.pid : 0, 'SIGINT')
    return super.push(chunk, encoding)
  }
}

/**
 * Has the terminal send SIGINT for Ctrl-C in raw mode, which works even if the test is busy or does not read. Ctrl-Z
 * and Ctrl-\ stay ordinary keys.
 */
function keepInterrupt(): void {
  const fd = openSync(INPUT, 'r+')
  spawnSync('stty', ['isig', 'susp', 'undef', 'quit', 'undef'], { stdio: [fd, 'ignore', 'ignore'] })
  closeSync(fd)
}
