import type { Resolve } from '@aftertaste/coordinator/host'
import type { Context } from '../../host-types.ts'

/** Jest's own resolution, so the project's `moduleNameMapper`, `modulePaths` and `resolver` count. */
export function resolverOf(context: Context): Resolve {
  return async (specifier, importer) => {
    for (const system of ['require', 'import']) {
      try {
        return await context.resolver.resolveModuleAsync(importer, specifier, {
          conditions: [system, 'node', 'default'],
        })
      } catch {
        // A package may export the file to the other module system only.
      }
    }
    return undefined
  }
}
