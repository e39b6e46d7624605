import { relative, resolve, sep } from 'node:path'
import { findManifest, readManifest } from '@aftertaste/coordinator/settings'
import { isFile } from '@aftertaste/coordinator/util'
import { AftertasteError, nearest, visible } from '@aftertaste/core/util'
import type { Host } from '../hosts.ts'
import { type PackageManager, packageManagerOf } from '../package-manager.ts'
import { quoted } from '../words.ts'
import { editConfig, linesToAdd } from './config.ts'
import { type Draft, openDraft } from './draft.ts'
import { configsInScripts, findConfig } from './find-config.ts'
import { checkWrapper, obstaclesIn } from './obstacles.ts'
import { addLinkToPrepare, LINK } from './prepare.ts'
import { endOfScript } from './test-script.ts'
import { howToSelect, type TestScript } from './try-it.ts'
import { Unsafe } from './unsafe.ts'

export interface InitPlan {
  changed: Draft[]
  /** Why a file is left alone, and what to add to it. */
  refusals: string[]
  warnings: string[]
  /** What the user can do next. */
  advice: string[]
}

/** Writes nothing. `given` are the configs that `--config` names. */
export function planInit(host: Host, cwd: string, given: readonly string[] = []): InitPlan {
  const found = findManifest(cwd)
  if (!found) throw new AftertasteError(`There is no package.json in ${cwd} or above it. Run: npm init`)
  const packageJson = openDraft(found)
  const manifest = readManifest(packageJson.path)
  const manager = packageManagerOf(cwd)
  const inScripts = configsInScripts(host.name, manifest)
  // For each config that scripts name, the first that does.
  const firstUsers = new Map<string, string>()
  for (const [script, path] of inScripts) if (!firstUsers.has(path)) firstUsers.set(path, script)
  const paths = new Set(given.map((name) => givenConfig(name, cwd, [...firstUsers.keys()])))
  if (paths.size === 0) paths.add(findConfig(host.name, manifest, cwd, inScripts))
  const configs = Array.from(paths, (path) => (path === manifest.path ? packageJson : openDraft(path)))

  const scriptFor = ({ path }: Draft): TestScript | undefined => {
    const name = inScripts.get('test') === path || given.length === 0 ? 'test' : firstUsers.get(path)
    const end = name && endOfScript(host.name, Object(manifest.fields.scripts), name)
    return end ? { ...end, name } : undefined
  }
  const edit = (config: Draft): string[] => {
    const script = scriptFor(config)
    if (script && host.name === 'jest') checkWrapper(script, cwd)
    const isNamed = firstUsers.has(config.path)
    return (
      (script && obstaclesIn(host.name, script, { isNew: config.before === undefined, isNamed })) ??
      attempt(config, cwd, () => editConfig(host, config), linesToAdd(host.name, config))
    )
  }
  const refusals = configs.flatMap(edit)
  if (!process.versions.pnp)
    refusals.push(
      ...attempt(packageJson, cwd, () => addLinkToPrepare(packageJson.text), `Add to its prepare script: ${LINK}`),
    )
  const drafts = [...new Set([...configs, packageJson])]
  const flagFor = ({ path }: Draft): string => (given.length > 0 ? ` --config ${typed(path, cwd)}` : '')
  return {
    changed: drafts.filter(({ before, text }) => text !== (before ?? '')),
    refusals,
    warnings: drafts.flatMap((draft) => refusedBom(host, draft, cwd)),
    advice: [
      ...configs.map((config) => howToSelect(host.name, manager, scriptFor(config), flagFor(config))),
      ...[...firstUsers]
        .filter(([path]) => !paths.has(path) && !openDraft(path).text.includes(`aftertaste/${host.name}`))
        .map(([path, script]) => offer(script, typed(path, cwd), manager)),
    ],
  }
}

function givenConfig(name: string, cwd: string, known: readonly string[]): string {
  const path = resolve(cwd, name)
  if (isFile(path)) return path
  const meant = nearest(path, known)
  const fix = meant ? `Did you mean ${shown(meant, cwd)}?` : 'Without --config, init finds the config or creates one.'
  throw new AftertasteError(`--config names ${visible(name)}, which is no file. ${fix}`)
}

function offer(script: string, config: string, { exec }: PackageManager): string {
  return (
    `The script "${visible(script)}" uses ${config}. Unless that extends a config that has aftertaste, set it up too: ` +
    `${exec} aftertaste init --config ${config}`
  )
}

/** A path for a command line. Every shell takes forward slashes. */
function typed(path: string, cwd: string): string {
  return quoted(relative(cwd, path).replaceAll(sep, '/'))
}

export function shown(path: string, cwd: string): string {
  return visible(relative(cwd, path))
}

function attempt(draft: Draft, cwd: string, edit: () => string, advice: string): string[] {
  try {
    draft.text = edit()
    return []
  } catch (error) {
    if (!(error instanceof Unsafe)) throw error
    return [`Cannot safely edit ${shown(draft.path, cwd)}: it ${visible(error.message)}. ${advice}`]
  }
}

function refusedBom(host: Host, { path, hasBom }: Draft, cwd: string): string[] {
  if (host.name !== 'jest' || !hasBom || !path.endsWith('.json')) return []
  return [`${shown(path, cwd)} starts with a byte-order mark, which Jest refuses. Save it as UTF-8 without one.`]
}
