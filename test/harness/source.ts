import type { Dialect } from './hosts.ts'

/** A file's text, as `{ raw }` if it must be written as it stands. */
export type Files = Record<string, string | { raw: string }>

const AFTERTASTE = [
  'after',
  'askOption',
  'configureGroup',
  'inOrderGroup',
  'lockSlot',
  'reportProgress',
  'runAlone',
  'sequentialGroup',
  'step',
  'valueOf',
  'withLock',
  'withOptions',
  'withResource',
  'withTerminal',
]
const SCENARIO = ['boom', 'flaky', 'forever', 'loaded', 'meet', 'sleep', 'span', 'trace', 'traced']

/**
 * Makes a `.js` or `.ts` file fit for a host: imports the names that it uses, and rewrites `import { … } from` and
 * `export function|const` if the host runs CommonJS. Line numbers are kept. The text must be plain JavaScript.
 */
export function prepareSource(name: string, content: Files[string], dialect: Dialect): string {
  if (typeof content !== 'string') return content.raw
  if (!/\.[jt]s$/.test(name) || /\.config\.[jt]s$/.test(name)) return content
  const source = importsFor(content, dialect) + content
  return dialect.modules === 'esm' ? source : toCommonJs(source)
}

function importsFor(source: string, dialect: Dialect): string {
  const modules = [
    dialect.testApi,
    { module: 'aftertaste', names: AFTERTASTE },
    { module: 'scenario', names: SCENARIO },
  ]
  return modules
    .map(({ module, names }) => ({ module, names: names.filter((name) => needsImport(source, name)) }))
    .filter(({ names }) => names.length > 0)
    .map(({ module, names }) => `import { ${names.join(', ')} } from '${module}'; `)
    .join('')
}

function needsImport(source: string, name: string): boolean {
  const used = new RegExp(`(?<![\\w.'"/])${name}[.(]`)
  const declared = new RegExp(`\\b(?:const|let|function) ${name}\\b|\\b(?:import|const) \\{[^}]*\\b${name}\\b`)
  return used.test(source) && !declared.test(source)
}

function toCommonJs(source: string): string {
  const exported: string[] = []
  const body = source
    .replace(/\bimport (\{[^}]*\}) from ('[^']+')/g, (_, names: string, from: string) => {
      return `const ${names.replaceAll(' as ', ': ')} = require(${from})`
    })
    .replace(/\bimport ('[^']+')/g, 'require($1)')
    .replace(/\bexport ((?:async )?function|const) (\w+)/g, (_, keyword: string, name: string) => {
      exported.push(name)
      return `${keyword} ${name}`
    })
  return exported.length === 0 ? body : `${body}\nmodule.exports = { ${exported.join(', ')} }\n`
}
