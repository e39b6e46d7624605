import type { Reporter } from 'vitest/node'
import { TreeReporter as Implementation } from './reporter/tree-reporter.ts'

/** Shows the suite as a live tree. Errors, console output and totals are printed by Vitest's default reporter. */
const TreeReporter: new () => Reporter = Implementation

export default TreeReporter
