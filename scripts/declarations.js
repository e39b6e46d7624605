import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join, posix } from 'node:path'

/** Comments are matched too, so that an example in one is not taken for an import. */
const SPECIFIER = /\/\*[\s\S]*?\*\/|(\bfrom |\bimport[ (])(['"])([^'"\n]+)\2/g
const VITEST_TYPE_IMPORT = /^(import type [^;]+ from ['"]vite(?:st)?(?:\/[^'"]+)?['"]);/gm

/**
 * The declarations that the entries reach, by file name, once for each format.
 * @param {string} root
 * @param {import('./entries.js').Entry[]} entries
 * @returns {[string, string][]}
 */
export function declarations(root, entries) {
  const emitted = mkdtempSync(join(tmpdir(), 'aftertaste-types-'))
  try {
    emit(root, emitted)
    return entries.flatMap((entry) => entry.formats.flatMap((format) => declarationsOf(entry, format, emitted)))
  } finally {
    rmSync(emitted, { recursive: true, force: true })
  }
}

/**
 * @param {string} root
 * @param {string} outDir
 */
function emit(root, outDir) {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc')
  const args = [tsc, '--project', join(root, 'scripts', 'tsconfig.declarations.json'), '--outDir', outDir]
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' })
  if (status !== 0) throw new Error(`tsc could not write the declarations:\n${stdout}${stderr}`)
}

/**
 * @param {import('./entries.js').Entry} entry
 * @param {'esm' | 'cjs'} format
 * @param {string} emitted
 * @returns {[string, string][]}
 */
function declarationsOf(entry, format, emitted) {
  const [js, dts] = format === 'esm' ? ['js', 'd.ts'] : ['cjs', 'd.cts']
  const start = entry.source.replace(/\.ts$/, '')
  /** @type {[string, string][]} */
  const files = []
  // A set's iterator also visits what is added on the way.
  const modules = new Set([start])
  for (const module of modules) {
    const text = readFileSync(join(emitted, `${module}.d.ts`), 'utf8').replace(SPECIFIER, (match, lead, _, id) => {
      const target = id && ownModule(id, module, emitted)
      if (!target) return match
      modules.add(target)
      return `${lead}'./${flatName(target)}.${js}'`
    })
    // Vite and Vitest are ES modules, whose types a CommonJS file must ask for in so many words.
    const portable =
      format === 'cjs' ? text.replace(VITEST_TYPE_IMPORT, `$1 with { 'resolution-mode': 'import' };`) : text
    files.push([`types/${flatName(module)}.${dts}`, portable])
  }
  const from = `'./types/${flatName(start)}.${js}'`
  const door = entry.defaultOnly ? `import main from ${from};\nexport = main;\n` : `export * from ${from};\n`
  return [...files, [`${entry.name}.${dts}`, door]]
}

/**
 * The module of ours that an import names, relative to packages/ and without its extension.
 * @param {string} id
 * @param {string} importer
 * @param {string} emitted
 * @returns {string | undefined}
 */
function ownModule(id, importer, emitted) {
  if (id.startsWith('.')) return posix.join(posix.dirname(importer), id).replace(/\.[jt]s$/, '')
  const [, name, path] = /^@aftertaste\/([^/]+)(.*)$/.exec(id) ?? []
  const module = `${name}/src${path}`
  return name && (existsSync(join(emitted, module, 'index.d.ts')) ? `${module}/index` : module)
}

/** @param {string} module */
function flatName(module) {
  return module.replace('/src/', '/').replaceAll('/', '.')
}
