import { join } from 'node:path'
import type { Config } from '@aftertaste/coordinator/settings'
import { AftertasteError } from '@aftertaste/core/util'
import { carriedBy, leave } from '../handover.ts'
import { guardAgainstIgnoring } from './ignored-config.ts'

const OURS = /^aftertaste\/jest\/sequencer$|[\\/]jest-(?:wrapped-)?sequencer\.cjs$/

/**
 * A Jest config with aftertaste in it. It takes an object, a promise of one, or a function that returns either, and
 * gives back the same kind. The config's own sequencer, or its preset's, keeps working.
 */
export function withAftertaste<JestConfig extends object>(jestConfig: JestConfig, config?: Config): JestConfig {
  if (typeof jestConfig === 'function') {
    const make = jestConfig as (...args: unknown[]) => object
    return (async (...args: unknown[]) => withAftertaste(await make(...args), config)) as JestConfig
  }
  if (typeof jestConfig !== 'object' || jestConfig === null || Array.isArray(jestConfig)) {
    throw new AftertasteError(
      'withAftertaste() needs a Jest config as its first argument: withAftertaste({ … }, { … }).',
    )
  }
  if (jestConfig instanceof Promise) return jestConfig.then((value) => withAftertaste(value, config)) as JestConfig

  const { testSequencer, preset }: { testSequencer?: string; preset?: string } = jestConfig
  guardAgainstIgnoring(config)
  // A config may be built on one that is wrapped already.
  const base = carriedBy(jestConfig)
  const sequencer = testSequencer && !OURS.test(testSequencer) ? testSequencer : base?.sequencer
  return {
    ...jestConfig,
    ...leave({ config: config ?? base?.config, sequencer, preset }, jestConfig),
    testSequencer: join(import.meta.dirname, 'jest-wrapped-sequencer.cjs'),
  }
}
