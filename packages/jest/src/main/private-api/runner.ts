import type { Context, GlobalConfig, JestProjectConfig, JestTest } from '../../host-types.ts'
import { JEST } from '../../versions.ts'
import { HOOKS, loadTransformed } from './packages.ts'

export interface JestWatcher {
  isInterrupted(): boolean
  on(event: 'change', listener: () => void): unknown
}

export interface RunnerOptions {
  readonly serial: boolean
}

export type RunnerListener = (args: unknown[]) => unknown

/** An instance of a project's `runner`. */
export interface Runner {
  _globalConfig: GlobalConfig
  readonly _context: unknown
  readonly isSerial?: boolean
  runTests(tests: readonly JestTest[], watcher: JestWatcher, options: RunnerOptions): Promise<void>
  on(event: string, listener: RunnerListener): () => void
}

export type RunnerClass = new (globalConfig: GlobalConfig, context: unknown, options: unknown) => Runner

/** jest-runner's own `runTests`, bound to an instance. */
export type RunTests = (tests: readonly JestTest[], options: RunnerOptions) => Promise<void>

/** Stands in for jest-runner's own `runTests`, so it gets the tests after a subclass has changed them. */
export type Interceptor = (tests: readonly JestTest[], options: RunnerOptions, run: RunTests) => Promise<void>

/** Workers that stay alive, and take files one by one. */
export interface WorkerPool {
  run(test: JestTest): Promise<void>
  close(): Promise<void>
}

type Base = Pick<Runner, 'runTests'> & { [HOOKS]?: WeakMap<object, Interceptor> }

const JEST_RUNNER = /[\\/]jest-runner[\\/]build[\\/]index\.js$/

export function loadRunner(config: JestProjectConfig): Promise<RunnerClass> {
  return loadTransformed(config, config.runner)
}

export function hasJestsRunner(config: JestProjectConfig): boolean {
  return JEST_RUNNER.test(config.runner)
}

/** Whether the project's runner is jest-runner or extends it. Jest itself reports one that does not load. */
export async function isSteerable({ config }: Context): Promise<boolean> {
  if (hasJestsRunner(config)) return true
  return baseOf((await loadRunner(config).catch(() => undefined))?.prototype) !== undefined
}

/** Sends each call of jest-runner's own `runTests` on `runner` to `interceptor`. Returns the original method. */
export function intercept(runner: Runner, watcher: JestWatcher, interceptor: Interceptor): RunTests {
  const base = baseOf(runner)
  if (!base) throw JEST.lacks('jest-runner is not as expected')
  if (!base[HOOKS]) {
    const { runTests } = base
    base[HOOKS] = new WeakMap()
    base.runTests = function (tests, given, options) {
      const run: RunTests = (list, how) => runTests.call(this, list, given, how)
      return (base[HOOKS]?.get(this) ?? passOn)(tests, options, run)
    }
  }
  const interceptors = base[HOOKS].set(runner, interceptor)
  return (tests, options) => {
    interceptors.delete(runner)
    const ended = base.runTests.call(runner, tests, watcher, options)
    interceptors.set(runner, interceptor)
    return ended
  }
}

export function canIntercept(runner: Runner): boolean {
  return baseOf(runner) !== undefined && typeof runner.on === 'function'
}

const passOn: Interceptor = (tests, options, run) => run(tests, options)

/**
 * jest-runner's prototype, if `object` inherits from it. An unrelated runner may extend only its abstract parent, which
 * runs nothing.
 */
function baseOf(object: object | null | undefined): Base | undefined {
  if (!object) return undefined
  const parent = Object.getPrototypeOf(object)
  const isBase = object.constructor?.name === 'TestRunner' && parent?.constructor?.name === 'EmittingTestRunner'
  return isBase && Object.hasOwn(object, 'runTests') ? (object as Base) : baseOf(parent)
}

/** jest-runner's own `runTests`, with `workers` workers whatever the run's `maxWorkers`. */
export function withWorkers(runner: Runner, run: RunTests, workers: number): RunTests {
  return (tests) => {
    const config = runner._globalConfig
    runner._globalConfig = { ...config, maxWorkers: workers }
    const ended = run(tests, { serial: false })
    runner._globalConfig = config
    return ended
  }
}

/**
 * Keeps jest-runner's workers open for files that are given one by one. jest-runner starts its workers, and at once
 * calls `tests.map` with the function that runs one file. An array with a `map` of our own captures that function. The
 * array's items only tell the workers which projects there are.
 */
export function openPool(contexts: readonly Context[], run: RunTests): WorkerPool {
  let launch: ((test: JestTest) => Promise<void>) | undefined
  let release = (): void => {}
  const map = (given: typeof launch): Promise<void>[] => {
    launch = given
    return [new Promise((resolve) => (release = resolve))]
  }
  const items = contexts.map((context) => ({ context, path: '' }))
  const ended = run(Object.assign(items, { map }), { serial: false })
  if (!launch) throw JEST.lacks('jest-runner does not hand out files as expected')
  return {
    run: (test) => Promise.race([launch?.(test), ended]),
    close() {
      release()
      return ended
    },
  }
}
