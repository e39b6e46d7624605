import { isAbsolute } from 'node:path'
import type { Resolve } from '@aftertaste/coordinator/host'
import type { TestProject } from 'vitest/node'

/** Vite's own resolution, so the project's aliases and plugins count. */
export function resolverOf(project: TestProject): Resolve {
  return async (specifier, importer) => {
    try {
      const found = await project.vite.pluginContainer.resolveId(specifier, importer, { ssr: true })
      return found && isAbsolute(found.id) ? found.id : undefined
    } catch {
      return undefined
    }
  }
}
