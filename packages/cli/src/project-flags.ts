import {
  ALL_OPTIONS,
  type Flag,
  flagOf,
  type HostFlags,
  isAmong,
  OPTIONS,
  OUR_NAMES,
  optionsOf,
  type SettingSource,
  takeFlags,
} from '@aftertaste/coordinator/settings'
import { type Host, installationOf } from './hosts.ts'

/** The flags that can be taken before the config is read. A project's own `--save-timings` might take no value. */
export const EARLY_FLAGS: readonly Flag[] = ALL_OPTIONS.filter((option) => option !== OPTIONS.saveTimings)

/**
 * Takes the flags of the config's `options`, and those that are not among `EARLY_FLAGS`, off a command line. The config
 * is read only if one of its flags may be there.
 */
export async function takeProjectFlags(
  host: Host,
  args: readonly string[],
): Promise<{ flags: SettingSource; rest: readonly string[] }> {
  const own = (await mayHaveProjectFlag(host, args))
    ? optionsOf(await (await import('./definitions.ts')).askForDefinitions(host, args))
    : []
  return takeFlags(args, { options: [...own, OPTIONS.saveTimings] })
}

async function mayHaveProjectFlag(host: Host, args: readonly string[]): Promise<boolean> {
  const isUnclear = (arg: string, at: number): boolean =>
    arg === '--no-save-timings' || (arg === '--save-timings' && !args[at + 1]?.endsWith('.json'))
  if (args.some(isUnclear)) return true
  const names = args.flatMap((arg) => /^--([a-z][\w-]*)(?:=|$)/.exec(arg)?.[1] ?? []).map(flagOf)
  const others = names.filter((name) => !isAmong(name, OUR_NAMES))
  // A host whose flags cannot be listed is left to judge its arguments itself.
  const known = others.length > 0 ? await flagsOfHost(host).catch(() => undefined) : undefined
  return known !== undefined && !others.every((name) => isAmong(name, known.flags))
}

async function flagsOfHost(host: Host): Promise<HostFlags> {
  const { hostFlags } =
    host.name === 'jest'
      ? await import('@aftertaste/jest/command-line')
      : await import('@aftertaste/vitest/command-line')
  return hostFlags(installationOf(host))
}

/** Takes both our long flags and the project's own off the command line of a host. */
export async function takeAllFlags(host: Host, args: readonly string[]): ReturnType<typeof takeProjectFlags> {
  const ours = takeFlags(args, { options: EARLY_FLAGS })
  const { flags, rest } = await takeProjectFlags(host, ours.rest)
  return { flags: { ...ours.flags, ...flags }, rest }
}
