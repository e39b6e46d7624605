import { join } from 'node:path'
import { observers, settingsForRun } from '@aftertaste/coordinator/observers'
import { loadSettings } from '@aftertaste/coordinator/settings/index'
import { withPlainErrors } from '@aftertaste/core/errors'
import { handover } from './handover.ts'
import type { AggregatedResult, Context, JestTest, Sequencer, SequencerOptions } from './host-types.ts'
import { startSession } from './main/session.ts'
import { userSequencer } from './main/user-sequencer.ts'

/** The way into a Jest run: it orders files as the user's sequencer does, and puts the rest of the adapter in place. */
export default class AftertasteSequencer {
  private readonly options: SequencerOptions
  private inner: Sequencer | undefined

  constructor(options: SequencerOptions) {
    this.options = options
  }

  /** The split is made in `sort`, together with the rest of the plan. */
  shard(tests: JestTest[]): JestTest[] {
    return tests
  }

  async sort(tests: JestTest[]): Promise<JestTest[]> {
    const { options } = this
    const root = options.globalConfig.rootDir
    const settings = withPlainErrors(() => loadSettings({ config: handover().config, root }))
    observers().watcher?.tell({ type: 'patterns', patterns: settings.patterns.map(({ text }) => text) })
    for (const context of options.contexts) useTestRunner(context)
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
function useTestRunner(context: Context): void {
  const { config } = context
  if (config.aftertasteTestRunner) return
  const testRunner = join(import.meta.dirname, 'jest-test-runner.cjs')
  context.config = Object.freeze({ ...config, testRunner, aftertasteTestRunner: config.testRunner })
}
