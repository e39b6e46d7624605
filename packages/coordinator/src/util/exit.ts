const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP']

/**
 * Calls `cleanUp` when a signal is about to end the process, and leaves the signal to do so. The result stops listening.
 *
 * signal-exit will not do: it replaces `process.emit`, which Jest copies into each test's own `process`.
 */
export function onSignal(cleanUp: () => void): () => void {
  const stop = (): void => {
    for (const signal of SIGNALS) process.off(signal, handle)
  }
  const handle = (signal: NodeJS.Signals): void => {
    stop()
    cleanUp()
    // Windows cannot send SIGHUP.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, process.platform === 'win32' ? 'SIGINT' : signal)
  }
  // Ours goes first, as a listener of the host's may exit at once.
  for (const signal of SIGNALS) process.prependListener(signal, handle)
  return stop
}

/** The result stops listening. */
export function onExit(cleanUp: (code: number) => void): () => void {
  // Vitest 3.2 calls `process.exit` from its own listener, and later ones are then never called.
  process.prependListener('exit', cleanUp)
  return () => void process.off('exit', cleanUp)
}
