import { involvesEveryFile } from '@aftertaste/runtime/engagement'
import type { TestSpecification, Vitest } from 'vitest/node'
import { PROVIDED, type Provided } from '../../provided.ts'
import { VITEST } from '../../versions.ts'

type Specs = TestSpecification[]

interface Internals {
  _shardSpecifications(specs: Specs): Promise<Specs>
  collect(filters?: string[], options?: object): Promise<unknown>
}

/** Vitest 5 takes its shard before a run starts. This leaves the split to the run, and returns Vitest's own. */
export function postponeSharding(vitest: Vitest, isOurs: () => boolean): (specs: Specs) => Promise<Specs> {
  const host = vitest as unknown as Internals
  if (typeof host._shardSpecifications !== 'function') throw VITEST.lacks('it does not split shards as expected')
  const shard = host._shardSpecifications.bind(host)
  const { start } = vitest
  let isStarting = false
  host._shardSpecifications = async (specs) => (isStarting && isOurs() ? specs : shard(specs))
  vitest.start = (...args) => {
    isStarting = true
    return start.apply(vitest, args).finally(() => {
      isStarting = false
    })
  }
  return shard
}

/** Vitest 5 lists tests by parsing their files, which no pattern or rule would reach. */
export function listByLoading(vitest: Vitest): void {
  const host = vitest as unknown as Internals
  const { collect } = host
  host.collect = (filters, options) => {
    const provided: Provided | undefined = vitest.projects[0]?.getProvidedContext()[PROVIDED as never]
    const mustLoad = provided !== undefined && involvesEveryFile((provided as Provided).briefing)
    return collect.call(host, filters, mustLoad ? { ...options, staticParse: false } : options)
  }
}

/** The step that gives a Vitest its projects also makes its reporters, so `listener` must be called from inside it. */
export function onProjectsSet(vitest: Vitest, listener: () => void): void {
  const { projects } = vitest
  Object.defineProperty(vitest, 'projects', {
    configurable: true,
    get: () => projects,
    set(value) {
      Object.defineProperty(vitest, 'projects', { value, writable: true, configurable: true, enumerable: true })
      listener()
    },
  })
}
