import type { FileNode, TestNode } from './tree.ts'

/** Stands in a name for text that reading could not work out. No real name is taken to hold it. */
export const HOLE = '\0'

export type Truth = 'yes' | 'no' | 'maybe'

export function not(truth: Truth): Truth {
  return truth === 'maybe' ? truth : truth === 'yes' ? 'no' : 'yes'
}

/** A test as the source shows it. The names on its path may hold `HOLE`. */
export interface SketchedTest extends TestNode {
  /** Why it may be declared any number of times, none included, or may be skipped. */
  doubt?: string
  /** It stands for whatever a call declares: any tests, at any depth from here. It always has a `doubt`. */
  open?: true
  /** Whether `.only` leaves it to run. Absent means `yes`. */
  focus?: Truth
  /** The lines on which it and the groups around it are declared, as `file:line` counts them. Absent if unknown. */
  lines?: readonly number[]
}

/** What reading a file's source tells of its tests. Every test that loading it would declare is stood for. */
export interface Sketch {
  /** Its tests are `SketchedTest`s. */
  readonly tree: FileNode
  /** Why the file may have an `after` that is missing from the tree. */
  readonly unsettled?: string
}
