import { type SettingSource, settingsFrom } from '@aftertaste/coordinator/settings'
import { AftertasteError } from '@aftertaste/core/util'
import type { Host } from '../hosts.ts'
import { MARKER } from './protocol.ts'

/** `aftertaste watch`. The screen starts this same command again, to be the host. */
export async function watch(host: Host, flags: SettingSource, args: readonly string[]): Promise<void> {
  const isHost = process.env[MARKER] !== undefined && process.send !== undefined
  delete process.env[MARKER]
  if (isHost) return (await import('./serve.ts')).serve(host, flags, args)

  settingsFrom([flags])
  if (!process.stdin.isTTY || !process.stdout.isTTY || process.env.TERM === 'dumb') {
    throw new AftertasteError(
      'aftertaste watch needs a terminal for both its input and its output.\n' +
        `Run it in one, with no pipe or redirection. For plain output: aftertaste run ${host.name === 'jest' ? '--watchAll' : '--watch'}`,
    )
  }
  await (await import('./screen.ts')).showScreen(host)
}
