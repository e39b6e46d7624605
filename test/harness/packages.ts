import { existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { CHECKOUT, type HostVersion } from './hosts.ts'

const ROOT_MODULES = join(CHECKOUT, 'node_modules')
const EXTRAS = join(CHECKOUT, 'test/hosts/extras/node_modules')

/** Links each package into `<root>/node_modules`: the copy beside this version of the host, or the extras', or the root's. */
export function linkPackages(root: string, version: HostVersion, names: readonly string[]): void {
  const own = dirname(version.folder)
  const places = [...(own === ROOT_MODULES ? [] : [own]), EXTRAS, ROOT_MODULES]
  for (const name of names) {
    const target = places.map((place) => join(place, name)).find(existsSync)
    if (!target) throw new Error(`${name} is not installed. Add it to test/hosts/extras/package.json.`)
    const path = join(root, 'node_modules', name)
    mkdirSync(dirname(path), { recursive: true })
    symlinkSync(realpathSync(target), path, 'junction')
  }
}
