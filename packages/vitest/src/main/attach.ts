import { basename, dirname, resolve } from 'node:path'
import { isSilenced, settingsForRun } from '@aftertaste/coordinator/command'
import { workerConfigFor } from '@aftertaste/coordinator/run'
import { CONFIG_FILE, type Config, returnVariables } from '@aftertaste/coordinator/settings'
import { addLiveStatus } from '@aftertaste/coordinator/shared'
import { standAside } from '@aftertaste/coordinator/stand-aside'
import { coloured } from '@aftertaste/coordinator/summary'
import { involvesEveryFile } from '@aftertaste/runtime/collect/needs-plan'
import type { TestProject, Vitest } from 'vitest/node'
import { isInBrowser } from '../browser/projects.ts'
import { Configs } from './configs.ts'
import { mergeRepeats } from './merge.ts'
import { HostRecords } from './private-api/records.ts'
import { checkReporting, followReporters, liveSummary } from './private-api/reporters.ts'
import { checkRunning, runEnded, takeOverRuns } from './private-api/runs.ts'
import { reasonsReporter } from './reasons.ts'
import { resultOf } from './results.ts'
import { mergedSummary, VitestSession } from './session.ts'
import { configureWorkers, projectsOf } from './worker-config.ts'

/**
 * The key of our state on Vitest's config. Module state will not do: config files are evaluated more than once, each
 * time with their own copy of this module.
 */
const STATE = Symbol.for('aftertaste.vitest')

/** Vite's watcher drops a change within 50 ms of the last, so a file read at once may be half saved, with no event to follow. */
const SAVE_MILLISECONDS = 100

/** Called for the top config and for each project that has the plugin. The first call takes over Vitest's runs. */
export function attach(vitest: Vitest, config: Config | undefined, project: TestProject | undefined): void {
  if (vitest.config.mode === 'benchmark') return
  const holder: Vitest['config'] & { [STATE]?: Configs } = vitest.config
  const isFirst = !holder[STATE]
  const configs = holder[STATE] ?? new Configs(vitest)
  holder[STATE] = configs
  configs.add(config, project)
  const { settings } = configs
  try {
    checkRunning(vitest)
    checkReporting(vitest)
  } catch (error) {
    standAside(error, settings)
    return
  }
  // A browser's server reads the config as it starts, so browser projects cannot wait for a run to be configured.
  configureWorkers(vitest.projects.filter(isInBrowser), {
    ...workerConfigFor(vitest.config.root, settings),
    isListing: true,
  })
  if (isFirst) followRuns(vitest, configs)
}

/**
 * Settings are read once for each start, so a change of aftertaste.json is taken as one of Vitest's own config. Vitest does
 * not survive a restart that fails, so a file with a mistake gets a run that reports it instead.
 */
function followConfigFile(vitest: Vitest, configs: Configs): void {
  const { vite } = vitest
  const reread = async (): Promise<void> => {
    configs.recheck()
    if (configs.mistakes.length === 0) return vite.restart()
    await runEnded(vitest)
    await vitest.rerunTestSpecifications(await vitest.globTestSpecifications())
  }
  let timer: NodeJS.Timeout | undefined
  vitest.onClose(() => clearTimeout(timer))
  vite.watcher.on('all', (_, path) => {
    if (basename(path) !== CONFIG_FILE) return
    const roots = [vitest, ...vitest.projects].map(({ config }) => resolve(config.root))
    if (!roots.includes(dirname(resolve(path)))) return
    clearTimeout(timer)
    timer = setTimeout(reread, SAVE_MILLISECONDS)
  })
}

function followRuns(vitest: Vitest, configs: Configs): void {
  const { config } = vitest
  const status = liveSummary(vitest)
  const records = new HostRecords(vitest)
  let current: VitestSession | undefined
  let removeStatus: (() => void) | undefined
  let summary = ''

  vitest.onClose(returnVariables)
  if (config.watch) followConfigFile(vitest, configs)
  takeOverRuns(vitest, {
    plan(specs, afterChange) {
      const settings = settingsForRun(configs.settings)
      return async () => {
        current = await VitestSession.prepare(vitest, settings, specs, afterChange, configs.mistakes)
        removeStatus = addLiveStatus(status)
        return current
      }
    },
    collecting: (specs) =>
      configureWorkers(projectsOf(vitest, specs), {
        ...workerConfigFor(config.root, configs.settings),
        isListing: true,
      }),
    mustLoadToList: () => involvesEveryFile(workerConfigFor(config.root, configs.settings)),
  })
  if (isSilenced()) silence(vitest)
  const reporters = [mergeRepeats(vitest), reasonsReporter]
  followReporters(vitest, reporters, {
    async ended(modules, errors, isInterrupted) {
      const results = new Map(modules.map((module) => [module, resultOf(config.root, module)]))
      records.note(results)
      if (current) summary = current.conclude([...results.values()], errors, isInterrupted)
      else if (config.mergeReports) summary = await mergedSummary(vitest, configs.settings, modules)
      current = undefined
      removeStatus?.()
    },
    reported() {
      if (summary) vitest.logger.error(coloured(summary))
      summary = ''
    },
  })
}

/** Nothing is reported, no coverage or snapshot is written, and no failure stops the run. */
function silence(vitest: Vitest): void {
  vitest.config.reporters.length = 0
  vitest.config.coverage.enabled = false
  for (const { config } of [vitest, ...vitest.projects]) {
    config.snapshotOptions.updateSnapshot = 'none'
    config.bail = 0
  }
}
