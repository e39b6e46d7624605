/** Whether one of `flags` stands before any `--`. */
export function asksFor(args: readonly string[], flags: readonly string[]): boolean {
  const end = args.indexOf('--')
  return (end === -1 ? args : args.slice(0, end)).some((arg) => flags.includes(arg))
}

/** The first argument of the process that `askForDefinitions` starts. */
export const DEFINITIONS_COMMAND = '--internal-read-options'

/** The first argument of the process that `loadInHost` starts. */
export const LOAD_COMMAND = '--internal-load'
