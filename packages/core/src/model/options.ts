import { MAX_DELAY } from '../util/index.ts'

export type OptionType = 'boolean' | 'number' | 'string' | 'duration'

/** A duration is kept in milliseconds. */
export type OptionValue = boolean | number | string

/** An option that the user's project defines for itself, with its value in this run. */
export interface ProjectOption {
  readonly type: OptionType
  readonly value?: OptionValue | undefined
}

/** How an error describes a valid value of each type. */
export const EXPECTED: Readonly<Record<OptionType, string>> = {
  boolean: 'true or false',
  number: 'a number',
  string: 'a string',
  duration: 'a duration such as 500ms, 30s, 2m or 1h',
}

const UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 }

/** Returns milliseconds. The text needs a unit, since `30` could mean seconds or milliseconds. */
export function parseDuration(text: string): number | undefined {
  const [, amount, unit = ''] = /^\s*(\d+(?:\.\d+)?)\s*(ms|s|m|h)\s*$/.exec(text) ?? []
  return amount === undefined ? undefined : checkDuration(Math.round(Number(amount) * (UNITS[unit] as number)))
}

/** Checks a value given in code, where a duration may be a number of milliseconds. `undefined` if it is invalid. */
export function readOptionValue(type: OptionType, value: unknown): OptionValue | undefined {
  if (type === 'duration') {
    return typeof value === 'string'
      ? parseDuration(value)
      : typeof value === 'number'
        ? checkDuration(value)
        : undefined
  }
  return typeof value === type && !Number.isNaN(value) ? (value as OptionValue) : undefined
}

function checkDuration(milliseconds: number): number | undefined {
  return milliseconds >= 0 && milliseconds <= MAX_DELAY ? milliseconds : undefined
}

/**
 * How long acquiring or releasing a resource may take, in milliseconds. A hook's timeout would be too short to start a
 * container.
 */
export const RESOURCE_TIMEOUT = 300_000
