const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP']

/**
 * Calls `cleanUp` when a signal is about to end the process, and lets the signal end it. Returns a function that stops
 * listening.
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
  // This listener goes first, since one of the host's may exit at once.
  for (const signal of SIGNALS) process.prependListener(signal, handle)
  return stop
}

/** Returns a function that stops listening. */
export function onExit(cleanUp: (code: number) => void): () => void {
  // Vitest 3.2 calls `process.exit` from its own listener, and later listeners are then never called.
  process.prependListener('exit', cleanUp)
  return () => void process.off('exit', cleanUp)
}
