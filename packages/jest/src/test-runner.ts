import { AftertasteError } from '@aftertaste/core/errors'
import type { GlobalConfig, JestFileResult, ProjectConfig } from './host-types.ts'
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
  const file = new TestFile(briefing, { testPath, project: config.displayName?.name ?? '' }, environment)
  return file.annotate(await run(...args))
}
