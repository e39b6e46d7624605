import { createRequire } from 'node:module'
import { type LiveStatus, observers } from '@aftertaste/coordinator/observers'
import type { Briefing } from '@aftertaste/core/briefing'
import { AftertasteError } from '@aftertaste/core/errors'
import type {
  AggregatedResult,
  Context,
  GlobalConfig,
  JestFileResult,
  JestTest,
  SequencerOptions,
} from '../host-types.ts'
import { isSupported, SUPPORTED } from '../versions.ts'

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

export interface FileListeners {
  start(test: JestTest): unknown
  success(test: JestTest, result: JestFileResult): unknown
  failure(test: JestTest, error: unknown): unknown
}

/** Workers that stay alive, and take files one by one. */
export interface WorkerPool {
  run(test: JestTest): Promise<void>
  close(): Promise<void>
}

/** An instance of jest-runner. None of its promises rejects. */
export interface RunnerHandle {
  readonly isInBand: boolean
  readonly workers: number
  /** Jest's own listeners, which hear only what is passed on to them. */
  readonly reporters: FileListeners
  intercept(listeners: FileListeners): void
  onInterrupt(listener: () => void): void
  run(tests: readonly JestTest[]): Promise<void>
  /** With a worker for each, whatever the run's own limit. */
  runAtOnce(tests: readonly JestTest[]): Promise<void>
  openPool(): WorkerPool
}

export interface ChangedFiles {
  readonly changedFiles: ReadonlySet<string>
  readonly repos: Record<string, ReadonlySet<string>>
}

/** Does nothing during a run. Resolves when the run has ended, or when Jest has printed why it could not. */
export type StartRun = (globalConfig: object) => Promise<void>

/** What a watch plugin cannot do without a key being pressed. */
export interface WatchHooks {
  /** At the start, and after each change just before Jest starts a run for it. */
  onFileChange(roots: string[]): void
  shouldRunTestSuite(): Promise<boolean>
  onTestRunComplete(startRun: StartRun): void
  /** May add to the files that count as changed. */
  changed(found: ChangedFiles): ChangedFiles
}

interface Subscriber {
  onFileChange(listener: (change: { projects: { config: { roots: string[] } }[] }) => void): void
  shouldRunTestSuite(listener: () => Promise<boolean>): void
  onTestRunComplete(listener: () => void): void
}

interface Watcher {
  isInterrupted(): boolean
  on(event: 'change', listener: () => void): unknown
}

type Listener = (args: unknown[]) => unknown
type Gate = (runner: RunnerHandle, tests: readonly JestTest[]) => Promise<void>

const HOOKS = Symbol.for('aftertaste.jest.hooks')

interface Runner {
  _globalConfig: GlobalConfig & { [HOOKS]?: { gate: Gate; contexts: readonly Context[] } }
  runTests(tests: readonly JestTest[], watcher: Watcher, options: { serial: boolean }): Promise<void>
  on(event: string, listener: Listener): () => void
}

interface StatusReporter {
  _clear: string
  __clearStatus(): void
  __printStatus(): void
  forceFlushBufferedOutput(): void
}

interface Scheduler {
  _context?: { startRun?: StartRun }
  _globalConfig: Runner['_globalConfig']
  _dispatcher: {
    _reporters?: readonly StatusReporter[]
    onRunStart(results: AggregatedResult, options: unknown): Promise<void>
    onRunComplete(contexts: unknown, results: AggregatedResult): Promise<void>
  }
  scheduleTests(tests: JestTest[], watcher: unknown): Promise<AggregatedResult>
}

interface Search {
  _context: Context
  getTestPaths?(globalConfig: GlobalConfig, ...rest: unknown[]): unknown
  findTestRelatedToChangedFiles?(changed: ChangedFiles, ...rest: unknown[]): unknown
  [HOOKS]?: (context: Context, globalConfig: GlobalConfig) => void
}

interface Core {
  getVersion(): string
  createTestScheduler(globalConfig: unknown, context: unknown): Promise<Scheduler>
  SearchSource: {
    new (context: Context): { isTestFilePath(path: string): boolean }
    prototype: Search
  }
}

type Registry = WeakMap<Context, { hooks: SchedulerHooks; contexts: readonly Context[] }>

const CORE = /[\\/]@jest[\\/]core[\\/]build[\\/](?:index|jest)\.js$/
const SILENCE = { reporters: [], silent: true, notify: false, collectCoverage: false, bail: 0 }
const FILE_EVENTS = ['start', 'success', 'failure'] as const
const load = createRequire(import.meta.url)

