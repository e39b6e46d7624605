import { failIfFlagsIgnored, offerFlags, type SettingSource, settingsFrom } from '@aftertaste/coordinator/settings'
import { type Host, installationOf } from './hosts.ts'
import { asksFor } from './words.ts'

/** With one of these a host runs no tests, so our flags have nothing to act on. */
const RUNS_NO_TESTS = [
  '--help',
  '-h',
  '--version',
  '-v',
  '--showConfig',
  '--show-config',
  '--clearCache',
  '--clear-cache',
]

export interface HostCall {
  args: readonly string[]
  /**
   * Only Vitest tells these apart, as it has commands and watches by default. `run` is `vitest run`, where every word
   * is a path. `once` may start with a command, and watches only when asked to. `typed` is `vitest` itself.
   */
  how: 'run' | 'once' | 'typed'
}

/** Becomes the host, with the adapter brought in. It is this very process, so exit code and signals are the host's. */
export async function run(host: Host, flags: SettingSource, { args, how }: HostCall): Promise<void> {
  // A malformed flag is refused before the host spends any time on starting.
  settingsFrom([flags])
  offerFlags(flags)
  if (!asksFor(args, RUNS_NO_TESTS)) {
    failIfFlagsIgnored(
      `Leave our flags out of this ${host.name} command, or add aftertaste to the ${host.name} config.`,
    )
  }

  const installation = installationOf(host)
  const command = host.name === 'vitest' && how === 'run' ? ['run'] : []
  process.argv.splice(1, Number.POSITIVE_INFINITY, installation.bin, ...command, ...args)
  if (host.name === 'jest') {
    const { startJest } = await import('@aftertaste/jest/start')
    startJest(installation)
  } else {
    const { startVitest } = await import('@aftertaste/vitest/start')
    await startVitest(installation, { watchByDefault: how === 'typed' })
  }
}
