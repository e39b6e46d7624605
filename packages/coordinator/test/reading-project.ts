import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { listFile } from '@aftertaste/core/listing'
import { HOLE } from '@aftertaste/core/sketch'
import { onTestFinished } from 'vitest'
import { Reader } from '../src/reading/index.ts'

const PACKAGES = {
  'node_modules/foo/package.json': '{}',
  'node_modules/@acme/steps/package.json': '{ "peerDependencies": { "aftertaste": "*" } }',
}

/** Writes the files to a folder that lasts as long as the test. A string is the text of a.test.ts. */
export function project(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'aftertaste-reading-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const own = typeof files === 'string' ? { 'a.test.ts': files } : files
  for (const [name, text] of Object.entries({ ...PACKAGES, ...own })) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  const [file] = Object.keys(own)
  return { root, file, path: join(root, file) }
}

/**
 * Sketches the first file. Each of `lines` is a test's path, with `?` for a hole and `…` for an open test, then `~` if
 * it is in doubt, and its skip and focus.
 */
export function read(files, host = 'vitest') {
  const { path, file } = project(files)
  const sketch = new Reader({ host }).sketch({ path, file })
  const { tests } = listFile(sketch.tree)
  const lines = tests.map(({ path: names, node }) => {
    const name = [...names.slice(0, -1), node.open ? '…' : node.name].join(' > ').replaceAll(HOLE, '?')
    const marks = [node.doubt && !node.open && '~', node.skip && '(skip)', node.focus && `(focus ${node.focus})`]
    return [name, ...marks.filter(Boolean)].join(' ')
  })
  return { ...sketch, path, lines, tests: tests.map(({ node }) => node) }
}
