import { dirname, join } from 'node:path'
import { rolldown } from 'rolldown'
import { licenceNotices } from './licences.js'

const SUFFIX = '?browser-script'
const REQUEST = /\?browser-script$/

/**
 * Makes `import text from './module.ts?browser-script'` give that module and all it imports as one script for a page.
 * @param {string} root
 * @returns {import('rolldown').Plugin}
 */
export function browserScripts(root) {
  return {
    name: 'browser-script',
    resolveId: { filter: { id: REQUEST }, handler: (id, importer = '') => `\0${join(dirname(importer), id)}` },
    load: {
      filter: { id: REQUEST },
      async handler(id) {
        const script = await bundleForBrowser(root, id.slice(1, -SUFFIX.length))
        return { code: `export default ${JSON.stringify(forInlining(script))}`, moduleType: 'js' }
      },
    },
  }
}

/**
 * @param {string} root
 * @param {string} input
 */
async function bundleForBrowser(root, input) {
  const build = await rolldown({
    cwd: root,
    input,
    platform: 'browser',
    tsconfig: join(root, 'tsconfig.json'),
    transform: { target: 'es2023' },
    onLog: (level, log, handle) => handle(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log),
  })
  try {
    const [chunk] = (await build.generate({ format: 'iife', minify: true })).output
    return chunk.code + licenceNotices(chunk.moduleIds)
  } finally {
    await build.close()
  }
}

/**
 * A browser changes line ends before it checks a script's hash, and ends the script at the first closing tag.
 * @param {string} script
 */
function forInlining(script) {
  return script
    .replace(/\r\n?/g, '\n')
    .replace(/[^\t\n -~]|<(?=\/script|!--)/gi, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
