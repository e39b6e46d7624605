import type { Driver, StartMode, SuiteFile } from '@aftertaste/coordinator/host'
import { type FileResult, worstOfBoth } from '@aftertaste/coordinator/results'
import type { TestSpecification, Vitest } from 'vitest/node'
import { setWorkers, workersOf } from './private-api/projects.ts'
import type { Workers } from './private-api/workers.ts'
import { resultOf, strayErrorsOf } from './results.ts'
import type { SpecFiles } from './specs.ts'

/** How the coordinator starts files in Vitest. `submit` gives files to Vitest's pool, and adds its errors to `poolErrors`. */
export function driverFor(
  vitest: Vitest,
  specs: SpecFiles,
  workers: Workers,
  submit: (specs: TestSpecification[], mode: StartMode) => Promise<void>,
  poolErrors: unknown[],
  configure: Driver['configure'],
): Driver {
  const sizes = new Map(vitest.projects.map((project) => [project, workersOf(project)]))

  const watch = (spec: TestSpecification): (() => FileResult | undefined) => {
    const stale = spec.testModule
    return () => {
      const module = spec.testModule
      const hasEnded = module && module !== stale && !['queued', 'pending'].includes(module.state())
      return hasEnded ? resultOf(vitest.config.root, module) : undefined
    }
  }
  const runBatch = (files: readonly SuiteFile[]): Promise<FileResult | undefined>[] => {
    const readers = files.map((file) => watch(specs.specOf(file)))
    const ended = workers.close().then(() =>
      submit(
        files.flatMap((file) => specs.allOf(file)),
        'batch',
      ),
    )
    return readers.map((read) => ended.then(read))
  }
  const runOne = async (file: SuiteFile, mode: StartMode): Promise<FileResult | undefined> => {
    const results: FileResult[] = []
    for (const spec of specs.allOf(file)) {
      const read = watch(spec)
      await workers.run(spec, () => submit([spec], mode))
      const result = read()
      if (!result) return undefined
      results.push(result)
    }
    return results.reduce(worstOfBoth)
  }

  // Vitest sizes its pool anew for each file, so `maxWorkers` is raised for as long as any file is beyond the limit.
  const limitsNow = () => vitest.projects.map(({ config }) => ({ config, maxWorkers: config.maxWorkers }))
  let limits = limitsNow()
  const open = new Map<SuiteFile, StartMode>()
  let isRaised = false
  const resize = (): void => {
    const wasRaised = isRaised
    isRaised = [...open.values()].some((mode) => mode !== 'single')
    if (!isRaised && !wasRaised) return
    for (const { config, maxWorkers } of limits)
      config.maxWorkers = isRaised ? Math.max(open.size, maxWorkers || 1) : maxWorkers
  }

  return {
    configure,
    workers: (file) => sizes.get(specs.specOf(file).project) ?? 1,
    repeats: (file) => specs.allOf(file).length > 1,
    hasGlobalSetUp: [vitest, ...vitest.projects].some(({ config }) => [config.globalSetup ?? []].flat().length > 0),
    async renew(size) {
      await workers.close()
      setWorkers(vitest, size)
      limits = limitsNow()
    },
    takeStrayErrors() {
      const errors = strayErrorsOf(vitest, [...poolErrors.splice(0), ...vitest.state.getUnhandledErrors()])
      vitest.state.clearErrors()
      return errors
    },
    start(files, mode) {
      if (mode === 'batch') return runBatch(files)
      for (const file of files) open.set(file, mode)
      resize()
      return files.map((file) =>
        runOne(file, mode).finally(() => {
          open.delete(file)
          resize()
        }),
      )
    },
  }
}
