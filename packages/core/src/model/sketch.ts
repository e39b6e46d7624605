import type { DeclaredFile, DeclaredNode, DeclaredTest } from './tree.ts'

/** Marks a part of a name that cannot be worked out from the source. Real names are assumed never to contain it. */
export const HOLE = '\0'

export type Truth = 'yes' | 'no' | 'maybe'

export function not(truth: Truth): Truth {
  return truth === 'maybe' ? truth : truth === 'yes' ? 'no' : 'yes'
}

/** One test or many, as the source shows them. The names on the path may hold `HOLE`. */
export interface SketchedTest extends DeclaredTest {
  /**
   * Set if unknown groups may stand between the test and its parent: the reason, as a clause for a message. The test's
   * name then starts with `HOLE`.
   */
  open?: string
  /** The test may not be declared at all, or may be skipped. */
  doubt?: true
  /** The lines that declare the enclosing groups and the test, as `file:line` counts them. Absent if unknown. */
  lines?: readonly number[]
}

/** A file's tests, read from its source without running it. */
export interface Sketch {
  /** Its tests are `SketchedTest`s. Neither their number nor their positions are those of the real tests. */
  readonly tree: DeclaredFile
  /** The file may have an `after` on other files that is missing from the tree. */
  readonly incomplete?: boolean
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
