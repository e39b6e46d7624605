import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import type { RunnerTask, RunnerTestFile, RunnerTestSuite, TestRunner } from 'vitest'
import { VITEST } from '../versions.ts'
import type { FileHandler, RunnerApi, Update, Wrap } from './private-api.ts'
import { runsOf } from './tasks.ts'

/** The exports of Vitest 3.2 and 4.0 that later versions have moved or dropped. */
interface OlderExports extends Pick<RunnerApi, 'getCurrentSuite'> {
  VitestTestRunner: typeof TestRunner
  getHooks: RunnerApi['getSuiteHooks']
  getFn: RunnerApi['getTestFn']
  setHooks(suite: object, hooks: object): void
  startTests(specs: [], runner: object): Promise<unknown>
}

const ENTRIES = ['vitest/runners', 'vitest/suite', 'vitest/internal/browser']
const NEEDED = ['VitestTestRunner', 'getCurrentSuite', 'getHooks', 'getFn', 'setHooks', 'startTests']

/** The id of the suites that are made only to hold one task. */
const CARRIER = 'aftertaste'

/** The `RunnerApi` of Vitest 3.2 and 4.0, which do not export `TestRunner`. */
export async function loadHost(): Promise<RunnerApi> {
  const modules = await Promise.all(ENTRIES.map((entry) => import(/* @vite-ignore */ entry).catch(() => ({}))))
  const api = Object.assign({}, ...modules)
  const missing = NEEDED.find((name) => typeof api[name] !== 'function')
  if (missing) throw VITEST.lacks(`it exports neither TestRunner nor ${missing}`)
  const { VitestTestRunner, getCurrentSuite, getHooks, getFn }: OlderExports = api
  return {
    Runner: VitestTestRunner,
    getCurrentSuite,
    getSuiteHooks: getHooks,
    getTestFn: getFn,
    surround: (runner, wrap, handler) => surround(api, runner, wrap, handler),
  }
}

/**
 * Before 4.1, Vitest has no hook that wraps a task outside its limit on concurrent tests, and does not export the
 * function that runs a task. But `startTests` runs whatever `onCollected` leaves in its list, so a nested call of
 * `startTests`, given no files, serves as that function.
 */
function surround(api: OlderExports, runner: TestRunner, wrap: Wrap, current: () => FileHandler | undefined): void {
  let ran: RunnerTestFile[] = []
  let loop: TaskLoop | undefined

  wrap('onBeforeRunFiles', async (original, files: RunnerTestFile[]) => {
    await original(files)
    const handler = current()
    if (!handler) return
    const own = new TaskLoop(api, runner, handler)
    loop = own
    ran = files.splice(0)
    await own.fixLimit()
    for (const file of ran) await handler.aroundFile(() => own.runFile(file))
  })
  wrap('onAfterRunFiles', (original, files: RunnerTestFile[]) => {
    files.push(...ran.splice(0))
    return original(files)
  })
  wrap('onTaskUpdate', (send, packs: Update['packs'], events: Update['events']) => {
    const update = loop?.edit({ packs, events }) ?? { packs, events }
    return send(update.packs, update.events)
  })
}

/** Goes through one file's tasks as Vitest would, with the handler around each. */
class TaskLoop {
  private readonly api: OlderExports
  private readonly runner: TestRunner
  private readonly handler: FileHandler
  private readonly suites = new Map<string, RunnerTestSuite>()

  constructor(api: OlderExports, runner: TestRunner, handler: FileHandler) {
    this.api = api
    this.runner = runner
    this.handler = handler
  }

  /**
   * Makes an empty run before the handler lifts `maxConcurrency`, since Vitest reads that limit once, in its first run.
   */
  fixLimit(): Promise<void> {
    return this.start([], {})
  }

  runFile(file: RunnerTestFile): Promise<void> {
    const isOurs = this.handler.isPlanned() && !('runSuite' in this.runner)
    return this.start([file], isOurs ? { runSuite: (suite: RunnerTestSuite) => this.runChildren(suite) } : {})
  }

  /**
   * Drops the carriers' updates, and calls `suiteEnded`, as these versions may send a result before `onAfterRunSuite`.
   */
  edit({ packs, events }: Update): Update {
    for (const [id, name] of events) {
      const suite = name === 'suite-finished' && this.suites.get(id)
      if (suite) this.handler.suiteEnded(suite)
    }
    return { packs: packs.filter(([id]) => id !== CARRIER), events: events.filter(([id]) => id !== CARRIER) }
  }

  private async runChildren(suite: RunnerTestSuite): Promise<void> {
    const run = (task: RunnerTask): Promise<void> => this.handler.aroundTask(task.id, () => this.runTask(task))
    this.suites.set(suite.id, suite)
    for (const tasks of runsOf(suite.tasks)) {
      if (tasks[0]?.concurrent) await Promise.all(tasks.map(run))
      else
        for (const task of suite.shuffle ? await shuffle(tasks, this.runner.config.sequence.seed) : tasks)
          await run(task)
    }
  }

  /** Vitest's own loop runs the one child of the carrier, and ours takes over again below that. */
  private runTask(task: RunnerTask): Promise<void> {
    const carrier = { id: CARRIER, type: 'suite', name: '', mode: 'run', meta: {}, tasks: [task], file: task.file }
    this.api.setHooks(carrier, { beforeAll: [], afterAll: [] })
    const { runner } = this
    const overrides: Record<string, unknown> = {
      onBeforeRunSuite: (suite: RunnerTestSuite) => {
        if (suite !== task) return
        overrides.runSuite = () => this.runChildren(suite)
        return runner.onBeforeRunSuite(suite)
      },
      onAfterRunSuite: (suite: RunnerTestSuite) => suite === task && runner.onAfterRunSuite(suite),
    }
    return this.start([carrier], overrides)
  }

  private start(suites: object[], overrides: Record<string, unknown>): Promise<void> {
    return new Promise((resolve, reject) => {
      Object.assign(overrides, {
        onCleanupWorkerContext: undefined,
        onBeforeCollect: undefined,
        onCollected: (files: object[]) => files.push(...suites),
        onBeforeRunFiles: undefined,
        // The nested call is left hanging here. It would only wait for the main process, which the outer call does.
        onAfterRunFiles: () => new Promise(() => resolve()),
      })
      this.api.startTests([], overlay(this.runner, overrides)).catch(reject)
    })
  }
}

function overlay(runner: TestRunner, overrides: Record<string, unknown>): object {
  return new Proxy(overrides, {
    get(_, key: string) {
      if (key in overrides) return overrides[key]
      const value = Reflect.get(runner, key)
      return typeof value === 'function' ? value.bind(runner) : value
    },
  })
}

/** In the order that Vitest gives for the seed. */
async function shuffle(tasks: readonly RunnerTask[], seed: number): Promise<RunnerTask[]> {
  const { resolve } = createRequire(createRequire(import.meta.url).resolve('vitest/package.json'))
  const load = (entry: string): Promise<{ shuffle<Item>(items: Item[], seed: number): Item[] }> =>
    import(/* @vite-ignore */ pathToFileURL(resolve(entry)).href)
  const utils = await load('@vitest/utils')
  const host = typeof utils.shuffle === 'function' ? utils : await load('@vitest/utils/helpers')
  const kinds = ['suite', 'test'].map((kind) => tasks.filter(({ type }) => type === kind))
  return host.shuffle(kinds, seed).flatMap((kind) => host.shuffle(kind, seed))
}
