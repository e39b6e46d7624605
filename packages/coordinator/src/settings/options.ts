import { PATH, PATTERNS, type SettingKind, SWITCH } from './kinds.ts'

/** The parts of a flag's definition that are needed to parse it and to describe it in the help. */
export interface Flag {
  readonly key: string
  /** The long flag in its positive form, without dashes. */
  readonly flag: string
  readonly short?: string
  readonly kind: Pick<SettingKind<unknown>, 'argument' | 'example'>
  readonly default?: unknown
  readonly help: string
}

/** One setting, under its three names: a key of the config, a flag and a variable. */
export interface Option<Value = unknown> extends Flag {
  readonly kind: SettingKind<Value>
  readonly default: Value
  /** The option is meant for one run, so it is not a key of the config. */
  readonly perRun?: true
  /** A project's own option may have the same name, and then takes the flag and the variable. */
  readonly yields?: true
}

export const OPTIONS = {
  pattern: {
    key: 'pattern',
    flag: 'pattern',
    short: 'p',
    kind: PATTERNS,
    default: [],
    help: 'Run the tests that match. Repeated patterns must all match.',
  },
  deps: {
    key: 'deps',
    flag: 'deps',
    kind: SWITCH,
    default: true,
    help: 'Do not pull in prerequisites and clean-ups that were not selected.',
  },
  lastFailed: {
    key: 'lastFailed',
    flag: 'last-failed',
    kind: SWITCH,
    default: false,
    perRun: true,
    help: 'Run what failed or was blocked last time.',
  },
  loadAll: {
    key: 'loadAll',
    flag: 'load-all',
    kind: SWITCH,
    default: false,
    yields: true,
    help: 'Load even the files whose source shows no match for the pattern. The default when CI is set.',
  },
  allowStdin: {
    key: 'allowStdin',
    flag: 'allow-stdin',
    kind: SWITCH,
    default: true,
    help: 'Do not let tests use the terminal.',
  },
  hideSuccesses: {
    key: 'hideSuccesses',
    flag: 'hide-successes',
    kind: SWITCH,
    default: false,
    help: 'The tree reporter shows only failed and blocked tests.',
  },
  saveTimings: {
    key: 'saveTimings',
    flag: 'save-timings',
    kind: PATH as SettingKind<string | undefined>,
    default: undefined,
    perRun: true,
    yields: true,
    help: "Write each file's duration to this JSON file, for the config's `timings`.",
  },
} satisfies Record<string, Option>

export const ALL_OPTIONS: readonly Option[] = Object.values(OPTIONS)

export function variableOf(option: Option): string {
  return `AFTERTASTE_${option.flag.replaceAll('-', '_').toUpperCase()}`
}

/** The option that a long flag such as `--no-deps` or `--pattern=x` belongs to. */
export function optionOfFlag(arg: string, options: readonly Flag[] = ALL_OPTIONS): Flag | undefined {
  const [name] = arg.split('=', 1)
  return options.find(
    ({ flag, kind }) => name === `--${flag}` || (kind.argument === undefined && name === `--no-${flag}`),
  )
}
