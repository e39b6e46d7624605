import { createRequire } from 'node:module'
import type { Context, GlobalConfig, JestFileResult, JestTest } from '../../host-types.ts'
import { JEST } from '../../versions.ts'
import { HOOKS, resolveFromJest } from './packages.ts'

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

interface Watcher {
  isInterrupted(): boolean
  on(event: 'change', listener: () => void): unknown
}

type Listener = (args: unknown[]) => unknown
export type Gate = (runner: RunnerHandle, tests: readonly JestTest[]) => Promise<void>

export type GatedConfig = GlobalConfig & { [HOOKS]?: { gate: Gate; contexts: readonly Context[] } }

interface Runner {
  _globalConfig: GatedConfig
  runTests(tests: readonly JestTest[], watcher: Watcher, options: { serial: boolean }): Promise<void>
  on(event: string, listener: Listener): () => void
}

const FILE_EVENTS = ['start', 'success', 'failure'] as const

/** Gives the files of a run whose config has a gate to that gate, in place of the project's runner. */
export function patchRunner(context: Context): void {
  const path = runnerPackageOf(context)
  const prototype: Runner & { [HOOKS]?: true } = createRequire(path)(path).default?.prototype
  if (typeof prototype?.runTests !== 'function' || typeof prototype.on !== 'function') {
    throw JEST.lacks('jest-runner is not as expected')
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

/** A user's runner extends the copy of jest-runner that it can see. */
function runnerPackageOf({ config }: Context): string {
  try {
    return createRequire(config.runner).resolve('jest-runner')
  } catch {
    return resolveFromJest('jest-runner')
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
  if (!launch) throw JEST.lacks('jest-runner does not hand out files as expected')
  return {
    run: (test) => Promise.race([launch?.(test).catch((error) => void errors.push(error)), ended]),
    close() {
      release()
      return ended
    },
  }
}
