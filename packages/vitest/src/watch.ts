import { observers, type Rerun, type Watcher } from '@aftertaste/coordinator/observers'
import { Turns } from '@aftertaste/coordinator/turns'
import { keyOf } from '@aftertaste/core/names'
import { relativeName } from '@aftertaste/core/relative'
import type { Plugin } from 'vitest/config'
import type { TestSpecification, Vitest } from 'vitest/node'
import { runEnded } from './main/private-api/runs.ts'
import { errorText } from './main/results.ts'

/** Puts a `Watcher` in charge of Vitest's watch mode. */
export class WatchMode {
  private readonly watcher: Watcher
  private readonly filters: string[]
  private vitest: Vitest | undefined
  private hasRun = false

  constructor(watcher: Watcher, filters: string[]) {
    this.watcher = watcher
    this.filters = filters
    observers().listeners.add((event) => this.vitest && this.follow(this.vitest, event.type))
  }

  /** Our plugin, extended to hand over the Vitest object before the first run, and to tell of changes. */
  extend(plugin: Plugin): Plugin {
    const attach = (vitest: Vitest): void => {
      plugin.api.attach(vitest)
      this.vitest = vitest
      this.watcher.quit = () => vitest.exit(true)
    }
    return {
      ...plugin,
      api: { attach },
      configureVitest: ({ vitest }) => attach(vitest),
      configureServer: (server) => {
        if (this.hasRun) this.watcher.tell({ type: 'restart' })
        server.watcher.on('unlink', () => this.watcher.tell({ type: 'deleted' }))
      },
    }
  }

  /** Call when the first run has ended. Vitest stays up even if that could not start, having printed why. */
  async serve(vitest: Vitest): Promise<void> {
    if (!vitest.shouldKeepServer() || (!this.hasRun && process.exitCode)) return vitest.exit(true)
    const turns = new Turns()
    this.watcher.tell({ type: 'idle' })
    this.watcher.serve((rerun) => turns.add(JSON.stringify(rerun), () => this.rerun(vitest, rerun)))
  }

  private follow(vitest: Vitest, type: string): void {
    if (type === 'start') this.hasRun = true
    if (type === 'end') this.watcher.tell({ type: 'errors', errors: vitest.state.getUnhandledErrors().map(errorText) })
  }

  private async rerun(vitest: Vitest, rerun: Rerun): Promise<void> {
    await runEnded(vitest)
    const specs = await this.specsFor(vitest, rerun)
    if (specs.length > 0) {
      // It is taken before the call first awaits, so a run that a save starts never sees it.
      observers().rerun = rerun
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
