import { didYouMean } from '../shape.ts'
import type { DependencyType, Selector } from '../tree.ts'
import { DEPENDENCY_TYPES, isDependencyType, SELECTOR_KEYS } from '../tree.ts'
import type { Spot } from './spot.ts'

const SELECTOR = 'a pattern or { pattern, files, project }'
const GLOB = 'a glob such as "db/**"'

/** Checks a selector, and copies it as plain data. `readPattern` decides whether its pattern must parse already. */
export function readSelector(spot: Spot, readPattern: (spot: Spot) => string): Selector {
  const { value } = spot
  if (typeof value === 'string' || value instanceof RegExp) return { pattern: readPattern(spot) }
  if (Array.isArray(value)) throw spot.unexpected(SELECTOR, ' For several globs, write { "files": [ … ] }.')
  spot.record(SELECTOR_KEYS, SELECTOR)
  const [pattern, files, project] = ['pattern', 'files', 'project'].map((key) => spot.at(key).given)
  const selector: Selector = {}
  if (pattern) selector.pattern = readPattern(pattern)
  if (files) selector.files = readGlobs(files)
  if (project) selector.project = project.string("one project's name, as a string")
  if (Object.keys(selector).length > 0) return selector
  throw spot.error('it has no `pattern`, `files` or `project`. For the whole suite, write { "files": "**" }.')
}

export function readType(spot: Spot): DependencyType {
  const { value } = spot
  if (isDependencyType(value)) return value
  const fix = typeof value === 'string' ? ` ${didYouMean(value, DEPENDENCY_TYPES)}` : ''
  throw spot.unexpected('"AllSucceed" or "AllFinish"', fix)
}

function readGlobs(spot: Spot): string | string[] {
  if (!Array.isArray(spot.value)) return readGlob(spot, `${GLOB}, or an array of globs`)
  if (spot.value.length === 0) throw spot.error(`an empty array matches no file. Add ${GLOB}.`)
  return spot.items().map((item) => readGlob(item, GLOB))
}

function readGlob(spot: Spot, expected: string): string {
  if (spot.value === '') throw spot.unexpected(expected)
  return spot.string(expected)
}
