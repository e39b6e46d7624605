import { join, resolve } from 'node:path'
import { type CheckedRule, type Owner, relativeName, type Selector } from '@aftertaste/core/model'
import { parsePattern, printExpr, quoteString, syntaxOf } from '@aftertaste/core/pattern'
import { underFolder } from '@aftertaste/core/plan'
import { AftertasteError, groupBy } from '@aftertaste/core/util'
import { isFile } from '../util/disk.ts'
import { type CheckedConfig, readConfig } from './config.ts'
import type { ConfigFile } from './config-file.ts'
import { ALL_OPTIONS, OPTIONS } from './options.ts'
import type { Declared, Given } from './types.ts'

/** One of the host's projects, and what its own config gave to aftertaste, if anything. */
export interface ProjectConfig {
  readonly name: string
  /** Absolute. */
  readonly root: string
  readonly config: unknown
  /** Set if `config` comes from the project's aftertaste.json. */
  readonly check?: ConfigFile['check']
}

/** A config, and its name in error messages. */
interface PlacedConfig extends CheckedConfig {
  readonly place: string
}

const EXTENSIONS = ['', '.ts', '.mts', '.cts', '.js', '.mjs', '.cjs']

/**
 * Adds the projects' own configs to the run's. Their rules and patterns apply to those projects alone. Everything else
 * is shared by the run, so two different values are an error.
 */
export function withProjects(
  top: CheckedConfig & { readonly config: unknown },
  projects: readonly ProjectConfig[],
  root: string,
): CheckedConfig {
  const own = projects.filter((project) => isOwn(project, top.config))
  if (own.length === 0) return top
  const groups = [...groupBy(own, ({ config, check }) => textOf([config, Boolean(check)])).values()]
  const parts: PlacedConfig[] = [
    { ...top, place: 'the top config' },
    ...groups.map((group) => partOf(group, projects, root)),
  ]

  const listeners = parts.flatMap(({ declared }) => declared.onStatus ?? [])
  const patterns = parts.flatMap(({ source }) => source[OPTIONS.pattern.key] ?? [])
  const table = <Key extends 'resources' | 'locks' | 'options'>(key: Key): Declared[Key] =>
    agreed(
      parts,
      ({ declared }) => declared[key],
      `${key}.`,
      (value) => (key === 'resources' ? resolve(root, String(value)) : value),
    ) as Declared[Key]
  const switches = agreed(
    parts,
    ({ source: { pattern, ...rest } }) => rest,
    '',
    (given) => (given as Given[])[0]?.text,
  )
  return {
    source: { ...(switches as CheckedConfig['source']), ...(patterns.length > 0 && { pattern: patterns }) },
    declared: {
      rules: parts.flatMap(({ declared }) => declared.rules ?? []),
      resources: table('resources'),
      locks: table('locks'),
      options: table('options'),
      // A project's own timings name its files from another root.
      timings: top.declared.timings,
      ...(listeners.length > 0 && { onStatus: (event) => Promise.all(listeners.map((listener) => listener(event))) }),
    },
  }
}

/** Whether the project has a config of its own. A project that extends the top config only has a copy of that. */
export function isOwn({ config, check }: ProjectConfig, top: unknown): boolean {
  return config !== undefined && (check !== undefined || textOf(config) !== textOf(top))
}

function partOf(group: readonly ProjectConfig[], all: readonly ProjectConfig[], root: string): PlacedConfig {
  const projects = [...new Set(group.map(({ name }) => name))]
  const titles = new Set(
    group.map((each) => (each.name ? JSON.stringify(each.name) : `in ${relativeName(root, each.root) || 'the root'}`)),
  )
  const place = `the aftertaste config of the project ${[...titles].join(', ')}`
  const { config, check } = group[0] as ProjectConfig
  const { source, declared } = check?.(config) ?? readConfig(config, place, ALL_OPTIONS)
  const folders = [...new Set(group.map((project) => relativeName(root, project.root)))].filter(Boolean)
  const others = all.filter((other) => !group.some((each) => each.name === other.name && each.root === other.root))
  const owner = (): Owner => ({ projects, folders: foldersApartFrom(group, others, root, place) })
  const ownRule = (rule: CheckedRule): CheckedRule => ({
    ...rule,
    tests: fromEitherRoot(rule.tests, folders),
    ...(rule.after && { after: fromEitherRoot(rule.after, folders) }),
    owner: owner(),
  })
  const locate = (name: string, path: string): string => {
    const paths = new Set(group.map((project) => join(project.root, path)))
    const [found = path, rival] = [...paths].filter((own) => EXTENSIONS.some((end) => isFile(own + end)))
    if (!rival) return found
    throw new AftertasteError(
      `\`resources.${name}\` in ${place} is both ${found} and ${rival}. A run has only one. Rename one, or share one module.`,
    )
  }
  const pattern = source.pattern?.map((given) => (others.length > 0 && given.text ? confined(given, owner()) : given))
  return {
    place,
    source: { ...source, pattern },
    declared: {
      ...declared,
      rules: declared.rules?.map(ownRule) ?? [],
      resources: Object.fromEntries(
        Object.entries(declared.resources ?? {}).map(([name, path]) => [name, locate(name, path)]),
      ),
    },
  }
}

