import '@aftertaste/runtime/natives'
import { relativeName } from '@aftertaste/core/model'
import { AftertasteError } from '@aftertaste/core/util'
import { type GlobalConfig, type JestFileResult, type JestProjectConfig, projectOf } from './host-types.ts'
import { loadTestRunner } from './load-module.ts'
import type { Environment } from './worker/circus.ts'
import { CircusLoop, type Runtime } from './worker/circus-loop.ts'
import { JestTestFile } from './worker/test-file.ts'

type TestRunnerArguments = [GlobalConfig, JestProjectConfig, Environment, Runtime, testPath: string, send: unknown]

/**
 * Runs one file with the project's own `testRunner`, and follows it through the environment's events. This function is
 * not async, since it would then show in the stack of every failure.
 */
export default function runFile(...args: TestRunnerArguments): Promise<JestFileResult> {
  const [{ aftertaste }, config, environment, runtime, testPath] = args
  const { aftertasteTestRunner: testRunner } = config
  if (!testRunner) {
    return Promise.reject(
      new AftertasteError(
        "The project's runner did not pass all of the project's config on, so aftertaste cannot run its tests.",
      ),
    )
  }
  const run = (): Promise<JestFileResult> =>
    loadTestRunner<(...args: TestRunnerArguments) => Promise<JestFileResult>>(config, testRunner).then((given) =>
      given(...args),
    )
  // The project's runner has replaced the global config, and so dropped the worker config. If that leaves a rule or a
  // pattern unapplied, the run fails later.
  if (!aftertaste) return run()
  const workerConfig = aftertaste.current
  const name = { file: relativeName(workerConfig.root, testPath), project: projectOf(config) }
  const file = new JestTestFile(name, workerConfig, environment, new CircusLoop(runtime, testRunner))
  return run()
    .then((result) => file.annotate(result))
    .finally(() => file.close())
}
