import { type FileResult, hasBlocked, isPartial, isUnpassed } from '@aftertaste/coordinator/results'
import type { TestModule, TestSpecification, Vitest } from 'vitest/node'
import { resultOf } from '../results.ts'

interface Cache {
  _update?(specs: readonly TestSpecification[], ...rest: unknown[]): Promise<void>
}

const WRAPPED = Symbol.for('aftertaste.vitest.records')

/**
 * Corrects Vitest's own records of what failed, for the `f` key, `--lastFailed` and `--sinceLastRun`. Left alone, they
 * count a file as fully passed when its tests were blocked, or left out by a pattern.
 */
export class HostRecords {
  /** By module id: the paths of the files that have not fully passed since they last failed or were blocked. */
  private readonly unpassed = new Map<string, string>()

  constructor(vitest: Vitest) {
    const { state, config } = vitest
    const { getFailedFilepaths } = Object.getPrototypeOf(state)
    state.getFailedFilepaths = () => [
      ...new Set([
        ...getFailedFilepaths.call(state),
        ...[...this.unpassed.values()].filter((path) => state.filesMap.has(path)),
      ]),
    ]
    const cache = vitest.cache as Cache & { [WRAPPED]?: true }
    const { _update: update } = cache
    if (!update || cache[WRAPPED]) return
    cache[WRAPPED] = true
    cache._update = (specs, ...rest) =>
      update.call(
        cache,
        specs.map((spec) => forCache(spec, config.root)),
        ...rest,
      )
  }

  /** Call at the end of each run. */
  note(results: ReadonlyMap<TestModule, FileResult>): void {
    for (const [module, result] of results) {
      const isKept = hasNote(module) && isUnpassed(result, this.unpassed.has(module.id))
      if (isKept || module.state() === 'failed') this.unpassed.set(module.id, module.moduleId)
      else this.unpassed.delete(module.id)
    }
  }
}

/**
 * Disguises a partial or blocked file for Vitest's cache. The cache treats a run with a name filter as partial, and
 * reruns the whole of a file that has a file-level error.
 */
function forCache(spec: TestSpecification, root: string): TestSpecification {
  const module = spec.testModule
  const result = module && hasNote(module) ? resultOf(root, module) : undefined
  if (!module || !result || !(hasBlocked(result) || isPartial(result))) return spec
  const failed = { state: { value: () => 'failed' }, errors: { value: () => [{ message: 'Its tests were blocked.' }] } }
  const value = hasBlocked(result) ? Object.create(module, failed) : module
  return Object.create(spec, { testNamePattern: { value: /(?:)/ }, testModule: { value } })
}

function hasNote(module: TestModule): boolean {
  return 'aftertaste' in module.meta()
}
