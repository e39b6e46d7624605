import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { foldersUpFrom, readManifest } from '@aftertaste/coordinator/settings'
import { attempt, readText } from '@aftertaste/coordinator/util'

/** How to word commands for one package manager. */
export interface PackageManager {
  /** Followed by a package. */
  readonly add: string
  /** Followed by a command of an installed package. */
  readonly exec: string
  /** Followed by a script's name. */
  readonly run: string
  /** What goes between that and the script's own flags. */
  readonly beforeFlags: string
  /** Whether scripts start commands through node_modules/.bin, where `link` puts the launcher. */
  readonly usesBinFolder: boolean
}

const usual = { beforeFlags: '', usesBinFolder: true }
const yarn = { ...usual, add: 'yarn add --dev', exec: 'yarn', run: 'yarn' }
const MANAGERS = {
  npm: { ...usual, add: 'npm install --save-dev', exec: 'npx', run: 'npm run', beforeFlags: ' --' },
  pnpm: { ...usual, add: 'pnpm add --save-dev', exec: 'pnpm exec', run: 'pnpm run' },
  bun: { ...usual, add: 'bun add --dev', exec: 'bunx', run: 'bun run' },
  yarn1: yarn,
  yarn: { ...yarn, usesBinFolder: false },
} satisfies Record<string, PackageManager>

const SIGNS: [file: string, manager: keyof typeof MANAGERS][] = [
  ['pnpm-lock.yaml', 'pnpm'],
  ['.yarnrc.yml', 'yarn'],
  ['.pnp.cjs', 'yarn'],
  ['yarn.lock', 'yarn1'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  ['package-lock.json', 'npm'],
]

/** By the nearest folder that names one or has its files, or else by the one that started this process. */
export function packageManagerOf(cwd: string): PackageManager {
  return foldersUpFrom(cwd).map(managerIn).find(Boolean) ?? named(process.env.npm_config_user_agent) ?? MANAGERS.npm
}

function managerIn(folder: string): PackageManager | undefined {
  const declared = named(attempt(() => readManifest(join(folder, 'package.json')).fields.packageManager))
  const [, name] = SIGNS.find(([file]) => existsSync(join(folder, file))) ?? []
  const isNewerYarn = name === 'yarn1' && /^__metadata:/m.test(readText(join(folder, 'yarn.lock')) ?? '')
  return declared ?? (isNewerYarn ? MANAGERS.yarn : name && MANAGERS[name])
}

/** From text such as `yarn@4.1.0` or `pnpm/9.0.0 npm/?`. */
function named(text: unknown): PackageManager | undefined {
  const [, name, major] = /^(npm|pnpm|bun|yarn)[@/](\d+)/.exec(String(text)) ?? []
  return name === 'yarn' && major === '1' ? MANAGERS.yarn1 : MANAGERS[name as keyof typeof MANAGERS]
}

/** Whether the project has Yarn's Plug'n'Play in place of node_modules, and whether Yarn has loaded it in this process. */
export function plugAndPlay(cwd: string): 'active' | 'inactive' | undefined {
  if (process.versions.pnp) return 'active'
  return foldersUpFrom(cwd).some((folder) => existsSync(join(folder, '.pnp.cjs'))) ? 'inactive' : undefined
}
