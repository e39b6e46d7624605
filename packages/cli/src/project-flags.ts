import { writeSync } from 'node:fs'
import {
  ALL_OPTIONS,
  type Flag,
  flagOf,
  isAmong,
  OPTIONS,
  OUR_NAMES,
  optionsOf,
  type SettingSource,
  takeFlags,
} from '@aftertaste/coordinator/settings'
import { AftertasteError, closeMatch } from '@aftertaste/core/util'
import { commandLineOf, type Host, installationOf } from './hosts.ts'
import { beforeDashes } from './words.ts'

/** The flags that can be taken before the config is read. A project's own `--save-timings` might take no value. */
export const EARLY_FLAGS: readonly Flag[] = ALL_OPTIONS.filter((option) => option !== OPTIONS.saveTimings)

const COMMAND_FLAGS = ['host', 'help', 'version', 'json', 'format']

/**
 * Takes the flags of the config's `options`, and those that are not among `EARLY_FLAGS`, off a command line. The config
 * is read only if one of its flags may be there. The command refuses a misspelt flag. The launcher leaves that to the host,
 * and adds the flag of ours that was meant. The flags `ofCommand` have been taken already.
 */
export async function takeProjectFlags(
  host: Host,
  args: readonly string[],
  caller: 'command' | 'launcher',
  ofCommand: readonly Flag[] = [],
): Promise<{ flags: SettingSource; rest: readonly string[] }> {
  const isUnclear = (arg: string, at: number): boolean =>
    arg === '--no-save-timings' || (arg === '--save-timings' && !args[at + 1]?.endsWith('.json'))
  const others = longFlagsIn(args).filter((name) => !isAmong(flagOf(name), OUR_NAMES))
  // A host whose flags cannot be listed is left to judge its arguments itself.
  const known = others.length > 0 ? await flagsOfHost(host).catch(() => undefined) : undefined
  const unknown = known ? others.filter((name) => !isAmong(flagOf(name), known)) : []
  const own =
    unknown.length > 0 || args.some(isUnclear)
      ? optionsOf(await (await import('./definitions.ts')).askForDefinitions(host, args))
      : []
  const { flags, rest } = takeFlags(args, { options: [...own, OPTIONS.saveTimings] })

  const ours = [...ALL_OPTIONS, ...own, ...ofCommand].flatMap(({ flag, kind }) =>
    kind.argument ? flag : [flag, `no-${flag}`],
  )
  for (const name of longFlagsIn(beforeDashes(rest)).filter((each) => unknown.includes(each))) {
    const meant = closeMatch(flagOf(name), [...ours, ...(caller === 'command' ? COMMAND_FLAGS : []), ...(known ?? [])])
    const message = `Unknown flag --${name}. Did you mean --${meant}?`
    if (meant && caller === 'command') throw new AftertasteError(message)
    if (meant && ours.includes(meant)) process.on('exit', () => writeSync(2, `aftertaste: ${message}\n`))
  }
  return { flags, rest }
}

/** Without their dashes and values. */
function longFlagsIn(args: readonly string[]): string[] {
  return args.flatMap((arg) => /^--([a-z][\w-]*)(?:=|$)/.exec(arg)?.[1] ?? [])
}

async function flagsOfHost(host: Host): Promise<ReadonlySet<string>> {
  return (await (await commandLineOf(host)).hostFlags(installationOf(host))).flags
}

/** Takes both our long flags and the project's own off the command line of a host. */
export async function takeAllFlags(host: Host, args: readonly string[]): ReturnType<typeof takeProjectFlags> {
  const ours = takeFlags(args, { options: EARLY_FLAGS })
  const { flags, rest } = await takeProjectFlags(host, ours.rest, 'launcher')
  return { flags: { ...ours.flags, ...flags }, rest }
}
