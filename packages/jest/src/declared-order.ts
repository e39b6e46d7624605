import type { JestFileResult } from './host-types.ts'

/** Under `--randomize` Jest reports tests as it ran them, but a test is known by where it was declared. */
export interface ShuffledResult extends JestFileResult {
  /** Added by us: the position of each of `testResults`. */
  aftertastePositions?: readonly number[]
}
