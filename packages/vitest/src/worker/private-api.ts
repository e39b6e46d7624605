import type { RunnerTestFile, RunnerTestSuite, TestRunner } from 'vitest'
import * as vitest from 'vitest'
import { VITEST } from '../versions.ts'

export type Hook = (...args: unknown[]) => unknown
export type HookName = keyof ReturnType<typeof TestRunner.getSuiteHooks>

export type Pack = readonly [id: string, result: unknown, meta: unknown]
export type TaskEvent = readonly [id: string, name: string, data?: unknown]

/** A batch of results and events, on its way to the main process. */
export interface Update {
  readonly packs: readonly Pack[]
  readonly events: readonly TaskEvent[]
}

/** Lets Vitest run a file or a task in its usual way. */
export type Work = () => Promise<void>

/** What `hookInto` calls at each stage of one file in a worker. */
export interface FileHandler {
  /** Before the setup files. */
  opening(): Promise<void>
  /** Every task is declared, and no filter has been applied yet. */
  declared(tasks: RunnerTestSuite['tasks']): Promise<void>
  /** The filters have been applied, and the tasks are about to be sent to the main process. False keeps them back. */
  collected(): Promise<boolean>
  /** These two wrap Vitest's run of the file or of a task, outside its timeouts and its concurrency limit. */
  aroundFile(run: Work): Promise<void>
  aroundTask(id: string, run: Work): Promise<void>
  /** Whether `aroundTask` has anything to do. The answer is valid only inside `aroundFile`. */
  isPlanned(): boolean
  /** Returns the update to send to the main process in place of `update`. */
  edit(update: Update): Update
  /** A file or suite has its result, which has not been sent. */
  suiteEnded(suite: RunnerTestSuite): void
  /**
   * A private part of Vitest is missing. Throws `error` if the file needs aftertaste, and otherwise notes a warning.
   */
  lacks(error: Error): void
}

type Method = (...args: unknown[]) => unknown
type Methods = Record<string, Method | undefined>

export type Wrap = (name: string, wrapper: (original: Method, ...args: never[]) => unknown) => void

/** What the versions of Vitest offer in different ways. */
export interface RunnerApi extends Pick<typeof TestRunner, 'getCurrentSuite' | 'getSuiteHooks' | 'getTestFn'> {
  Runner: typeof TestRunner
  /** Puts the current handler's `aroundFile` and `aroundTask` in place. */
  surround(runner: TestRunner, wrap: Wrap, handler: () => FileHandler | undefined): void
}

let adopted: RunnerApi | undefined

/** For a Vitest that does not export `TestRunner`. */
export function adoptHost(given: RunnerApi): void {
  adopted = given
}

export function host(): RunnerApi {
  adopted ??= tracingHost()
  return adopted
}

function tracingHost(): RunnerApi {
  const Runner = vitest.TestRunner
  const use = <Name extends 'getCurrentSuite' | 'getSuiteHooks' | 'getTestFn'>(name: Name): (typeof Runner)[Name] =>
    Runner[name] ??
    (() => {
      throw VITEST.lacks(`TestRunner has no ${name}`)
    })
  return {
    Runner,
    getCurrentSuite: use('getCurrentSuite'),
    getSuiteHooks: use('getSuiteHooks'),
    getTestFn: use('getTestFn'),
    surround: surroundByTracing,
  }
}

export interface SuiteCollector {
  suite?: RunnerTestSuite
  tasks: { type: string; suite?: RunnerTestSuite }[]
  /** What the tests and suites that are declared next inherit. */
  options: { timeout?: number | undefined }
  on(name: HookName, ...hooks: Hook[]): void
  /** Before Vitest 4.1. */
  scoped?(fixtures: unknown): void
  fixtures?(): unknown
  collect(file: RunnerTestFile): Promise<RunnerTestSuite>
}

/** The number by which users tell workers apart, for instance to give each a database. */
export const poolId = {
  get: (): number => Number(process.env.VITEST_POOL_ID) || 1,
  set(id: number): void {
    process.env.VITEST_POOL_ID = String(id)
  },
}

/** The `-t` that Vitest is about to apply to a file: that of the file's specification, or else the run's. */
export function nameFilterOf({ filepath }: RunnerTestFile, { config }: TestRunner): RegExp | undefined {
  const specs: { filepath?: string; testNamePattern?: RegExp }[] =
    Reflect.get(globalThis, '__vitest_worker__')?.ctx?.files ?? []
  return specs.find((spec) => spec.filepath === filepath)?.testNamePattern ?? config.testNamePattern
}

