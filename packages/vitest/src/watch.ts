import { type Rerun, requestRerun, type Watcher } from '@aftertaste/coordinator/command'
import { listenToRuns } from '@aftertaste/coordinator/events'
import { SerialQueue } from '@aftertaste/coordinator/util'
import { keyOf, relativeName } from '@aftertaste/core/model'
import type { Plugin } from 'vitest/config'
import type { TestSpecification, Vitest } from 'vitest/node'
import { runEnded } from './main/private-api/runs.ts'
import { errorText } from './main/results.ts'

/** Puts a `Watcher` in charge of Vitest's watch mode. */
export class WatchMode {
  private readonly watcher: Watcher
  private readonly filters: string[]
  private vitest: Vitest | undefined
  private hasEnded = false

  constructor(watcher: Watcher, filters: string[]) {
    this.watcher = watcher
    this.filters = filters
    listenToRuns((event) => this.vitest && this.follow(this.vitest, event.type))
  }

  /** Our plugin, extended to hand over the Vitest object before the first run, and to tell of changes. */
  extend(plugin: Plugin): Plugin {
    const attach = (vitest: Vitest): void => {
      plugin.api.attach(vitest)
      vitest.config.reporters.push({
        onWatcherStart: () => {
          this.hasEnded = true
        },
        onServerRestart: () => this.watcher.tell({ type: 'restart' }),
      })
      this.vitest = vitest
      this.watcher.quit = () => vitest.exit(true)
    }
    return {
      ...plugin,
      api: { attach },
      configureVitest: ({ vitest }) => attach(vitest),
      configureServer: (server) => {
        exitIfRestartFails(server.config.logger)
        server.watcher.on('unlink', () => this.watcher.tell({ type: 'deleted' }))
      },
    }
  }

  /**
   * Serves the watcher's reruns. Call after the first run. If that run threw before its start or its end, Vitest has
   * printed why but stays up, so it is made to exit here.
   */
  async serve(vitest: Vitest): Promise<void> {
    if (!vitest.shouldKeepServer() || (!this.hasEnded && process.exitCode)) return vitest.exit(true)
    const queue = new SerialQueue()
    this.watcher.tell({ type: 'idle' })
    this.watcher.serve((rerun) => queue.add(JSON.stringify(rerun), () => this.rerun(vitest, rerun)))
  }

  private follow(vitest: Vitest, type: string): void {
    if (type !== 'end') return
    this.watcher.tell({ type: 'errors', errors: vitest.state.getUnhandledErrors().map(errorText) })
  }

  private async rerun(vitest: Vitest, rerun: Rerun): Promise<void> {
    await runEnded(vitest)
    const specs = await this.specsFor(vitest, rerun)
    if (specs.length > 0) {
      // The call below consumes the request before it first awaits, so a run that a saved file starts never gets it.
      requestRerun(rerun)
      await vitest.runTestSpecifications(specs, !rerun.files && !rerun.pattern)
    }
    this.watcher.tell({ type: 'idle' })
  }

  private async specsFor(vitest: Vitest, { files }: Rerun): Promise<TestSpecification[]> {
    if (!files) return vitest.globTestSpecifications(this.filters)
    const keys = new Set(files.map(keyOf))
    return (await vitest.globTestSpecifications()).filter(({ moduleId, project }) =>
      keys.has(keyOf({ file: relativeName(vitest.config.root, moduleId), project: project.name })),
    )
  }
}

/** Before version 5, Vitest has closed itself by then, and would stay up with nothing to do. */
function exitIfRestartFails(logger: Vitest['vite']['config']['logger']): void {
  const { error } = logger
  logger.error = (message, options) => {
    error.call(logger, message, options)
    if (message === 'server restart failed') process.exit(1)
  }
}
