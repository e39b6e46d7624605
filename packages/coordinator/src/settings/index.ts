// Reads the flags, the environment and the config, and merges them into the settings of a run.
export { CONFIG_FILE, openConfigFile } from './config-file.ts'
export { takeFlags } from './flags.ts'
export { failIfFlagsIgnored, lastDefinitions, offerFlags, offerHostFlags, returnVariables } from './invocation.ts'
export { DURATION, SWITCH, TEXT } from './kinds.ts'
export { loadSettings, settingsFrom } from './load.ts'
export { findManifest, findPackage, foldersUpFrom, type Manifest, readManifest } from './manifest.ts'
export type { ProjectConfig } from './merge.ts'
export { ALL_OPTIONS, type Flag, OPTIONS, variableOf } from './options.ts'
export { parsedPattern } from './patterns.ts'
export { flagOf, isAmong, OUR_NAMES, optionOf, optionsOf } from './project-options.ts'
export type {
  Config,
  Definitions,
  Given,
  HostFlags,
  OptionDefinition,
  Positionals,
  SettingSource,
  Settings,
} from './types.ts'
