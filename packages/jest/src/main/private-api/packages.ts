import { createRequire } from 'node:module'
import { processWide } from '@aftertaste/coordinator/util'
import { isMissingPart } from '@aftertaste/core/model'
import type { JestProjectConfig } from '../../host-types.ts'
import type { Transform } from '../../load-module.ts'
import { JEST } from '../../versions.ts'

const IN_CORE = /^(.*[\\/]@jest[\\/]core)[\\/]build[\\/]/
const load = createRequire(import.meta.url)

/** Marks what we have patched, and holds what the patch calls. */
export const HOOKS: unique symbol = Symbol.for('aftertaste.jest.hooks')

function running(): { core?: string | undefined } {
  return processWide('jest.core', () => ({}))
}

/**
 * Records which copy of Jest is running, since a process may have loaded several. It reads the stack, so call it from
 * code that Jest has called.
 */
export function noteRunningJest(): void {
  const { prepareStackTrace, stackTraceLimit } = Error
  Object.assign(Error, { stackTraceLimit: 20, prepareStackTrace: (_: Error, sites: NodeJS.CallSite[]) => sites })
  const sites = new Error().stack as unknown as NodeJS.CallSite[]
  Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  running().core = coreAmong(sites.map((site) => site.getFileName() ?? ''))
}

/** Resolves a package as the running Jest does, so that it is the same copy under any layout of node_modules. */
export function resolveFromJest(name: string): string {
  try {
    const core = running().core ?? coreAmong(Object.keys(load.cache))
    if (!core) throw JEST.lacks('@jest/core is not loaded')
    return name === '@jest/core' ? load.resolve(core) : createRequire(load.resolve(core)).resolve(name)
  } catch (error) {
    throw isMissingPart(error) ? error : JEST.lacks(`it has no ${name}`)
  }
}

export function loadFromJest<Module>(name: string): Module {
  return load(resolveFromJest(name))
}

/** Throws if the running Jest is too old. */
export function checkVersion(): void {
  const version = loadFromJest<{ getVersion?(): string }>('@jest/core').getVersion?.()
  if (version) JEST.check(version)
}

/** The sequencer that Jest has when the config names none. */
export function defaultSequencer(): string {
  return createRequire(resolveFromJest('jest-config')).resolve('@jest/test-sequencer')
}

/** Loads a runner or a global set-up as Jest does, with the project's transforms, which stay in place during `use`. */
export async function loadTransformed<Module>(
  config: JestProjectConfig,
  path: string,
  use?: (module: Module) => unknown,
): Promise<Module> {
  const transformer = await loadFromJest<Transform>('@jest/transform').createScriptTransformer(config)
  return transformer.requireAndTranspileModule(path, use)
}

function coreAmong(paths: readonly string[]): string | undefined {
  return paths.map((path) => IN_CORE.exec(path)?.[1]).find(Boolean)
}
