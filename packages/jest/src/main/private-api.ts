import { createRequire } from 'node:module'
import { AftertasteError } from '@aftertaste/core/errors'
import type { AggregatedResult, Context, GlobalConfig, JestTest } from '../host-types.ts'

/** What a sequencer cannot do through Jest's public interface. */
export interface SchedulerHooks {
  /** The config for Jest's runners and workers. */
  configure(globalConfig: GlobalConfig): GlobalConfig
  /** After the reporters, also when `--bail` is about to exit. False fails the run. */
  complete(results: AggregatedResult): boolean
}

interface Scheduler {
  _globalConfig: GlobalConfig
  _dispatcher: { onRunComplete(contexts: unknown, results: AggregatedResult): Promise<void> }
  scheduleTests(tests: JestTest[], watcher: unknown): Promise<AggregatedResult>
}

interface Core {
  createTestScheduler(globalConfig: unknown, context: unknown): Promise<Scheduler>
}

const CORE = /[\\/]@jest[\\/]core[\\/]build[\\/](?:index|jest)\.js$/
const HOOKS = Symbol.for('aftertaste.jest.hooks')

export function unsupported(what: string): Error {
  return new AftertasteError(`aftertaste cannot work with this Jest: ${what}. The supported version is Jest 30.`)
}

/** Resolves a package as the running Jest does, so that it is the same copy under any layout of node_modules. */
export function resolveFromJest(name: string): string {
  const core = Object.keys(createRequire(import.meta.url).cache).find((path) => CORE.test(path))
  if (!core) throw unsupported('@jest/core is not loaded')
  return name === '@jest/core' ? core : createRequire(core).resolve(name)
}

/** Applies `hooks` to the scheduler that is next given tests of `contexts`. */
export async function hookScheduler(
  { contexts, globalConfig }: { contexts: readonly Context[]; globalConfig: GlobalConfig },
  hooks: SchedulerHooks,
): Promise<void> {
  const core: Core = createRequire(import.meta.url)(resolveFromJest('@jest/core'))
  const sample = await core.createTestScheduler?.({ ...globalConfig, reporters: [] }, {})
  if (!sample?._globalConfig || typeof sample._dispatcher?.onRunComplete !== 'function') {
    throw unsupported('its test scheduler is not as expected')
  }
  const prototype: Scheduler & { [HOOKS]?: WeakMap<Context, SchedulerHooks> } = Object.getPrototypeOf(sample)
  prototype[HOOKS] ??= patch(prototype)
  for (const context of contexts) prototype[HOOKS].set(context, hooks)
}

function patch(prototype: Scheduler): WeakMap<Context, SchedulerHooks> {
  const registry = new WeakMap<Context, SchedulerHooks>()
  const { scheduleTests } = prototype
  prototype.scheduleTests = async function (tests, watcher) {
    const hooks = tests[0] && registry.get(tests[0].context)
    if (!hooks) return scheduleTests.call(this, tests, watcher)
    const dispatcher = this._dispatcher
    const { onRunComplete } = dispatcher
    let passed = true
    dispatcher.onRunComplete = async (contexts, results) => {
      await onRunComplete.call(dispatcher, contexts, results)
      passed = hooks.complete(results)
    }
    this._globalConfig = hooks.configure(this._globalConfig)
    const results = await scheduleTests.call(this, tests, watcher)
    results.success &&= passed
    return results
  }
  return registry
}
