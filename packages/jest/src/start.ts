import { createRequire } from 'node:module'
import { join } from 'node:path'
import { commandRequest, isSilenced } from '@aftertaste/coordinator/command'
import { loadSettings, offerHostFlags } from '@aftertaste/coordinator/settings'
import type { Installation } from '@aftertaste/core/model'
import { hostFlags, parseLoosely } from './command-line.ts'
import { handedOver, handovers } from './handover.ts'
import type { GlobalConfig, JestProjectConfig } from './host-types.ts'
import { exitIfKeptOpen } from './main/private-api/exit.ts'
import { JEST } from './versions.ts'
import type { WatchConfig } from './watch.ts'

interface JestConfigs {
  globalConfig: WatchConfig & GlobalConfig
  configs: JestProjectConfig[]
}

interface JestConfigModule {
  readConfigs(...args: unknown[]): Promise<JestConfigs>
}

/** Matches any copy of our sequencer, since the project's copy may not be the one that runs this command. */
const OUR_SEQUENCER = /[\\/]dist[\\/]jest-(?:wrapped-)?sequencer\.cjs$/
const JESTS_SEQUENCER = /[\\/]@jest[\\/]test-sequencer[\\/]/

/** Where a command takes the results, Jest is to write nothing, and not to wait for what files have left open. */
const UNRECORDED = {
  testResultsProcessor: undefined,
  json: false,
  outputFile: undefined,
  collectCoverage: false,
  forceExit: false,
  openHandlesTimeout: 1,
}

/**
 * Runs Jest's own command on `process.argv`, with our sequencer. `--testSequencer` would hide the one that the user or
 * their preset chose, so the swap is made in the config that Jest has read.
 */
export function startJest(jest: Installation): void {
  handovers().isTaken = true
  if (isSilenced()) exitIfKeptOpen()
  const jestConfig = loadJestConfig(jest)
  const { readConfigs } = jestConfig
  jestConfig.readConfigs = async (...args) => {
    const configs = withOurSequencer(jest, await readConfigs(...args))
    offerHostFlags(await hostFlags(jest))
    const { watcher } = commandRequest()
    if (isSilenced()) return { ...configs, globalConfig: Object.freeze({ ...configs.globalConfig, ...UNRECORDED }) }
    if (!watcher) return configs
    const { driveWatchMode } = await import('./watch.ts')
    return { ...configs, globalConfig: await driveWatchMode(configs.globalConfig, watcher) }
  }
  createRequire(jest.bin)(jest.bin)
}

/** Loads the config that `args` lead to, and reads our settings as the sequencer will. It runs nothing. */
export async function loadConfig(jest: Installation, args: readonly string[]): Promise<void> {
  offerHostFlags(await hostFlags(jest))
  const argv = parseLoosely(jest, args)
  const { globalConfig, configs } = await loadJestConfig(jest).readConfigs(argv, argv.projects ?? [process.cwd()])
  const { top, projects } = handedOver(globalConfig, configs)
  loadSettings({ config: top.config, projects, root: globalConfig.rootDir })
}

function withOurSequencer(jest: Installation, configs: JestConfigs): JestConfigs {
  const sequencer: unknown = configs?.globalConfig?.testSequencer
  if (typeof sequencer !== 'string') throw unknownConfig(jest)
  if (OUR_SEQUENCER.test(sequencer)) return configs
  if (!JESTS_SEQUENCER.test(sequencer)) handovers().replacedSequencer = sequencer
  const testSequencer = join(import.meta.dirname, 'jest-sequencer.cjs')
  return { ...configs, globalConfig: Object.freeze({ ...configs.globalConfig, testSequencer }) }
}

/** The copy of jest-config that Jest's command will call, resolved by the same steps. */
function loadJestConfig(jest: Installation): JestConfigModule {
  JEST.checkInstallation(jest)
  let path: string
  try {
    path = ['jest-cli', '@jest/core', 'jest-config'].reduce((from, name) => createRequire(from).resolve(name), jest.bin)
  } catch {
    throw unknownConfig(jest)
  }
  const jestConfig: JestConfigModule = createRequire(path)(path)
  const property = Object.getOwnPropertyDescriptor(jestConfig, 'readConfigs')
  if (!property?.writable || typeof property.value !== 'function') throw unknownConfig(jest)
  return jestConfig
}

function unknownConfig(jest: Installation): Error {
  return JEST.cannotStart(jest, "jest-config's `readConfigs` is not as expected")
}
