import { type FileName, relativeName } from '@aftertaste/core/model'
import { displayOf, TreeView } from '@aftertaste/reporter'
import type { DefaultReporter, TestModule, Vitest } from 'vitest/node'
import * as node from 'vitest/node'
import { resultOf } from '../main/results.ts'

type HookArguments<Hook extends keyof DefaultReporter> = DefaultReporter[Hook] extends (...args: infer Given) => void
  ? Given
  : never

/** Vitest's reporters that redraw lines. Two on one terminal would erase each other's. */
const LIVE_REPORTERS = ['default', 'verbose', 'tree', 'dot']

/** Where Vitest 3.2 exports `DefaultReporter`. Vitest 5 has no such entry. */
const OLD_ENTRY: string = 'vitest/reporters'
const Base: typeof DefaultReporter =
  node.DefaultReporter ?? (await import(/* @vite-ignore */ OLD_ENTRY)).DefaultReporter

export class VitestTreeReporter extends Base {
  private view!: TreeView

  constructor() {
    super({ summary: false })
  }

  override onInit(vitest: Vitest): void {
    const { outputStream, errorStream } = vitest.logger
    const display = displayOf([outputStream])
    const isShared = vitest.config.reporters.some((each) => Array.isArray(each) && LIVE_REPORTERS.includes(each[0]))
    this.view = new TreeView([outputStream, errorStream], { ...display, isLive: display.isLive && !isShared })
    vitest.onClose(() => this.view.end())
    this.view.byHost(() => super.onInit(vitest))
  }

  override onTestRunStart(...args: HookArguments<'onTestRunStart'>): void {
    super.onTestRunStart(...args)
    this.view.begin()
  }

  onTestModuleStart(module: TestModule): void {
    this.view.started(this.nameOf(module))
  }

  override onTestRunEnd(...args: HookArguments<'onTestRunEnd'>): void {
    this.view.end()
    this.view.byHost(() => super.onTestRunEnd(...args))
  }

  /** Vitest 3.2 prints its errors and totals here. */
  onFinished(...args: unknown[]): void {
    this.view.byHost(() => Reflect.get(Base.prototype, 'onFinished')?.apply(this, args))
  }

  override onUserConsoleLog(...args: HookArguments<'onUserConsoleLog'>): void {
    this.view.byHost(() => super.onUserConsoleLog(...args))
  }

  override log(...messages: unknown[]): void {
    this.view.byHost(() => super.log(...messages))
  }

  /** Also called before a rerun, for each failed file that is not to run. */
  protected override printTestModule(module: TestModule): void {
    const name = this.nameOf(module)
    // A file that the view follows is printed from the coordinator's events, as only the coordinator knows whether this
    // load of it was withdrawn.
    if (this.view.follows(name) || module.state() === 'queued' || module.state() === 'pending') return
    const result = resultOf(this.ctx.config.root, module)
    this.view.ended({ ...result, ...name, tests: result.tests.map((test) => ({ ...test, ...name })) })
  }

  /** A file can be both run and checked for types. */
  private nameOf(module: TestModule): FileName {
    const file = relativeName(this.ctx.config.root, module.moduleId)
    return { file: module.meta().typecheck ? `${file} (types)` : file, project: module.project.name }
  }
}
