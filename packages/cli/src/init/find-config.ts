import { dirname, join, resolve } from 'node:path'
import type { HostName } from '@aftertaste/coordinator/host'
import { foldersUpFrom, type Manifest } from '@aftertaste/coordinator/settings'
import { isFile } from '@aftertaste/coordinator/util'
import { AftertasteError } from '@aftertaste/core/util'
import { endOfScript, flagValue } from './test-script.ts'

const EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs']

/** In the order in which Vitest looks. */
const VITEST_CONFIGS = ['vitest', 'vite'].flatMap((name) => EXTENSIONS.map((each) => `${name}.config.${each}`))
const JEST_CONFIGS = [...EXTENSIONS, 'json'].map((each) => `jest.config.${each}`)

/**
 * The config that the `test` script names, or else the one that the host finds from where it starts, or else a new one.
 * `named` is the result of `configsInScripts`.
 */
export function findConfig(
  host: HostName,
  manifest: Manifest,
  cwd: string,
  named: ReadonlyMap<string, string>,
): string {
  const test = endOfScript(host, Object(manifest.fields.scripts), 'test')
  const root = host === 'vitest' && test?.is === 'launcher' ? flagValue(test, '--root', '-r') : undefined
  const moved = join(test?.is === 'launcher' ? test.folder : '.', root ?? '.')
  const start = moved === '.' ? cwd : resolve(dirname(manifest.path), moved)
  const found = named.get('test') ?? named.get(test?.last ?? 'test') ?? FINDERS[host](manifest, start)
  if (found) return found
  const name =
    host === 'vitest' ? 'vitest.config.mjs' : `jest.config.${manifest.fields.type === 'module' ? 'cjs' : 'js'}`
  return join(dirname(manifest.path), name)
}

/** The files that scripts give the host as `--config`, by the script's name. */
export function configsInScripts(host: HostName, { path, fields }: Manifest): Map<string, string> {
  const flag = new RegExp(String.raw`\b${host}\b[^&|;]*?\s(?:--config|-c)[=\s]+(?:"([^"]+)"|'([^']+)'|([^\s&|;]+))`)
  const named = Object.entries(Object(fields.scripts)).flatMap(([name, script]): [string, string][] => {
    const file = flag.exec(String(script))?.slice(1).find(Boolean)
    // Jest also takes a config as JSON text.
    return file && !file.startsWith('{') ? [[name, resolve(dirname(path), file)]] : []
  })
  return new Map(named.filter(([, file]) => isFile(file)))
}

const FINDERS: Record<HostName, (manifest: Manifest, cwd: string) => string | undefined> = {
  vitest: (_, cwd) =>
    foldersUpFrom(cwd)
      .flatMap((folder) => VITEST_CONFIGS.map((name) => join(folder, name)))
      .find(isFile),
  jest: findJestConfig,
}

/** Jest looks no higher than the nearest package.json. */
function findJestConfig({ path, fields }: Manifest, cwd: string): string | undefined {
  for (const folder of foldersUpFrom(cwd)) {
    const isRoot = folder === dirname(path)
    const files = JEST_CONFIGS.map((name) => join(folder, name)).filter(isFile)
    if (isRoot && fields.jest) files.push(typeof fields.jest === 'string' ? namedConfig(path, fields.jest) : path)
    if (files.length > 1) {
      throw new AftertasteError(`Jest takes one config, but finds one in each of ${files.join(' and ')}. Keep one.`)
    }
    if (isRoot || files.length > 0) return files[0]
  }
  return undefined
}

function namedConfig(manifest: string, name: string): string {
  const path = resolve(dirname(manifest), name)
  if (isFile(path)) return path
  throw new AftertasteError(
    `The key \`jest\` in ${manifest} names ${JSON.stringify(name)}, which is no file. Correct it.`,
  )
}
