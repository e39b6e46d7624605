import type { TestProject, TestSpecification, Vitest } from 'vitest/node'
import { majorOf, VITEST } from '../../versions.ts'
import { Pools } from './vitest-3.ts'
import { listByLoading, postponeSharding } from './vitest-5.ts'

type Specs = TestSpecification[]

export interface Pool {
  runTests(specs: Specs, invalidates?: string[]): Promise<void>
  close?(): Promise<void>
}

interface Internals {
  pool: Pool | undefined
  isCancelling: boolean
  runningPromise: Promise<unknown> | undefined
  watcher: { invalidates: Set<string> }
  runFiles(specs: Specs, allTestsRun: boolean): Promise<unknown>
  initializeGlobalSetup(specs: Specs): Promise<void>
}

/** A batch is queued by Vitest. Under `shard` Vitest also takes its own share of it. */
export type Submit = (specs: Specs, how: { isBatch: boolean; shard: boolean }) => Promise<void>

/** Takes the place of the pool for one run. */
export interface Takeover {
  /** What Vitest is told that it runs. It reads the array again at the end, so it may be changed until then. */
  readonly specs: Specs
  /**
   * `submit` can be called any number of times, also while earlier calls are running. `sorted` is `specs` in the
   * sequencer's order, from a Vitest whose pool does not sort.
   */
  run(submit: Submit, sorted: Specs | undefined): Promise<void>
}

type Prepare = (specs: Specs, afterChange: boolean) => Promise<Takeover> | undefined

const WRAPPED = Symbol.for('aftertaste.vitest.wrapped')

/** Calls `prepare` before each run. `afterChange` tells a rerun that watch mode started because a file changed. */
export function takeOverRuns(vitest: Vitest, prepare: Prepare): void {
  const host = vitest as unknown as Internals & { [WRAPPED]?: { prepare: Prepare; config: unknown } }
  const current = { prepare, config: vitest.config }
  // The same object serves again after a restart, with a new config.
  if (host[WRAPPED]) return void Object.assign(host[WRAPPED], current)
  if (typeof host.runFiles !== 'function' || typeof host.initializeGlobalSetup !== 'function' || !('pool' in host)) {
    throw VITEST.lacks('it does not run files as expected')
  }
  const takeovers = new WeakMap<Specs, Takeover>()
  const { runFiles, initializeGlobalSetup } = host
  let due: Takeover | undefined

  host[WRAPPED] = current
  host.runFiles = async (specs, allTestsRun) => {
    const takeover = await current.prepare(specs, !allTestsRun && host.watcher.invalidates.size > 0)
    if (takeover) takeovers.set(takeover.specs, takeover)
    return runFiles.call(host, takeover?.specs ?? specs, allTestsRun)
  }
  // This is the last step before the pool that is sure to be given the same array: Vitest 5 gives the pool a sorted copy.
  host.initializeGlobalSetup = async (specs) => {
    await initializeGlobalSetup.call(host, specs)
    due = takeovers.get(specs)
  }
  wrapPool(vitest, current, () => {
    const takeover = due
    due = undefined
    return takeover
  })
}

function wrapPool(vitest: Vitest, current: { config: unknown }, take: () => Takeover | undefined): void {
  const major = majorOf(vitest)
  const split = major === 5 ? postponeSharding(vitest, () => vitest.config === current.config) : undefined
  if (major === 5) listByLoading(vitest)
  const wrap = (given: Pool): Pool => {
    const pools = major === 3 ? new Pools(vitest) : undefined
    return {
      ...given,
      runTests(specs, invalidates) {
        const takeover = take()
        if (!takeover) return given.runTests(specs, invalidates)
        const direct = submitter(vitest, given, invalidates)
        const submit: Submit = async (files, how) => {
          if (pools && !how.shard) return pools.run(files, invalidates, how.isBatch)
          return direct(split && how.shard ? await split(files) : files, how)
        }
        return takeover.run(afterGlobalSetUp(vitest, submit), major === 5 ? specs : undefined)
      },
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
function afterGlobalSetUp(vitest: Vitest, submit: Submit): Submit {
  const { initializeGlobalSetup }: Internals = Object.getPrototypeOf(vitest)
  const setUps = new Map<TestProject, Promise<void>>()
  return async (specs, how) => {
    for (const spec of specs)
      if (!setUps.has(spec.project)) setUps.set(spec.project, initializeGlobalSetup.call(vitest, [spec]))
    await Promise.all(specs.map((spec) => setUps.get(spec.project)))
    return submit(specs, how)
  }
}

function submitter(vitest: Vitest, pool: Pool, invalidates: string[] | undefined): Submit {
  const { config, onCancel } = vitest
  let isFirst = true
  return (specs, how) => {
    // Each call would split its own files into shards, and add a listener; a second listener makes a cancel a kill.
    // Both are read before the call first awaits.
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
  return (vitest as unknown as Internals).isCancelling
}

export async function runEnded(vitest: Vitest): Promise<void> {
  await (majorOf(vitest) === 3 ? (vitest as unknown as Internals).runningPromise : vitest.waitForTestRunEnd())
}

/** Makes a file that never started appear in the report. */
export function cancelFile({ moduleId, project }: TestSpecification): void {
  const { vitest } = project
  vitest.state.cancelFiles([majorOf(vitest) === 3 ? moduleId : { filepath: moduleId }] as never, project)
}
