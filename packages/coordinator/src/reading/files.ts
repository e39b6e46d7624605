import { readFileSync, realpathSync, statSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, extname, join, resolve, sep } from 'node:path'
import { remember } from '@aftertaste/core/multimap'
import { attempt, isFile } from '../disk.ts'

/** What an import names. A `file` is the project's own, and an `asset` holds no code. */
export type Resolution =
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'package'; readonly name: string; readonly usesAftertaste: boolean }
  | { readonly kind: 'aftertaste' | 'host' | 'builtin' | 'asset' | 'unresolved' }

const EXTENSIONS = {
  vitest: ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json', '.cjs', '.cts'],
  jest: ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx', '.json'],
}
const WRITTEN_AS: Readonly<Record<string, readonly string[]>> = {
  '.js': ['.ts', '.tsx'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
}
const ASSET = /\.(?:css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|txt|html)$|\?(?:raw|url|inline)$/

/** The disk as one run sees it: each question is put to it once. */
export class Files {
  private readonly extensions: readonly string[]
  private readonly texts = new Map<string, string | undefined>()
  private readonly resolutions = new Map<string, Resolution>()
  private readonly packages = new Map<string, Resolution>()

  constructor(host: keyof typeof EXTENSIONS) {
    this.extensions = EXTENSIONS[host]
  }

  /** With no byte-order mark. `undefined` if it cannot be read. */
  text(path: string): string | undefined {
    return remember(this.texts, path, () =>
      attempt(() => (statSync(path).isFile() ? readFileSync(path, 'utf8').replace(/^\ufeff/, '') : undefined)),
    )
  }

  resolve(specifier: string, importer: string): Resolution {
    const named = resolveByName(specifier)
    if (named) return named
    const folder = dirname(importer)
    return remember(this.resolutions, `${folder}\0${specifier}`, () => this.locate(specifier, folder))
  }

  private locate(specifier: string, folder: string): Resolution {
    if (!/^(?:\.\.?(?:\/|$)|\/|\w:[\\/])/.test(specifier)) {
      if (ASSET.test(specifier)) return { kind: 'asset' }
      return this.packageFrom(folder, specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/'))
    }
    const base = resolve(folder, specifier)
    const path = (/(?:^|\/)\.{0,2}$/.test(specifier) ? undefined : this.asFile(base)) ?? this.asFolder(base)
    if (ASSET.test(path ?? specifier)) return { kind: 'asset' }
    if (!path && [`${base.replace(/\.js$/, '')}.d.ts`, join(base, 'index.d.ts')].some(isFile)) return { kind: 'asset' }
    return path ? { kind: 'file', path: attempt(() => realpathSync.native(path)) ?? path } : { kind: 'unresolved' }
  }

  private asFile(base: string): string | undefined {
    const written = extname(base)
    const stem = base.slice(0, base.length - written.length)
    const twins = (WRITTEN_AS[written] ?? []).map((extension) => stem + extension)
    return [base, ...twins, ...this.extensions.map((extension) => base + extension)].find(isFile)
  }

  private asFolder(base: string): string | undefined {
    const main = this.manifest(base)?.main
    return (typeof main === 'string' ? this.asFile(resolve(base, main)) : undefined) ?? this.asFile(join(base, 'index'))
  }

  private packageFrom(folder: string, name: string): Resolution {
    return remember(this.packages, `${folder}\0${name}`, (): Resolution => {
      const home = join(folder, 'node_modules', name)
      const manifest = this.manifest(home)
      if (!manifest)
        return dirname(folder) === folder ? { kind: 'unresolved' } : this.packageFrom(dirname(folder), name)
      const has = (key: string): boolean => Object.hasOwn(Object(manifest[key]), 'aftertaste')
      // Only a package of the workspace has its development dependencies installed.
      const isLinked = (): boolean => !attempt(() => realpathSync.native(home).split(sep).includes('node_modules'))
      const usesAftertaste =
        ['dependencies', 'peerDependencies', 'optionalDependencies'].some(has) || (has('devDependencies') && isLinked())
      return { kind: 'package', name, usesAftertaste }
    })
  }

  private manifest(folder: string): Record<string, unknown> | undefined {
    const path = join(folder, 'package.json')
    return isFile(path) ? Object(attempt(() => JSON.parse(this.text(path) ?? ''))) : undefined
  }
}

/** For the imports that do not depend on the disk. */
export function resolveByName(specifier: string): Resolution | undefined {
  if (specifier === 'aftertaste') return { kind: 'aftertaste' }
  if (specifier === 'vitest' || specifier === '@jest/globals') return { kind: 'host' }
  return isBuiltin(specifier) || specifier.startsWith('aftertaste/') ? { kind: 'builtin' } : undefined
}
