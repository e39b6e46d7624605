import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { DIALECTS } from '../harness/hosts.ts'
import { type Files, forEachHost, type Host, withoutSkipped } from '../harness/index.ts'
import { prepareSource } from '../harness/source.ts'

type Save = (text: string) => string

const asIs: Save = (text) => text
const crlf: Save = (text) => text.replaceAll('\n', '\r\n')
const bom: Save = (text) => `\uFEFF${text}`

const ROOT = 'Mes projets (été) [1]'
const LINK = 'link'

const FOLDERS: Record<string, Save> = {
  clean: asIs,
  'crlf and bom': (text) => bom(crlf(text)),
  'caf\u00e9 cafe\u0301 [id] (a) {b,c} +(d) !e': asIs,
}

/** The dependant sorts first and is the larger, so either host would run it first. */
const SUITE = {
  'a.test.js': `
    after({ files: './z.test.js', pattern: 'migrates' }, () => {
      it(\`pays
twice\`, () => trace('pays'))
    })
    after({ files: './z*.test.js', pattern: '$1 == "seeds"' }, () => {
      it('pays late', () => trace('pays late'))
    })
    it('is not selected', () => trace('not selected'))`,
  'z.test.js': `
    describe('db', () => {
      it('opens', () => trace('opens'))
      it('migrates', () => trace('migrates'))
    })
    it('seeds', () => { throw new Error('down') })`,
}

function savedFiles(host: Host): Files {
  const rules = [{ tests: { files: '*/z.test.js', pattern: '$1 == "db"' }, sequential: 'AllSucceed' }]
  const manifest = crlf(JSON.stringify({ aftertaste: { rules } }, undefined, '\t'))
  const files: Files = { [`${ROOT}/package.json`]: { raw: host.pick({ vitest: bom(manifest), jest: manifest }) } }
  for (const [folder, save] of Object.entries(FOLDERS)) {
    for (const [name, source] of Object.entries(SUITE)) {
      files[`${ROOT}/${folder}/${name}`] = { raw: save(prepareSource(name, source, DIALECTS[host.name])) }
    }
  }
  return files
}

forEachHost('files as people save them, under a symlinked root, give the same result as clean ones', async (host) => {
  const project = host.project(savedFiles(host))
  symlinkSync(join(project.root, ROOT), join(project.root, LINK), 'junction')
  // Vitest 5 does not look for a config above the root.
  const config = host.is('vitest-5.0', 'vitest-5') ? ['--config', join(project.root, 'vitest.config.mjs')] : []
  const run = await project.run({
    args: [host.pick({ vitest: '--root', jest: '--rootDir' }), join(project.root, LINK), ...config],
    env: { AFTERTASTE_PATTERN: '/pays/ && glob("*/a.test.js")' },
  })

  expect(run.exitCode).toBe(1)
  for (const name of Object.keys(FOLDERS)) {
    const folder = run.folder(`${host.pick({ vitest: LINK, jest: ROOT })}/${name}`)
    expect(withoutSkipped(folder.outcomes), `${name}\n${run.output}`).toEqual({
      'db.opens': 'passed',
      'db.migrates': 'passed',
      seeds: 'failed',
      'pays\ntwice': 'passed',
      'pays late': 'blocked',
    })
    expect(folder.trace, name).toEqual(['opens', 'migrates', 'pays'])
  }
})
