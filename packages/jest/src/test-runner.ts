import { AftertasteError } from '@aftertaste/core/errors'
import { relativeName } from '@aftertaste/core/relative'
import { type GlobalConfig, type JestFileResult, type ProjectConfig, projectOf } from './host-types.ts'
import { loadDefault } from './load-module.ts'
import type { Environment } from './worker/circus.ts'
import { TestFile } from './worker/test-file.ts'

type Arguments = [GlobalConfig, ProjectConfig, Environment, runtime: unknown, testPath: string, send: unknown]

/** Runs one file with the project's own `testRunner`, and follows it through the environment's events. */
export default async function runFile(...args: Arguments): Promise<JestFileResult> {
  const [{ aftertaste: briefing }, config, environment, , testPath] = args
  if (!briefing || !config.aftertasteTestRunner) {
    throw new AftertasteError(
      "The project's runner did not pass Jest's config on, so aftertaste cannot order its tests.",
    )
  }
  const run = await loadDefault<(...args: Arguments) => Promise<JestFileResult>>(config.aftertasteTestRunner)
  const name = { file: relativeName(briefing.root, testPath), project: projectOf(config) }
  const file = new TestFile(name, briefing, environment)
  try {
    return file.annotate(await run(...args))
  } finally {
    await file.close()
  }
}
