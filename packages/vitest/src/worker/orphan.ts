import { errorMonitor } from 'node:events'
import { nextTick } from 'node:process'

const PARENT_IS_GONE = ['ERR_IPC_CHANNEL_CLOSED', 'EPIPE']

/** A flag on `process`, which outlives this module in a worker that runs several files. */
const WATCHED = Symbol.for('aftertaste.orphan')

/**
 * Kills a forked worker whose main process is gone. Such a worker tries for ever to report its failure to reach the
 * main process, to that same process: always on Vitest 3.2, and on 4.1 if an earlier listener throws. A worker that
 * waits for another file is sure to try, since losing the main process ends its wait. `errorMonitor` sees the error
 * before any listener does, and does not consume it.
 */
export function endWhenOrphaned(): void {
  if (!process.send || WATCHED in process) return
  Object.defineProperty(process, WATCHED, { value: true })
  process.on(errorMonitor, (error?: NodeJS.ErrnoException) => {
    // Waiting a tick lets Vitest exit cleanly first. `process.exit` will not do: Vitest has made it throw.
    if (PARENT_IS_GONE.includes(error?.code ?? '')) nextTick(() => process.kill(process.pid, 'SIGKILL'))
  })
}
