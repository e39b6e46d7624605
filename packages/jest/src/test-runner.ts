import { AftertasteError } from '@aftertaste/core/errors'
import { relativeName } from '@aftertaste/core/relative'
import { type GlobalConfig, type JestFileResult, type ProjectConfig, projectOf } from './host-types.ts'
import { loadDefault } from './load-module.ts'
import type { Environment } from './worker/circus.ts'
import { circusLoader, type Runtime } from './worker/circus-29.ts'
import { TestFile } from './worker/test-file.ts'

type Arguments = [GlobalConfig, ProjectConfig, Environment, Runtime, testPath: string, send: unknown]

/**
 * Runs one file with the project's own `testRunner`, and follows it through the environment's events. An async function
 * here would show in the stack of every failure.
 */
export default function runFile(...args: Arguments): Promise<JestFileResult> {
  const [{ aftertaste: briefing }, config, environment, runtime, testPath] = args
  const { aftertasteTestRunner: testRunner, aftertasteJest: version } = config
  if (!briefing || !testRunner) {
    return Promise.reject(
      new AftertasteError("The project's runner did not pass Jest's config on, so aftertaste cannot order its tests."),
    )
  }
  const name = { file: relativeName(briefing.root, testPath), project: projectOf(config) }
  const circus29 = version?.startsWith('29.') ? circusLoader(runtime, testRunner) : undefined
  const file = new TestFile(name, briefing, environment, circus29)
  return loadDefault<(...args: Arguments) => Promise<JestFileResult>>(testRunner)
    .then((run) => run(...args))
    .then((result) => file.annotate(result))
    .finally(() => file.close())
}
