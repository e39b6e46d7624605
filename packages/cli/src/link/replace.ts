import { lstatSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { MARK } from './scripts.ts'

// An entry of .bin may be a link into the host's package, so entries are renamed and never opened for writing.

/** Beside the entry, so that a relative link stays valid. */
export function originalOf(entry: string): string {
  return join(dirname(entry), `.${basename(entry)}.original`)
}

/** The text of a regular file. Nothing for a link, or if there is no such file. */
export function scriptAt(path: string): string | undefined {
  return lstatSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path, 'utf8') : undefined
}

export function isOurs(entry: string): boolean {
  return scriptAt(entry)?.includes(MARK) ?? false
}

/** Puts `text` in the entry's place and keeps the original. Returns whether anything changed. */
export function replaceEntry(entry: string, text: string): boolean {
  if (scriptAt(entry) === text) return false
  const draft = join(dirname(entry), `.${basename(entry)}.${process.pid}.draft`)
  writeFileSync(draft, text, { mode: 0o755, flag: 'wx' })
  if (!isOurs(entry)) move(entry, originalOf(entry))
  renameSync(draft, entry)
  return true
}

/** Returns whether the entry was ours. If not, a package manager has written a newer one than the one we kept. */
export function restoreEntry(entry: string): boolean {
  const ours = isOurs(entry)
  if (ours) move(originalOf(entry), entry)
  else rmSync(originalOf(entry), { force: true })
  return ours
}

/** Makes `to` what `from` was, even if that was nothing. */
function move(from: string, to: string): void {
  if (lstatSync(from, { throwIfNoEntry: false })) renameSync(from, to)
  else rmSync(to, { force: true })
}
