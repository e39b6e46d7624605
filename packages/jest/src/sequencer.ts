import { join } from 'node:path'
import { isSilenced, settingsForRun } from '@aftertaste/coordinator/command'
import { returnVariables } from '@aftertaste/coordinator/settings'
import { standAside } from '@aftertaste/coordinator/stand-aside'
import { escapeRegExp, withPlainErrors } from '@aftertaste/core/util'
import { handedOver, handovers, IN_GLOBALS } from './handover.ts'
import {
  type AggregatedResult,
  type Context,
  type JestTest,
  projectOf,
  type Sequencer,
  type SequencerOptions,
} from './host-types.ts'
import { forHostCache, keepingUnpassed } from './main/host-records.ts'
import { loadForRun } from './main/load-settings.ts'
import { checkVersion, noteRunningJest } from './main/private-api/packages.ts'
import { schedulerRegistry } from './main/private-api/scheduler.ts'
import { overhearOptions, searchSource } from './main/private-api/search.ts'
import { JestSession } from './main/session.ts'
import { userSequencer } from './main/user-sequencer.ts'

/** Under `automock` the declarations would do nothing, and the tests inside them would vanish. */
const NEVER_MOCKED = [
  String.raw`[\\/]node_modules[\\/]aftertaste[\\/]`,
  `^${escapeRegExp(join(import.meta.dirname, 'index.'))}`,
]

/** The adapter's entry point: it orders files as the user's sequencer does, and installs the rest of the adapter. */
export default class AftertasteSequencer {
  private readonly optionsFor: (tests: readonly JestTest[]) => SequencerOptions
  private inner: Sequencer | undefined

  constructor(options?: SequencerOptions) {
    noteRunningJest()
    withPlainErrors(checkVersion)
    this.optionsFor = options ? () => options : overhearOptions()
  }

  /** Sharding is done in `sort`, together with the rest of the plan. */
  shard(tests: JestTest[]): JestTest[] {
    return tests
  }

  async sort(tests: JestTest[]): Promise<JestTest[]> {
    noteRunningJest()
    const options = this.optionsFor(tests)
    const { globalConfig, contexts } = options
    const { rootDir: root, shard, onlyFailures, watch, watchAll } = globalConfig
    const { top, projects } = handedOver(
      globalConfig,
      contexts.map(({ config }) => config),
    )
    const { settings, mistakes } = loadForRun({ config: top.config, projects, root }, watch || watchAll)
    handovers().isTaken = true
    const user = await userSequencer(root, top, options)
    this.inner = user.instance

    const registry = await schedulerRegistry(globalConfig)
      .finally(searchSource)
      .catch((error) => standAside(error, settings))
    if (!registry) return this.inner.sort(shard ? await user.shard(tests, shard) : tests)
    for (const context of contexts) useTestRunner(context)
    const session = await JestSession.prepare(options, settingsForRun(settings), user, tests, mistakes)
    for (const context of contexts) registry.set(context, session)
    const sorted = session.ordered(await this.inner.sort(session.expected(tests)))
    return onlyFailures && (watch || watchAll) ? keepingUnpassed(sorted) : sorted
  }

  allFailedTests(tests: JestTest[]): JestTest[] | Promise<JestTest[]> {
    return this.inner?.allFailedTests(tests) ?? tests
  }

  cacheResults(tests: JestTest[], results: AggregatedResult): void {
    returnVariables()
    if (!isSilenced()) this.inner?.cacheResults(tests, forHostCache(results))
  }
}

/** Puts our `testRunner` around the project's. In watch mode a context is reused, and may have it already. */
function useTestRunner(context: Context): void {
  const { config } = context
  if (config.aftertasteTestRunner) return
  const { [IN_GLOBALS]: aftertasteHandover, ...globals } = config.globals ?? {}
  context.config = Object.freeze({
    ...config,
    globals,
    testRunner: join(import.meta.dirname, 'jest-test-runner.cjs'),
    unmockedModulePathPatterns: [...(config.unmockedModulePathPatterns ?? []), ...NEVER_MOCKED],
    aftertasteTestRunner: config.testRunner,
    aftertasteProject: projectOf(config),
    aftertasteHandover,
  })
}
