import { join } from 'node:path'
import { briefingFor, judge, type RunOptions } from '@aftertaste/coordinator/run'
import { type Config, loadSettings } from '@aftertaste/coordinator/settings/index'
import { withPlainErrors } from '@aftertaste/core/errors'
import type { Reporter, TestProject, Vitest } from 'vitest/node'
import { PROVIDED, type Provided } from '../provided.ts'
import { resultOf } from './results.ts'

/** Configs are evaluated more than once, and each has its own copy of this module, so the state is kept on the host. */
const STATE = Symbol.for('aftertaste.vitest')

interface State {
  config: Config | undefined
  options: RunOptions
  readonly runners: Map<TestProject, string | undefined>
}

/** Sets up every project. It is called once for each that has the plugin; a config given to any of them counts. */
export function attach(vitest: Vitest, given: Config | undefined): void {
  if (vitest.config.mode === 'benchmark') return
  const holder = vitest.config as { [STATE]?: State }
  const known = holder[STATE]
  if (known && (known.config || !given)) return

  const { root, passWithNoTests = false } = vitest.config
  const dashes = process.argv.indexOf('--')
  const args = dashes < 0 ? [] : process.argv.slice(dashes + 1)
  const options = {
    root,
    passWithNoTests,
    settings: withPlainErrors(() => loadSettings({ config: given, root, args })),
  }
  const runners = known?.runners ?? new Map(vitest.projects.map((project) => [project, project.config.runner]))
  const state = Object.assign(known ?? { runners }, { config: given, options })
  holder[STATE] = state

  for (const [project, runner] of runners) {
    const provided: Provided = { briefing: briefingFor(options), runner }
    project.config.runner = join(import.meta.dirname, 'vitest-runner.js').replaceAll('\\', '/')
    project.provide(PROVIDED as never, provided as never)
  }
  if (!known) vitest.config.reporters.push(summaryReporter(vitest, state))
}

function summaryReporter(vitest: Vitest, state: State): Reporter {
  return {
    onTestRunEnd(modules, _errors, reason) {
      const { root, passWithNoTests } = state.options
      const options = { ...state.options, passWithNoTests: passWithNoTests || reason === 'interrupted' }
      const { failed, text } = judge(
        options,
        modules.map((module) => resultOf(root, module)),
      )
      if (failed) process.exitCode = 1
      if (text) vitest.logger.error(text)
    },
  }
}
