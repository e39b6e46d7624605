import { escape as escapeGlob } from 'minimatch'
import type { FileName, Selector, Target } from '../model/index.ts'
import { globMatcher, type Matcher, type Pattern, parsePattern, withNames } from '../pattern/index.ts'
import { isLiteral } from './glob-text.ts'

/** The files that a selector looks in. */
export interface FileMatcher {
  /** Equal for selectors that look in the same files, wherever they were written. */
  readonly key: string
  /** Globs from the root. Every covered file matches one of them. If the list is empty, any file may be covered. */
  readonly globs: readonly string[]
  covers(name: FileName): boolean
}

/**
 * The files that `selector` looks in. A glob that starts with `./` or `../` is relative to the folder `base`, and one
 * that starts with `!` excludes. If neither the selector nor `defaultProject` names a project, every project is
 * covered.
 */
export function fileMatcherOf(selector: Selector, base: string, defaultProject: string | undefined): FileMatcher {
  const project = selector.project ?? defaultProject
  const globs = [selector.files ?? []].flat()
  const included = inclusionsOf(globs).map((glob) => fromRoot(glob, base))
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

/** The target as a selector, or `undefined` if it is a handle. */
export function selectorOf(target: Target): Selector | undefined {
  if (typeof target === 'string') return { pattern: target }
  return 'id' in target ? undefined : target
}

/** What a selector asks of a test's names. Its text is empty if it asks nothing. `origin` is for a syntax error. */
export function patternOf({ pattern = '', name }: Selector, origin?: string): Pattern {
  const parsed = parsePattern(pattern, { origin })
  return name === undefined ? parsed : withNames(parsed, [name].flat())
}

/** Whether a selector matches only some tests of the files that it covers. */
export function picksTests({ pattern, name }: Selector): boolean {
  return Boolean(pattern) || name !== undefined
}

/** Whether the only glob is the path of `file`. */
export function namesOnly({ globs: [glob, ...others] }: FileMatcher, file: string): boolean {
  return others.length === 0 && [file, globFor(file)].some((path) => path.normalize('NFC') === glob?.normalize('NFC'))
}

/** A glob that matches this path alone. */
export function globFor(path: string): string {
  return escapeGlob(path, { magicalBraces: true }).replace(/^!/, '\\!')
}

export function folderOf(file: string): string {
  return file.slice(0, Math.max(file.lastIndexOf('/'), 0))
}

/** Rewrites a glob that is relative to `folder` as one that is relative to the root. */
export function underFolder(glob: string, folder: string): string {
  if (isExclusion(glob)) return `!${underFolder(glob.slice(1), folder)}`
  return fromRoot(/^\.\.?\//.test(glob) ? glob : `./${glob}`, folder)
}

function isExclusion(glob: string): boolean {
  return glob.startsWith('!') && !glob.startsWith('!(')
}

/** The globs that are not exclusions, as they were written. */
export function inclusionsOf(files: Selector['files']): string[] {
  return [files ?? []].flat().filter((glob) => !isExclusion(glob))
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
  return [...folders.map(globFor), ...parts].join('/')
}

/** `**` means the whole suite, so it bypasses minimatch, which would not match the `../` of a file outside the root. */
function matcherOf(glob: string): Matcher {
  if (glob === '**') return () => true
  if (isLiteral(glob)) {
    const path = glob.normalize('NFC')
    return (file) => file.normalize('NFC') === path
  }
  const matcher = globMatcher(glob)
  return (file) => typeof matcher === 'function' && matcher(file.normalize('NFC'))
}
