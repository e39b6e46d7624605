import { alternativesOf } from '@aftertaste/core/pattern'
import type { SketchCache } from '../cache/sketches.ts'
import type { SuiteFile } from '../host.ts'
import { parsedPattern } from '../settings/patterns.ts'
import type { Given } from '../settings/types.ts'
import { Prefilter } from '../suite/prefilter.ts'

/** For `bisect --replay`: `files` in the order of the first alternative of the pattern that each may match. */
export function inReplayOrder(files: readonly SuiteFile[], pattern: Given, sketches: SketchCache): SuiteFile[] {
  const filters = alternativesOf(parsedPattern(pattern)).map((each) => new Prefilter([each], sketches))
  const turnOf = (file: SuiteFile): number => filters.findIndex((filter) => filter.prospectOf(file).is === 'kept')
  return files.toSorted((left, right) => turnOf(left) - turnOf(right))
}
