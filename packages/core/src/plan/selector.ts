import { escape as escapeGlob } from 'minimatch'
import type { FileName, Selector } from '../model/index.ts'
import { globMatcher, type Matcher } from '../pattern/index.ts'
import { isLiteral } from './glob-text.ts'

/** The files that a selector looks in. */
export interface FileMatcher {
  /** Equal for selectors that look in the same files, wherever they were written. */
  readonly key: string
  /** From the root. Every file that it covers matches one of them. With none, it may cover any file. */
  readonly globs: readonly string[]
  covers(name: FileName): boolean
}

/**
 * `./` and `../` start at the folder `base`, and a glob that starts with `!` excludes. With no project, here or in the
 * selector, it looks in every one.
 */
export function fileMatcherOf(selector: Selector, base: string, defaultProject: string | undefined): FileMatcher {
  const project = selector.project ?? defaultProject
  const globs = [selector.files ?? []].flat()
  const included = globs.filter((glob) => !isExclusion(glob)).map((glob) => fromRoot(glob, base))
  const excluded = globs.filter(isExclusion).map((glob) => fromRoot(glob.slice(1), base))
  let matchers: Matcher[][] | undefined
  return {
    key: JSON.stringify([project, included, excluded]),
    globs: included,
    covers({ file, project: other }) {
      if (project !== undefined && project !== other) return false
      matchers ??= [included.map(matcherOf), excluded.map(matcherOf)]
      const [isIncluded, isExcluded] = matchers.map((list) => list.some((matches) => matches(file)))
      return (included.length === 0 || Boolean(isIncluded)) && !isExcluded
    },
  }
}

export function folderOf(file: string): string {
  return file.slice(0, Math.max(file.lastIndexOf('/'), 0))
}

/** `glob` as if it were written for a root at `folder`. */
export function underFolder(glob: string, folder: string): string {
  if (isExclusion(glob)) return `!${underFolder(glob.slice(1), folder)}`
  return fromRoot(/^\.\.?\//.test(glob) ? glob : `./${glob}`, folder)
}

export function isExclusion(glob: string): boolean {
  return glob.startsWith('!') && !glob.startsWith('!(')
}

function fromRoot(glob: string, base: string): string {
  if (!/^\.\.?\//.test(glob)) return glob
  const folders = base.split('/').filter(Boolean)
  const parts = glob.split('/')
  while (parts[0] === '.' || parts[0] === '..') {
    if (parts.shift() === '.') continue
    if (folders.length > 0 && folders.at(-1) !== '..') folders.pop()
    else folders.push('..')
  }
  const literal = folders.map((folder) => escapeGlob(folder, { magicalBraces: true }).replace(/^!/, '\\!'))
  return [...literal, ...parts].join('/')
}

/** `**` is the whole suite, though minimatch keeps it from the `..` of a file outside the root. */
function matcherOf(glob: string): Matcher {
  if (glob === '**') return () => true
  if (isLiteral(glob)) {
    const path = glob.normalize('NFC')
    return (file) => file.normalize('NFC') === path
  }
  const matcher = globMatcher(glob)
  return (file) => typeof matcher === 'function' && matcher(file.normalize('NFC'))
}
