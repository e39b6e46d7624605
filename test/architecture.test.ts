import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join, posix, sep } from 'node:path'
import { groupBy, stronglyConnected } from '@aftertaste/core/util'
import { parseSync, Visitor } from 'oxc-parser'
import { describe, expect, it } from 'vitest'

const PACKAGES = join(import.meta.dirname, '..', 'packages')
const { dependencies, devDependencies } = JSON.parse(readFileSync(join(PACKAGES, '..', 'package.json'), 'utf8'))

/** Imports between packages point one way. */
const MAY_IMPORT: Record<string, string[]> = {
  cli: ['vitest', 'jest', 'reporter', 'coordinator', 'search', 'reader', 'core'],
  vitest: ['reporter', 'coordinator', 'runtime', 'core'],
  jest: ['reporter', 'coordinator', 'runtime', 'core'],
  reporter: ['coordinator', 'core'],
  coordinator: ['reader', 'core'],
  reader: ['core'],
  runtime: ['core'],
  search: ['core'],
  core: [],
}

/** The folders and loose files of a package. Each imports only those before it. */
const LAYERS: Record<string, string[]> = {
  core: ['util', 'model', 'pattern', 'validate', 'plan', 'schedule', 'protocol', 'api'],
  runtime: ['natives.ts', 'rpc', 'terminal', 'collect', 'plan', 'run', 'api'],
  coordinator: [
    ...['util', 'results.ts', 'host.ts', 'settings', 'events.ts', 'experiment.ts', 'command.ts', 'run-options.ts'],
    ...['stand-aside.ts', 'cache', 'timings', 'suite', 'scheduler', 'shared', 'rpc', 'summary', 'experiments'],
    ...['inspection.ts', 'rounds.ts', 'run.ts'],
  ],
}

/** The dev dependencies that the build copies into `dist/`. */
const INLINED = [
  '@dagrejs/dagre',
  'fastest-levenshtein',
  'jsonc-parser',
  'minimatch',
  'picocolors',
  'signal-exit',
  'string-width',
]

const HOST_PACKAGES = { vitest: /^(?:vite|vitest|@vitest\/.+)$/, jest: /^(?:jest|jest-.+|@jest\/.+)$/ }

