import { createHash } from 'node:crypto'
import { dirname, join, relative } from 'node:path'
import { findManifest } from '../settings/manifest.ts'

/**
 * The name hashes the root relative to its package, so the cache still serves a checkout that has moved. The file is
 * JSON under another extension, since Jest's watch mode would take a new `.json` file for a change, even in
 * node_modules.
 */
export function cachePath(root: string, host: string, kind: 'history' | 'sketches'): string {
  const home = dirname(findManifest(root) ?? join(root, 'package.json'))
  const hash = createHash('sha256').update(relative(home, root)).digest('hex').slice(0, 12)
  return join(home, 'node_modules', '.cache', 'aftertaste', `${kind}-${host}-${hash}.cache`)
}
