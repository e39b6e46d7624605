import { writeSync } from 'node:fs'
import type { HostName } from '@aftertaste/coordinator/host'
import { reportUserErrors } from './fail.ts'

/**
 * What the script that `link` writes calls. That script outlives upgrades of aftertaste, so this file's name and this
 * signature must stay. Without a flag of ours or of the project's, `startHost` has the command line as it came.
 */
export async function launch(name: HostName, folder: string, startHost: () => Promise<unknown>): Promise<void> {
  const args = process.argv.slice(2)
  const ours = args.some((arg) => arg.startsWith('--') || arg === '-p') ? await takeOurs(name, folder, args) : 'none'
  if (ours === 'none') await startHost()
}

/** Runs the host with the adapter if any of `args` is a flag of ours or of the project's. */
async function takeOurs(name: HostName, folder: string, args: readonly string[]): Promise<'none' | 'handled'> {
  let outcome: 'none' | 'handled' = 'handled'
  await reportUserErrors(async () => {
    const [{ hostAt }, { takeAllFlags }] = await Promise.all([import('./hosts.ts'), import('./project-flags.ts')])
    const host = hostAt(name, folder)
    // Vitest 5 has a -p of its own. The other hosts refuse it.
    if (args.includes('-p') && (name === 'jest' || Number.parseInt(host.version, 10) < 5))
      process.on('exit', (code) => void (code !== 0 && writeSync(2, `aftertaste: Here, write --pattern for -p.\n`)))
    const { flags, rest } = await takeAllFlags(host, args)
    if (rest.length === args.length) outcome = 'none'
    else await (await import('./run.ts')).run(host, flags, { args: rest, how: 'typed' })
  })
  return outcome
}
