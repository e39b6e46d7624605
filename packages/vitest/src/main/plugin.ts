import type { Config } from '@aftertaste/coordinator/settings/index'
import type { Plugin } from 'vitest/config'
import { attach } from './attach.ts'

/** Brings ordered groups, dependencies and patterns to every project of the run. */
export function aftertaste(config?: Config): Plugin {
  return {
    name: 'aftertaste',
    configureVitest: ({ vitest }) => attach(vitest, config),
  }
}
