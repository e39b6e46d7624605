import { isAbsolute } from 'node:path'
import { relativeName } from '@aftertaste/core/model'

/** A declaration's `file:line:column`, with the file relative to the root. */
export function shortSite(site: string, root: string): string {
  return isAbsolute(site) ? relativeName(root, site) : site
}