export function currentCollector(): SuiteCollector {
  return host().getCurrentSuite() as unknown as SuiteCollector
}

export function hooksOf(suite: RunnerTestSuite): Record<HookName, Hook[]> {
  return host().getSuiteHooks(suite) as unknown as Record<HookName, Hook[]>
}

export function detachedCollector(): SuiteCollector {
  const collector = vitest.describe('', () => {}) as unknown as SuiteCollector
  currentCollector().tasks.pop()
  return collector
}

/** A suite that belongs to no parent. Only `describe` can make one that is able to hold hooks. */
export function detachedSuite(): RunnerTestSuite {
  return detachedCollector().suite as RunnerTestSuite
}

/** Calls a handler, made by `open` for each file, as `runner` goes through the file. */
export function hookInto(runner: TestRunner, open: (file: RunnerTestFile) => FileHandler): void {
  const methods = runner as unknown as Methods
  const wrap: Wrap = (name, wrapper) => {
    const original = methods[name]?.bind(runner) ?? (() => undefined)
    methods[name] = wrapper.bind(undefined, original) as Method
  }
  let handler: FileHandler | undefined
  let opened: Promise<void> | undefined
  let wrappedLate = false

  wrap('importFile', async (original, path: string, source: string) => {
    await opened
    const module = await original(path, source)
    try {
      if (source === 'collect') afterDeclaring((tasks) => handler?.declared(tasks))
    } catch (error) {
      handler?.lacks(error as Error)
    }
    return module
  })
  // Vitest wraps the methods below after construction, to send their arguments to the main process first. Our wrappers
  // must be outside Vitest's, so they are added this late.
  wrap('onBeforeCollect', (original, paths: string[]) => {
    if (wrappedLate) return original(paths)
    wrappedLate = true
    wrap('onCollectStart', (send, file: RunnerTestFile) => {
      handler = open(file)
      opened = handler.opening()
      return send(file)
    })
    wrap('onCollected', async (send, files: RunnerTestFile[]) => {
      if ((await handler?.collected()) === false) files.length = 0
      else await send(files)
    })
    wrap('onTaskUpdate', (send, packs: Pack[], events: TaskEvent[]) => {
      const update = handler?.edit({ packs, events }) ?? { packs, events }
      return send(update.packs, update.events)
    })
    host().surround(runner, wrap, () => handler)
    return original(paths)
  })
  wrap('onAfterRunSuite', (original, suite: RunnerTestSuite) => {
    handler?.suiteEnded(suite)
    return original(suite)
  })
}

/**
 * Wraps files and tasks through the runner's `trace`. The public hooks will not do: a test that waited in
 * `onBeforeRunTask` would hold a slot of `maxConcurrency`, and no hook is called after `ctx.skip()`.
 */
function surroundByTracing(runner: TestRunner, wrap: Wrap, current: () => FileHandler | undefined): void {
  let traced = false
  ;(runner as unknown as Methods).trace ??= (_name, attributes, work) => ((work ?? attributes) as Method)()
  wrap('trace', (original, name: string, attributes: Record<string, string>, work: Method) => {
    const handler = name.startsWith('run.') ? current() : undefined
    if (!handler) return original(name, attributes, work)
    const run = original.bind(undefined, name, attributes, work) as Work
    traced = true
    if (name === 'run.spec') return handler.aroundFile(run)
    const id = attributes['vitest.test.id'] ?? attributes['vitest.suite.id']
    if (id !== undefined) return handler.aroundTask(id, run)
    handler.lacks(VITEST.lacks(`its span ${name} names no task`))
    return run()
  })
  wrap('onBeforeRunSuite', (original, suite: RunnerTestSuite) => {
    if (!traced) current()?.lacks(VITEST.lacks('its runner does not trace files'))
    return original(suite)
  })
}

/**
 * Calls `listener` when every task is declared and none is filtered. No hook comes then: the bodies of `describe` run
 * after the import, and the filters overwrite each task's mode straight after them.
 */
function afterDeclaring(listener: (tasks: RunnerTestSuite['tasks']) => unknown): void {
  const collector = currentCollector()
  const { collect } = collector
  collector.collect = async (file) => {
    collector.collect = collect
    const suite = await collect(file)
    await listener(suite.tasks)
    return suite
  }
}
