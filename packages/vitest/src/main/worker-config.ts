import { join } from 'node:path'
import type { WorkerConfig } from '@aftertaste/core/protocol'
import type { TestProject, TestSpecification, Vitest } from 'vitest/node'
import { configureBrowser, isInBrowser } from '../browser/projects.ts'
import { PROVIDED, type Provided } from '../provided.ts'

const OUR_RUNNER = /\/dist\/vitest-runner\.js$/

/**
 * Puts our runner around each project's own, and provides it with `workerConfig`. This is done as a run starts, when no
 * other plugin will change the runner any more.
 */
export function configureWorkers(projects: Iterable<TestProject>, workerConfig: WorkerConfig): void {
  for (const project of projects) {
    if (isInBrowser(project)) {
      configureBrowser(project, workerConfig)
      continue
    }
    const { config } = project
    const runner = OUR_RUNNER.test(config.runner ?? '') ? providedTo(project)?.runner : config.runner
    config.runner = join(import.meta.dirname, 'vitest-runner.js').replaceAll('\\', '/')
    provide(project, { workerConfig, runner })
  }
}

/** Gives another config to the files that start from here on. A page keeps its own, as it cannot reach the coordinator. */
export function reconfigureWorkers(projects: Iterable<TestProject>, workerConfig: WorkerConfig): void {
  for (const project of projects) {
    if (!isInBrowser(project)) provide(project, { workerConfig, runner: providedTo(project)?.runner })
  }
}

/** Through the Node API, `specs` can belong to a project that Vitest does not list. */
export function projectsOf(vitest: Vitest, specs: readonly TestSpecification[]): Set<TestProject> {
  return new Set([...vitest.projects, ...specs.map(({ project }) => project)])
}

function provide(project: TestProject, provided: Provided): void {
  project.provide(PROVIDED as never, provided as never)
}

function providedTo(project: TestProject): Provided | undefined {
  return project.getProvidedContext()[PROVIDED as never]
}
