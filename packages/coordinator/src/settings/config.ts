import { AftertasteError, isRecord } from '@aftertaste/core/util'
import { checkKeys, readConfigRules, wrongValue } from '@aftertaste/core/validate'
import { offeredHostFlags } from './invocation.ts'
import { type Option, variableOf } from './options.ts'
import { readOptions } from './project-options.ts'
import { readLocks, readResources } from './sharing.ts'
import type { Declared, SettingSource } from './types.ts'

export interface CheckedConfig {
  /** The settings that a flag or a variable could give too. */
  source: SettingSource
  declared: Partial<Declared>
}

const DECLARED: { [Key in keyof Declared]-?: (value: unknown, place: string) => Declared[Key] } = {
  rules: readConfigRules,
  resources: readResources,
  locks: readLocks,
  options: (value, place) => readOptions(value, place, offeredHostFlags()),
  onStatus: readOnStatus,
}

/** Checks a config's keys and the types of its values. `place` names the config in errors. */
export function readConfig(config: unknown, place: string, options: readonly Option[]): CheckedConfig {
  if (config === undefined) return { source: {}, declared: {} }
  if (!isRecord(config)) throw wrongValue(place, 'an object such as { "pattern": "checkout" }', config)
  const misplaced = options.find(({ key, perRun }) => perRun && key in config)
  if (misplaced) throw notAKey(misplaced, place)
  const allowed = options.filter(({ perRun }) => !perRun)
  checkKeys(config, [...allowed.map(({ key }) => key), ...Object.keys(DECLARED)], place)

  const source: SettingSource = {}
  for (const { key, kind } of allowed) {
    if (config[key] !== undefined) source[key] = kind.fromConfig(config[key], `\`${key}\` in ${place}`)
  }
  const given = Object.entries(DECLARED).filter(([key]) => config[key] !== undefined)
  return { source, declared: Object.fromEntries(given.map(([key, read]) => [key, read(config[key], place)])) }
}

function readOnStatus(value: unknown, place: string): Declared['onStatus'] {
  if (typeof value === 'function') return value as Declared['onStatus']
  throw wrongValue(`\`onStatus\` in ${place}`, 'a function', value)
}

function notAKey(option: Option, place: string): AftertasteError {
  const { key, flag, kind } = option
  return new AftertasteError(
    `\`${key}\` cannot stand in ${place}, as it is meant for one run. ` +
      `Pass --${flag}, or set ${variableOf(option)}=${kind.example}.`,
  )
}
