import type { DeclaredFile, DeclaredNode, DeclaredTest } from './tree.ts'

/** Stands in a name for text that reading could not work out. No real name is taken to hold it. */
export const HOLE = '\0'

export type Truth = 'yes' | 'no' | 'maybe'

export function not(truth: Truth): Truth {
  return truth === 'maybe' ? truth : truth === 'yes' ? 'no' : 'yes'
}

/** One test or many, as the source shows them. The names on the path may hold `HOLE`. */
export interface SketchedTest extends DeclaredTest {
  /** Why more groups may stand between the test and its parent, as a clause. Its name then starts with `HOLE`. */
  open?: string
  /** It may not be declared at all, or may be skipped. */
  doubt?: true
  /** The lines on which it and the groups around it are declared, as `file:line` counts them. Absent if unknown. */
  lines?: readonly number[]
}

/** A file's tests, read from its source. */
export interface Sketch {
  /** Its tests are `SketchedTest`s. Neither their number nor their positions are those of the real tests. */
  readonly tree: DeclaredFile
  /** The file may have an `after` on other files that is missing from the tree. */
  readonly unsettled?: boolean
}

/** A test of a sketch, with the names of the groups around it and its own. */
export interface SketchedPath {
  readonly node: SketchedTest
  readonly path: readonly string[]
}

/** In the order of declaration, and lazily, so that a search can stop at its first match. */
export function* sketchedTests(
  nodes: readonly DeclaredNode[],
  groups: readonly string[] = [],
): Generator<SketchedPath> {
  for (const node of nodes) {
    const path = node.kind === 'block' ? groups : [...groups, node.name]
    if (node.kind === 'test') yield { node, path }
    else yield* sketchedTests(node.children, path)
  }
}
