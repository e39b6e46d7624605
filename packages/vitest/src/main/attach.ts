import { join } from 'node:path'
import { observers, settingsForRun } from '@aftertaste/coordinator/observers'
import { coloured } from '@aftertaste/coordinator/report/print'
import { briefingFor } from '@aftertaste/coordinator/run'
import { type Config, loadSettings, type Settings } from '@aftertaste/coordinator/settings/index'
import type { Briefing } from '@aftertaste/core/briefing'
import { withPlainErrors } from '@aftertaste/core/errors'
import type { TestProject, Vitest } from 'vitest/node'
import { briefBrowser, checkBrowserProjects, isInBrowser } from '../browser/projects.ts'
import { PROVIDED, type Provided } from '../provided.ts'
import { mergeRepeats } from './merge.ts'
import { afterReporters, liveSummary } from './private-api/reporters.ts'
import { takeOverRuns } from './private-api/runs.ts'
import { reasonsReporter } from './reasons.ts'
import { mergedSummary, Session } from './session.ts'

/** Configs are evaluated more than once, and each has its own copy of this module, so the state is kept on the host. */
const STATE = Symbol.for('aftertaste.vitest')

interface State {
  config: Config | undefined
  settings: Settings
  /** The runner that each project had before ours. */
  readonly runners: Map<TestProject, string | undefined>
}

/** Sets up every project. It is called once for each that has the plugin; a config given to any of them counts. */
export function attach(vitest: Vitest, config: Config | undefined): void {
  if (vitest.config.mode === 'benchmark') return
  const holder = vitest.config as { [STATE]?: State }
  const known = holder[STATE]
  if (known && (known.config || !config)) return

  const { root } = vitest.config
  const dashes = process.argv.indexOf('--')
  const args = dashes < 0 ? [] : process.argv.slice(dashes + 1)
  const settings = withPlainErrors(() => loadSettings({ config, root, args }))
  checkBrowserProjects(vitest, settings)
  const runners = known?.runners ?? new Map(vitest.projects.map((project) => [project, project.config.runner]))
  const state = Object.assign(known ?? { runners }, { config, settings })
  holder[STATE] = state
  briefForListing(state, root)
  if (!known) followRuns(vitest, state)
}

/** Each run brings its own briefing. This one is for `vitest list`, and for editors between runs. */
function briefForListing(state: State, root: string): void {
  brief(state, { ...briefingFor(root, state.settings), listing: true })
}

function brief({ runners }: State, briefing: Briefing): void {
  for (const [project, runner] of runners) {
    if (isInBrowser(project)) {
      briefBrowser(project, briefing)
      continue
    }
    project.config.runner = join(import.meta.dirname, 'vitest-runner.js').replaceAll('\\', '/')
    project.provide(PROVIDED as never, { briefing, runner } satisfies Provided as never)
  }
}

function followRuns(vitest: Vitest, state: State): void {
  const { config } = vitest
  let current: Session | undefined
  let summary = ''
  const status = liveSummary(vitest)
  mergeRepeats(vitest)
  takeOverRuns(vitest, (specs, afterChange) => {
    // A restart may have brought a config without the plugin.
    if (vitest.config !== config) return undefined
    return Session.prepare(vitest, settingsForRun(state.settings), specs, afterChange, (session) => {
      current = session
      observers().statuses.add(status)
      brief(state, session.briefing)
    })
  })
  if (observers().inspect) {
    config.reporters.length = 0
    config.coverage.enabled = false
  }
  config.reporters.push(reasonsReporter, {
    async onTestRunEnd(modules, _errors, reason) {
      if (current) summary = current.conclude(modules, reason === 'interrupted')
      else if (config.mergeReports) summary = await mergedSummary(vitest, state.settings, modules)
      current = undefined
      observers().statuses.delete(status)
      briefForListing(state, config.root)
    },
  })
  afterReporters(vitest, () => {
    if (summary) vitest.logger.error(coloured(summary))
    summary = ''
  })
}
