import type { EventEmitter } from 'node:events'
import { createRequire } from 'node:module'
import { availableParallelism } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { StartMode } from '@aftertaste/coordinator/host'
import { remember } from '@aftertaste/core/util'
import type { TestProject, TestSpecification, Vitest } from 'vitest/node'
import { PROVIDED, type Provided } from '../../provided.ts'
import { VITEST } from '../../versions.ts'
import { internalOf } from './chunks.ts'
import type { Pool } from './pool.ts'

interface PoolOptions {
  maxForks?: number
  maxThreads?: number
  singleFork?: boolean
  singleThread?: boolean
}

interface Vitest3Config {
  fileParallelism?: boolean
  minWorkers?: number
  poolOptions?: Record<string, PoolOptions | undefined>
}

interface TinypoolTask {
  readonly projectName: string
  readonly environment: unknown
  readonly providedContext: { [PROVIDED]?: Provided }
}

interface Tinypool extends EventEmitter {
  readonly options: { readonly isolateWorkers?: boolean }
  run(task: TinypoolTask, options: unknown): Promise<unknown>
  recycleWorkers(): Promise<void>
  [PATCHED]?: true
}

const POOL_LIMITS = ['minForks', 'minThreads', 'maxForks', 'maxThreads', 'singleFork', 'singleThread']
const PATCHED = Symbol.for('aftertaste.tinypool')

/** Whether this Vitest runs files through vite-node and Tinypool, as versions before 4 do. */
export function isVitest3(vitest: Vitest): boolean {
  return 'vitenode' in vitest
}

/** Extra pools for files that start one by one, since a pool of Vitest 3.2 fixes its size and shard when it is made. */
export class Pools {
  private readonly vitest: Vitest
  private readonly all: Pool[] = []
  private readonly shared = new Map<string, Promise<Pool>>()
  private readonly spare: Pool[] = []

  constructor(vitest: Vitest) {
    this.vitest = vitest
  }

  /** These pools never split what they are given into shards. */
  async run(specs: TestSpecification[], invalidates: string[] | undefined, mode: StartMode): Promise<void> {
    if (mode === 'together' || mode === 'extra') {
      const pool = this.spare.pop() ?? (await this.create({ fileParallelism: false }))
      return pool.runTests(specs, invalidates).finally(() => this.spare.push(pool))
    }
    const size = mode === 'single' && specs[0] ? poolSizeOf(specs[0].project) : undefined
    // Above its minimum, a pool starts no worker for its last file while another is busy.
    const changes = size === undefined ? {} : { minWorkers: size, fileParallelism: size > 1 }
    const pool = await remember(this.shared, String(size), () => this.create(changes))
    await pool.runTests(specs, invalidates)
  }

  async close(): Promise<void> {
    this.shared.clear()
    await Promise.all(this.all.splice(0).map((pool) => pool.close?.()))
  }

  private async create(changes: Vitest3Config): Promise<Pool> {
    const { vitest } = this
    const createPool = await internalOf(vitest.distPath, 'coverage', 'createPool')
    if (typeof createPool !== 'function') throw VITEST.lacks('it does not create pools as expected')
    await keepWorkers(vitest)
    const config = Object.assign(Object.create(vitest.config), changes, { shard: undefined })
    if (changes.minWorkers) config.poolOptions = withoutMinimums(config.poolOptions)
    const pool: Pool = createPool(Object.create(vitest, { config: { value: config } }))
    this.all.push(pool)
    return pool
  }
}

function withoutMinimums(poolOptions: Vitest3Config['poolOptions'] = {}): object {
  const entries = Object.entries(poolOptions)
  return Object.fromEntries(
    entries.map(([name, options]) => [name, { ...options, minForks: undefined, minThreads: undefined }]),
  )
}

/**
 * Without isolation, Vitest replaces all its workers after each `runTests`, which for us would be after each file. With
 * this patch, a coordinated run replaces them only where an ordinary run would: for another project, environment or
 * run.
 */
async function keepWorkers(vitest: Vitest): Promise<void> {
  const folder = dirname(createRequire(join(vitest.distPath, 'index.js')).resolve('tinypool/package.json'))
  const prototype: Tinypool = (await import(pathToFileURL(join(folder, 'dist/index.js')).href)).default.prototype
  if (prototype[PATCHED]) return
  prototype[PATCHED] = true
  const { run, recycleWorkers } = prototype
  /** For each pool: the kind of its latest task, and when a worker takes that task. */
  const latest = new WeakMap<Tinypool, { kind: string; taken: Promise<unknown> }>()
  prototype.run = function (task, options) {
    const workerConfig = task?.providedContext?.[PROVIDED]?.workerConfig
    if (!workerConfig?.coordinated || this.options.isolateWorkers) return run.call(this, task, options)
    const kind = JSON.stringify([workerConfig.address, task.projectName, task.environment])
    const before = latest.get(this)
    // A worker that is being replaced would take a task from the queue, and die with it.
    const ready = Promise.resolve(before?.taken).then(async () => {
      if (before && before.kind !== kind) await recycleWorkers.call(this)
    })
    const drained = ready.then(() => new Promise((resolve) => this.once('drain', resolve)))
    const result = ready.then(() => run.call(this, task, options))
    latest.set(this, { kind, taken: Promise.race([drained, result]).catch(() => {}) })
    return result
  }
  prototype.recycleWorkers = function () {
    return latest.has(this) ? Promise.resolve() : recycleWorkers.call(this)
  }
}

/** Whether the project asks for a single worker. Vitest runs the files of such a project after the others. */
export function runsAlone({ config }: TestProject): boolean {
  const { singleFork, singleThread } = (config as Vitest3Config).poolOptions?.[config.pool] ?? {}
  return Boolean(singleFork || singleThread)
}

/** Leaves the size of the pools to `maxWorkers` alone. */
export function liftPoolLimits(given: Vitest['config']): void {
  const config = given as Vitest3Config
  config.fileParallelism = true
  config.minWorkers = 1
  for (const options of Object.values(config.poolOptions ?? {})) {
    for (const key of POOL_LIMITS) Reflect.deleteProperty(options ?? {}, key)
  }
}

/** Only the root config sizes a pool. */
export function poolSizeOf(project: TestProject): number {
  const { config } = project.vitest
  const { fileParallelism, poolOptions } = config as Vitest3Config
  const { maxForks, maxThreads, singleFork, singleThread } = poolOptions?.[project.config.pool] ?? {}
  if (!fileParallelism || singleFork || singleThread || runsAlone(project)) return 1
  return maxForks || maxThreads || config.maxWorkers || defaultWorkers(config.watch)
}

export function defaultWorkers(watch: boolean): number {
  const cores = availableParallelism()
  return Math.max(watch ? cores >> 1 : cores - 1, 1)
}
