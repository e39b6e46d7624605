import { resolve } from 'node:path'
import { groupBy, isRecord } from '@aftertaste/core/util'
import { attempt } from '../util/disk.ts'
import { isSet } from '../util/environment.ts'
import { type CheckedConfig, readConfig } from './config.ts'
import { openConfigFile } from './config-file.ts'
import { takeFlags } from './flags.ts'
import { keepDefinitions, takeOfferedFlags, takeVariables } from './invocation.ts'
import { findManifest, readManifest } from './manifest.ts'
import { isOwn, type ProjectConfig, withProjects } from './merge.ts'
import { ALL_OPTIONS, OPTIONS, type Option, optionOfFlag } from './options.ts'
import { parsedPattern } from './patterns.ts'
import { optionOf, optionsOf } from './project-options.ts'
import type { Declared, Definitions, SettingSource, Settings } from './types.ts'

const NO_CONFIG: CheckedConfig = { source: {}, declared: {} }

export interface SettingsInput {
  /** What the user passed to the adapter. */
  config?: unknown
  /** Every project of the run, once for each config of its own, or once with none. */
  projects?: readonly ProjectConfig[]
  /** The folder of aftertaste.json, where the search for package.json starts. */
  root: string
  /** Arguments that the host let through, as in `vitest -- --pattern x`. Those that are not ours are ignored. */
  args?: readonly string[] | undefined
}

/**
 * Each setting comes whole from the first place that has it: the command line, a variable, the config, aftertaste.json,
 * package.json. Only the `rules` of aftertaste.json are added to the others.
 * Throws an `AftertasteError` or a `PatternError`.
 */
export function loadSettings({ config, projects = [], root, args = [] }: SettingsInput): Settings {
  const top = readConfig(config, 'the aftertaste config', ALL_OPTIONS)
  const manifest = manifestConfig(root)
  const opened = openConfigFile(root)
  const file = opened?.check(opened.config) ?? NO_CONFIG
  const rules = [...(top.declared.rules ?? manifest.declared.rules ?? []), ...(file.declared.rules ?? [])]
  const given = withProjects(
    { config, source: top.source, declared: { ...manifest.declared, ...file.declared, ...top.declared, rules } },
    [...projects, ...storedConfigs(projects, config, root)],
    root,
  )
  const { declared } = given
  keepDefinitions(declared.options ?? {})
  const own = optionsOf(declared.options ?? {})
  const options = [...own, ...ALL_OPTIONS.filter(({ flag }) => !own.some((option) => option.flag === flag))]
  const sources = [commandLine(args, options), takeVariables(options), given.source, file.source, manifest.source]
  const inCI = { [OPTIONS.loadAll.key]: [{ text: String(isSet(process.env.CI)), origin: 'CI' }] }
  return settingsFrom([...sources, inCI], declared)
}

/** Reads and checks the settings that `sources` give, the strongest first. */
export function settingsFrom(sources: readonly SettingSource[], declared: Partial<Declared> = {}): Settings {
  const patterns = settle(OPTIONS.pattern, sources)
  for (const given of patterns) parsedPattern(given)
  return {
    patterns,
    deps: settle(OPTIONS.deps, sources),
    lastFailed: settle(OPTIONS.lastFailed, sources),
    loadAll: settle(OPTIONS.loadAll, sources),
    hideSuccesses: settle(OPTIONS.hideSuccesses, sources),
    allowStdin: settle(OPTIONS.allowStdin, sources),
    saveTimings: settle(OPTIONS.saveTimings, sources),
    rules: [],
    resources: {},
    locks: {},
    ...declared,
    options: settleOptions(declared.options ?? {}, sources),
  }
}

function settleOptions(definitions: Definitions, sources: readonly SettingSource[]): Settings['options'] {
  return Object.fromEntries(
    Object.entries(definitions).map(([name, definition]) => [
      name,
      { type: definition.type, value: settle(optionOf(name, definition), sources) },
    ]),
  )
}

function settle<Value>(option: Option<Value>, sources: readonly SettingSource[]): Value {
  const given = sources.map((source) => source[option.key]).find((values) => values !== undefined)
  return given ? option.kind.read(given) : structuredClone(option.default)
}

function commandLine(args: readonly string[], options: readonly Option[]): SettingSource {
  // The command line was read before the config, which may have taken one of our flags for an option of its own.
  const ownerOf = (key: string): string => {
    const flag = ALL_OPTIONS.find((option) => option.key === key)?.flag
    return (flag && optionOfFlag(`--${flag}`, options)?.key) ?? key
  }
  const source = Object.fromEntries(Object.entries(takeOfferedFlags()).map(([key, given]) => [ownerOf(key), given]))
  for (const [key, given = []] of Object.entries(takeFlags(args, { options }).flags))
    source[key] = [...(source[key] ?? []), ...given]
  return source
}

/**
 * The aftertaste.json and the key `aftertaste` of each project that has a root or a package.json of its own, each less what
 * the places above it set.
 */
function storedConfigs(projects: readonly ProjectConfig[], topConfig: unknown, root: string): ProjectConfig[] {
  const top = findManifest(root)
  return [...groupBy(projects, (project) => `${project.name}\0${project.root}`).values()].flatMap((configs) => {
    const project = configs[0] as ProjectConfig
    const set = configs.filter((each) => isOwn(each, topConfig)).flatMap(({ config }) => keysOf(config))
    const file = resolve(project.root) === resolve(root) ? undefined : openConfigFile(project.root)
    const path = findManifest(project.root)
    // Nothing else in aftertaste reads this package.json, so reporting a damaged one is left to the host.
    const config = path && path !== top ? attempt(() => readManifest(path).fields.aftertaste) : undefined
    return [
      ...(file ? [{ ...project, config: without(file.config, set.filter(isReplaced)), check: file.check }] : []),
      { ...project, config: without(config, [...set, ...keysOf(file?.config).filter(isReplaced)]) },
    ].filter((each) => each.config !== undefined)
  })
}

function keysOf(config: unknown): string[] {
  return Object.entries(Object(config)).flatMap(([key, value]) => (value === undefined ? [] : key))
}

/** Whether a key of aftertaste.json replaces, or is replaced by, that of another place. */
function isReplaced(key: string): boolean {
  return key !== 'rules'
}

function without(config: unknown, keys: readonly string[]): unknown {
  return isRecord(config) ? Object.fromEntries(Object.entries(config).filter(([key]) => !keys.includes(key))) : config
}

function manifestConfig(root: string): CheckedConfig {
  const path = findManifest(root)
  if (!path) return NO_CONFIG
  return readConfig(readManifest(path).fields.aftertaste, `the "aftertaste" key of ${path}`, ALL_OPTIONS)
}
