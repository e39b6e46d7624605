import { availableParallelism } from 'node:os'
import type { TestProject, TestSpecification, Vitest } from 'vitest/node'
import { VITEST } from '../../versions.ts'
import { internalOf } from './chunks.ts'
import type { Pool } from './runs.ts'

interface PoolOptions {
  maxForks?: number
  maxThreads?: number
  singleFork?: boolean
  singleThread?: boolean
}

interface Config {
  fileParallelism?: boolean
  poolOptions?: Record<string, PoolOptions | undefined>
}

/**
 * A pool of Vitest 3.2 has its size for life, and recycles all its workers at the end of each call. So files that start
 * one by one each get a pool of one worker, and there are as many of those as files are open.
 */
export class Pools {
  private readonly vitest: Vitest
  private readonly all: Pool[] = []
  private readonly idle = { single: [] as Pool[], batch: [] as Pool[] }

  constructor(vitest: Vitest) {
    this.vitest = vitest
  }

  /** These pools never split what they are given into shards. */
  async run(specs: TestSpecification[], invalidates: string[] | undefined, isBatch: boolean): Promise<void> {
    const idle = isBatch ? this.idle.batch : this.idle.single
    const pool = idle.pop() ?? (await this.create(isBatch ? {} : { fileParallelism: false }))
    await pool.runTests(specs, invalidates).finally(() => idle.push(pool))
  }

  async close(): Promise<void> {
    await Promise.all(this.all.splice(0).map((pool) => pool.close?.()))
  }

  private async create(changes: Config): Promise<Pool> {
    const { vitest } = this
    const createPool = await internalOf(vitest.distPath, 'coverage', 'createPool')
    if (typeof createPool !== 'function') throw VITEST.lacks('it does not create pools as expected')
    const config = Object.assign(Object.create(vitest.config), changes, { shard: undefined })
    const pool: Pool = createPool(Object.create(vitest, { config: { value: config } }))
    this.all.push(pool)
    return pool
  }
}

/** Whether it asks for one worker. Vitest runs its files after the others. */
export function runsAlone({ config }: TestProject): boolean {
  const { singleFork, singleThread } = (config as Config).poolOptions?.[config.pool] ?? {}
  return Boolean(singleFork || singleThread)
}

/** Only the root config sizes a pool. */
export function poolSizeOf(project: TestProject): number {
  const { config } = project.vitest
  const { fileParallelism, poolOptions } = config as Config
  const { maxForks, maxThreads, singleFork, singleThread } = poolOptions?.[project.config.pool] ?? {}
  if (!fileParallelism || singleFork || singleThread || runsAlone(project)) return 1
  return maxForks || maxThreads || config.maxWorkers || defaultWorkers(config.watch)
}

export function defaultWorkers(watch: boolean): number {
  const cores = availableParallelism()
  return Math.max(watch ? cores >> 1 : cores - 1, 1)
}
