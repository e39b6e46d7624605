import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { AftertasteError, isRecord, isUserError } from '@aftertaste/core/util'
import { decodeText } from '../util/disk.ts'
import { type CheckedConfig, readConfig } from './config.ts'
import { readJson } from './json.ts'
import { findManifest, foldersUpFrom } from './manifest.ts'
import { ALL_OPTIONS } from './options.ts'

export const CONFIG_FILE = 'aftertaste.json'

/** An aftertaste.json that is well-formed JSON. */
export interface ConfigFile {
  /** Without `$schema`. */
  readonly config: unknown
  /** Checks `config`, or a part of it, with errors that name the line. */
  check(config: unknown): CheckedConfig
}

/** The aftertaste.json in `root`, if there is one. */
export function openConfigFile(root: string): ConfigFile | undefined {
  const path = join(root, CONFIG_FILE)
  if (!existsSync(path)) return undefined
  const { value, lineOf } = read(path)
  return {
    config: isRecord(value) ? Object.fromEntries(Object.entries(value).filter(([key]) => key !== '$schema')) : value,
    check(config) {
      if (isRecord(config) && 'aftertaste' in config) {
        throw new AftertasteError(
          `Cannot read ${path}:${lineOf('aftertaste')}: the key \`aftertaste\` is for package.json. Move its keys up a level.`,
        )
      }
      const checked = readConfig(config, (at) => `${path}:${lineOf(at)}`, ALL_OPTIONS)
      for (const rule of checked.declared.rules ?? []) rule.site = `${CONFIG_FILE}:${lineOf(`rules[${rule.index}]`)}`
      return checked
    },
  }
}

function read(path: string): ReturnType<typeof readJson> {
  try {
    return readJson(decodeText(readFileSync(path)), path)
  } catch (error) {
    throw isUserError(error) ? error : new AftertasteError(`Cannot read ${path}: ${(error as Error).message}`)
  }
}

/** A warning if `root` has no aftertaste.json, but a folder between it and its package.json has, as if it were the root. */
export function strayFileWarnings(root: string): string[] {
  const home = dirname(findManifest(root) ?? join(root, 'package.json'))
  const [own, ...above] = foldersUpFrom(root).map((folder) => join(folder, CONFIG_FILE))
  const stray = above.find((path) => path.length >= join(home, CONFIG_FILE).length && existsSync(path))
  if (!stray || existsSync(own as string)) return []
  return [
    `${stray} is not read, as this config's root is ${root}. Move it there, or if it is for another config, put one with {} there.`,
  ]
}
