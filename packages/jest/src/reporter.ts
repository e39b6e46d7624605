import { JestTreeReporter } from './reporter/tree-reporter.ts'

/** Shows the suite as a live tree, with Jest's own errors, console output and totals. Name it in `reporters`. */
const TreeReporter: new (globalConfig: never, options: never) => object = JestTreeReporter

export default TreeReporter
