import type { Reporter } from 'vitest/node'
import { VitestTreeReporter } from './reporter/tree-reporter.ts'

/** Shows the suite as a live tree. Errors, console output and totals are printed by Vitest's default reporter. */
const TreeReporter: new () => Reporter = VitestTreeReporter

export default TreeReporter
