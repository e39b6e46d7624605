import { groupBy, isRecord } from '@aftertaste/core/util'
import { attempt } from '../util/disk.ts'
import { isSet } from '../util/environment.ts'
import { type CheckedConfig, readConfig } from './config.ts'
import { takeFlags } from './flags.ts'
import { keepDefinitions, takeOfferedFlags, takeVariables } from './invocation.ts'
import { findManifest, readManifest } from './manifest.ts'
import { isOwn, type ProjectConfig, withProjects } from './merge.ts'
import { ALL_OPTIONS, OPTIONS, type Option, optionOfFlag } from './options.ts'
import { parsedPattern } from './patterns.ts'
import { optionOf, optionsOf } from './project-options.ts'
import type { Declared, Definitions, SettingSource, Settings } from './types.ts'

export interface SettingsInput {
  /** What the user passed to the adapter. */
  config?: unknown
  /** Every project of the run, once for each config of its own, or once with none. */
  projects?: readonly ProjectConfig[]
  /** Where the search for package.json starts. */
  root: string
  /** Arguments that the host let through, as in `vitest -- --pattern x`. Those that are not ours are ignored. */
  args?: readonly string[] | undefined
}

/**
 * Each setting comes whole from the first place that has it: the command line, a variable, the config, package.json.
 * Throws an `AftertasteError` or a `PatternError`.
 */
export function loadSettings({ config, projects = [], root, args = [] }: SettingsInput): Settings {
  const top = readConfig(config, 'the aftertaste config', ALL_OPTIONS)
  const manifest = manifestConfig(root)
  const given = withProjects(
    { config, source: top.source, declared: { ...manifest.declared, ...top.declared } },
    [...projects, ...projectManifests(projects, config, root)],
    root,
  )
  const { declared } = given
  keepDefinitions(declared.options ?? {})
  const own = optionsOf(declared.options ?? {})
  const options = [...own, ...ALL_OPTIONS.filter(({ flag }) => !own.some((option) => option.flag === flag))]
  const sources = [commandLine(args, options), takeVariables(options), given.source, manifest.source]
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

/** The key `aftertaste` of each project that has a package.json of its own, less what the project's config sets. */
function projectManifests(projects: readonly ProjectConfig[], topConfig: unknown, root: string): ProjectConfig[] {
  const top = findManifest(root)
  return [...groupBy(projects, (project) => `${project.name}\0${project.root}`).values()].flatMap((configs) => {
    const project = configs[0] as ProjectConfig
    const path = findManifest(project.root)
    // Nothing else in aftertaste reads this package.json, so reporting a damaged one is left to the host.
    const config = path && path !== top ? attempt(() => readManifest(path).fields.aftertaste) : undefined
    if (!isRecord(config)) return config === undefined ? [] : { ...project, config }
    const isSetAlready = (key: string): boolean =>
      configs.some((each) => isOwn(each, topConfig) && Object(each.config)[key] !== undefined)
    return { ...project, config: Object.fromEntries(Object.entries(config).filter(([key]) => !isSetAlready(key))) }
  })
}

function manifestConfig(root: string): CheckedConfig {
  const path = findManifest(root)
  if (!path) return { source: {}, declared: {} }
  return readConfig(readManifest(path).fields.aftertaste, `the "aftertaste" key of ${path}`, ALL_OPTIONS)
}
