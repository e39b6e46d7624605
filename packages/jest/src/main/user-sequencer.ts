import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { AftertasteError } from '@aftertaste/core/util'
import type { Handover } from '../handover.ts'
import type { JestTest, Sequencer, SequencerOptions } from '../host-types.ts'
import { loadDefault } from '../load-module.ts'
import { defaultSequencer } from './private-api/packages.ts'

const PRESET_FILES = ['json', 'js', 'cjs', 'mjs'].map((extension) => `jest-preset.${extension}`)

type SequencerClass = new (options: SequencerOptions) => Sequencer

/** The sequencer that Jest would have used without ours. */
export interface UserSequencer {
  readonly instance: Sequencer
  /** Whether the project has written this method itself. */
  hasOwn(method: 'sort' | 'shard'): boolean
  shard(tests: readonly JestTest[], options: unknown): Promise<JestTest[]>
}

export async function userSequencer(
  rootDir: string,
  handover: Handover,
  options: SequencerOptions,
): Promise<UserSequencer> {
  const name = handover.sequencer ?? (await presetSequencer(rootDir, handover.preset))
  const path = name ? find(rootDir, [`jest-sequencer-${name}`, name]) : defaultSequencer()
  if (!path) throw new AftertasteError(`Cannot find the testSequencer ${name} from ${rootDir}. Check its path.`)
  const instance = new (await loadDefault<SequencerClass>(path))(options)
  const usual: Sequencer = name ? (await loadDefault<SequencerClass>(defaultSequencer())).prototype : instance
  return {
    instance,
    // Compared as source text, since the project's sequencer may extend another copy of Jest's.
    hasOwn: (method) => String(instance[method]) !== String(usual[method]),
    async shard(tests, shard) {
      if (instance.shard) return instance.shard([...tests], shard)
      throw new AftertasteError(`--shard was given, but the test sequencer in ${path} has no shard method.`)
    },
  }
}

async function presetSequencer(rootDir: string, preset: string | undefined): Promise<string | undefined> {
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
