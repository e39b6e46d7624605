import { existsSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import type { HostName } from '@aftertaste/coordinator/host'
import { foldersUpFrom, readManifest } from '@aftertaste/coordinator/settings'
import type { Installation } from '@aftertaste/core/model'
import { AftertasteError } from '@aftertaste/core/util'

export interface Host {
  name: HostName
  version: string
  /** Its place in the project's node_modules, which may be a symbolic link. */
  folder: string
  /** The script that its command runs. */
  bin: string
}

/** Unlike `require.resolve` this ignores NODE_PATH, through which pnpm exposes what the project did not ask for. */
export function findPackage(name: string, cwd: string): string | undefined {
  return foldersUpFrom(cwd)
    .map((folder) => join(folder, 'node_modules', name))
    .find((folder) => existsSync(join(folder, 'package.json')))
}

export function hostAt(name: HostName, folder: string): Host {
  const { path, fields } = readManifest(join(folder, 'package.json'))
  const bin: unknown = typeof fields.bin === 'string' ? fields.bin : Object(fields.bin)[name]
  if (typeof bin !== 'string') throw new AftertasteError(`${path} names no \`${name}\` command. Reinstall ${name}.`)
  return { name, version: String(fields.version), folder, bin: join(folder, bin) }
}

/** The host as an adapter takes it, with symbolic links followed. */
export function installationOf({ version, folder, bin }: Host): Installation {
  return { version, folder: realpathSync(folder), bin: realpathSync(bin) }
}
