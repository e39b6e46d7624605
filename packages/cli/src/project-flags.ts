import {
  flagOf,
  type HostFlags,
  isAmong,
  OUR_NAMES,
  optionsOf,
  type SettingSource,
  takeFlags,
} from '@aftertaste/coordinator/settings'
import { type Host, installationOf } from './hosts.ts'

/** Takes the flags of the config's `options` off a command line. The config is read only if there may be one. */
export async function takeProjectFlags(
  host: Host,
  args: readonly string[],
): Promise<{ flags: SettingSource; rest: readonly string[] }> {
  const names = args.flatMap((arg) => /^--([a-z][\w-]*)(?:=|$)/.exec(arg)?.[1] ?? []).map(flagOf)
  const others = names.filter((name) => !isAmong(name, OUR_NAMES))
  // A host whose flags cannot be listed is left to judge its arguments itself.
  const known = others.length > 0 ? await flagsOfHost(host).catch(() => undefined) : undefined
  if (!known || others.every((name) => isAmong(name, known.flags))) return { flags: {}, rest: args }
  const { askForDefinitions } = await import('./definitions.ts')
  return takeFlags(args, { options: optionsOf(await askForDefinitions(host, args)) })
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
  const ours = takeFlags(args)
  const { flags, rest } = await takeProjectFlags(host, ours.rest)
  return { flags: { ...ours.flags, ...flags }, rest }
}
