import { readdirSync, realpathSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileMatcherOf } from '@aftertaste/core/plan'
import { attempt, isFile } from './disk.ts'

const UNSEARCHED = new Set(['node_modules', '.git'])
const PLAIN_FOLDERS = /^(?:[\w.-]+\/)*/

/** The files on disk that match a selector's `files`, be they test files or not. The paths start at `root`. */
export function* filesOnDisk(root: string, files: string | readonly string[]): Generator<string> {
  const { covers } = fileMatcherOf({ files }, '', undefined)
  const seen = new Set<string>()
  function* search(folder: string): Generator<string> {
    const path = attempt(() => realpathSync(join(root, folder)))
    if (path === undefined || seen.has(path)) return
    seen.add(path)
    for (const dirent of attempt(() => readdirSync(path, { withFileTypes: true })) ?? []) {
      const file = posix.join(folder, dirent.name)
      if (dirent.isFile() || (dirent.isSymbolicLink() && isFile(join(root, file)))) {
        if (covers({ file, project: '' })) yield file
      } else if (!UNSEARCHED.has(dirent.name)) yield* search(file)
    }
  }
  for (const glob of [files].flat()) yield* search(PLAIN_FOLDERS.exec(glob)?.[0] ?? '')
}
