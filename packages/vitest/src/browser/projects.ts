import { join } from 'node:path'
import { commandRequest } from '@aftertaste/coordinator/command'
import type { Settings } from '@aftertaste/coordinator/settings'
import type { WorkerConfig } from '@aftertaste/core/protocol'
import { AftertasteError } from '@aftertaste/core/util'
import type { TestProject, Vitest } from 'vitest/node'
import { PROVIDED, type Provided } from '../provided.ts'
import { canEnterBrowser, otherVersionError } from './version.ts'

const DIST = import.meta.dirname.replaceAll('\\', '/')

export function isInBrowser({ config }: TestProject): boolean {
  return config.browser.enabled
}

/** Throws if the run asks for what its browser projects would ignore. */
export function checkBrowserProjects(vitest: Vitest, { patterns, rules, lastFailed }: Settings): void {
  const project = vitest.projects.find(isInBrowser)
  if (!project) return
  const refused = commandRequest().inspect ? 'list, explain and graph' : lastFailed && '--last-failed'
  if (refused) {
    throw new AftertasteError(
      `${refused} cannot be used on ${JSON.stringify(project.name)}, which runs in browser mode. Choose other projects with --project.`,
    )
  }
  if (canEnterBrowser(vitest)) return
  if (patterns.length > 0 || rules.length > 0) throw otherVersionError(patterns.length > 0 ? 'a pattern' : 'rules')
}

/** Loads aftertaste in the project's pages. A page cannot reach the coordinator, so each file plans its run alone. */
export function configureBrowser(project: TestProject, given: WorkerConfig): void {
  const { config, browser, vitest } = project
  if (canEnterBrowser(vitest)) config.snapshotSerializers = withOurs(config.snapshotSerializers, 'page')
  else config.setupFiles = withOurs(config.setupFiles, 'other-version')
  // aftertaste may be installed outside the folders that Vite serves.
  const allowed = browser?.vite.config.server.fs.allow
  if (allowed && !allowed.includes(DIST)) allowed.push(DIST)
  const workerConfig = { ...given, address: 'nowhere', isStandalone: true, coordinated: false, interactive: false }
  project.provide(PROVIDED as never, { workerConfig, runner: undefined } satisfies Provided as never)
}

function withOurs(modules: readonly string[], name: string): string[] {
  return [...new Set([join(DIST, `vitest-browser-${name}.js`).replaceAll('\\', '/'), ...modules])]
}
