import { resolve } from 'node:path'
import { relativeName } from '@aftertaste/core/model'
import type { Shell } from './shell.ts'

/** A path argument for the host. Both hosts match it against any part of a path, so it can select other files too. */
export interface PathFilter {
  readonly word: string
  /** Whether the argument may select `file`. There can be false positives, but no false negatives. */
  mayReach(file: string): boolean
}

export interface Folders {
  readonly root: string
  readonly cwd: string
  /** The folders in which Vitest's projects look for test files. */
  readonly searched: readonly string[]
}

/** Jest reads a regular expression. A dot stands for any awkward character, and needs no escape in any shell. */
export function jestFilter(file: string, { root }: Folders): PathFilter {
  const dotted = file.replace(/^-|[^\p{L}\p{N}_./ -]/gu, (found) => '.'.repeat(found.length))
  // To Jest, a leading `./` means the root.
  const word = dotted.replace(/^(?:\.\/)+/, '')
  const expression = new RegExp(word, 'i')
  return { word, mayReach: (other) => expression.test(other) || expression.test(slashed(resolve(root, other))) }
}

/** Vitest looks for the word, and for its path from the searched folder, in each file's path from there. */
export function vitestFilter(file: string, { root, cwd, searched }: Folders, shell: Shell): PathFilter | undefined {
  const path = resolve(root, file)
  const word = relativeName(cwd, path).replace(/^-/, './-')
  if (!shell.carries(word)) return undefined
  const mayReach = (other: string): boolean =>
    [root, ...searched].some((folder) => {
      const name = relativeName(folder, resolve(root, other)).toLowerCase()
      return [word, relativeName(folder, path)].some((part) => name.includes(part.toLowerCase()))
    })
  return { word, mayReach }
}

function slashed(path: string): string {
  return path.replaceAll('\\', '/')
}
