import { EXPECTED, type OptionType, type OptionValue, readOptionValue } from '@aftertaste/core/model'
import { didYouMean, type Validator } from '@aftertaste/core/validate'
import { DURATION, NUMBER, type SettingKind, SWITCH, TEXT } from './kinds.ts'
import { ALL_OPTIONS, type Option } from './options.ts'
import type { Definitions, HostFlags, OptionDefinition } from './types.ts'

const KINDS: Record<OptionType, SettingKind<OptionValue>> = {
  boolean: SWITCH,
  number: NUMBER,
  string: TEXT,
  duration: DURATION,
}
const TYPES = Object.keys(KINDS) as OptionType[]
const EXAMPLE = '{ "type": "boolean", "default": true }'

/**
 * Names that a project's option may not take: aftertaste's flags, those of its commands, the option built into
 * `withOptions`, and the variable that `watch` sets.
 */
export const OUR_NAMES: ReadonlySet<string> = new Set([
  ...ALL_OPTIONS.map(({ flag }) => flag),
  ...['timeout', 'host', 'help', 'version', 'json', 'format', 'watch-host'],
])

/** `baseURL` becomes `base-url`. */
export function flagOf(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase()
}

/** Whether `flag`, which has no dashes in front, is one of `flags` or turns one off. */
export function isAmong(flag: string, flags: ReadonlySet<string>): boolean {
  return flags.has(flag) || flags.has(flag.replace(/^no-/, ''))
}

/** One of the project's own options, in the same form as the built-in ones. */
export function optionOf(name: string, definition: OptionDefinition): Option<OptionValue | undefined> {
  const { type, default: initial, help = '' } = definition
  return {
    key: `options.${name}`,
    flag: flagOf(name),
    kind: KINDS[type],
    default: readOptionValue(type, initial),
    help,
  }
}

export function optionsOf(definitions: Definitions): Option[] {
  return Object.entries(definitions).map(([name, definition]) => optionOf(name, definition))
}

/** Checks the key `options` of a config. */
export function readOptions(input: Validator, host: HostFlags | undefined): Definitions {
  const names = input.keys(`an object such as { "headless": ${EXAMPLE} }`)
  return Object.fromEntries(
    names.map((name) => {
      if (!/^[a-z][a-zA-Z\d]*$/.test(name)) throw input.with(name).unexpected('a name in camel case, such as baseUrl')
      const clash = clashOf(name, names, host)
      if (clash) throw input.at(name).error(`${clash}. Choose another name.`)
      return [name, readDefinition(input.at(name))]
    }),
  )
}

function clashOf(name: string, names: readonly string[], host: HostFlags | undefined): string | undefined {
  const flag = flagOf(name)
  if (isAmong(flag, OUR_NAMES) && !ALL_OPTIONS.some(({ key, yields }) => yields && key === name))
    return `aftertaste has its own ${name === 'timeout' ? 'option timeout' : `--${flag}`}`
  if (host && isAmong(flag, host.flags)) return `--${flag} is a flag of ${host.name}`
  const twin = names.find((other) => other !== name && isAmong(flag, new Set([flagOf(other)])))
  return twin && `--${flag} also belongs to the option ${twin}`
}

function readDefinition(input: Validator): OptionDefinition {
  input.record(['type', 'default', 'help'], `an object such as ${EXAMPLE}`)
  const [givenType, initial, help] = [input.at('type'), input.at('default').given, input.at('help').given]
  const type = TYPES.find((candidate) => candidate === givenType.value)
  if (!type) {
    const fix = typeof givenType.value === 'string' ? ` ${didYouMean(givenType.value, TYPES)}` : ''
    throw givenType.unexpected('"boolean", "number", "string" or "duration"', fix)
  }
  if (initial && readOptionValue(type, initial.value) === undefined) throw initial.unexpected(EXPECTED[type])
  if (help && /\p{Cc}/u.test(help.string('one line of text'))) throw help.unexpected('one line of text')
  return { ...Object(input.value) }
}
