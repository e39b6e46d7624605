import { makeRequest, type Rerun, type Watcher } from '@aftertaste/coordinator/command'
import { listenToRuns } from '@aftertaste/coordinator/events'
import type { SettingSource } from '@aftertaste/coordinator/settings'
import { endWithCommand, tellCommand } from '../host-process.ts'
import type { Host } from '../hosts.ts'
import { run } from '../run.ts'
import { asksFor } from '../words.ts'
import { GRACE, type HostEvent } from './protocol.ts'

/** In the child process: becomes the host in watch mode, tells the screen what happens, and takes its orders. */
export async function serve(host: Host, flags: SettingSource, args: readonly string[]): Promise<void> {
  const watcher = connect()
  makeRequest({ watcher })
  endWithCommand(GRACE, () => (watcher.quit ? watcher.quit() : process.exit()))
  if (host.name === 'vitest') return run(host, flags, { args: ['watch', ...args], how: 'once' })
  const isChosen = asksFor(args, ['--watch', '--watchAll', '--watch-all', '--watchAll=true'])
  return run(host, flags, { args: isChosen ? args : ['--watch', ...args], how: 'once' })
}

function connect(): Watcher {
  const early: Rerun[] = []
  let take = (rerun: Rerun): void => void early.push(rerun)
  const tell = tellCommand<HostEvent>
  listenToRuns(tell)
  process.on('message', (rerun: Rerun) => take(rerun))
  return {
    tell,
    serve(listener) {
      take = listener
      for (const rerun of early.splice(0)) listener(rerun)
    },
  }
}
