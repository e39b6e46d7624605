import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'

const DRAFT = /\.draft-\d+$/

/**
 * Replaces each file by a rename, in order, so that a test run in progress never reads half of one.
 * @param {string} dist
 * @param {Map<string, string>} files
 */
export function writeFiles(dist, files) {
  for (const [name, text] of files) {
    const path = join(dist, name)
    if (existsSync(path) && readFileSync(path, 'utf8') === text) continue
    const draft = `${path}.draft-${process.pid}`
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(draft, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
    renameSync(draft, path)
  }
}

/**
 * Removes what earlier builds left. Drafts belong to another build that is still writing.
 * @param {string} dist
 * @param {Map<string, string>} files
 */
export function removeOtherFiles(dist, files) {
  for (const name of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    if (files.has(name.replaceAll(sep, '/')) || DRAFT.test(name)) continue
    if (statSync(join(dist, name), { throwIfNoEntry: false })?.isFile()) rmSync(join(dist, name), { force: true })
  }
}
