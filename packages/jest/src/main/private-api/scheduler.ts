import type { LiveStatus } from '@aftertaste/coordinator/observers'
import { observers } from '@aftertaste/coordinator/observers'
import type { Briefing } from '@aftertaste/core/briefing'
import type { AggregatedResult, Context, JestTest, SequencerOptions } from '../../host-types.ts'
import { JEST } from '../../versions.ts'
import { HOOKS, loadFromJest } from './packages.ts'
import type { Gate, GatedConfig, RunnerHandle } from './runner.ts'
import { patchRunner } from './runner.ts'

/** What a sequencer cannot do through Jest's public interface. */
export interface SchedulerHooks {
  readonly briefing: Briefing
  /** No reporter is to be started, and nothing that files log is to be shown. */
  readonly isSilent: boolean
  /** Stands in for jest-runner's `runTests`, also under a subclass. Resolves with the number of files in the run. */
  runTests(runner: RunnerHandle, tests: readonly JestTest[]): Promise<number>
  /** After the reporters, also when `--bail` is about to exit. False fails the run. */
  complete(results: AggregatedResult): boolean
}

/** Does nothing during a run. Resolves when the run has ended, or when Jest has printed why it could not. */
export type StartRun = (globalConfig: object) => Promise<void>

interface StatusReporter {
  _clear: string
  __clearStatus(): void
  __printStatus(): void
  forceFlushBufferedOutput(): void
}

export interface Scheduler {
  _context?: { startRun?: StartRun }
  _globalConfig: GatedConfig
  _dispatcher: {
    _reporters?: readonly StatusReporter[]
    onRunStart(results: AggregatedResult, options: unknown): Promise<void>
    onRunComplete(contexts: unknown, results: AggregatedResult): Promise<void>
  }
  scheduleTests(tests: JestTest[], watcher: unknown): Promise<AggregatedResult>
}

type Registry = WeakMap<Context, { hooks: SchedulerHooks; contexts: readonly Context[] }>

const SILENCE = { reporters: [], silent: true, notify: false, collectCoverage: false, bail: 0 }

/** Jest does not export the scheduler's class, so one is made to get at its prototype. */
export async function sampleScheduler(globalConfig: object): Promise<Scheduler | undefined> {
  const core = loadFromJest<{ createTestScheduler?(config: object, context: object): Promise<Scheduler> }>('@jest/core')
  return core.createTestScheduler?.({ ...globalConfig, reporters: [] }, {})
}

/** Applies `hooks` to the scheduler that is next given tests of these contexts. */
export async function hookScheduler(
  { contexts, globalConfig }: SequencerOptions,
  hooks: SchedulerHooks,
): Promise<void> {
  const sample = await sampleScheduler(globalConfig)
  if (!sample?._globalConfig || typeof sample._dispatcher?.onRunComplete !== 'function') {
    throw JEST.lacks('its test scheduler is not as expected')
  }
  const prototype: Scheduler & { [HOOKS]?: Registry } = Object.getPrototypeOf(sample)
  prototype[HOOKS] ??= patchScheduler(prototype)
  for (const context of contexts) {
    prototype[HOOKS].set(context, { hooks, contexts })
    patchRunner(context)
  }
}

function patchScheduler(prototype: Scheduler): Registry {
  const registry: Registry = new WeakMap()
  const { scheduleTests } = prototype
  prototype.scheduleTests = async function (tests, watcher) {
    const { hooks, contexts = [] } = (tests[0] && registry.get(tests[0].context)) ?? {}
    if (!hooks) return scheduleTests.call(this, tests, watcher)
    const dispatcher = this._dispatcher
    const { onRunStart, onRunComplete } = dispatcher
    let totals: AggregatedResult | undefined
    let passed: boolean | undefined
    dispatcher.onRunStart = (results, options) => {
      totals = results
      return onRunStart.call(dispatcher, results, options)
    }
    dispatcher.onRunComplete = async (contexts, results) => {
      await onRunComplete.call(dispatcher, contexts, results)
      passed ??= hooks.complete(results)
    }
    const gate: Gate = async (runner, present) => {
      const statuses = (dispatcher._reporters ?? []).filter((reporter) => '__printStatus' in reporter).map(statusOf)
      for (const status of statuses) observers().statuses.add(status)
      const count = await hooks.runTests(runner, present).finally(() => {
        for (const status of statuses) observers().statuses.delete(status)
      })
      if (totals) totals.numTotalTestSuites += count - present.length
    }
    // Workers get this config as JSON with each file. A project's config would do too, but it keys the transform cache.
    this._globalConfig = { ...this._globalConfig, ...(hooks.isSilent && SILENCE), aftertaste: hooks.briefing }
    if (!this._globalConfig.collectTests) this._globalConfig[HOOKS] = { gate, contexts }
    const results = await scheduleTests.call(this, tests, watcher)
    results.success &&= passed ?? true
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
