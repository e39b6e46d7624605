import { type Config, loadSettings, type ProjectConfig, type Settings } from '@aftertaste/coordinator/settings'
import { isUserError, withPlainErrors } from '@aftertaste/core/util'
import type { TestProject, Vitest } from 'vitest/node'
import { checkBrowserProjects } from '../browser/projects.ts'

export const PLUGIN_NAME = 'aftertaste'

/** What the top config and each project gave to `aftertaste()`, and the settings that come of it. */
export class Configs {
  /** Why the stored configs cannot be read any more. `settings` are then the last good ones, which no test may run on. */
  mistakes: readonly string[] = []
  private readonly vitest: Vitest
  private readonly given: { config: Config; project: TestProject | undefined }[] = []
  private known: { settings: Settings; projects: readonly TestProject[]; count: number } | undefined

  constructor(vitest: Vitest) {
    this.vitest = vitest
  }

  /** With no `project`, `config` was given in the top config. */
  add(config: Config | undefined, project: TestProject | undefined): void {
    if (config === undefined || this.given.some((each) => each.config === config && !each.project)) return
    this.given.push({ config, project: project?.vite === this.vitest.vite ? undefined : project })
  }

  /**
   * The settings for the current projects, to which other plugins and the Node API can add at any time. Throws if a
   * config is invalid.
   */
  get settings(): Settings {
    const { known, given } = this
    const { projects } = this.vitest
    const isCurrent =
      known?.projects.length === projects.length && known.projects.every((each, at) => each === projects[at])
    if (known && isCurrent && known.count === given.length) return known.settings
    const settings = withPlainErrors(() => this.load())
    checkBrowserProjects(this.vitest, settings)
    this.known = { settings, projects: [...projects], count: given.length }
    return settings
  }

  /** Reads the configs again, only to update `mistakes`. */
  recheck(): void {
    try {
      checkBrowserProjects(this.vitest, this.load())
      this.mistakes = []
    } catch (error) {
      if (!isUserError(error)) throw error
      this.mistakes = [error.message]
    }
  }

  private load(): Settings {
    const { config, projects } = this.vitest
    const [top, ...more] = this.givenTo(undefined)
    const ofProject = (project: TestProject): ProjectConfig[] => {
      // Vitest calls no hook of the plugins of a project that another plugin has injected.
      const plugins = project.vite.config.plugins.filter(({ name }) => name === PLUGIN_NAME)
      const own = new Set([...this.givenTo(project), ...plugins.map(({ api }) => api?.config), ...more])
      return [undefined, ...own].map((each) => ({ name: project.name, root: project.config.root, config: each }))
    }
    const dashes = process.argv.indexOf('--')
    const args = dashes < 0 ? [] : process.argv.slice(dashes + 1)
    return loadSettings({ config: top, projects: projects.flatMap(ofProject), root: config.root, args })
  }

  private givenTo(project: TestProject | undefined): Config[] {
    return this.given.filter((each) => each.project === project).map(({ config }) => config)
  }
}
