import { isBuiltin } from 'node:module'
import { join, relative, sep } from 'node:path'
import { rolldown } from 'rolldown'
import { browserScripts } from './browser-script.js'
import { licenceNotices } from './licences.js'

const DEFAULT_ONLY = '\0default-only'

/** The modules that are imported only to take Node's functions before a test can mock them. */
const FOR_EFFECT = /[\\/]natives\.ts$/

/** The hosts, and the `dependencies` of package.json. Any other package is inlined, out of reach of a test's mocks. */
const EXTERNAL = /^(?:vite|vitest|jiti|oxc-parser)(?:\/|$)/

/**
 * The JavaScript of one entry in one format, by file name. The entry's own file comes last.
 * @param {string} root
 * @param {import('./entries.js').Entry} entry
 * @param {'esm' | 'cjs'} format
 * @returns {Promise<[string, string][]>}
 */
export async function bundle(root, entry, format) {
  const source = join(root, 'packages', entry.source)
  const extension = format === 'esm' ? 'js' : 'cjs'
  const build = await rolldown({
    cwd: root,
    input: entry.defaultOnly ? DEFAULT_ONLY : source,
    platform: entry.standIns ? 'browser' : 'node',
    tsconfig: join(root, 'tsconfig.json'),
    external: (id) => (isBuiltin(id) ? !entry.standIns : EXTERNAL.test(id)),
    resolve: { mainFields: ['module', 'main'] },
    // A module is left out unless something from it is used, so a folder's index.ts brings in no more than its file would.
    treeshake: { moduleSideEffects: (id) => FOR_EFFECT.test(id) },
    transform: { target: 'node20' },
    plugins: [defaultExportOf(source), browserScripts(root), entry.standIns && replaceModules(root, entry.standIns)],
    onLog: (level, log, handle) => handle(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log),
  })
  try {
    const { output } = await build.generate({
      format,
      entryFileNames: `${entry.name}.${extension}`,
      chunkFileNames: `${entry.name}-[name]-[hash].${extension}`,
      codeSplitting: entry.lazy === 'shared' ? { groups: [{ name: 'shared', minShareCount: 2 }] } : entry.lazy === true,
      comments: { jsdoc: false },
      exports: entry.defaultOnly ? 'default' : 'named',
    })
    return output
      .filter((file) => file.type === 'chunk')
      .sort((left, right) => Number(left.isEntry) - Number(right.isEntry))
      .map((chunk) => [chunk.fileName, inAscii(chunk.code) + licenceNotices(chunk.moduleIds)])
  } finally {
    await build.close()
  }
}

/**
 * Node reads and parses a source faster if it has no other characters, and every worker loads ours.
 * @param {string} code
 */
function inAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/**
 * @param {string} source
 * @returns {import('rolldown').Plugin}
 */
function defaultExportOf(source) {
  return {
    name: 'default-only',
    resolveId: { filter: { id: /default-only$/ }, handler: () => DEFAULT_ONLY },
    load: { filter: { id: /default-only$/ }, handler: () => `export { default } from ${JSON.stringify(source)}` },
  }
}

/**
 * @param {string} root
 * @param {Record<string, string>} standIns
 * @returns {import('rolldown').Plugin}
 */
function replaceModules(root, standIns) {
  const packages = join(root, 'packages')
  return {
    name: 'stand-ins',
    async resolveId(id, importer) {
      const found = isBuiltin(id) ? undefined : await this.resolve(id, importer)
      const standIn = standIns[found ? relative(packages, found.id).replaceAll(sep, '/') : id]
      if (standIn) return join(packages, standIn)
      return isBuiltin(id) ? this.error(`${importer} imports ${id}, which a browser does not have.`) : found
    },
  }
}
