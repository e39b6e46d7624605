import { type FileName, HOLE, type SketchedPath, type Truth } from '../model/index.ts'
import { mayMatch } from './partial.ts'
import type { Pattern } from './pattern.ts'

const ANY_TEST: SketchedPath = { node: { kind: 'test', name: HOLE, open: 'it has not been read' }, path: [HOLE] }

/**
 * Whether a pattern matches a test of a sketch. A sketch does not count its tests, so `FNR` is unknown. With no test
 * given, the answer depends on the file's name and project alone.
 */
export function mayMatchSketch(
  pattern: Pattern,
  { file, project }: FileName,
  { node, path }: SketchedPath = ANY_TEST,
): Truth {
  return mayMatch(pattern, { path, file, project, open: node.open !== undefined })
}
