import { shellOf } from '@aftertaste/coordinator/summary'
import { visible } from '@aftertaste/core/util'

export const COMMAND_NAMES: readonly string[] =
  'run list explain graph watch bisect detect init link unlink help'.split(' ')

/** What stands before any `--`. */
export function beforeDashes(args: readonly string[]): readonly string[] {
  const end = args.indexOf('--')
  return end < 0 ? args : args.slice(0, end)
}

/** Whether one of `flags` stands before any `--`. */
export function asksFor(args: readonly string[], flags: readonly string[]): boolean {
  return beforeDashes(args).some((arg) => flags.includes(arg))
}

/** The first argument of the process that `askForDefinitions` starts. */
export const DEFINITIONS_COMMAND = '--internal-read-options'

/** The first argument of the process that `loadInHost` starts. */
export const LOAD_COMMAND = '--internal-load'

/** The first argument of the process in which a `HostLab` has its experiments run. */
export const EXPERIMENTS_COMMAND = '--internal-experiments'

/** `word` as it must be typed in this system's shell. */
export function quoted(word: string): string {
  return shellOf(process.platform).quote(visible(word))
}
