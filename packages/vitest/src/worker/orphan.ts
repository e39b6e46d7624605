const PARENT_IS_GONE = ['ERR_IPC_CHANNEL_CLOSED', 'EPIPE']

/**
 * A forked worker of Vitest 3.2 that fails to reach its main process reports that failure to it, for ever. One that
 * waits for another file would always do so, since losing the main process is what wakes it.
 */
export function endWhenOrphaned(): void {
  if (!process.send || process.listenerCount('error') > 0) return
  process.on('error', (error: NodeJS.ErrnoException) => {
    if (!PARENT_IS_GONE.includes(error.code ?? '')) throw error
    // Vitest replaces process.exit with a function that throws.
    process.kill(process.pid, 'SIGKILL')
  })
}
