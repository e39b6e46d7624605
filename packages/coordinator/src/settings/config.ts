import { AftertasteError } from '@aftertaste/core/util'
import { type ConfigPlace, configWording, nameOfPlace, readConfigRules, Validator } from '@aftertaste/core/validate'
import { offeredHostFlags } from './invocation.ts'
import { type Option, variableOf } from './options.ts'
import { readOptions } from './project-options.ts'
import type { Declared, SettingSource } from './types.ts'

export interface CheckedConfig {
  /** The settings that a flag or a variable could give too. */
  source: SettingSource
  declared: Partial<Declared>
}

const DECLARED: { [Key in keyof Declared]-?: (input: Validator, place: ConfigPlace) => Declared[Key] } = {
  rules: ({ value }, place) => readConfigRules(value, place),
  resources: (input) =>
    readTable(input, '{ "db": "./test/db.ts" }', (path) => path.name('the path of a module, from the root')),
  locks: (input) =>
    readTable(input, '{ "browser": 2 }', (count) => count.wholeNumber(1, 'a number of holders, from 1')),
  options: (input) => readOptions(input, offeredHostFlags()),
  onStatus: (input) => input.callable(),
  timings: (input) => input.name('the path of a file from the root, or a glob'),
}

/** Checks a config's keys and the types of its values. `place` names the config in errors. */
export function readConfig(config: unknown, place: ConfigPlace, options: readonly Option[]): CheckedConfig {
  if (config === undefined) return { source: {}, declared: {} }
  const input = new Validator(config, '', configWording(place))
  const keys = input.keys('an object such as { "pattern": "checkout" }')
  const misplaced = options.find(({ key, perRun }) => perRun && keys.includes(key))
  if (misplaced) throw notAKey(misplaced, nameOfPlace(place, misplaced.key))
  const allowed = options.filter(({ perRun }) => !perRun)
  input.record([...allowed.map(({ key }) => key), ...Object.keys(DECLARED)])

  const source: SettingSource = {}
  for (const { key, kind } of allowed) if (input.at(key).given) source[key] = kind.fromConfig(input.at(key))
  const given = Object.entries(DECLARED).filter(([key]) => input.at(key).given)
  return { source, declared: Object.fromEntries(given.map(([key, read]) => [key, read(input.at(key), place)])) }
}

function readTable<Value>(input: Validator, example: string, read: (value: Validator) => Value): Record<string, Value> {
  return Object.fromEntries(input.keys(`an object such as ${example}`).map((name) => [name, read(input.at(name))]))
}

function notAKey(option: Option, place: string): AftertasteError {
  const { key, flag, kind } = option
  return new AftertasteError(
    `\`${key}\` cannot stand in ${place}, as it is meant for one run. ` +
      `Pass --${flag}, or set ${variableOf(option)}=${kind.example}.`,
  )
}
