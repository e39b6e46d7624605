import { hideLiveStatuses } from './live-status.ts'
import { resetScreen, SHOW_CURSOR, saveModes, writeNow } from './tty.ts'

/** Stops this process from reading and writing the terminal. The result restores the terminal, and lets it go on. */
export function handOver(): () => void {
  const resumeKeys = holdKeys()
  const restoreModes = saveModes()
  const resumeOutput = holdOutput()
  writeNow(SHOW_CURSOR)
  return () => {
    restoreModes()
    resetScreen()
    resumeOutput()
    // Not if the process is ending: one that dies of a signal would leave the terminal in watch mode's raw mode.
    setImmediate(resumeKeys)
  }
}

function holdKeys(): () => void {
  const { stdin } = process
  const { isRaw, readableFlowing } = stdin
  if (readableFlowing) stdin.pause()
  if (isRaw) stdin.setRawMode(false)
  return () => {
    if (isRaw) stdin.setRawMode(true)
    if (readableFlowing) stdin.resume()
  }
}

function holdOutput(): () => void {
  const streams = [process.stdout, process.stderr]
  const show = hideLiveStatuses()
  for (const stream of streams) stream.cork()
  return () => {
    for (const stream of streams) stream.uncork()
    show()
  }
}
