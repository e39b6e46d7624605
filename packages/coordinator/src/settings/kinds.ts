import { EXPECTED, parseDuration } from '@aftertaste/core/model'
import { Validator } from '@aftertaste/core/validate'
import type { Given } from './types.ts'

/** A type of setting. Flags and variables are text, so a config's value becomes text too and all are read alike. */
export interface SettingKind<Value> {
  /** The name of the flag's value in the help. Absent for a switch. */
  readonly argument?: string
  readonly example: string
  fromConfig(input: Validator): Given[]
  read(given: readonly Given[]): Value
}

export const PATTERNS: SettingKind<Given[]> = {
  argument: 'pattern',
  example: 'checkout',
  fromConfig(input) {
    return input.oneOrMore().map(({ value }) => {
      const fix = value instanceof RegExp ? ` To match one, write 'regex($0, "…")'.` : ''
      return { text: input.with(value).string('a string or an array of strings', fix), origin: input.origin }
    })
  },
  read: (given) => given.filter(({ text }) => text !== ''),
}

export const SWITCH: SettingKind<boolean> = {
  example: '1',
  fromConfig: (input) => [{ text: String(input.boolean()), origin: input.origin }],
  read: (given) => given.map(readSwitch).at(-1) === true,
}

export const TEXT: SettingKind<string> = single('text', 'text', EXPECTED.string, (text) => text)
export const PATH: SettingKind<string> = single(
  'file',
  'timings.json',
  'the path of a file',
  (text) => text || undefined,
)
export const DURATION: SettingKind<number> = single('duration', '30s', EXPECTED.duration, parseDuration)
export const NUMBER: SettingKind<number> = single('number', '2', EXPECTED.number, (text) =>
  text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : undefined,
)

/** A kind with one value. If several are given, the last counts, and all must be well formed. */
function single<Value>(
  argument: string,
  example: string,
  expected: string,
  parse: (text: string) => Value | undefined,
): SettingKind<Value> {
  const readOne = ({ text, origin }: Given): Value => {
    const value = parse(text)
    if (value === undefined) throw new Validator(text, origin).unexpected(expected)
    return value
  }
  return {
    argument,
    example,
    fromConfig: ({ value, origin }) => [{ text: String(value), origin }],
    read: (given) => given.map(readOne).at(-1) as Value,
  }
}

function readSwitch({ text, origin }: Given): boolean {
  // `set NAME=1 && …` in cmd.exe leaves a space at the end.
  const word = text.trim().toLowerCase()
  if (word === '1' || word === 'true') return true
  if (word === '0' || word === 'false') return false
  throw new Validator(text, origin).unexpected('1, 0, true or false')
}
