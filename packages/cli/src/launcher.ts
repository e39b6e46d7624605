import { optionOfFlag } from '@aftertaste/coordinator/settings/options'
import { reportUserErrors } from './fail.ts'
import type { HostName } from './hosts.ts'

/**
 * What the script that `link` writes calls. That script outlives upgrades of aftertaste, so this file's name and this
 * signature must stay. Without a flag of ours, nothing more is loaded and `startHost` has the command line as it came.
 */
export async function launch(name: HostName, folder: string, startHost: () => Promise<unknown>): Promise<void> {
  const args = process.argv.slice(2)
  if (!args.some((arg) => optionOfFlag(arg))) {
    await startHost()
    return
  }
  await reportUserErrors(async () => {
    const [{ takeFlags }, { hostAt }, { run }] = await Promise.all([
      import('@aftertaste/coordinator/settings/flags'),
      import('./hosts.ts'),
      import('./run.ts'),
    ])
    const { flags, rest } = takeFlags(args)
    await run(hostAt(name, folder), flags, { args: rest, how: 'typed' })
  })
}
