import { join } from 'node:path'
import { settingsForRun } from '@aftertaste/coordinator/observers'
import { loadSettings } from '@aftertaste/coordinator/settings/index'
import { withPlainErrors } from '@aftertaste/core/errors'
import { handover } from './handover.ts'
import type { AggregatedResult, Context, JestTest, Sequencer, SequencerOptions } from './host-types.ts'
import { jestVersion } from './main/private-api/packages.ts'
import { overhearOptions } from './main/private-api/search.ts'
import { startSession } from './main/session.ts'
import { userSequencer } from './main/user-sequencer.ts'

/** Under `automock` the declarations would do nothing, and the tests inside them would vanish. */
const NEVER_MOCKED = [
  String.raw`[\\/]node_modules[\\/]aftertaste[\\/]`,
  `^${join(import.meta.dirname, 'index.').replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}`,
]

/** The way into a Jest run: it orders files as the user's sequencer does, and puts the rest of the adapter in place. */
export default class AftertasteSequencer {
  private readonly version = withPlainErrors(jestVersion)
  private readonly options: () => SequencerOptions
  private inner: Sequencer | undefined

  constructor(options?: SequencerOptions) {
    this.options = options ? () => options : overhearOptions()
  }

  /** The split is made in `sort`, together with the rest of the plan. */
  shard(tests: JestTest[]): JestTest[] {
    return tests
  }

  async sort(tests: JestTest[]): Promise<JestTest[]> {
    const options = this.options()
    const root = options.globalConfig.rootDir
    const settings = withPlainErrors(() => loadSettings({ config: handover().config, root }))
    for (const context of options.contexts) useTestRunner(context, this.version)
    this.inner = await userSequencer(options)
    return this.inner.sort(await startSession(options, settingsForRun(settings), this.inner, tests))
  }

  allFailedTests(tests: JestTest[]): JestTest[] | Promise<JestTest[]> {
    return this.inner?.allFailedTests(tests) ?? tests
  }

  cacheResults(tests: JestTest[], results: AggregatedResult): void {
    this.inner?.cacheResults(tests, results)
  }
}

/** In watch mode a context comes back with the config that it was given last time. */
function useTestRunner(context: Context, aftertasteJest: string): void {
  const { config } = context
  if (config.aftertasteTestRunner) return
  context.config = Object.freeze({
    ...config,
    testRunner: join(import.meta.dirname, 'jest-test-runner.cjs'),
    unmockedModulePathPatterns: [...(config.unmockedModulePathPatterns ?? []), ...NEVER_MOCKED],
    aftertasteTestRunner: config.testRunner,
    aftertasteJest,
  })
}
