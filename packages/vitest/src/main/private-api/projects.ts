import type { TestProject, TestSpecification, Vitest } from 'vitest/node'
import { majorOf, VITEST } from '../../versions.ts'
import { internalOf } from './chunks.ts'
import { defaultWorkers, poolSizeOf, runsAlone } from './vitest-3.ts'
import { onProjectsSet } from './vitest-5.ts'

const PATCHED = Symbol.for('aftertaste.vitest.patched')

/** The size that Vitest gives its pool for a project's files. */
export function workersOf(project: TestProject): number {
  const { config, vitest } = project
  if (majorOf(vitest) === 3) return poolSizeOf(project)
  return config.maxWorkers || vitest.config.maxWorkers || defaultWorkers(vitest.config.watch)
}

/** Without isolation, Vitest keeps a worker alive only if the next file is already in its queue. 3.2 never does. */
export function backlogOf({ project }: TestSpecification): number {
  return project.config.isolate || majorOf(project.vitest) === 3 ? 0 : 1
}

/** Vitest runs the projects that have one worker after all the others. */
export function runsLast(project: TestProject): boolean {
  const { config, vitest } = project
  if (config.sequence.groupOrder) return false
  return majorOf(vitest) === 3 ? runsAlone(project) : config.isolate && config.maxWorkers === 1
}

type Step = (this: Vitest, ...args: unknown[]) => Promise<TestProject[]>

/**
 * Calls `listener` once a Vitest has its projects. The `configureVitest` of a root plugin is called only for projects
 * that extend the root config, and no other hook of a plugin is given the Vitest object.
 */
export async function onProjectsResolved(listener: (vitest: Vitest) => void): Promise<void> {
  const { prototype } = ((await internalOf((await import('vitest/node')).distDir, 'cli-api', 'Vitest')) ?? {}) as {
    prototype?: { resolveProjects?: Step; _attachProjectServers?: Step; [PATCHED]?: true }
  }
  const { resolveProjects, _attachProjectServers: attachProjects } = prototype ?? {}
  if (!prototype || !(resolveProjects ?? attachProjects)) throw VITEST.lacks('it does not resolve projects as expected')
  if (prototype[PATCHED]) return
  prototype[PATCHED] = true
  if (attachProjects) {
    prototype._attachProjectServers = function (...args) {
      onProjectsSet(this, () => listener(this))
      return attachProjects.apply(this, args)
    }
  } else if (resolveProjects) {
    prototype.resolveProjects = async function (...args) {
      this.projects = await resolveProjects.apply(this, args)
      listener(this)
      return this.projects
    }
  }
}