/** Every source file, by its path from packages/. */
const SOURCES = new Map(
  readdirSync(PACKAGES).flatMap((name) =>
    readdirSync(join(PACKAGES, name, 'src'), { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.ts'))
      .map((path) => `${name}/src/${path.replaceAll(sep, '/')}`)
      .map((file) => [file, readFileSync(join(PACKAGES, file), 'utf8')]),
  ),
)

/** Imports of types count too. */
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

/** The file of ours that `id` names, if it names one. */
function resolve(file: string, id: string): string | undefined {
  if (id.startsWith('.')) return posix.join(posix.dirname(file), id)
  const [, name, path] = /^@aftertaste\/([^/]+)(.*)$/.exec(id) ?? []
  if (!name) return undefined
  const entry = `${name}/src${path}/index.ts`
  return existsSync(join(PACKAGES, entry)) ? entry : `${name}/src${path}.ts`
}

function objectionToOurs(file: string, id: string, target: string): string | undefined {
  const [owner, , layer] = file.split('/')
  const [name, , targetLayer, ...rest] = target.split('/')
  const isEntry = rest.join('/') === 'index.ts'
  if (name !== owner) {
    if (id.startsWith('.')) return 'leaves its package by a path'
    if (!MAY_IMPORT[owner].includes(name)) return 'points the wrong way'
    const isOpen = {
      core: isEntry,
      coordinator: isEntry || rest.length === 0,
      reader: targetLayer === 'index.ts',
      reporter: targetLayer === 'index.ts',
      search: targetLayer === 'index.ts',
    }[name]
    return isOpen === false ? 'goes past an entry' : undefined
  }
  if (layer === targetLayer || !LAYERS[owner]) return undefined
  if (LAYERS[owner].indexOf(targetLayer) > LAYERS[owner].indexOf(layer)) return 'points to a later folder'
  return owner === 'core' && !isEntry ? 'goes past an entry' : undefined
}

/** Why `file`, a path from packages/, may not import `id`. */
function objection(file: string, id: string): string | undefined {
  const [owner] = file.split('/')
  const target = resolve(file, id)
  if (target) return objectionToOurs(file, id, target)
  if (isBuiltin(id)) return owner === 'core' || owner === 'search' ? `${owner} does no I/O` : undefined
  const name = id.split('/', id.startsWith('@') ? 2 : 1).join('/')
  const host = Object.entries(HOST_PACKAGES).find(([, packages]) => packages.test(name))?.[0]
  if (host) return host === owner ? undefined : 'a host belongs in its adapter'
  return name in dependencies || INLINED.includes(name) ? undefined : 'is not among the dependencies'
}

function cyclesIn(sources: Map<string, string>): string[][] {
  const next = (file: string) => importsOf(file, sources.get(file) ?? '').flatMap((id) => resolve(file, id) ?? [])
  return stronglyConnected(sources.keys(), next).filter((files) => files.length > 1)
}

describe('imports', () => {
  it('have a rule for every package, and for every folder of a layered one', () => {
    expect(readdirSync(PACKAGES).sort()).toEqual(Object.keys(MAY_IMPORT).sort())
    for (const [name, layers] of Object.entries(LAYERS)) {
      expect(readdirSync(join(PACKAGES, name, 'src')).sort()).toEqual(layers.toSorted())
    }
  })

  it.each(Object.keys(MAY_IMPORT))('of %s are all allowed', (name) => {
    const files = [...SOURCES].filter(([file]) => file.startsWith(`${name}/`))
    const broken = files.flatMap(([file, source]) =>
      importsOf(file, source)
        .map((id) => ({ file, id, why: objection(file, id) }))
        .filter(({ why }) => why !== undefined),
    )
    expect(files).not.toEqual([])
    expect(broken).toEqual([])
  })

  it.each([
    ['core/src/plan', `import 'node:fs'`, 'core does no I/O'],
    ['core/src/plan', `export * from '@aftertaste/runtime/api'`, 'points the wrong way'],
    ['core/src/model', `import type { Graph } from '../plan/index.ts'`, 'points to a later folder'],
    ['core/src/plan', `import { keyOf } from '../model/ids.ts'`, 'goes past an entry'],
    ['runtime/src/run', `await import('@aftertaste/coordinator/settings')`, 'points the wrong way'],
    ['runtime/src/run', `import { Graph } from '@aftertaste/core/plan/graph'`, 'goes past an entry'],
    ['runtime/src/collect', `import { FileRun } from '../run/file-run.ts'`, 'points to a later folder'],
    ['reader/src', `import { isFile } from '@aftertaste/coordinator/util'`, 'points the wrong way'],
    ['coordinator/src/suite', `import { Bindings } from '@aftertaste/reader/scope'`, 'goes past an entry'],
    ['coordinator/src/suite', `import { fit } from '@aftertaste/reporter'`, 'points the wrong way'],
    ['coordinator/src/suite', `import { JobQueue } from '../scheduler/jobs.ts'`, 'points to a later folder'],
    ['coordinator/src/suite', `type Vitest = import('vitest/node').Vitest`, 'a host belongs in its adapter'],
    ['vitest/src', `import type { Config } from '@jest/types'`, 'a host belongs in its adapter'],
    ['vitest/src', `import { Suite } from '@aftertaste/coordinator/suite/suite'`, 'goes past an entry'],
    ['jest/src', `export { run } from '../../cli/src/run.ts'`, 'leaves its package by a path'],
    ['cli/src', `import { fit } from '@aftertaste/reporter/fit'`, 'goes past an entry'],
    ['cli/src', `import { rolldown } from 'rolldown'`, 'is not among the dependencies'],
  ])('would be refused in %s: %s', (folder, source, why) => {
    const file = `${folder}/sample.ts`
    expect(importsOf(file, source).map((id) => objection(file, id))).toEqual([why])
  })

  it('form no cycle', () => {
    expect(cyclesIn(SOURCES)).toEqual([])
  })

  it('would form a cycle even through a type', () => {
    const sources = new Map([
      ['cli/src/a.ts', `import { b } from './b.ts'`],
      ['cli/src/b.ts', `import type { A } from './a.ts'`],
    ])
    expect(cyclesIn(sources)).toEqual([['cli/src/a.ts', 'cli/src/b.ts']])
  })
})

it('installs no package that the build inlines', () => {
  expect(INLINED.filter((name) => name in dependencies || !(name in devDependencies))).toEqual([])
})

it('gives each class and type a name of its own', () => {
  // A stand-in replaces a module in the browser's bundle, so it must have the same names.
  const declared = [...SOURCES]
    .filter(([file]) => !file.includes('/stand-ins/'))
    .flatMap(([file, source]) =>
      [...source.matchAll(/^(?:export )?(?:abstract )?(?:class|interface|type) (\w+)/gm)].map(([, name]) => ({
        name,
        file,
      })),
    )
  expect(declared.length).toBeGreaterThan(300)
  expect([...groupBy(declared, ({ name }) => name).values()].filter(({ length }) => length > 1)).toEqual([])
})