/** The folders that distinguish `group` from projects in `others` with the same name. Jest's projects need no name. */
function foldersApartFrom(
  group: readonly ProjectConfig[],
  others: readonly ProjectConfig[],
  root: string,
  place: string,
): string[] | undefined {
  const namesakes = others.filter(({ name }) => group.some((each) => each.name === name))
  if (namesakes.length === 0) return undefined
  if (namesakes.every((other) => group.every((each) => relativeName(each.root, other.root).startsWith('..')))) {
    return [...new Set(group.map((each) => relativeName(root, each.root)))]
  }
  throw new AftertasteError(
    `Cannot keep ${place} to that project, as another in its folder has the same name. Give each a displayName.`,
  )
}

/** A project can also be run alone, from its own root, so its globs may start there or at the run's. */
function fromEitherRoot(selector: Selector, folders: readonly string[]): Selector {
  if (selector.files === undefined || folders.length === 0) return selector
  const globs = [selector.files].flat()
  return {
    ...selector,
    files: [...globs, ...folders.flatMap((folder) => globs.map((glob) => underFolder(glob, folder)))],
  }
}

/** Rewrites a project's pattern so that it filters only that project's tests, and matches every test of the others. */
function confined({ text, origin }: Given, owner: Owner): Given {
  const syntax = syntaxOf(parsePattern(text, { origin }))
  if (syntax.kind === 'plain') {
    throw new AftertasteError(
      `Cannot keep ${origin} to that project, as it holds " > ". Write it as an expression, or move it to the top config.`,
    )
  }
  const { projects, folders } = owner
  const isOutside = (folder: string): string =>
    `substr(FILENAME, 1, ${[...folder].length + 1}) != ${quoteString(`${folder}/`)}`
  const exemptions = [
    projects.map((name) => `PROJECT != ${quoteString(name)}`),
    ...(folders ? [folders.map(isOutside)] : []),
  ]
  const confinedText = [...exemptions.map((terms) => terms.join(' && ')), `(${printExpr(syntax)})`].join(' || ')
  return { text: confinedText, origin, own: { owner, text } }
}

/** Merges a table from each part, and throws on a conflict. Values under one key agree if their `meaning` is equal. */
function agreed(
  parts: readonly PlacedConfig[],
  tableOf: (part: PlacedConfig) => object | undefined,
  prefix: string,
  meaning: (value: unknown) => unknown,
): Record<string, unknown> {
  const entries = parts.flatMap((part) =>
    Object.entries(tableOf(part) ?? {}).map(([key, value]) => ({ key, value, part })),
  )
  for (const [key, [first, ...rest]] of groupBy(entries, (entry) => entry.key)) {
    const rival = rest.find(({ value }) => textOf(meaning(value)) !== textOf(meaning(first?.value)))
    if (!rival) continue
    throw new AftertasteError(
      `\`${prefix}${key}\` has one value in ${first?.part.place}, and another in ${rival.part.place}. ` +
        `A run has only one. Make them the same${prefix ? ', or rename one' : ', or keep it in the top config alone'}.`,
    )
  }
  return Object.fromEntries(entries.map(({ key, value }) => [key, value]))
}

function textOf(value: unknown): string {
  return JSON.stringify(value, (_, each) =>
    typeof each === 'function' || typeof each === 'bigint' ? String(each) : each,
  )
}
