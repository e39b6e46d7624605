import { type Kind, PATTERNS, SWITCH } from './kinds.ts'

/** One setting, under its three names: a key of the config, a flag and a variable. */
export interface Option<Value = unknown> {
  readonly key: string
  /** The long flag in its positive form, without dashes. */
  readonly flag: string
  readonly short?: string
  readonly kind: Kind<Value>
  readonly default: Value
  readonly help: string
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
    help: 'Do not pull in prerequisites that were not selected.',
  },
} satisfies Record<string, Option>

export const ALL_OPTIONS: readonly Option[] = Object.values(OPTIONS)

export function variableOf(option: Option): string {
  return `AFTERTASTE_${option.flag.replaceAll('-', '_').toUpperCase()}`
}
