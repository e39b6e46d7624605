import { mkdirSync, realpathSync } from 'node:fs'
import { basename, dirname, join, relative, sep } from 'node:path'
import { foldersUpFrom } from '@aftertaste/coordinator/settings'
import { AftertasteError } from '@aftertaste/core/util'
import { type Host, ownPackage } from '../hosts.ts'
import { isOurs, originalOf, replaceEntry, restoreEntry, scriptAt } from './replace.ts'
import { cmdShim, type LauncherPaths, launcherScript, powerShellShim } from './scripts.ts'

const NOTHING_TO_LINK = "This project uses Yarn's Plug'n'Play, which has no node_modules/.bin, so nothing is linked."

/** Puts the launcher in place of the host's command. Returns a line for the user. */
export function link(host: Host, cwd: string): string {
  if (process.versions.pnp) return NOTHING_TO_LINK
  const aftertaste = ownPackage(cwd, 'The launcher')
  const entry = entryOf(host)
  const changes = inBinFolder(entry, () => {
    mkdirSync(dirname(entry), { recursive: true })
    return [
      replaceEntry(entry, launcherScript(host.name, launcherPaths(host, aftertaste))),
      replaceEntry(`${entry}.cmd`, cmdShim(host.name)),
      replaceEntry(`${entry}.ps1`, powerShellShim(host.name)),
    ]
  })
  const shown = relative(cwd, entry)
  return changes.includes(true) ? `Linked ${shown}.` : `${shown} is already linked.`
}

/** Puts the host's command back. Returns a line for the user. */
export function unlink(host: Host, cwd: string): string {
  if (process.versions.pnp) return NOTHING_TO_LINK
  const entry = entryOf(host)
  const changes = inBinFolder(entry, () => [entry, `${entry}.cmd`, `${entry}.ps1`].map(restoreEntry))
  const shown = relative(cwd, entry)
  return changes.includes(true) ? `Restored ${shown}.` : `${shown} is not linked.`
}

function entryOf(host: Host): string {
  return join(dirname(host.folder), '.bin', host.name)
}

function launcherPaths(host: Host, aftertaste: string): LauncherPaths {
  const entry = entryOf(host)
  const binFolder = realpathSync(dirname(entry))
  const fromBin = (path: string): string => relative(binFolder, path).replaceAll(sep, '/')
  // A package's own link is not followed: under pnpm its target changes with every upgrade.
  const placeOf = (folder: string): string => join(realpathSync(dirname(folder)), basename(folder))
  const original = scriptAt(isOurs(entry) ? originalOf(entry) : entry)
  return {
    folder: fromBin(placeOf(host.folder)),
    bin: fromBin(join(placeOf(host.folder), relative(host.folder, host.bin))),
    launcher: fromBin(join(placeOf(aftertaste), 'dist', 'launcher.js')),
    nodePath: original?.includes('NODE_PATH') ? pnpmNodePath(host).map(fromBin) : [],
  }
}

/** pnpm's command puts these on NODE_PATH, and Jest finds environments and transforms there. */
function pnpmNodePath(host: Host): string[] {
  const folder = realpathSync(host.folder)
  const store = foldersUpFrom(folder).find((candidate) => basename(candidate) === '.pnpm')
  const hoisted = join(store ?? join(realpathSync(dirname(host.folder)), '.pnpm'), 'node_modules')
  return [join(folder, 'node_modules'), dirname(folder), hoisted]
}

function inBinFolder<Result>(entry: string, change: () => Result): Result {
  try {
    return change()
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error
    throw new AftertasteError(
      `Cannot change ${entry}: ${error.message}\nMake its folder writable, or use \`aftertaste run\`, which needs no link.`,
    )
  }
}
