import type { DependencyType, Selector } from '../tree.ts'
import type { Spot } from './spot.ts'

export const DEPENDENCY_TYPES: readonly DependencyType[] = ['AllSucceed', 'AllFinish']

/** Checks the shape only. Whether its pattern parses is found out by planning. */
export function readSelector(spot: Spot): string | Selector {
  if (typeof spot.value === 'string') return spot.value
  spot.record(['pattern', 'files', 'project'], 'a pattern, as a string, or { pattern, files, project }')
  const pattern = spot.at('pattern').given?.string()
  const project = spot.at('project').given?.string()
  const globs = spot.at('files').given?.oneOrMore()
  if (globs?.length === 0) throw spot.at('files').error('an empty array matches no file. Add a glob such as "db/**".')
  for (const glob of globs ?? []) if (glob.string() === '') throw glob.unexpected('a glob such as "db/**"')
  if (pattern === undefined && project === undefined && !globs) {
    throw spot.error('it has no `pattern`, `files` or `project`. For the whole tree, write { files: "**" }.')
  }
  return spot.value as Selector
}
