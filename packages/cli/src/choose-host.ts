import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { HOST_NAMES, type HostName } from '@aftertaste/coordinator/host'
import { findPackage, foldersUpFrom, readManifest } from '@aftertaste/coordinator/settings'
import { AftertasteError } from '@aftertaste/core/util'
import { type Host, hostAt } from './hosts.ts'
import { packageManagerOf, plugAndPlay } from './package-manager.ts'

const CONFIG_EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs', 'json']

/** The host that `--host` names, or else every host that is installed. Never empty. */
export function installedHosts(cwd: string, wanted: HostName | undefined): Host[] {
  const names = wanted ? [wanted] : HOST_NAMES
  const hosts = names.flatMap((name) => {
    const folder = findPackage(name, cwd)
    return folder === undefined ? [] : [hostAt(name, folder)]
  })
  if (hosts.length > 0) return hosts
  const pnp = plugAndPlay(cwd)
  if (pnp === 'inactive') {
    throw new AftertasteError(
      "This project uses Yarn's Plug'n'Play, so only Yarn can find its packages. Start the command with: yarn aftertaste",
    )
  }
  const where = pnp ? "among the dependencies that Yarn's Plug'n'Play has for" : 'in node_modules, in or above'
  throw new AftertasteError(
    `Cannot find ${names.join(' or ')} ${where} ${cwd}.\n` +
      `Install the project's dependencies, or add a test runner: ${packageManagerOf(cwd).add} ${names[0]}`,
  )
}

/** Where both hosts are installed, the nearest folder that configures one, or else depends on one, decides. */
export function chooseHost(cwd: string, wanted: HostName | undefined): Host {
  const installed = installedHosts(cwd, wanted)
  const [host, rival] = installed.length === 1 ? installed : hostsInUse(installed, cwd)
  if (host && !rival) return host
  throw new AftertasteError('This project has both Vitest and Jest. Choose one with --host vitest or --host jest.')
}

function hostsInUse(installed: Host[], cwd: string): Host[] {
  for (const folder of foldersUpFrom(cwd)) {
    const path = join(folder, 'package.json')
    const manifest = existsSync(path) ? readManifest(path).fields : {}
    const configured = installed.filter(
      ({ name }) =>
        name in manifest ||
        CONFIG_EXTENSIONS.some((extension) => existsSync(join(folder, `${name}.config.${extension}`))),
    )
    if (configured.length > 0) return configured
    const dependencies = { ...Object(manifest.dependencies), ...Object(manifest.devDependencies) }
    const declared = installed.filter(({ name }) => name in dependencies)
    if (declared.length > 0) return declared
  }
  return installed
}
