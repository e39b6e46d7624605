import type { Run } from '@aftertaste/coordinator/run'
import type { Vitest } from 'vitest/node'

/**
 * Gives `--bail` to the coordinator, until the returned function is called. Vitest would cancel the run at once, with its
 * clean-ups. That function cancels the run if it has bailed, so that Vitest reports it as usual.
 */
export function takeBail(vitest: Vitest, run: Run): () => void {
  const { cancelCurrentRun } = vitest
  vitest.cancelCurrentRun = async (reason) =>
    reason === 'test-failure' ? run.bail() : cancelCurrentRun.call(vitest, reason)
  return () => {
    vitest.cancelCurrentRun = cancelCurrentRun
    // It resolves only when the run has ended, and the caller is part of the run.
    if (run.isBailed) void vitest.cancelCurrentRun('test-failure')
  }
}
