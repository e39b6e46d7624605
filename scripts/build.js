// Usage: node scripts/build.js [--no-types] [entry…]
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { bundle } from './bundle.js'
import { declarations } from './declarations.js'
import { removeOtherFiles, writeFiles } from './dist.js'
import { ENTRIES } from './entries.js'

const root = join(import.meta.dirname, '..')
const dist = join(root, 'dist')

try {
  await build()
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}

async function build() {
  const { values, positionals } = parseArgs({ options: { 'no-types': { type: 'boolean' } }, allowPositionals: true })
  const entries = positionals.length > 0 ? positionals.map(entryNamed) : ENTRIES
  const bundles = await Promise.all(
    entries.flatMap((entry) => entry.formats.map((format) => bundle(root, entry, format))),
  )
  const typed = entries.filter((entry) => entry.typed)
  const files = new Map([...bundles.flat(), ...(values['no-types'] ? [] : declarations(root, typed))])
  writeFiles(dist, files)
  // Only a whole build knows which files are no longer needed.
  if (entries === ENTRIES && !values['no-types']) removeOtherFiles(dist, files)
}

/** @param {string} name */
function entryNamed(name) {
  const entry = ENTRIES.find((candidate) => candidate.name === name)
  if (entry) return entry
  throw new Error(`There is no entry named ${name}. The entries are: ${ENTRIES.map((each) => each.name).join(', ')}.`)
}
