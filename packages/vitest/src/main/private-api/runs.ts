import type { StartMode } from '@aftertaste/coordinator/host'
import type { TestProject, TestSpecification, Vitest } from 'vitest/node'
import { VITEST } from '../../versions.ts'
import type { Pool, Specs } from './pool.ts'
import { keepFilesAtStart, type Split } from './start.ts'
import { showToParser } from './static-parse.ts'
import { isVitest3, Pools } from './vitest-3.ts'

interface VitestInternals {
  pool: Pool | undefined
  isCancelling: boolean
  runningPromise: Promise<unknown> | undefined
  watcher: { invalidates: Set<string> }
  runFiles(specs: Specs, allTestsRun: boolean): Promise<unknown>
  collectTests(specs: Specs): Promise<unknown>
  collect(filters?: string[], options?: object): Promise<unknown>
  initializeGlobalSetup(specs: Specs): Promise<void>
}

/** Gives files to Vitest's pool, which queues a batch itself. With `shard`, Vitest runs only its own shard of them. */
export type Submit = (specs: Specs, how: { mode: StartMode; shard: boolean }) => Promise<void>

/** Takes the place of the pool for one run. */
export interface Takeover {
  /**
   * The files that Vitest believes it runs. Vitest reads the array again at the end, so it may be changed until then.
   */
  readonly specs: Specs
  /**
   * `submit` can be called any number of times, also while earlier calls are running. `sorted` is `specs` in the
   * sequencer's order. It is given only by a Vitest that sorts files before they reach the pool.
   */
  run(submit: Submit, sorted: Specs | undefined): Promise<void>
}

export interface RunHooks {
  /**
   * Called when a run is requested. The returned function is called once the earlier runs have ended. `afterChange` is
   * true for a rerun that watch mode started because a file changed.
   */
  plan(specs: Specs, afterChange: boolean): () => Promise<Takeover>
  /** The files are about to be loaded, only to list their tests. */
  collecting(specs: Specs): void
  /** Whether files must be loaded to list their tests, because Vitest's static parsing would give a wrong list. */
  mustLoadToList(): boolean
}

const WRAPPED = Symbol.for('aftertaste.vitest.wrapped')

/** Throws if Vitest lacks a private member that `takeOverRuns` needs. */
export function checkRunning(vitest: Vitest): void {
  const host = vitest as unknown as Partial<VitestInternals>
  const missing = (['runFiles', 'initializeGlobalSetup', 'pool'] as const).find((name) => !(name in host))
  if (missing) throw VITEST.lacks(`it does not run files as expected, having no \`${missing}\``)
}

/** Routes Vitest's runs through `given`, until Vitest restarts with another config. Call after `checkRunning`. */
export function takeOverRuns(vitest: Vitest, given: RunHooks): void {
  const host = vitest as unknown as VitestInternals & { [WRAPPED]?: { hooks: RunHooks; config: unknown } }
  const current = { hooks: given, config: vitest.config }
  // Vitest reuses the same object after a restart, so its methods are wrapped only once.
  if (host[WRAPPED]) return void Object.assign(host[WRAPPED], current)
  host[WRAPPED] = current
  const hooks = (): RunHooks | undefined => (vitest.config === current.config ? current.hooks : undefined)
  const { runFiles, collectTests, collect, initializeGlobalSetup } = host
  let due: Takeover | undefined
  let last: Promise<unknown> = Promise.resolve()
  // Vitest also waits for the previous run, but by then we would have given the projects the next run's worker config.
  const inTurn = <Result>(work: () => Promise<Result>): Promise<Result> => {
    const result = last.then(work)
    last = result.catch(() => {})
    return result
  }

  host.runFiles = async (specs, allTestsRun) => {
    const prepare = hooks()?.plan(specs, !allTestsRun && host.watcher.invalidates.size > 0)
    return inTurn(async () => {
      due = await prepare?.()
      return runFiles.call(host, due?.specs ?? specs, allTestsRun)
    })
  }
  host.collectTests = (specs) =>
    inTurn(() => {
      hooks()?.collecting(specs)
      return collectTests.call(host, specs)
    })
  host.collect = (filters, options) =>
    collect.call(host, filters, hooks()?.mustLoadToList() ? { ...options, staticParse: false } : options)

  showToParser(vitest)
  const split = keepFilesAtStart(vitest, () => hooks() !== undefined)
  replacePool(vitest, (pool, pools, specs, invalidates) => {
    const takeover = due
    due = undefined
    if (!takeover) return pool.runTests(specs, invalidates)
    const submit = submitter(vitest, pool, pools, split, invalidates)
    const setUp = (spec: TestSpecification): Promise<void> => initializeGlobalSetup.call(host, [spec])
    return takeover.run(afterGlobalSetUp(submit, setUp), specs === takeover.specs ? undefined : specs)
  })
}

function replacePool(
  vitest: Vitest,
  runTests: (pool: Pool, pools: Pools | undefined, specs: Specs, invalidates: string[] | undefined) => Promise<void>,
): void {
  const wrap = (given: Pool): Pool => {
    const pools = isVitest3(vitest) ? new Pools(vitest) : undefined
    return {
      ...given,
      runTests: (specs, invalidates) => runTests(given, pools, specs, invalidates),
      close: async () => void (await Promise.all([given.close?.(), pools?.close()])),
    }
  }
  let pool: Pool | undefined
  Object.defineProperty(vitest, 'pool', {
    get: () => pool,
    set(given: Pool | undefined) {
      pool = given && wrap(given)
    },
  })
}

/** A file that is pulled in may belong to a project that the run did not start with. */
function afterGlobalSetUp(submit: Submit, setUp: (spec: TestSpecification) => Promise<void>): Submit {
  const setUps = new Map<TestProject, Promise<void>>()
  return async (specs, how) => {
    for (const spec of specs) if (!setUps.has(spec.project)) setUps.set(spec.project, setUp(spec))
    await Promise.all(specs.map((spec) => setUps.get(spec.project)))
    return submit(specs, how)
  }
}

function submitter(
  vitest: Vitest,
  pool: Pool,
  pools: Pools | undefined,
  split: Split | undefined,
  invalidates: string[] | undefined,
): Submit {
  const { config, onCancel } = vitest
  let isFirst = true
  return async (given, how) => {
    if (pools && (how.mode !== 'batch' || (config.shard && !how.shard))) return pools.run(given, invalidates, how.mode)
    const specs = split && how.shard ? await split(given) : given
    // Each call of `runTests` would split its files into shards and add a cancel listener, and a second listener turns
    // a cancel into a kill. `shard` and `onCancel` are read before the call first awaits, so both can be restored at
    // once.
    const { shard } = config
    if (!how.shard) config.shard = undefined
    if (!isFirst) vitest.onCancel = () => () => {}
    isFirst = false
    try {
      return pool.runTests(specs, invalidates)
    } finally {
      config.shard = shard
      vitest.onCancel = onCancel
    }
  }
}

export function isCancelling(vitest: Vitest): boolean {
  return (vitest as unknown as VitestInternals).isCancelling
}

export async function runEnded(vitest: Vitest): Promise<void> {
  await (vitest.waitForTestRunEnd?.() ?? (vitest as unknown as VitestInternals).runningPromise)
}

/** Makes a file that never started appear in the report. */
export function cancelFile({ moduleId, project }: TestSpecification): void {
  const { vitest } = project
  vitest.state.cancelFiles([isVitest3(vitest) ? moduleId : { filepath: moduleId }] as never, project)
}
