import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { AftertasteError } from '@aftertaste/core/errors'
import { handover } from '../handover.ts'
import type { Sequencer, SequencerOptions } from '../host-types.ts'
import { loadDefault } from '../load-module.ts'
import { defaultSequencer } from './private-api/packages.ts'

const PRESET_FILES = ['json', 'js', 'cjs', 'mjs'].map((extension) => `jest-preset.${extension}`)

/** The sequencer that Jest would have used without ours. */
export async function userSequencer(options: SequencerOptions): Promise<Sequencer> {
  const { rootDir } = options.globalConfig
  const name = handover().sequencer ?? (await presetSequencer(rootDir))
  const path = name ? find(rootDir, [`jest-sequencer-${name}`, name]) : defaultSequencer()
  if (!path) throw new AftertasteError(`Cannot find the testSequencer ${name} from ${rootDir}. Check its path.`)
  const Class = await loadDefault<new (options: SequencerOptions) => Sequencer>(path)
  return new Class(options)
}

async function presetSequencer(rootDir: string): Promise<string | undefined> {
  const { preset } = handover()
  const path =
    preset && find(rootDir, [...PRESET_FILES.map((file) => `${preset}/${file}`), `${preset}/jest-preset`, preset])
  const name = path && (await loadDefault<{ testSequencer?: string }>(path)).testSequencer
  return name && !name.includes('aftertaste/jest/sequencer') ? name : undefined
}

function find(rootDir: string, names: readonly string[]): string | undefined {
  const require = createRequire(join(rootDir, 'package.json'))
  for (const name of names) {
    try {
      return require.resolve(name.startsWith('<rootDir>') ? resolve(rootDir, `./${name.slice(9)}`) : name)
    } catch {
      // The next spelling may be the one.
    }
  }
  return undefined
}
