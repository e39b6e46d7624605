import { readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join, posix, sep } from 'node:path'
import { parseSync, Visitor } from 'oxc-parser'
import { expect, it } from 'vitest'

const ROOT = join(import.meta.dirname, '..')
const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

/** Imports point one way: cli, adapters, coordinator or runtime, reader, core. */
const MAY_IMPORT: Record<string, string[]> = {
  cli: ['vitest', 'jest', 'coordinator', 'reader', 'core'],
  vitest: ['coordinator', 'runtime', 'core'],
  jest: ['coordinator', 'runtime', 'core'],
  coordinator: ['reader', 'core'],
  reader: ['core'],
  runtime: ['core'],
  core: [],
}

const HOST_PACKAGES = { vitest: /^(?:vite|vitest|@vitest\/.+)$/, jest: /^(?:jest|jest-.+|@jest\/.+)$/ }

function importsOf(file: string, source: string): string[] {
  const found: unknown[] = []
  const note = (node: object | null | undefined): void => void found.push(node && 'value' in node && node.value)
  new Visitor({
    ImportDeclaration: (node) => note(node.source),
    ExportNamedDeclaration: (node) => note(node.source),
    ExportAllDeclaration: (node) => note(node.source),
    ImportExpression: (node) => note(node.source),
    TSImportType: (node) => note(node.source),
  }).visit(parseSync(file, source).program)
  return found.filter((id) => typeof id === 'string')
}

/** Why `file`, a path relative to packages/, may not import `id`. */
function objection(file: string, id: string): string | undefined {
  const [owner = ''] = file.split('/')
  if (id.startsWith('.')) {
    return posix.join(posix.dirname(file), id).startsWith(`${owner}/src/`) ? undefined : 'leaves its package by a path'
  }
  if (isBuiltin(id)) return owner === 'core' ? 'core does no I/O' : undefined
  const name = id.split('/', id.startsWith('@') ? 2 : 1).join('/')
  if (name.startsWith('@aftertaste/')) {
    return MAY_IMPORT[owner]?.includes(name.slice('@aftertaste/'.length)) ? undefined : 'points the wrong way'
  }
  const host = Object.entries(HOST_PACKAGES).find(([, packages]) => packages.test(name))?.[0]
  if (host) return host === owner ? undefined : 'a host belongs in its adapter'
  return name in dependencies ? undefined : 'is not among the dependencies'
}

it('has a rule for every package', () => {
  expect(readdirSync(join(ROOT, 'packages')).sort()).toEqual(Object.keys(MAY_IMPORT).sort())
})

it.each(Object.keys(MAY_IMPORT))('%s imports only what it may', (name) => {
  const files = readdirSync(join(ROOT, 'packages', name, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => `${name}/src/${path.replaceAll(sep, '/')}`)
  const broken = files.flatMap((file) =>
    importsOf(file, readFileSync(join(ROOT, 'packages', file), 'utf8'))
      .map((id) => ({ file, id, why: objection(file, id) }))
      .filter(({ why }) => why !== undefined),
  )
  expect(files).not.toEqual([])
  expect(broken).toEqual([])
})

it.each([
  ['core', `import 'node:fs'`, 'core does no I/O'],
  ['core', `export * from '@aftertaste/runtime/api/index'`, 'points the wrong way'],
  ['runtime', `await import('@aftertaste/coordinator/settings/index')`, 'points the wrong way'],
  ['coordinator', `type Vitest = import('vitest/node').Vitest`, 'a host belongs in its adapter'],
  ['vitest', `import type { Config } from '@jest/types'`, 'a host belongs in its adapter'],
  ['jest', `export { run } from '../../cli/src/run.ts'`, 'leaves its package by a path'],
  ['cli', `import { rolldown } from 'rolldown'`, 'is not among the dependencies'],
])('would object if %s held: %s', (name, source, why) => {
  const file = `${name}/src/sample.ts`
  expect(importsOf(file, source).map((id) => objection(file, id))).toEqual([why])
})
