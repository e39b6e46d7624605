import { type FileName, relativeName } from '@aftertaste/core/model'
import { displayOf, TreeView } from '@aftertaste/reporter'
import { type AggregatedResult, type GlobalConfig, type JestTest, projectOf } from '../host-types.ts'
import { noteRunningJest } from '../main/private-api/packages.ts'
import { resultOf } from '../main/results.ts'
import { detailsPrinter, type ReportedFile, type SummaryReporter, summaryReporter } from './host-reporters.ts'

/** Jest makes one for each run, also in watch mode. It omits whatever Jest's own reporters, if configured, print. */
export class JestTreeReporter {
  private readonly root: string
  private readonly view: TreeView
  private readonly summary: SummaryReporter | undefined
  private readonly printDetails: ReturnType<typeof detailsPrinter> | undefined

  constructor(config: GlobalConfig, options: unknown) {
    noteRunningJest()
    const has = (...names: string[]): boolean => config.reporters?.some(([name]) => names.includes(name)) ?? false
    const outputs = [process.stderr, process.stdout] as const
    const display = displayOf(outputs)
    const isShared = has('default', 'agent')
    this.root = config.rootDir
    this.view = new TreeView(outputs, { ...display, isLive: display.isLive && !isShared })
    this.summary = isShared || has('summary') ? undefined : summaryReporter(config, options)
    this.printDetails = isShared ? undefined : detailsPrinter(config)
  }

  onRunStart(results: AggregatedResult, options: unknown): void {
    this.summary?.onRunStart(results, options)
    this.view.begin()
  }

  onTestFileStart(test: JestTest): void {
    this.view.started(this.nameOf(test))
  }

  onTestFileResult(test: JestTest, result: ReportedFile): void {
    // Jest takes the console output off the result as soon as this returns.
    const kept = { ...result }
    this.view.ended(resultOf(this.nameOf(test), result), () => this.printDetails?.(test, kept))
  }

  onRunComplete(contexts: unknown, results: AggregatedResult): void {
    this.view.end()
    this.view.byHost(() => this.summary?.onRunComplete(contexts, results))
  }

  private nameOf({ path, context }: JestTest): FileName {
    return { file: relativeName(this.root, path), project: projectOf(context.config) }
  }
}
