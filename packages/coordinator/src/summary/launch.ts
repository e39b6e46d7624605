import { HOST_NAMES, type HostName } from '../host.ts'
import { projectFlags } from '../settings/invocation.ts'
import { findPackage } from '../settings/manifest.ts'
import { keptFlags } from './kept-flags.ts'
import { type Shell, shellOf } from './shell.ts'

/** How to start the suite again as this process did. */
export interface CommandLine {
  readonly cwd: string
  readonly shell: Shell
  readonly command: readonly string[]
  /** The project's and the host's flags. They come after any path, since a list flag would take the path as a value. */
  readonly flags: readonly string[]
  /** The command of a script that must be used instead. It takes variables, and no flags or paths. */
  readonly script?: readonly string[] | undefined
}

/** Jest needs this flag for ES modules, and it is usually hidden in a script of package.json. */
const VM_MODULES = '--experimental-vm-modules'

export function currentLaunch(host: HostName): CommandLine {
  const cwd = process.cwd()
  const nodeOptions = [...process.execArgv, ...(process.env.NODE_OPTIONS ?? '').split(' ')]
  const needsModules = host === 'jest' && nodeOptions.includes(VM_MODULES)
  const hasBoth = HOST_NAMES.every((name) => findPackage(name, cwd))
  return {
    cwd,
    shell: shellOf(process.platform),
    command: [...starter(needsModules), 'aftertaste', ...(hasBoth ? ['--host', host] : [])],
    flags: [...projectFlags(), ...keptFlags(host, process.argv.slice(2))],
    script: wrappingScript(),
  }
}

/** Under Yarn's Plug'n'Play, npx would not find aftertaste, and would fetch a package of that name. */
function starter(needsModules: boolean): string[] {
  if (!process.versions.pnp) return ['npx', ...(needsModules ? [`--node-options=${VM_MODULES}`] : [])]
  return [...(needsModules && process.platform !== 'win32' ? [`NODE_OPTIONS=${VM_MODULES}`] : []), 'yarn']
}

/** Whether a command or package brings a Jest config of its own, and drops it if the project has one. */
export function isWrapper(name: string): boolean {
  return /-scripts$|^(?:craco|react-app-rewired|tsdx|dts|vue-cli-service|ng)$/.test(name)
}

/** The script of package.json that started this process, if it is a wrapper's, whose config `aftertaste run` lacks. */
function wrappingScript(): string[] | undefined {
  const { npm_lifecycle_event: name, npm_config_user_agent: agent = '' } = process.env
  const manager = /^(?:npm|pnpm|yarn|bun)(?=\/)/.exec(agent)?.[0]
  const [, inPackage = ''] = /.*node_modules(.*)/.exec(process.argv[1] ?? '') ?? []
  const isWrapped = inPackage.split(/[\\/]|\.js$/).some(isWrapper)
  return name && name !== 'npx' && manager && isWrapped ? [manager, 'run', name] : undefined
}
