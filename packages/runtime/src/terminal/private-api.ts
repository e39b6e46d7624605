import { closeSync, openSync } from 'node:fs'
import type { ReadStream, WriteStream } from 'node:tty'

// Node does these things for its own stdin and stdout, but has no public API to do them for other terminal streams.

interface StreamInternals {
  _handle?: { fd: number; reading: boolean; readStart(): void; readStop(): void } | null
  _refreshSize?(): void
}

/**
 * Opens a terminal stream. libuv reopens the terminal where it can, and would leak the descriptor that it was given.
 */
export function openStream<Stream extends ReadStream | WriteStream>(
  path: string,
  Kind: new (fd: number) => Stream,
): Stream {
  const fd = openSync(path, 'r+')
  const stream = new Kind(fd)
  const used = (stream as StreamInternals)._handle?.fd ?? -1
  if (used >= 0 && used !== fd) closeSync(fd)
  return stream
}

/** Emits `resize` if the size has changed. */
export function refreshSize(output: WriteStream): void {
  ;(output as StreamInternals)._refreshSize?.()
}

/** Starts or stops reading from the terminal. `pause()` will not do, as a paused stream still consumes one more key. */
export function setReading(input: ReadStream, isReading: boolean): void {
  const handle = (input as StreamInternals)._handle
  if (!handle) return
  // While this is set, the stream does not start to read by itself.
  handle.reading = true
  if (isReading) handle.readStart()
  else handle.readStop()
}
