import type { SuiteFile } from '@aftertaste/coordinator/host'
import { observers } from '@aftertaste/coordinator/observers'
import { coloured } from '@aftertaste/coordinator/report/print'
import { Run } from '@aftertaste/coordinator/run'
import type { Settings } from '@aftertaste/coordinator/settings/index'
import { relativeName } from '@aftertaste/core/relative'
import { type JestFileResult, type JestTest, projectOf, type Sequencer, type SequencerOptions } from '../host-types.ts'
import { JestDriver } from './driver.ts'
import { Files, separateProjects } from './files.ts'
import { junitReasons } from './junit.ts'
import type { RunnerHandle } from './private-api/runner.ts'
import { hookScheduler } from './private-api/scheduler.ts'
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

  const addReasons = await junitReasons(options.globalConfig)
  const projects = new WeakMap<JestFileResult, string>()
  await hookScheduler(options, {
    briefing: run.briefing,
    isSilent: observers().inspect !== undefined,
    async runTests(runner, present) {
      const driver = new JestDriver(notingProjects(runner, projects), files)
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
      const results = testResults.map((result) => {
        const project = projects.get(result) ?? result.displayName?.name ?? ''
        return resultOf({ file: relativeName(root, result.testFilePath), project }, result)
      })
      if (!observers().inspect) addReasons(testResults)
      const { failed, text } = run.conclude(results, wasInterrupted)
      if (text) process.stderr.write(coloured(text))
      return !failed
    },
  })

  const expected = run.expected.map((file) => files.testOf(file))
  // Jest fails a run with no files, but an empty shard has not failed. The coordinator will not run this one.
  return expected.length > 0 || listTests ? expected : tests.slice(0, 1)
}

/** A result names its project only by `displayName`, which several projects can share or lack. */
function notingProjects(runner: RunnerHandle, projects: WeakMap<JestFileResult, string>): RunnerHandle {
  const success: RunnerHandle['reporters']['success'] = (test, result) => {
    projects.set(result, projectOf(test.context.config))
    return runner.reporters.success(test, result)
  }
  return { ...runner, reporters: { ...runner.reporters, success } }
}
