import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { HostName } from '../host.ts'
import { projectFlags } from '../settings/invocation.ts'
import { foldersUpFrom } from '../settings/manifest.ts'
import { keptFlags } from './kept-flags.ts'
import { type Shell, shellOf } from './shell.ts'

/** How to start the suite again as this process did. */
export interface CommandLine {
  readonly cwd: string
  readonly shell: Shell
  readonly command: readonly string[]
  /** The project's and the host's flags. They come after any path, since a list flag would take the path as a value. */
  readonly flags: readonly string[]
}

/** Jest needs this flag for ES modules, and it is usually hidden in a script of package.json. */
const VM_MODULES = '--experimental-vm-modules'

export function currentLaunch(host: HostName): CommandLine {
  const cwd = process.cwd()
  const nodeOptions = [...process.execArgv, ...(process.env.NODE_OPTIONS ?? '').split(' ')]
  const hasBoth = ['vitest', 'jest'].every((name) =>
    foldersUpFrom(cwd).some((folder) => existsSync(join(folder, 'node_modules', name, 'package.json'))),
  )
  return {
    cwd,
    shell: shellOf(process.platform),
    command: [
      'npx',
      ...(host === 'jest' && nodeOptions.includes(VM_MODULES) ? [`--node-options=${VM_MODULES}`] : []),
      'aftertaste',
      ...(hasBoth ? ['--host', host] : []),
    ],
    flags: [...projectFlags(), ...keptFlags(host, process.argv.slice(2))],
  }
}
