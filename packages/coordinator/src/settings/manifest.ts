import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { AftertasteError } from '@aftertaste/core/util'
import { attempt } from '../util/disk.ts'

export interface Manifest {
  path: string
  fields: Record<string, unknown>
}

/** `folder` and each folder above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const start = resolve(folder)
  return dirname(start) === start ? [start] : [start, ...foldersUpFrom(dirname(start))]
}

/** The package.json in `folder`, or else the nearest one above it. */
export function findManifest(folder: string): string | undefined {
  return foldersUpFrom(folder)
    .map((candidate) => join(candidate, 'package.json'))
    .find((candidate) => existsSync(candidate))
}

export function readManifest(path: string): Manifest {
  try {
    return { path, fields: Object(JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''))) }
  } catch (error) {
    throw new AftertasteError(`Cannot read ${path}: ${(error as Error).message}`)
  }
}

/** Unlike `require.resolve` this ignores NODE_PATH, through which pnpm exposes what the project did not ask for. */
export function findPackage(name: string, cwd: string): string | undefined {
  if (process.versions.pnp)
    return attempt(() => dirname(createRequire(join(cwd, 'index.js')).resolve(`${name}/package.json`)))
  return foldersUpFrom(cwd)
    .map((folder) => join(folder, 'node_modules', name))
    .find((folder) => existsSync(join(folder, 'package.json')))
}
