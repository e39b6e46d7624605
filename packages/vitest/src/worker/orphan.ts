import { errorMonitor } from 'node:events'
import { nextTick } from 'node:process'

const PARENT_IS_GONE = ['ERR_IPC_CHANNEL_CLOSED', 'EPIPE']

/** On `process`, which outlives this module in a worker that runs several files. */
const WATCHED = Symbol.for('aftertaste.orphan')

/**
 * A forked worker that fails to reach its main process reports that failure to it, for ever: always on Vitest 3.2, and
 * on 4.1 if an earlier listener throws. One that waits for another file is sure to try, since losing the main process
 * is what wakes it. A monitor sees the error before any listener does, and leaves it to them.
 */
export function endWhenOrphaned(): void {
  if (!process.send || WATCHED in process) return
  Object.defineProperty(process, WATCHED, { value: true })
  process.on(errorMonitor, (error?: NodeJS.ErrnoException) => {
    // The host gets its turn to exit in good order. It has replaced process.exit with a function that throws.
    if (PARENT_IS_GONE.includes(error?.code ?? '')) nextTick(() => process.kill(process.pid, 'SIGKILL'))
  })
}
