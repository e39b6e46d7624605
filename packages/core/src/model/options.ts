import { MAX_DELAY } from '../util/index.ts'
export type OptionType = 'boolean' | 'number' | 'string' | 'duration'

/** A duration is kept in milliseconds. */
export type OptionValue = boolean | number | string

/** One of the project's own options, with the value that the run gives it. */
export interface ProjectOption {
  readonly type: OptionType
  readonly value?: OptionValue | undefined
}

export const EXPECTED: Readonly<Record<OptionType, string>> = {
  boolean: 'true or false',
  number: 'a number',
  string: 'a string',
  duration: 'a duration such as 500ms, 30s, 2m or 1h',
}

const UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 }

/** In milliseconds. Text needs a unit, since `30` could mean either. */
export function parseDuration(text: string): number | undefined {
  const [, amount, unit = ''] = /^\s*(\d+(?:\.\d+)?)\s*(ms|s|m|h)\s*$/.exec(text) ?? []
  return amount === undefined ? undefined : checkDuration(Math.round(Number(amount) * (UNITS[unit] as number)))
}

/** A value written in code, where a number counts as milliseconds. `undefined` if it is not of the type. */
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

/** In milliseconds: how long acquiring or releasing a resource may take. A hook's timeout is too short for a container. */
export const RESOURCE_TIMEOUT = 300_000
