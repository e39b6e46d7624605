import { readText } from '@aftertaste/coordinator/util'
import type { RunnerTestFile } from 'vitest'
import type { TestSpecification, Vitest } from 'vitest/node'
import type { Specs } from './pool.ts'
import { PARSERS } from './static-parse.ts'

type Parsed = RunnerTestFile | { task: RunnerTestFile }

export type Split = (specs: Specs) => Promise<Specs>

const OUR_NAMES = /\b(?:aftertaste|sequentialGroup|inOrderGroup)\b/

/**
 * Keeps `vitest.start` from dropping files before a run has begun. If this Vitest shards files that early, sharding is
 * put off until the run, and Vitest's own function for it is returned.
 */
export function keepFilesAtStart(vitest: Vitest, isOurs: () => boolean): Split | undefined {
  const host = vitest as unknown as Record<
    string,
    ((specs: Specs, ...rest: unknown[]) => Promise<Parsed[]>) | undefined
  >
  const { start } = vitest
  let isStarting = false
  vitest.start = (...args) => {
    isStarting = isOurs()
    return start.apply(vitest, args).finally(() => {
      isStarting = false
    })
  }
  for (const name of PARSERS) {
    const parse = host[name]
    if (!parse) continue
    host[name] = async (specs, ...rest) => {
      const parsed = await parse.call(vitest, specs, ...rest)
      if (isStarting)
        for (const [at, each] of parsed.entries()) keepIfMisread('task' in each ? each.task : each, specs[at])
      return parsed
    }
  }
  const sharding = vitest as unknown as { _shardSpecifications?: Split }
  const split = sharding._shardSpecifications?.bind(vitest)
  if (split) sharding._shardSpecifications = async (specs) => (isStarting ? specs : split(specs))
  return split
}

/**
 * Keeps a file that Vitest's static parser would skip for a name or line filter. The parser misses the groups and
 * steps that come through a helper, and does not try the filter again without their names.
 */
function keepIfMisread(file: RunnerTestFile, spec: TestSpecification | undefined): void {
  const isFiltered = spec?.project.serializedConfig.testNamePattern || spec?.testLines?.length
  if (file.mode === 'skip' && isFiltered && OUR_NAMES.test(readText(file.filepath) ?? '')) file.mode = 'run'
}
