import type { WorkerConfig } from '@aftertaste/core/protocol'
import type { Peer } from '../scheduler/peer.ts'
import type { Shared } from '../shared/shared.ts'
import { onExit, onSignal } from '../util/exit.ts'
import { type Handler, listen } from './server.ts'

/**
 * Opens the run's socket, and puts its address in `briefing`. Whichever way the process ends, the socket is closed and
 * what is shared is given back. The result does so in good order, and resolves with what went wrong.
 */
export async function startServices(
  workerConfig: WorkerConfig,
  shared: Shared,
  accept: (peer: Peer) => Handler,
  onEarlyExit: (code: number) => void,
): Promise<() => Promise<readonly string[]>> {
  let stopSignals: (() => void) | undefined
  const close = (): void => {
    shared.terminal.restore()
    server?.close()
  }
  const server = await listen((peer) => {
    // A listener keeps Ctrl-C from ending a test that never yields, so a run in which no file connects gets none.
    stopSignals ??= onSignal(() => {
      close()
      shared.resources.releaseAllNow('hurried')
    })
    return accept(peer)
  })
  workerConfig.interactive = server && shared.terminal.isInteractive
  workerConfig.address = server?.address
  const stopExit = onExit((code) => {
    stopSignals?.()
    close()
    shared.resources.releaseAllNow('patient')
    onEarlyExit(code)
  })
  return async () => {
    close()
    const problems = await shared.resources.releaseAll()
    stopSignals?.()
    stopExit()
    workerConfig.address = undefined
    return problems
  }
}
