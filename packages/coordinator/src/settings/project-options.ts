import { EXPECTED, type OptionType, type OptionValue, readOptionValue } from '@aftertaste/core/model'
import { AftertasteError, isRecord } from '@aftertaste/core/util'
import { checkKeys, didYouMean, wrongValue } from '@aftertaste/core/validate'
import { DURATION, NUMBER, type SettingKind, SWITCH, TEXT } from './kinds.ts'
import { ALL_OPTIONS, OPTIONS, type Option } from './options.ts'
import type { Definitions, HostFlags, OptionDefinition } from './types.ts'

const KINDS: Record<OptionType, SettingKind<OptionValue>> = {
  boolean: SWITCH,
  number: NUMBER,
  string: TEXT,
  duration: DURATION,
}
const TYPES = Object.keys(KINDS) as OptionType[]
const EXAMPLE = '{ "type": "boolean", "default": true }'

/** Our flags, those of our commands, what `withOptions` knows by itself, and the variable that `watch` sets. */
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

/** One of the project's own options, in the form that ours have. */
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

/** Checks the value of the key `options`. `place` names the config in errors. */
export function readOptions(given: unknown, place: string, host: HostFlags | undefined): Definitions {
  if (!isRecord(given))
    throw wrongValue(`\`options\` in ${place}`, `an object such as { "headless": ${EXAMPLE} }`, given)
  const names = Object.keys(given)
  return Object.fromEntries(
    names.map((name) => {
      checkName(name, names, place, host)
      return [name, readDefinition(given[name], `options.${name}`, place)]
    }),
  )
}

function checkName(name: string, names: readonly string[], place: string, host: HostFlags | undefined): void {
  if (!/^[a-z][a-zA-Z\d]*$/.test(name)) {
    throw wrongValue(`\`options\` in ${place}`, 'a name in camel case, such as baseUrl', name)
  }
  const clash = clashOf(name, names, host)
  if (clash) throw new AftertasteError(`Cannot read \`options.${name}\` in ${place}: ${clash}. Choose another name.`)
}

function clashOf(name: string, names: readonly string[], host: HostFlags | undefined): string | undefined {
  const flag = flagOf(name)
  if (isAmong(flag, OUR_NAMES) && name !== OPTIONS.loadAll.key)
    return `aftertaste has its own ${name === 'timeout' ? 'option timeout' : `--${flag}`}`
  if (host && isAmong(flag, host.flags)) return `--${flag} is a flag of ${host.name}`
  const twin = names.find((other) => other !== name && isAmong(flag, new Set([flagOf(other)])))
  return twin && `--${flag} also belongs to the option ${twin}`
}

function readDefinition(given: unknown, path: string, place: string): OptionDefinition {
  const origin = (key: string): string => `\`${path}${key}\` in ${place}`
  if (!isRecord(given)) throw wrongValue(origin(''), `an object such as ${EXAMPLE}`, given)
  checkKeys(given, ['type', 'default', 'help'], origin(''))
  const type = TYPES.find((candidate) => candidate === given.type)
  if (!type) {
    const fix = typeof given.type === 'string' ? ` ${didYouMean(given.type, TYPES)}` : ''
    throw wrongValue(origin('.type'), '"boolean", "number", "string" or "duration"', given.type, fix)
  }
  if (given.default !== undefined && readOptionValue(type, given.default) === undefined) {
    throw wrongValue(origin('.default'), EXPECTED[type], given.default)
  }
  if (given.help !== undefined && (typeof given.help !== 'string' || /\p{Cc}/u.test(given.help))) {
    throw wrongValue(origin('.help'), 'one line of text', given.help)
  }
  return { ...given } as OptionDefinition
}
