import { join } from 'node:path'
import { briefingFor, judge } from '@aftertaste/coordinator/run'
import { loadSettings } from '@aftertaste/coordinator/settings/index'
import { withPlainErrors } from '@aftertaste/core/errors'
import { handover } from './handover.ts'
import type { AggregatedResult, Context, JestTest, Sequencer, SequencerOptions } from './host-types.ts'
import { hookScheduler } from './main/private-api.ts'
import { resultOf } from './main/results.ts'
import { userSequencer } from './main/user-sequencer.ts'

/** The way into a Jest run: it orders files as the user's sequencer does, and puts the rest of the adapter in place. */
export default class AftertasteSequencer {
  private readonly options: SequencerOptions
  private inner: Sequencer | undefined

  constructor(options: SequencerOptions) {
    this.options = options
  }

  async shard(tests: JestTest[], options: unknown): Promise<JestTest[]> {
    return (await this.open()).shard?.(tests, options) ?? tests
  }

  async sort(tests: JestTest[]): Promise<JestTest[]> {
    return (await this.open()).sort(tests)
  }

  async allFailedTests(tests: JestTest[]): Promise<JestTest[]> {
    return (await this.open()).allFailedTests(tests)
  }

  cacheResults(tests: JestTest[], results: AggregatedResult): void {
    this.inner?.cacheResults(tests, results)
  }

  private async open(): Promise<Sequencer> {
    if (this.inner) return this.inner
    const { rootDir: root, passWithNoTests } = this.options.globalConfig
    const settings = withPlainErrors(() => loadSettings({ config: handover().config, root }))
    const run = { root, settings, passWithNoTests }
    for (const context of this.options.contexts) useTestRunner(context)
    await hookScheduler(this.options, {
      configure: (globalConfig) => ({ ...globalConfig, aftertaste: briefingFor(run) }),
      complete(results) {
        const files = results.testResults.map((result) => resultOf(root, result))
        const { failed, text } = judge({ ...run, passWithNoTests: passWithNoTests || results.wasInterrupted }, files)
        if (text) process.stderr.write(text)
        return !failed
      },
    })
    this.inner = await userSequencer(this.options)
    return this.inner
  }
}

/** In watch mode a context comes back with the config that it was given last time. */
function useTestRunner(context: Context): void {
  const { config } = context
  if (config.aftertasteTestRunner) return
  const testRunner = join(import.meta.dirname, 'jest-test-runner.cjs')
  context.config = Object.freeze({ ...config, testRunner, aftertasteTestRunner: config.testRunner })
}
