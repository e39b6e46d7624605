import type { SuiteFile } from '@aftertaste/coordinator/host'
import { observers } from '@aftertaste/coordinator/observers'
import { Run } from '@aftertaste/coordinator/run'
import type { Settings } from '@aftertaste/coordinator/settings/index'
import { relativeName } from '@aftertaste/core/relative'
import type { JestTest, Sequencer, SequencerOptions } from '../host-types.ts'
import { JestDriver } from './driver.ts'
import { Files, separateProjects } from './files.ts'
import { hookScheduler } from './private-api.ts'
import { resultOf } from './results.ts'

const NARROWING_FLAG =
  /^--(?:select-?projects|ignore-?projects|projects|roots|test-?(?:path-?ignore-?patterns|match|regex))\b/i

/** Plans one run of Jest and puts the coordinator in charge of it. Resolves with the files that Jest should expect. */
export async function startSession(
  options: SequencerOptions,
  settings: Settings,
  inner: Sequencer,
  tests: JestTest[],
): Promise<JestTest[]> {
  const { rootDir: root, passWithNoTests, shard, watch, watchAll, onlyChanged, listTests } = options.globalConfig
  separateProjects(options, tests)
  const files = new Files(options)
  const byHost = async (all: readonly SuiteFile[]): Promise<SuiteFile[]> => {
    const given = all.map((file) => files.testOf(file))
    return ((await inner.shard?.(given, shard)) ?? given).map((test) => files.fileOf(test))
  }
  const run = await Run.prepare({
    host: 'jest',
    root,
    settings,
    passWithNoTests,
    files: tests.map((test) => files.fileOf(test)),
    listAll: async () => files.listAll(),
    isNarrowed: process.argv.some((arg) => NARROWING_FLAG.test(arg)),
    shard: shard && { index: shard.shardIndex, count: shard.shardCount, byHost },
    watch: watch || watchAll,
    afterChange: watch && onlyChanged && tests.length > 0,
  })

  await hookScheduler(options, {
    briefing: run.briefing,
    isSilent: observers().inspect !== undefined,
    async runTests(runner, present) {
      const driver = new JestDriver(runner, files)
      runner.onInterrupt(() => run.cancel())
      try {
        await run.execute(
          driver,
          present.map((test) => files.fileOf(test)),
        )
      } finally {
        await driver.close()
      }
      return driver.reported + run.abandoned.length
    },
    complete({ testResults, wasInterrupted }) {
      const results = testResults.map((result) =>
        resultOf({ file: relativeName(root, result.testFilePath), project: result.displayName?.name ?? '' }, result),
      )
      const { failed, text } = run.conclude(results, wasInterrupted)
      if (text) process.stderr.write(text)
      return !failed
    },
  })

  const expected = run.expected.map((file) => files.testOf(file))
  // Jest fails a run with no files, but an empty shard has not failed. The coordinator will not run this one.
  return expected.length > 0 || listTests ? expected : tests.slice(0, 1)
}
