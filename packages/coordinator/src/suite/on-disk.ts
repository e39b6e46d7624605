import { readdirSync, realpathSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileMatcherOf } from '@aftertaste/core/plan'
import { attempt, isFile } from '../util/disk.ts'

const UNSEARCHED = new Set(['node_modules', '.git'])
const PLAIN_FOLDERS = /^(?:[\w.-]+\/)*/

/** Whether any file on disk, be it a test file or not, matches a selector's `files`. */
export function isOnDisk(root: string, files: string | readonly string[]): boolean {
  const { covers } = fileMatcherOf({ files }, '', undefined)
  const seen = new Set<string>()
  const search = (folder: string): boolean => {
    const path = attempt(() => realpathSync(join(root, folder)))
    if (path === undefined || seen.has(path)) return false
    seen.add(path)
    return (attempt(() => readdirSync(path, { withFileTypes: true })) ?? []).some((dirent) => {
      const file = posix.join(folder, dirent.name)
      if (dirent.isFile() || (dirent.isSymbolicLink() && isFile(join(root, file)))) return covers({ file, project: '' })
      return !UNSEARCHED.has(dirent.name) && search(file)
    })
  }
  return [files].flat().some((glob) => search(PLAIN_FOLDERS.exec(glob)?.[0] ?? ''))
}
