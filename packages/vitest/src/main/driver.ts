import type { Driver, SuiteFile } from '@aftertaste/coordinator/host'
import type { FileResult } from '@aftertaste/coordinator/results'
import type { TestSpecification, Vitest } from 'vitest/node'
import { backlogOf, workersOf } from './private-api/projects.ts'
import { resultOf } from './results.ts'
import type { Specs } from './specs.ts'

/** `submit` gives files to Vitest's pool, and never rejects. */
export function driverFor(
  vitest: Vitest,
  specs: Specs,
  submit: (specs: TestSpecification[], isBatch: boolean) => Promise<void>,
): Driver {
  const sizes = new Map(vitest.projects.map((project) => [project, workersOf(project)]))

  const watch = (file: SuiteFile): (() => FileResult | undefined) => {
    const spec = specs.specOf(file)
    const stale = spec.testModule
    return () => {
      const module = spec.testModule
      const hasEnded = module && module !== stale && !['queued', 'pending'].includes(module.state())
      return hasEnded ? resultOf(vitest.config.root, module) : undefined
    }
  }
  const run = (files: readonly SuiteFile[], isBatch: boolean): Promise<FileResult | undefined>[] => {
    const readers = files.map(watch)
    const ended = submit(
      files.map((file) => specs.specOf(file)),
      isBatch,
    )
    return readers.map((read) => ended.then(read))
  }

  return {
    workers: (file) => sizes.get(specs.specOf(file).project) ?? 1,
    backlog: (file) => backlogOf(specs.specOf(file)),
    start(files, manner) {
      if (manner !== 'together') return run(files, manner === 'batch')
      const before = vitest.projects.map(({ config }) => ({ config, maxWorkers: config.maxWorkers }))
      for (const { config } of before) config.maxWorkers = files.length
      const results = files.flatMap((file) => run([file], false))
      // This runs before the coordinator hears of the last result, and so before it starts another file.
      let left = results.length
      return results.map((result) =>
        result.finally(() => {
          if (--left === 0) for (const { config, maxWorkers } of before) config.maxWorkers = maxWorkers
        }),
      )
    },
  }
}
