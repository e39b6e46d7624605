import type { Config } from '@aftertaste/coordinator/settings/index'
import type { Plugin } from 'vitest/config'
import type { Vitest } from 'vitest/node'
import { attach } from './attach.ts'
import { onProjectsResolved } from './private-api.ts'

const NAME = 'aftertaste'

/** Brings ordered groups, dependencies and patterns to every project of the run. */
export function aftertaste(config?: Config): Plugin {
  return {
    name: NAME,
    api: { attach: (vitest: Vitest) => attach(vitest, config) },
    configureVitest: ({ vitest }) => attach(vitest, config),
    async configResolved({ test }) {
      if (test?.projects) await onProjectsResolved(attachRootPlugins)
    },
  }
}

function attachRootPlugins(vitest: Vitest): void {
  for (const plugin of vitest.vite.config.plugins) if (plugin.name === NAME) plugin.api.attach(vitest)
}
