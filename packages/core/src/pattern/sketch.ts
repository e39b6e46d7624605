import { type FileName, HOLE, type SketchedPath, type Truth } from '../model/index.ts'
import { mayMatch } from './partial.ts'
import type { Pattern } from './pattern.ts'

const ANY_TEST: SketchedPath = { node: { kind: 'test', name: HOLE, open: 'it has not been read' }, path: [HOLE] }

/** A sketch does not count its tests, so their positions are unknown. With no `test`, it goes by the file's name alone. */
export function mayMatchSketch(
  pattern: Pattern,
  { file, project }: FileName,
  { node, path }: SketchedPath = ANY_TEST,
): Truth {
  return mayMatch(pattern, { path, file, project, open: node.open !== undefined })
}
