import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import { CONFIG_FILE, type Config, loadSettings } from '@aftertaste/coordinator/settings'
import { standAside } from '@aftertaste/coordinator/stand-aside'
import type { Plugin } from 'vitest/config'
import type { TestProject, Vitest } from 'vitest/node'
import { VITEST } from '../versions.ts'
import { attach } from './attach.ts'
import { PLUGIN_NAME } from './configs.ts'
import { onProjectsResolved } from './private-api/projects.ts'

/** Brings ordered groups, dependencies and patterns to every project of the run. */
export function aftertaste(config?: Config): Plugin {
  const attachTo = (vitest: Vitest, project?: TestProject): void => {
    VITEST.check(vitest.version)
    attach(vitest, config, project)
  }
  return {
    name: PLUGIN_NAME,
    api: { attach: attachTo, config },
    configureVitest: ({ vitest, project }) => attachTo(vitest, project),
    // With `resolve.tsconfigPaths` and a `baseUrl`, Vite finds aftertaste.json before the package.
    resolveId: {
      order: 'pre',
      filter: { id: /^aftertaste$/ },
      async handler(id, importer, options) {
        if (id !== 'aftertaste') return undefined
        const found = await this.resolve(id, importer, { ...options, skipSelf: true })
        return found && basename(found.id) === CONFIG_FILE ? this.resolve(join(import.meta.dirname, 'index.js')) : found
      },
    },
    async configResolved({ test, plugins, root }) {
      // The same config may be used for a Vite build, with no Vitest.
      if (!plugins.some(({ name }) => /^vitest(?::|$)/.test(name))) return
      // The version is checked here, since a Vitest older than 3.1 would call no other hook of ours.
      const version = installedVersion()
      if (version) VITEST.check(version)
      // Projects can also come from a workspace file or the Node API, of which this config shows nothing.
      await onProjectsResolved(attachRootPlugins).catch(
        (error) => test?.projects && standAside(error, loadSettings({ config, root })),
      )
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
  for (const plugin of vitest.vite.config.plugins) if (plugin.name === PLUGIN_NAME) plugin.api.attach(vitest)
}
