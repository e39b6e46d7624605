import { createRequire } from 'node:module'
import { JEST } from '../../versions.ts'

const CORE = /[\\/]@jest[\\/]core[\\/]build[\\/](?:index|jest)\.js$/
const load = createRequire(import.meta.url)

/** Marks what we have patched, and holds what the patch calls. */
export const HOOKS: unique symbol = Symbol.for('aftertaste.jest.hooks')

/** Resolves a package as the running Jest does, so that it is the same copy under any layout of node_modules. */
export function resolveFromJest(name: string): string {
  const core = Object.keys(load.cache).find((path) => CORE.test(path))
  if (!core) throw JEST.lacks('@jest/core is not loaded')
  return name === '@jest/core' ? core : createRequire(core).resolve(name)
}

export function loadFromJest<Module>(name: string): Module {
  return load(resolveFromJest(name))
}

/** Throws unless the running Jest is a supported one. */
export function jestVersion(): string {
  const version = loadFromJest<{ getVersion(): string }>('@jest/core').getVersion()
  JEST.check(version)
  return version
}

/** The sequencer that Jest has when the config names none. */
export function defaultSequencer(): string {
  return createRequire(resolveFromJest('jest-config')).resolve('@jest/test-sequencer')
}