function unsupported(what: string): Error {
  return new AftertasteError(`aftertaste cannot work with this Jest: ${what}. ${SUPPORTED}`)
}

/** Resolves a package as the running Jest does, so that it is the same copy under any layout of node_modules. */
export function resolveFromJest(name: string): string {
  const core = Object.keys(load.cache).find((path) => CORE.test(path))
  if (!core) throw unsupported('@jest/core is not loaded')
  return name === '@jest/core' ? core : createRequire(core).resolve(name)
}

/** Throws unless the running Jest is a supported one. */
export function jestVersion(): string {
  const version = (load(resolveFromJest('@jest/core')) as Core).getVersion()
  if (isSupported(version)) return version
  throw unsupported(`it is version ${version}`)
}

/**
 * Jest 29 gives a sequencer no options. Having made one, it searches each project for tests, which shows them. They can
 * be asked for from then on.
 */
export function overhearOptions(): () => SequencerOptions {
  const { prototype } = (load(resolveFromJest('@jest/core')) as Core).SearchSource
  const { getTestPaths } = prototype
  if (getTestPaths && !prototype[HOOKS]) {
    prototype.getTestPaths = function (globalConfig, ...rest) {
      prototype[HOOKS]?.(this._context, globalConfig)
      return getTestPaths.call(this, globalConfig, ...rest)
    }
  }
  let heard: SequencerOptions | undefined
  prototype[HOOKS] = (context, globalConfig) => {
    heard = { contexts: [...(heard?.contexts ?? []), context], globalConfig }
  }
  return () => {
    if (heard) return heard
    throw unsupported('its search for tests is not as expected')
  }
}

/** Every test file of a project, whatever the command line asks for. */
export function testPathsOf(context: Context): string[] {
  const source = new (load(resolveFromJest('@jest/core')) as Core).SearchSource(context)
  return context.hasteFS.getAllFiles().filter((path) => source.isTestFilePath(path))
}

/** Applies `hooks` to the scheduler that is next given tests of these contexts. */
export async function hookScheduler(
  { contexts, globalConfig }: SequencerOptions,
  hooks: SchedulerHooks,
): Promise<void> {
  const core: Core = load(resolveFromJest('@jest/core'))
  const sample = await core.createTestScheduler?.({ ...globalConfig, reporters: [] }, {})
  if (!sample?._globalConfig || typeof sample._dispatcher?.onRunComplete !== 'function') {
    throw unsupported('its test scheduler is not as expected')
  }
  const prototype: Scheduler & { [HOOKS]?: Registry } = Object.getPrototypeOf(sample)
  prototype[HOOKS] ??= patchScheduler(prototype)
  for (const context of contexts) {
    prototype[HOOKS].set(context, { hooks, contexts })
    patchRunner(runnerPackageOf(context))
  }
}

/** Call before Jest's watch mode starts. */
export async function hookWatchMode(globalConfig: object, hooks: WatchHooks): Promise<void> {
  const core: Core = load(resolveFromJest('@jest/core'))
  const sample = await core.createTestScheduler?.({ ...globalConfig, reporters: [] }, {})
  const jestHook: { getSubscriber?(): Subscriber } = load(resolveFromJest('jest-watcher')).JestHook?.prototype ?? {}
  const { getSubscriber } = jestHook
  const { findTestRelatedToChangedFiles: findRelated } = core.SearchSource.prototype
  if (!sample?._context || !getSubscriber || !findRelated) throw unsupported('its watch mode is not as expected')

  const scheduler: Scheduler = Object.getPrototypeOf(sample)
  const { scheduleTests } = scheduler
  let startRun: StartRun = () => Promise.reject(unsupported('its watch mode cannot be asked for a run'))
  scheduler.scheduleTests = function (...args) {
    startRun = this._context?.startRun ?? startRun
    return scheduleTests.apply(this, args)
  }
  core.SearchSource.prototype.findTestRelatedToChangedFiles = function (changed, ...rest) {
    return findRelated.call(this, hooks.changed(changed), ...rest)
  }
  jestHook.getSubscriber = function () {
    jestHook.getSubscriber = getSubscriber
    const subscriber = getSubscriber.call(this)
    subscriber.onFileChange(({ projects }) => hooks.onFileChange(projects.flatMap(({ config }) => config.roots)))
    subscriber.shouldRunTestSuite(() => hooks.shouldRunTestSuite())
    subscriber.onTestRunComplete(() => hooks.onTestRunComplete(startRun))
    return subscriber
  }
}

