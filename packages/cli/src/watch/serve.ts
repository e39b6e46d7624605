import { makeRequest, type Watcher } from '@aftertaste/coordinator/command'
import { listenToRuns } from '@aftertaste/coordinator/events'
import type { SettingSource } from '@aftertaste/coordinator/settings'
import { onExit } from 'signal-exit'
import type { Host } from '../hosts.ts'
import { run } from '../run.ts'
import { asksFor } from '../words.ts'
import { killTree } from './kill-tree.ts'
import { type FromHost, GRACE, type HostEvent, type ToHost } from './protocol.ts'

/** In the child process: becomes the host in watch mode, tells the screen what happens, and takes its orders. */
export async function serve(host: Host, flags: SettingSource, args: readonly string[]): Promise<void> {
  const watcher = connect()
  makeRequest({ watcher })
  process.once('disconnect', () => quit(watcher))
  if (host.name === 'vitest') return run(host, flags, { args: ['watch', ...args], how: 'once' })
  const isChosen = asksFor(args, ['--watch', '--watchAll', '--watch-all', '--watchAll=true'])
  return run(host, flags, { args: isChosen ? args : ['--watch', ...args], how: 'once' })
}

function connect(): Watcher {
  const early: ToHost[] = []
  let take = (rerun: ToHost): void => void early.push(rerun)
  const tell = (event: HostEvent): void => {
    // With a callback, a channel that has just closed is not an uncaught error.
    if (process.connected) process.send?.({ aftertaste: event } satisfies FromHost, () => {})
  }
  listenToRuns(tell)
  process.on('message', (rerun: ToHost) => take(rerun))
  return {
    tell,
    serve(listener) {
      take = listener
      for (const rerun of early.splice(0)) listener(rerun)
    },
  }
}

/** The screen has closed or died. In the second case nobody else is left to end the workers, or to read the output. */
function quit(watcher: Watcher): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})
  onExit(() => killTree(process.pid), { alwaysLast: true })
  if (!watcher.quit) process.exit()
  setTimeout(() => process.exit(), GRACE)
  watcher.quit()
}
