import type { Context, GlobalConfig, SequencerOptions } from '../../host-types.ts'
import { JEST } from '../../versions.ts'
import { HOOKS, loadFromJest } from './packages.ts'

export interface ChangedFiles {
  readonly changedFiles: ReadonlySet<string>
  readonly repos: Record<string, ReadonlySet<string>>
}

interface Search {
  _context: Context
  getTestPaths?(globalConfig: GlobalConfig, ...rest: unknown[]): unknown
  findTestRelatedToChangedFiles?(changed: ChangedFiles, ...rest: unknown[]): unknown
  [HOOKS]?: (context: Context, globalConfig: GlobalConfig) => void
}

interface SearchSource {
  new (context: Context): { isTestFilePath(path: string): boolean }
  prototype: Search
}

export function searchSource(): SearchSource {
  return loadFromJest<{ SearchSource: SearchSource }>('@jest/core').SearchSource
}

/**
 * Jest 29 gives a sequencer no options. Having made one, it searches each project for tests, which shows them. They can
 * be asked for from then on.
 */
export function overhearOptions(): () => SequencerOptions {
  const { prototype } = searchSource()
  const { getTestPaths } = prototype
  if (getTestPaths && !prototype[HOOKS]) {
    prototype.getTestPaths = function (globalConfig, ...rest) {
      prototype[HOOKS]?.(this._context, globalConfig)
      return getTestPaths.call(this, globalConfig, ...rest)
    }
  }
  let heard: SequencerOptions | undefined
  prototype[HOOKS] = (context, globalConfig) => {
    heard = { contexts: [...(heard?.contexts ?? []), context], globalConfig }
  }
  return () => {
    if (heard) return heard
    throw JEST.lacks('its search for tests is not as expected')
  }
}

/** Every test file of a project, whatever the command line asks for. */
export function testPathsOf(context: Context): string[] {
  const source = new (searchSource())(context)
  return context.hasteFS.getAllFiles().filter((path) => source.isTestFilePath(path))
}
