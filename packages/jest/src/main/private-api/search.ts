import { append } from '@aftertaste/core/util'
import type { Context, GlobalConfig, JestTest, SequencerOptions } from '../../host-types.ts'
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
  [HOOKS]?: Set<Map<GlobalConfig, Context[]>>
}

interface SearchSource {
  new (context: Context): { isTestFilePath(path: string): boolean }
  prototype: Search
}

export function searchSource(): SearchSource {
  const { SearchSource } = loadFromJest<{ SearchSource?: SearchSource }>('@jest/core')
  if (!SearchSource) throw JEST.lacks('@jest/core has no SearchSource')
  return SearchSource
}

/**
 * Recovers the options that Jest 29 does not pass to a sequencer. After making the sequencer, Jest searches each
 * project for tests, and those calls reveal the options. The returned function takes the tests that were found, which
 * tell this run from another in the same process.
 */
export function overhearOptions(): (tests: readonly JestTest[]) => SequencerOptions {
  const { prototype } = searchSource()
  const { getTestPaths } = prototype
  if (getTestPaths && !prototype[HOOKS]) {
    prototype.getTestPaths = function (globalConfig, ...rest) {
      for (const searches of prototype[HOOKS] ?? []) append(searches, globalConfig, this._context)
      return getTestPaths.call(this, globalConfig, ...rest)
    }
  }
  const searches = new Map<GlobalConfig, Context[]>()
  prototype[HOOKS] = (prototype[HOOKS] ?? new Set()).add(searches)
  return ([test]) => {
    prototype[HOOKS]?.delete(searches)
    const heard = [...searches].find(([, contexts]) => !test || contexts.includes(test.context))
    if (heard) return { globalConfig: heard[0], contexts: heard[1] }
    throw JEST.lacks('its search for tests is not as expected')
  }
}

/** Every test file of a project, whatever the command line asks for. */
export function testPathsOf(context: Context): string[] {
  const source = new (searchSource())(context)
  return context.hasteFS.getAllFiles().filter((path) => source.isTestFilePath(path))
}
