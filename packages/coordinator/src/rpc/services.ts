import type { WorkerConfig } from '@aftertaste/core/protocol'
import type { Peer } from '../scheduler/peer.ts'
import type { Shared } from '../shared/shared.ts'
import { onExit, onSignal } from '../util/exit.ts'
import { type Handler, listen } from './server.ts'

export interface Services extends Pick<WorkerConfig, 'address' | 'interactive'> {
  /** Closes the socket, restores the terminal and releases the shared resources. Resolves with any errors. */
  stop(): Promise<readonly string[]>
}

/**
 * Opens the run's socket. However the process ends, the socket is closed, the terminal is restored and the shared
 * resources are released. `onEarlyEnd` is called if that is before `stop`, with no exit code for a signal.
 */
export async function startServices(
  shared: Shared,
  accept: (peer: Peer) => Handler,
  onEarlyEnd: (code: number | undefined) => void,
): Promise<Services> {
  let stopSignals: (() => void) | undefined
  const close = (): void => {
    shared.terminal.restore()
    server?.close()
  }
  const server = await listen((peer) => {
    // A signal listener keeps Ctrl-C from ending a test that never yields, so none is added until a file connects.
    stopSignals ??= onSignal(() => {
      close()
      onEarlyEnd(undefined)
      shared.resources.releaseAllNow('hurried')
    })
    return accept(peer)
  })
  const stopExit = onExit((code) => {
    stopSignals?.()
    close()
    shared.resources.releaseAllNow('patient')
    onEarlyEnd(code)
  })
  const stop = async (): Promise<readonly string[]> => {
    close()
    const problems = await shared.resources.releaseAll()
    stopSignals?.()
    stopExit()
    return problems
  }
  return { address: server?.address, interactive: server && shared.terminal.isInteractive, stop }
}
