import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inject } from 'vitest'
import { CHECKOUT, DIALECTS, type HostVersion } from './hosts.ts'

interface Manifest {
  bin?: Record<string, string>
  dependencies?: Record<string, string>
}

/** Fills `<root>/node_modules` with a real copy of aftertaste, links to the host and its bin, and the `scenario` package. */
export function install(root: string, version: HostVersion): void {
  const built = join(inject('scratch'), 'aftertaste')
  if (!existsSync(join(built, 'dist'))) throw new Error('There is no dist/ to test. Run `node scripts/build.js` first.')
  const modules = join(root, 'node_modules')
  const { bin = {}, dependencies = {} }: Manifest = JSON.parse(readFileSync(join(built, 'package.json'), 'utf8'))

  cpSync(built, join(modules, 'aftertaste'), { recursive: true })
  for (const name of Object.keys(dependencies)) {
    link(realpathSync(join(CHECKOUT, 'node_modules', name)), join(modules, 'aftertaste/node_modules', name))
  }
  for (const [name, file] of Object.entries(bin)) link(join('../aftertaste', file), join(modules, '.bin', name))

  link(realpathSync(version.folder), join(modules, version.name))
  link(join('..', version.name, DIALECTS[version.name].bin), join(modules, '.bin', version.name))

  cpSync(join(import.meta.dirname, 'scenario'), join(modules, 'scenario'), { recursive: true })
}

function link(target: string, path: string): void {
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(target, path)
}
