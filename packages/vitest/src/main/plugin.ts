import { createRequire } from 'node:module'
import type { Config } from '@aftertaste/coordinator/settings/index'
import type { Plugin } from 'vitest/config'
import type { Vitest } from 'vitest/node'
import { majorOf, VITEST } from '../versions.ts'
import { attach } from './attach.ts'
import { onProjectsResolved } from './private-api/projects.ts'

const NAME = 'aftertaste'

/** Brings ordered groups, dependencies and patterns to every project of the run. */
export function aftertaste(config?: Config): Plugin {
  const attachTo = (vitest: Vitest): void => {
    VITEST.check(vitest.version)
    attach(vitest, config)
  }
  return {
    name: NAME,
    api: { attach: attachTo },
    configureVitest: ({ vitest }) => attachTo(vitest),
    async configResolved({ test, plugins }) {
      // The same config may serve a build.
      const version = plugins.some(({ name }) => /^vitest(?::|$)/.test(name)) ? installedVersion() : undefined
      // A Vitest older than 3.1 would call no other hook of ours.
      if (version) VITEST.check(version)
      // Vitest 3.2 also takes projects from a workspace file.
      if (test?.projects || (version && majorOf({ version }) === 3)) await onProjectsResolved(attachRootPlugins)
    },
  }
}

function installedVersion(): string | undefined {
  try {
    return createRequire(import.meta.url)('vitest/package.json').version
  } catch {
    return undefined
  }
}

function attachRootPlugins(vitest: Vitest): void {
  for (const plugin of vitest.vite.config.plugins) if (plugin.name === NAME) plugin.api.attach(vitest)
}
