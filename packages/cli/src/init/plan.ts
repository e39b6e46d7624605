import { relative } from 'node:path'
import { findManifest, type Manifest, readManifest } from '@aftertaste/coordinator/settings'
import { AftertasteError, visible } from '@aftertaste/core/util'
import type { Host } from '../hosts.ts'
import { editConfig, linesToAdd } from './config.ts'
import { type Draft, openDraft } from './draft.ts'
import { configsInScripts, findConfig } from './find-config.ts'
import { addLinkToPrepare, LINK } from './prepare.ts'
import { Unsafe } from './unsafe.ts'

export interface InitPlan {
  changed: Draft[]
  /** Why a file is left alone, and what to add to it. */
  refusals: string[]
  warnings: string[]
}

/** Writes nothing. */
export function planInit(host: Host, cwd: string): InitPlan {
  const found = findManifest(cwd)
  if (!found) throw new AftertasteError(`There is no package.json in ${cwd} or above it. Run: npm init`)
  const packageJson = openDraft(found)
  const manifest = readManifest(packageJson.path)
  const path = findConfig(host.name, manifest, cwd)
  const config = path === manifest.path ? packageJson : openDraft(path)
  const refusals = [
    ...attempt(config, cwd, () => editConfig(host, config), linesToAdd(host.name, config)),
    ...attempt(packageJson, cwd, () => addLinkToPrepare(packageJson.text), `Add to its prepare script: ${LINK}`),
  ]
  const drafts = [...new Set([config, packageJson])]
  return {
    changed: drafts.filter(({ before, text }) => text !== before),
    refusals,
    warnings: [...otherConfigs(host, manifest, path, cwd), ...drafts.flatMap((draft) => refusedBom(host, draft, cwd))],
  }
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

function otherConfigs(host: Host, manifest: Manifest, edited: string, cwd: string): string[] {
  return [...configsInScripts(host.name, manifest)]
    .filter(([, path]) => path !== edited && !openDraft(path).text.includes(`aftertaste/${host.name}`))
    .map(
      ([script, path]) =>
        `The script "${visible(script)}" uses ${shown(path, cwd)}. Unless that extends ${shown(edited, cwd)}, ` +
        'add aftertaste there too.',
    )
}

function refusedBom(host: Host, { path, hasBom }: Draft, cwd: string): string[] {
  if (host.name !== 'jest' || !hasBom || !path.endsWith('.json')) return []
  return [`${shown(path, cwd)} starts with a byte-order mark, which Jest refuses. Save it as UTF-8 without one.`]
}
