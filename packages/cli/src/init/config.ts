import { spawnSync } from 'node:child_process'
import { basename, dirname } from 'node:path'
import type { HostName } from '@aftertaste/coordinator/host'
import { findPackage } from '@aftertaste/coordinator/settings'
import type { Host } from '../hosts.ts'
import type { Draft } from './draft.ts'
import { editJestConfig, editJestJson, SEQUENCER, WRAPPER } from './edit-jest.ts'
import { editVitestConfig, PLUGIN } from './edit-vitest.ts'
import { importLine } from './imports.ts'
import { Unsafe } from './unsafe.ts'

const NEW_CONFIGS: Record<HostName, string> = {
  vitest: `import { aftertaste } from 'aftertaste/vitest'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [aftertaste()],
})
`,
  jest: `/** @type {import('jest').Config} */
module.exports = {
  testSequencer: '${SEQUENCER}',
}
`,
}

/** The config's text with aftertaste in it. Throws `Unsafe` if that cannot be had. */
export function editConfig(host: Host, { path, before, text }: Draft): string {
  if (before === undefined) return NEW_CONFIGS[host.name]
  if (!findPackage('aftertaste', dirname(path))) throw new Unsafe('is in a folder where aftertaste is not installed')
  if (host.name === 'vitest') return editVitestConfig(path, text)
  if (!path.endsWith('.json')) return editJestConfig(path, text)
  return editJestJson(text, basename(path) === 'package.json' ? ['jest'] : [], () => hasOwnSequencer(host, path))
}

/** Jest is asked, since only it knows how it finds and loads a preset. */
function hasOwnSequencer({ bin }: Host, config: string): boolean {
  const args = [bin, '--showConfig', '--config', config]
  const { stdout } = spawnSync(process.execPath, args, { cwd: dirname(config), encoding: 'utf8' })
  const sequencer = /"testSequencer": (".*")/.exec(stdout ?? '')?.[1]
  if (!sequencer) throw new Unsafe('has a preset that may bring a `testSequencer`, and `jest --showConfig` fails')
  return !/@jest[\\/]+test-sequencer|jest-sequencer\.cjs"$/.test(sequencer)
}

/** What to do by hand, for a config that was left alone. */
export function linesToAdd(host: HostName, { path, text }: Draft): string {
  const isJson = path.endsWith('.json')
  const syntax = isJson || /\bmodule\.exports\b|^exports\./m.test(text) ? 'require' : 'import'
  const { name, from } = host === 'vitest' ? PLUGIN : WRAPPER
  const exported = syntax === 'import' ? 'export default' : 'module.exports ='
  const use =
    host === 'vitest' ? 'plugins: [/* your plugins, */ aftertaste()],' : `${exported} ${name}({ /* your config */ })`
  const intro = isJson ? 'Move the config to jest.config.cjs, with these lines:' : 'Add these lines:'
  return `${intro}\n\n  ${importLine(name, `'${from}'`, syntax)}\n  ${use}`
}
