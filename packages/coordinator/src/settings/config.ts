import { AftertasteError } from '@aftertaste/core/errors'
import type { Rule } from '@aftertaste/core/rule'
import { wrongValue } from './kinds.ts'
import { type Option, variableOf } from './options.ts'
import { readRules } from './rules.ts'
import { checkKeys, isRecord } from './shape.ts'
import type { Source } from './types.ts'

export interface CheckedConfig {
  /** The settings that a flag or a variable could give too. */
  source: Source
  rules?: Rule[] | undefined
}

/** Checks a config's keys and the types of its values. `place` names the config in errors. */
export function readConfig(config: unknown, place: string, options: readonly Option[]): CheckedConfig {
  if (config === undefined) return { source: {} }
  if (!isRecord(config)) throw wrongValue(place, 'an object such as { "pattern": "checkout" }', config)
  const misplaced = options.find(({ key, perRun }) => perRun && key in config)
  if (misplaced) throw notAKey(misplaced, place)
  const allowed = options.filter(({ perRun }) => !perRun)
  checkKeys(config, [...allowed.map(({ key }) => key), 'rules'], place)

  const source: Source = {}
  for (const { key, kind } of allowed) {
    if (config[key] !== undefined) source[key] = kind.fromConfig(config[key], `\`${key}\` in ${place}`)
  }
  return { source, rules: config.rules === undefined ? undefined : readRules(config.rules, place) }
}

function notAKey(option: Option, place: string): AftertasteError {
  const { key, flag, kind } = option
  return new AftertasteError(
    `\`${key}\` cannot stand in ${place}, as it is meant for one run. ` +
      `Pass --${flag}, or set ${variableOf(option)}=${kind.example}.`,
  )
}
