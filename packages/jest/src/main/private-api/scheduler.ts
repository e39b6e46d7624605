import { addLiveStatus, type LiveStatus } from '@aftertaste/coordinator/shared'
import type {
  AggregatedResult,
  Context,
  GlobalConfig,
  JestFileResult,
  JestTest,
  WorkerConfigSlot,
} from '../../host-types.ts'
import { JEST } from '../../versions.ts'
import { HOOKS, loadFromJest } from './packages.ts'
import type { JestWatcher, Runner } from './runner.ts'

/** Hooks into Jest's test scheduler, for what a sequencer cannot do through the public interface. */
export interface SchedulerHooks {
  readonly forWorkers: WorkerConfigSlot
  /** No reporter is to be started, nothing that files log is to be shown, and no snapshot is to be written. */
  readonly isSilent: boolean
  /** The hooks stop the run for `--bail`. Jest would exit at once. */
  readonly takesBail: boolean
  /**
   * Jest has made the runners, and is about to call each in turn. `tests` is Jest's own list, read for the tear-down.
   */
  runners(runnerFiles: readonly RunnerFiles[], watcher: JestWatcher, tests: JestTest[], totals: AggregatedResult): void
  /**
   * Called before the reporters. A result names its project only by `displayName`, which projects can share or lack.
   */
  result(test: JestTest, result: JestFileResult, totals: AggregatedResult): void
  /** Called after the reporters, also when `--bail` is about to exit. Returning false fails the run. */
  complete(results: AggregatedResult): boolean
  /** Jest has failed the run, for whatever reason. */
  failed(): void
}

/** A runner, and the files that Jest has for it. */
export interface RunnerFiles {
  readonly runner: Runner
  readonly tests: readonly JestTest[]
}

/**
 * Watch mode's function to start a run. It does nothing during another run. It resolves when the run has ended, or when
 * Jest has printed why it could not run.
 */
export type StartRun = (globalConfig: object) => Promise<void>

interface StatusReporter {
  _clear: string
  __clearStatus(): void
  __printStatus(): void
  forceFlushBufferedOutput(): void
}

export interface Scheduler {
  _context?: { startRun?: StartRun }
  _globalConfig: GlobalConfig
  _dispatcher: {
    _reporters?: readonly StatusReporter[]
    onRunStart(results: AggregatedResult, options: unknown): Promise<void>
    onTestFileResult(test: JestTest, result: JestFileResult, results: AggregatedResult): Promise<void>
    onRunComplete(contexts: unknown, results: AggregatedResult): Promise<void>
  }
  _partitionTests(runners: Record<string, Runner>, tests: JestTest[]): Record<string, JestTest[]> | null
  scheduleTests(tests: JestTest[], watcher: JestWatcher): Promise<AggregatedResult>
}

/** For each project's context, the hooks for the next scheduler that is given tests of that context. */
export type Registry = WeakMap<Context, SchedulerHooks>

const SILENCE = { reporters: [], silent: true, notify: false, collectCoverage: false, bail: 0, updateSnapshot: 'none' }

/** Jest does not export the scheduler's class, so one is made to get at its prototype. */
export async function sampleScheduler(globalConfig: object): Promise<Scheduler | undefined> {
  const core = loadFromJest<{ createTestScheduler?(config: object, context: object): Promise<Scheduler> }>('@jest/core')
  return core.createTestScheduler?.({ ...globalConfig, reporters: [] }, {})
}

/**
 * Patches Jest's scheduler, or throws if it is not as expected. A run whose contexts have no hooks is left as it is.
 */
export async function schedulerRegistry(globalConfig: GlobalConfig): Promise<Registry> {
  const sample = await sampleScheduler(globalConfig)
  const { onRunStart, onTestFileResult, onRunComplete } = sample?._dispatcher ?? {}
  const methods = [sample?._partitionTests, onRunStart, onTestFileResult, onRunComplete]
  if (!sample?._globalConfig || methods.some((method) => typeof method !== 'function')) {
    throw JEST.lacks('its test scheduler is not as expected')
  }
  const prototype: Scheduler & { [HOOKS]?: Registry } = Object.getPrototypeOf(sample)
  prototype[HOOKS] ??= patchScheduler(prototype)
  return prototype[HOOKS]
}

function patchScheduler(prototype: Scheduler): Registry {
  const registry: Registry = new WeakMap()
  const { scheduleTests, _partitionTests: partition } = prototype
  prototype.scheduleTests = async function (tests, watcher) {
    const hooks = tests[0] && registry.get(tests[0].context)
    if (!hooks) return scheduleTests.call(this, tests, watcher)
    const dispatcher = this._dispatcher
    const { onRunStart, onTestFileResult, onRunComplete } = dispatcher
    let removeStatuses: (() => void)[] = []
    let passed: boolean | undefined
    dispatcher.onRunStart = (totals, options) => {
      const statuses = (dispatcher._reporters ?? []).filter((reporter) => '__printStatus' in reporter).map(statusOf)
      removeStatuses = statuses.map(addLiveStatus)
      this._partitionTests = (runners, all) => {
        const byKey = partition.call(this, runners, all)
        const runnerFiles = Object.entries(runners).map(([key, runner]) => ({ runner, tests: byKey?.[key] ?? [] }))
        hooks.runners(runnerFiles, watcher, tests, totals)
        return byKey
      }
      return onRunStart.call(dispatcher, totals, options)
    }
    dispatcher.onTestFileResult = (test, result, results) => {
      hooks.result(test, result, results)
      return onTestFileResult.call(dispatcher, test, result, results)
    }
    dispatcher.onRunComplete = async (contexts, results) => {
      for (const remove of removeStatuses) remove()
      await onRunComplete.call(dispatcher, contexts, results)
      passed ??= hooks.complete(results)
    }
    // Workers get this config as JSON with each file. A project's config would do too, but it keys the transform cache.
    this._globalConfig = {
      ...this._globalConfig,
      ...(hooks.isSilent && SILENCE),
      ...(hooks.takesBail && { bail: 0 }),
      aftertaste: hooks.forWorkers,
    }
    const results = await scheduleTests.call(this, tests, watcher)
    results.success &&= passed ?? true
    if (!results.success) hooks.failed()
    return results
  }
  return registry
}

/** The lines that Jest's default reporter redraws during a run. */
function statusOf(reporter: StatusReporter): LiveStatus {
  return {
    hide() {
      const { __printStatus } = reporter
      reporter.forceFlushBufferedOutput()
      reporter.__clearStatus()
      reporter._clear = ''
      reporter.__printStatus = () => {}
      return () => {
        reporter.__printStatus = __printStatus
      }
    },
  }
}
