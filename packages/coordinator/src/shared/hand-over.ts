import { hideLiveStatuses } from './live-status.ts'
import { resetScreen, SHOW_CURSOR, saveModes, writeNow } from './tty.ts'

/**
 * Stops this process from reading and writing the terminal. Returns a function that restores the terminal and resumes.
 */
export function handOver(): () => void {
  const resumeKeys = holdKeys()
  const restoreModes = saveModes()
  const resumeOutput = holdOutput()
  writeNow(SHOW_CURSOR)
  return () => {
    restoreModes()
    resetScreen()
    resumeOutput()
    // Deferred, so that it is skipped if the process is ending. A process that dies of a signal would otherwise leave
    // the terminal in watch mode's raw mode.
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
