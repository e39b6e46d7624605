import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { TestProject, TestSpecification, Vitest } from 'vitest/node'
import { unsupported } from '../unsupported.ts'

type Specs = TestSpecification[]

interface Pool {
  runTests(specs: Specs, invalidates?: string[]): Promise<void>
}

interface Internals {
  pool: Pool | undefined
  isCancelling: boolean
  watcher: { invalidates: Set<string> }
  runFiles(specs: Specs, allTestsRun: boolean): Promise<unknown>
  initializeGlobalSetup(specs: Specs): Promise<void>
}

/** Takes the place of the pool for one run. */
export interface Takeover {
  /** What Vitest is told that it runs. It reads the array again at the end, so it may be changed until then. */
  readonly specs: Specs
  /** `submit` can be called any number of times, also while earlier calls are running. */
  run(submit: (specs: Specs, options?: { shard: boolean }) => Promise<void>): Promise<void>
}

const WRAPPED = Symbol.for('aftertaste.vitest.wrapped')
const PATCHED = Symbol.for('aftertaste.vitest.patched')

/** Calls `prepare` before each run. `afterChange` tells a rerun that watch mode started because a file changed. */
export function takeOverRuns(
  vitest: Vitest,
  prepare: (specs: Specs, afterChange: boolean) => Promise<Takeover> | undefined,
): void {
  const host = vitest as unknown as Internals & { [WRAPPED]?: { prepare: typeof prepare } }
  // The same object serves again after a restart, with a new config.
  if (host[WRAPPED]) return void Object.assign(host[WRAPPED], { prepare })
  if (typeof host.runFiles !== 'function' || typeof host.initializeGlobalSetup !== 'function' || !('pool' in host)) {
    throw unsupported('it does not run files as expected')
  }
  const current = { prepare }
  const takeovers = new WeakMap<Specs, Takeover>()
  const { runFiles } = host
  let pool: Pool | undefined

  host[WRAPPED] = current
  host.runFiles = async (specs, allTestsRun) => {
    const takeover = await current.prepare(specs, !allTestsRun && host.watcher.invalidates.size > 0)
    if (takeover) takeovers.set(takeover.specs, takeover)
    return runFiles.call(host, takeover?.specs ?? specs, allTestsRun)
  }
  Object.defineProperty(host, 'pool', {
    get: () => pool,
    set(given: Pool | undefined) {
      pool = given && {
        ...given,
        runTests: (specs, invalidates) =>
          takeovers.get(specs)?.run(submitter(vitest, given, invalidates)) ?? given.runTests(specs, invalidates),
      }
    },
  })
}

function submitter(vitest: Vitest, pool: Pool, invalidates: string[] | undefined): Parameters<Takeover['run']>[0] {
  const host = vitest as unknown as Internals
  const { config, onCancel } = vitest
  const setUps = new Map<TestProject, Promise<void>>()
  let isFirst = true
  return async (specs, options) => {
    for (const spec of specs)
      if (!setUps.has(spec.project)) setUps.set(spec.project, host.initializeGlobalSetup([spec]))
    await Promise.all(specs.map((spec) => setUps.get(spec.project)))
    // Each call would split its own files into shards, and add a listener; a second listener makes a cancel a kill.
    // Both are read before the call first awaits.
    const { shard } = config
    if (!options?.shard) config.shard = undefined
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

/** The size that Vitest gives its pool for a project's files. */
export function workersOf({ config, vitest }: TestProject): number {
  const cores = availableParallelism()
  return config.maxWorkers || vitest.config.maxWorkers || Math.max(vitest.config.watch ? cores >> 1 : cores - 1, 1)
}

/**
 * Calls `listener` once a Vitest has its projects. The `configureVitest` of a root plugin is called only for projects
 * that extend the root config, and no other hook of a plugin is given the Vitest object.
 */
export async function onProjectsResolved(listener: (vitest: Vitest) => void): Promise<void> {
  const chunks = join((await import('vitest/node')).distDir, 'chunks')
  const chunk = readdirSync(chunks).find((name) => /^cli-api\..+\.js$/.test(name))
  const exported: unknown[] = chunk ? Object.values(await import(pathToFileURL(join(chunks, chunk)).href)) : []
  const { prototype } = (exported.find((value) => typeof value === 'function' && value.name === 'Vitest') ?? {}) as {
    prototype?: { resolveProjects?(...args: unknown[]): Promise<TestProject[]>; [PATCHED]?: true }
  }
  const resolveProjects = prototype?.resolveProjects
  if (!prototype || !resolveProjects) throw unsupported('it does not resolve projects as expected')
  if (prototype[PATCHED]) return
  prototype[PATCHED] = true
  prototype.resolveProjects = async function (this: Vitest, ...args) {
    this.projects = await resolveProjects.apply(this, args)
    listener(this)
    return this.projects
  }
}
