import type { AggregatedResult, GlobalConfig, JestFileResult, JestProjectConfig, JestTest } from '../host-types.ts'
import { loadFromJest } from '../main/private-api/packages.ts'

export interface ReportedFile extends JestFileResult {
  readonly testResults: readonly (JestFileResult['testResults'][number] & { retryReasons?: readonly string[] })[]
  readonly console?: readonly unknown[] | undefined
  readonly memoryUsage?: number | undefined
}

export interface SummaryReporter {
  onRunStart(results: AggregatedResult, options: unknown): void
  onRunComplete(contexts: unknown, results: AggregatedResult): void
}

interface DefaultReporter {
  printTestFileHeader(path: string, config: JestProjectConfig, result: ReportedFile): void
  printTestFileFailureMessage(path: string, config: JestProjectConfig, result: ReportedFile): void
}

interface Reporters {
  DefaultReporter: new (config: GlobalConfig) => DefaultReporter
  SummaryReporter: new (config: GlobalConfig, options: unknown) => SummaryReporter
}

function reporters(): Reporters {
  return loadFromJest('@jest/reporters')
}

export function summaryReporter(config: GlobalConfig, options: unknown): SummaryReporter {
  return new (reporters().SummaryReporter)(config, options)
}

/** Prints a file's console output, errors and snapshot news as Jest's default reporter does. */
export function detailsPrinter(config: GlobalConfig): (test: JestTest, result: ReportedFile) => void {
  const reporter = new (class extends reporters().DefaultReporter {
    /** Disabled: Jest's version takes over stdout and stderr, for a live status that is never started here. */
    __wrapStdio(): void {}
  })(config)
  return ({ path, context }, result) => {
    if (needsHeader(result)) reporter.printTestFileHeader(path, context.config, result)
    reporter.printTestFileFailureMessage(path, context.config, result)
  }
}

/** Otherwise the header would only repeat the tree's first line. */
function needsHeader({ failureMessage, console, memoryUsage, testResults }: ReportedFile): boolean {
  return Boolean(failureMessage || console || memoryUsage || testResults.some((test) => test.retryReasons?.length))
}