/** What differs from the last commit, or `undefined` if there is no repository to ask. */
export async function changedFilesIn(roots: string[]): Promise<ReadonlySet<string> | undefined> {
  const found: Promise<ChangedFiles> = load(resolveFromJest('jest-changed-files')).getChangedFilesForRoots(roots, {})
  const { changedFiles, repos = {} } = await found.catch((): Partial<ChangedFiles> => ({}))
  return Object.values(repos).some(({ size }) => size > 0) ? changedFiles : undefined
}

/** The sequencer that Jest has when the config names none. */
export function defaultSequencer(): string {
  return createRequire(resolveFromJest('jest-config')).resolve('@jest/test-sequencer')
}

/** A user's runner extends the copy of jest-runner that it can see. */
function runnerPackageOf({ config }: Context): string {
  try {
    return createRequire(config.runner).resolve('jest-runner')
  } catch {
    return resolveFromJest('jest-runner')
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

function patchRunner(path: string): void {
  const prototype: Runner & { [HOOKS]?: true } = load(path).default?.prototype
  if (typeof prototype?.runTests !== 'function' || typeof prototype.on !== 'function') {
    throw unsupported('jest-runner is not as expected')
  }
  if (prototype[HOOKS]) return
  prototype[HOOKS] = true
  const original = { runTests: prototype.runTests, on: prototype.on }
  const diverted = new WeakMap<Runner, [event: string, listener: Listener][]>()

  prototype.on = function (event, listener) {
    if (!this._globalConfig[HOOKS] || !event.startsWith('test-file-')) return original.on.call(this, event, listener)
    diverted.set(this, [...(diverted.get(this) ?? []), [event, listener]])
    return () => {}
  }
  prototype.runTests = async function (tests, watcher, options) {
    const hooked = this._globalConfig[HOOKS]
    if (!hooked) return original.runTests.call(this, tests, watcher, options)
    const errors: unknown[] = []
    const subscriptions: (() => void)[] = []
    const run = (list: readonly JestTest[], serial: boolean): Promise<void> =>
      original.runTests.call(this, list, watcher, { ...options, serial }).catch((error) => void errors.push(error))
    const tell = (name: string, ...args: unknown[]): Promise<unknown> =>
      Promise.all(
        (diverted.get(this) ?? []).map(([event, listener]) => event === `test-file-${name}` && listener(args)),
      )

    const handle: RunnerHandle = {
      isInBand: options.serial,
      workers: options.serial ? 1 : this._globalConfig.maxWorkers,
      reporters: {
        start: (test) => tell('start', test),
        success: (test, result) => tell('success', test, result),
        failure: (test, error) => tell('failure', test, error),
      },
      intercept: (listeners) => {
        for (const name of FILE_EVENTS) {
          const listener: Listener = (args) => Reflect.apply(listeners[name], listeners, args)
          subscriptions.push(original.on.call(this, `test-file-${name}`, listener))
        }
      },
      onInterrupt: (listener) => void watcher.on('change', () => watcher.isInterrupted() && listener()),
      run: (list) => run(list, options.serial),
      runAtOnce: (list) => {
        const config = this._globalConfig
        this._globalConfig = { ...config, maxWorkers: list.length }
        const ended = run(list, false)
        this._globalConfig = config
        return ended
      },
      openPool: () => openPool(hooked.contexts, (list) => run(list, false), errors),
    }
    await hooked.gate(handle, tests).finally(() => subscriptions.map((unsubscribe) => unsubscribe()))
    if (errors.length > 0) throw errors[0]
  }
}

/**
 * jest-runner starts its workers, and at once maps its tests through the function that runs one. An array with a `map`
 * of our own gets hold of that function. Its items only tell the workers which projects there are.
 */
function openPool(
  contexts: readonly Context[],
  run: (tests: JestTest[]) => Promise<void>,
  errors: unknown[],
): WorkerPool {
  let launch: ((test: JestTest) => Promise<void>) | undefined
  let release = (): void => {}
  const map = (given: typeof launch): Promise<void>[] => {
    launch = given
    return [new Promise((resolve) => (release = resolve))]
  }
  const ended = run(
    Object.assign(
      contexts.map((context) => ({ context, path: '' })),
      { map },
    ),
  )
  if (!launch) throw unsupported('jest-runner does not hand out files as expected')
  return {
    run: (test) => Promise.race([launch?.(test).catch((error) => void errors.push(error)), ended]),
    close() {
      release()
      return ended
    },
  }
}
