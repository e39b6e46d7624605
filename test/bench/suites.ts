import type { Files } from '../harness/index.ts'

export const TESTS_PER_FILE = 10

/** Files that declare nothing of ours. In every tenth, half of the tests come from `.each`. */
export function plainSuite(size: number): Files {
  const sourceOf = (file: number): string => {
    const fromTable = file % 10 === 9 ? TESTS_PER_FILE / 2 : 0
    const tests = Array.from(
      { length: TESTS_PER_FILE - fromTable },
      (_, at) => `it('handles case ${file}-${at}', () => { expect(${at} + 1).toBe(${at + 1}) })`,
    )
    const table = JSON.stringify(Array.from({ length: fromTable }, (_, at) => [at, at + 1]))
    const each = fromTable
      ? [`it.each(${table})('adds one to %i to make %i', (a, b) => { expect(a + 1).toBe(b) })`]
      : []
    return `describe('module ${file}', () => {\n${[...tests, ...each].join('\n')}\n})\n`
  }
  return Object.fromEntries(Array.from({ length: size }, (_, file) => [`tests/m${file}.test.ts`, sourceOf(file)]))
}

const SHARED_MODULES = 30

/**
 * The same files as an application would have them. Each imports a service through the alias `@`, and with it shared
 * modules that build a schema as they load. `set-up.js` calls a package. In every twentieth, a helper declares a test.
 */
export function applicationSuite(size: number): Files {
  const shared = Array.from({ length: SHARED_MODULES }, (_, at) => at)
  const tests = Object.entries(plainSuite(size)).flatMap(([name, source], file) => {
    const imports = `import { service } from '@/services/s${file}.js'; import { itMeetsContract } from '@/contract.js'\n`
    const first = file % 20 === 19 ? 'itMeetsContract(service)' : 'beforeEach(() => service.reset())'
    const service = `import { models } from '@/models/index.js'; export const service = { models, reset() {} }`
    return [
      [name, imports + source.replace('\n', `\n${first}\n`)],
      [`src/services/s${file}.js`, service],
    ]
  })
  return {
    ...Object.fromEntries(tests),
    ...Object.fromEntries(
      shared.map((at) => [
        `src/models/m${at}.js`,
        `import { schema } from 'framework'; export const m${at} = schema(${at})`,
      ]),
    ),
    'src/models/index.js': `${shared.map((at) => `import { m${at} } from './m${at}.js'`).join('\n')}
      export const models = [${shared.map((at) => `m${at}`)}]`,
    'src/contract.js': `export function itMeetsContract(service) { it('has models', () => expect(service.models).toBeDefined()) }`,
    'set-up.js': `import { configure } from 'framework'; configure()`,
    'node_modules/framework/package.json': '{}',
    'node_modules/framework/index.js': {
      raw: `exports.configure = () => { process.env.CONFIGURED = '1' }
        exports.schema = (id) => Array.from({ length: 5000 }, (_, at) => JSON.stringify({ id, at })).sort().length`,
    },
  }
}
