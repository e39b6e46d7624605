import { hasBlocked, isPartial, isUnpassed } from '@aftertaste/coordinator/results'
import type { TestModule, TestSpecification, Vitest } from 'vitest/node'
import { resultOf } from '../results.ts'

interface Cache {
  _update?(specs: readonly TestSpecification[], ...rest: unknown[]): Promise<void>
}

const WRAPPED = Symbol.for('aftertaste.vitest.records')

/**
 * Vitest's own records of what failed, for the `f` key, `--lastFailed` and `--sinceLastRun`. Left alone, they take a file
 * whose tests were blocked, or left out by a pattern, for one that passed whole.
 */
export class HostRecords {
  private readonly root: string
  /** By id: the paths of the files that have not passed whole since they last failed or were blocked. */
  private readonly unpassed = new Map<string, string>()

  constructor(vitest: Vitest) {
    const { state, config } = vitest
    const { getFailedFilepaths } = Object.getPrototypeOf(state)
    this.root = config.root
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

  /** At the end of each run. */
  note(modules: readonly TestModule[]): void {
    for (const module of modules) {
      const isKept = hasNote(module) && isUnpassed(resultOf(this.root, module), this.unpassed.has(module.id))
      if (isKept || module.state() === 'failed') this.unpassed.set(module.id, module.moduleId)
      else this.unpassed.delete(module.id)
    }
  }
}

/** The cache counts a run with a name filter as partial, and runs all of a file that has an error of its own. */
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
