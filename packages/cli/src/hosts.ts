import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import type { HostName } from '@aftertaste/coordinator/host'
import { findPackage, readManifest } from '@aftertaste/coordinator/settings'
import type { Installation } from '@aftertaste/core/model'
import { AftertasteError } from '@aftertaste/core/util'
import { packageManagerOf } from './package-manager.ts'

export interface Host {
  name: HostName
  version: string
  /** Its place in the project's node_modules, which may be a symbolic link. */
  folder: string
  /** The script that its command runs. */
  bin: string
}

/** aftertaste's folder in the project, which may not be the copy that is running. `user` is what needs it there. */
export function ownPackage(cwd: string, user: string): string {
  const folder = findPackage('aftertaste', cwd)
  if (folder !== undefined) return folder
  throw new AftertasteError(`${user} needs aftertaste in the project. Run: ${packageManagerOf(cwd).add} aftertaste`)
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

/** The adapter's module that knows the host's flags. */
export function commandLineOf({
  name,
}: Host): Promise<typeof import('@aftertaste/jest/command-line') | typeof import('@aftertaste/vitest/command-line')> {
  return name === 'jest' ? import('@aftertaste/jest/command-line') : import('@aftertaste/vitest/command-line')
}
